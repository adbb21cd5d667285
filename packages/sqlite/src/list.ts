import type { Cursor, LiveState, Page, StoredEntry } from '@keyq/durable';
import { firstPage } from './page.ts';
import type { Statements } from './statements.ts';
import type { Row } from './write-transaction.ts';

interface Position {
  readonly place: number;
  /** What the state's index orders by: the priority, or the due time. */
  readonly rank: number;
  readonly size: number;
}

function positionsAfter(
  sql: Statements,
  state: LiveState,
  [rank, place = 0]: Cursor,
  now: number,
  limit: number,
): Position[] {
  if (state === 'active') return sql('activeAfter').all(place, limit) as Position[];
  // An entry that has fallen due is waiting, whatever its row says.
  const start = state === 'delayed' ? now : Infinity;
  const isInside = rank !== undefined && (state === 'waiting' || rank > now);
  const tied = isInside ? sql(`${state}Tied`).all(rank, place, limit) : [];
  return [
    ...tied,
    ...sql(`${state}Beyond`).all(isInside ? rank : start, limit - tied.length),
  ] as Position[];
}

export function list(
  sql: Statements,
  state: LiveState,
  limit: number,
  cursor: Cursor,
  now: number,
): Page<StoredEntry> {
  const found = positionsAfter(sql, state, cursor, now, limit + 1);
  const page = firstPage(found.slice(0, limit));
  const items = page.flatMap(({ place }) => {
    const row = sql('entryAt').get(place) as Row | undefined;
    if (row?.state !== state) return [];
    const { id, value, priority, failures, due } = row;
    const error = (failures > 0 && row.last_run) || undefined;
    return {
      id,
      value,
      priority,
      attempt: failures + 1,
      dueIn: state === 'delayed' ? due - now : 0,
      error,
    };
  });
  const last = page.at(-1);
  return { items, next: last && page.length < found.length ? [last.rank, last.place] : undefined };
}
