import {
  type Pending,
  parkedOn,
  REPEAT,
  type Row,
  type WriteTransaction,
} from './write-transaction.ts';

export function queuedOn(row: Row): Pending | undefined {
  return row.state === 'active' ? parkedOn(row) : row;
}

/** Makes `next` the row's queued value. */
export function update(tx: WriteTransaction, row: Row, next: Pending): void {
  const { value, priority, due, deadline } = next;
  const isRepeat = row.last_run === REPEAT;
  if (isRepeat) tx.sql('forgetLastRun').run(row.place);
  if (row.state === 'active') {
    tx.park(row, next);
  } else if (row.state === 'delayed' && due <= tx.now) {
    tx.remove(row);
    tx.enqueue(row.id, next, row.failures, isRepeat ? null : row.last_run);
  } else if (priority === row.priority && due === row.due && deadline === row.deadline) {
    tx.sql('setValue').run(value, row.place);
  } else {
    tx.sql('update').run(value, priority, due, deadline, row.place);
  }
}
