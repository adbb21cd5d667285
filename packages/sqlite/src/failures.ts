import {
  type Cursor,
  PAGE_BYTES,
  PAGE_ENTRIES,
  type Page,
  type RetryPage,
  type StoredFailure,
  type StoreRules,
} from '@keyq/durable';
import { CHANGED_PER_PAGE, firstPage } from './page.ts';
import type { Statements } from './statements.ts';

/** A failure without its text, which is read only once it is known to fit the page. */
export interface FailureRef {
  readonly serial: number;
  readonly failedAt: number;
  readonly size: number;
}

function findFailures(
  sql: Statements,
  id: string | undefined,
  after: number,
  upTo: number,
  limit: number,
): FailureRef[] {
  return (
    id === undefined
      ? sql('failuresBetween').all(after, upTo, limit)
      : sql('failuresOfId').all(id, after, upTo, limit)
  ) as FailureRef[];
}

/** Leaves out one that another process has removed since it was found. */
function load(sql: Statements, refs: readonly FailureRef[]): StoredFailure[] {
  return refs.flatMap(
    ({ serial }) => (sql('failure').get(serial) as StoredFailure | undefined) ?? [],
  );
}

/** One page of the failures, or of one id's. The cursor has the last serial, and the highest to visit. */
export function walkFailures(
  sql: Statements,
  id: string | undefined,
  cursor: Cursor = [],
  limit = CHANGED_PER_PAGE,
): Page<FailureRef> {
  const [after = 0, upTo = (sql('lastSerial').get() as FailureRef).serial] = cursor;
  const found = findFailures(sql, id, after, upTo, limit + 1);
  const items = firstPage(found.slice(0, limit));
  return { items, next: items.length < found.length ? [items.at(-1)!.serial, upTo] : undefined };
}

export function listFailures(
  sql: Statements,
  limit: number,
  cursor: Cursor = [],
): Page<StoredFailure> {
  const { items, next } = walkFailures(sql, undefined, cursor.slice(0, 1), limit);
  return { items: load(sql, items), next: next?.slice(0, 1) };
}

export function failuresToRetry(
  sql: Statements,
  id: string | undefined,
  cursor: Cursor | undefined,
): RetryPage {
  const page = walkFailures(sql, id, cursor);
  const items = load(sql, page.items);
  if (!page.next) return { items, later: [] };
  // The later failures count towards the page too, so it may end sooner.
  const upTo = page.next[1]!;
  const later = new Map<string, FailureRef | undefined>();
  let [count, bytes] = [0, 0];
  for (; count < items.length && bytes < PAGE_BYTES; count++) {
    const { id, serial } = items[count]!;
    const [ref] = findFailures(sql, id, serial, upTo, 1);
    bytes += (ref?.size ?? 0) - (later.get(id)?.size ?? 0);
    later.set(id, ref);
  }
  return {
    items: items.slice(0, count),
    later: load(
      sql,
      [...later.values()].filter((ref) => ref !== undefined),
    ),
    next: count < items.length ? [items[count - 1]!.serial, upTo] : page.next,
  };
}

/** One page of the oldest failures, as far as they are beyond the bounds of `keepFailed`. */
export function surplusFailures(
  sql: Statements,
  { keepFailed }: StoreRules,
  count: number,
  now: number,
): Page<FailureRef> {
  const isSurplus = ({ failedAt }: FailureRef, i: number): boolean =>
    count - i > keepFailed.max || now - failedAt >= keepFailed.age;
  // Mostly there is none, or one.
  const kept = walkFailures(sql, undefined, [], 2).items.findIndex((ref, i) => !isSurplus(ref, i));
  const { items, next } = walkFailures(sql, undefined, [], kept < 0 ? PAGE_ENTRIES : 2);
  const end = items.findIndex((ref, i) => !isSurplus(ref, i));
  return end < 0 ? { items, next: next && [] } : { items: items.slice(0, end) };
}
