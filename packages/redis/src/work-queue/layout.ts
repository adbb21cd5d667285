import type { StoredFailure, TakenEntry } from '@keyq/durable';

// All of this is part of stored format 1.

/** In the order of `KEYS` in `partition.lua`, where the handle's receipts follow. */
const PARTS = 'meta entries parked line ranked delayed leases failures permits'.split(' ');

/** A name with nothing that could end a hash tag, or be lost on the way to UTF-8. */
function escapeName(name: string): string {
  return name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function keysOf(name: string, partition: number, handle: string): string[] {
  const prefix = `keyq:{${escapeName(name)}:${partition}}:`;
  return [...PARTS, `receipts:${handle}`].map((part) => prefix + part);
}

export function channelOf(name: string): string {
  return `keyq:${escapeName(name)}`;
}

/** 32-bit FNV-1a over UTF-16 units, with its better-mixed high half folded into the low. */
export function partitionOf(id: string, partitions: number): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < id.length; i++) hash = Math.imul(hash ^ id.charCodeAt(i), 0x01000193);
  return ((hash ^ (hash >>> 16)) >>> 0) % partitions;
}

const RECORD = /^\S+ \S+ \S+ (\S+) \S+ (\S+) /;

export function parseRecord(id: string, record: string, now: number): TakenEntry {
  const match = RECORD.exec(record)!;
  const value = record.slice(match[0].length);
  return { id, value, attempt: Number(match[2]) + 1, waited: now - Number(match[1]) };
}

const FAILURE = /^(\S+) (\S+) (\S+) (\S+)\n([^\n]*)\n([^\n]*)\n/;

export function parseFailure(member: string): StoredFailure {
  const [head, serial, priority, attempts, failedAt, id, error] = FAILURE.exec(member)!;
  return {
    serial: Number(serial),
    id: id!,
    value: member.slice(head.length),
    priority: Number(priority),
    attempts: Number(attempts),
    error: error!,
    failedAt: Number(failedAt),
  };
}
