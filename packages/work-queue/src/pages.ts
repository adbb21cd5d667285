import { ownKey } from '@keyq/async/internal';
import { checkEntries } from './arguments.ts';
import { LONG_STEP } from './backlog.ts';
import type { EntriesOptions, EntryInfo, EntryPage } from './contract.ts';
import { formatCursor, parseCursor } from './cursor.ts';
import { type Entry, failuresOf } from './entry.ts';
import type { EntryTable } from './entry-table.ts';
import type { FailedNode } from './failed-list.ts';
import { toError } from './failure.ts';

function lastErrorOf({ rare }: Entry<unknown, unknown>): Error | undefined {
  return rare?.failures ? toError(rare.error) : undefined;
}

function describe<K, V>(node: Entry<K, V> | FailedNode<K, V>, now: number): EntryInfo<K, V> {
  const isLive = 'state' in node;
  return {
    key: ownKey(node.key),
    value: node.value,
    attempt: isLive ? failuresOf(node) + 1 : node.attempts,
    priority: node.priority,
    dueIn: isLive && node.state === 'delayed' ? node.timing!.due - now : 0,
    error: isLive ? lastErrorOf(node) : node.error,
  };
}

/** One page of `entries`. Its cursor is the state, and the serial number of the last node read. */
export function readPage<K, V>(
  { backlog, active, failed }: EntryTable<K, V>,
  options: EntriesOptions,
  now: number,
): EntryPage<K, V> {
  const { state, limit, after = '' } = checkEntries(options);
  const [serial = 0] = parseCursor(after);
  // Due entries that are yet to be promoted will join the waiting list behind this page.
  const isGrowing = !backlog.promote(LONG_STEP) && state === 'waiting';
  const list = state === 'failed' ? failed.list : state === 'active' ? active : backlog[state];
  const nodes = list.slice(serial, limit + 1);
  const hasMore = nodes.splice(limit).length > 0 || isGrowing;
  return {
    entries: nodes
      .map((node) => describe(node, now))
      .filter(({ dueIn }) => state !== 'delayed' || dueIn > 0),
    next: hasMore ? formatCursor(state, [nodes.at(-1)?.serial ?? serial]) : undefined,
  };
}
