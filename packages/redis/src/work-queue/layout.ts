import type { StoredEntry, StoredFailure, TakenEntry } from '@keyq/durable';
import { escapeName } from '../partitions.ts';

// All of this is part of stored format 1.

/** In the order of `KEYS` in `partition.lua`. */
const PARTS = [
  ...['meta', 'entries', 'parked', 'line', 'ranked', 'delayed', 'leases', 'failures', 'permits'],
  ...['last-runs', 'failed-ids', 'receipts', 'handles'],
];

export function keysOf(name: string, partition: number): string[] {
  const prefix = `keyq:{${escapeName(name)}:${partition}}:`;
  return PARTS.map((part) => prefix + part);
}

export function channelOf(name: string): string {
  return `keyq:${escapeName(name)}`;
}

const RECORD = /^\S+ \S+ (\S+) (\S+) \S+ (\S+) /;

export function parseTaken(id: string, record: string, now: number): TakenEntry {
  const match = RECORD.exec(record)!;
  const value = record.slice(match[0].length);
  return { id, value, attempt: Number(match[3]) + 1, waited: now - Number(match[2]) };
}

export function parseListed(
  [id, record, lastRun]: ListedReply,
  now: number,
  isDelayed: boolean,
): StoredEntry {
  const [head, priority, due, failures] = RECORD.exec(record)!;
  return {
    id,
    value: record.slice(head.length),
    attempt: Number(failures) + 1,
    priority: Number(priority),
    dueIn: isDelayed ? Number(due) - now : 0,
    // A release that knows only format 1.0 leaves an earlier entry's error behind.
    error: (Number(failures) > 0 && lastRun) || undefined,
  };
}

export type ListedReply = [id: string, record: string, lastRun: string];
export type FailureReply = [serial: number, member: string];

const FAILURE = /^\S+ (\S+) (\S+) (\S+)\n([^\n]*)\n([^\n]*)\n/;

/** Damaged text is shown as the error, beside a value that cannot be decoded. */
export function parseFailure([serial, member]: FailureReply): StoredFailure {
  const [head, priority = 0, attempts = 0, failedAt = 0, id = '', error = member] =
    FAILURE.exec(member) ?? [];
  return {
    serial: Number(serial),
    id,
    value: head ? member.slice(head.length) : '~s',
    priority: Number(priority),
    attempts: Number(attempts),
    error,
    failedAt: Number(failedAt),
  };
}
