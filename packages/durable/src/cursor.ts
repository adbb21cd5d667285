import type { EntryState } from '@keyq/work-queue';
import { refuseCursor } from '@keyq/work-queue/internal';
import type { Cursor } from './store.ts';

/** A store's cursor as the `next` that users see. */
export function formatCursor(state: EntryState, cursor: Cursor | undefined): string | undefined {
  return cursor && `${state}:${cursor.join()}`;
}

export function parseCursor(state: EntryState, after: string | undefined): Cursor | undefined {
  if (after === undefined) return undefined;
  const numbers = after.slice(state.length + 1);
  const cursor = numbers ? numbers.split(',').map(Number) : [];
  if (!cursor.every(Number.isFinite) || formatCursor(state, cursor) !== after) refuseCursor(after);
  return cursor;
}
