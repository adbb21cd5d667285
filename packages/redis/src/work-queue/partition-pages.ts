import {
  type Cursor,
  type LiveState,
  PAGE_BYTES,
  type Page,
  type Store,
  type StoredEntry,
  type StoredFailure,
} from '@keyq/durable';
import type { Awaitable } from '@keyq/work-queue';

type Part = Pick<Store, 'list' | 'failed'>;

/** One page of a walk through the partitions in order. Its cursor is a partition, then that one's own cursor. */
export async function walkPartitions<P, R extends { readonly next?: Cursor | undefined }>(
  parts: readonly P[],
  [partition = 0, ...inner]: Cursor = [],
  step: (part: P, after: Cursor | undefined) => Awaitable<R>,
): Promise<R> {
  const at = Math.min(Math.max(Math.floor(partition), 0), parts.length - 1);
  const page = await step(parts[at]!, inner.length > 0 ? inner : undefined);
  if (page.next) return { ...page, next: [at, ...page.next] };
  return { ...page, next: at + 1 < parts.length ? [at + 1] : undefined };
}

/** Fills a page from one partition after another. */
export async function listPartitions(
  parts: readonly Part[],
  state: LiveState,
  limit: number,
  after: Cursor | undefined,
): Promise<Page<StoredEntry>> {
  const items: StoredEntry[] = [];
  let bytes = 0;
  let next = after;
  do {
    const page: Page<StoredEntry> = await walkPartitions(parts, next, (part, inner) =>
      part.list(state, limit - items.length, inner),
    );
    items.push(...page.items);
    for (const { value } of page.items) bytes += value.length;
    next = page.next;
  } while (next && items.length < limit && bytes < PAGE_BYTES);
  return { items, next };
}

/** Merges the partitions' failures by time. Its cursor is the last serial given of each partition. */
export async function listFailures(
  parts: readonly Part[],
  limit: number,
  after: Cursor = [],
): Promise<Page<StoredFailure>> {
  const serials = parts.map((_, at) => after[at] ?? 0);
  // Twice an even share, so that a page is seldom cut short by one partition's end.
  const share = Math.min(limit, Math.max(100, Math.ceil((2 * limit) / parts.length)));
  const pages = await Promise.all(parts.map((part, at) => part.failed(share, [serials[at]!])));
  const ranked = pages.flatMap(({ items, next }, at) => {
    // Each partition's own order must hold, even if its clock was set back.
    let rank = 0;
    return items.map((failure, i) => {
      rank = Math.max(rank, failure.failedAt);
      return { failure, at, rank, hasUnread: next !== undefined && i === items.length - 1 };
    });
  });
  ranked.sort((a, b) => a.rank - b.rank);
  const items: StoredFailure[] = [];
  for (const { failure, at, hasUnread } of ranked) {
    items.push(failure);
    serials[at] = failure.serial;
    // What that partition has not given yet may be older than the rest.
    if (hasUnread) return { items, next: serials };
    if (items.length === limit) break;
  }
  return { items, next: items.length < ranked.length ? serials : undefined };
}
