import type { Cursor, Progress } from '@keyq/durable';
import { CHANGED_PER_PAGE, firstPage } from './page.ts';
import type { Row, WriteTransaction } from './write-transaction.ts';

/** Discards an id's queued value. False if it has none. */
export function discard(tx: WriteTransaction, row: Row | undefined): boolean {
  if (!row || (row.state === 'active' && row.parked_value === null)) return false;
  if (row.state === 'active') tx.park(row, undefined);
  else tx.remove(row);
  return true;
}

export function cancel(tx: WriteTransaction, row: Row | undefined): boolean {
  discard(tx, row);
  if (row?.state === 'active') tx.sql('cancel').run(row.place);
  return row !== undefined;
}

type Found = Pick<Row, 'place' | 'id' | 'state'> & { isParked: number; size: number };

/** Discards one page of queued values. The cursor has the UTF-16 units of the last id. */
export function clear(tx: WriteTransaction, after: Cursor = []): Progress {
  const found = tx
    .sql('placesAfter')
    .all(String.fromCharCode(...after), CHANGED_PER_PAGE + 1) as Found[];
  const page = firstPage(found.slice(0, CHANGED_PER_PAGE));
  let count = 0;
  for (const row of page) {
    if (row.state !== 'active') tx.remove(row);
    else if (row.isParked) tx.park(row, undefined);
    else continue;
    count++;
  }
  if (page.length === found.length) return { count };
  return {
    count,
    next: page
      .at(-1)!
      .id.split('')
      .map((unit) => unit.charCodeAt(0)),
  };
}
