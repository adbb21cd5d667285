import { createHash } from 'node:crypto';
import { escapeName } from '../partitions.ts';

// All of this is part of state format 1, which docs/state-format.md describes.

/** In the order of `KEYS` in `partition.lua`. */
const PARTS = ['meta', 'log', 'index', 'deletions'];

const STAMP_LENGTH = 8;
const SOURCE_LENGTH = 8;
const HEADER_LENGTH = STAMP_LENGTH + SOURCE_LENGTH;

export function keysOf(name: string, partition: number): string[] {
  return PARTS.map((part) => `keyq:state:{${escapeName(name)}:${partition}}:${part}`);
}

export function channelOf(name: string): string {
  return `keyq:state:${escapeName(name)}`;
}

/** What stands for a source's name in each of its entries. */
export function sourceIdOf(name: string): string {
  const digest = createHash('sha256').update(JSON.stringify(name)).digest('base64url');
  return digest.slice(0, SOURCE_LENGTH);
}

const HEX_BYTES = /* @__PURE__ */ Array.from({ length: 256 }, (_, byte) =>
  byte.toString(16).padStart(2, '0'),
);

/** An entry of the log. Its random stamp tells this write of the key from any other. */
export function formatEntry(sourceId: string, id: string, text: string): string {
  const n = (Math.random() * 2 ** 32) >>> 0;
  const stamp = `${HEX_BYTES[n >>> 24]}${HEX_BYTES[(n >>> 16) & 255]}${HEX_BYTES[(n >>> 8) & 255]}${HEX_BYTES[n & 255]}`;
  return `${stamp}${sourceId}${id}\n${text}`;
}

export function isTombstone(entry: string): boolean {
  return entry[0] === '"';
}

/** Of an entry or a tombstone, or `undefined` if it is damaged. The key does not retain the entry. */
export function keyOf(entry: string): string | undefined {
  const id = isTombstone(entry)
    ? entry
    : entry.slice(HEADER_LENGTH, Math.max(0, entry.indexOf('\n', HEADER_LENGTH)));
  try {
    return id[0] === '"' ? (JSON.parse(id) as string) : undefined;
  } catch {
    return undefined;
  }
}

export function stampOf(entry: string): number {
  return Number.parseInt(entry.slice(0, STAMP_LENGTH), 16) >>> 0;
}

export function ownerOf(entry: string): string {
  return entry.slice(STAMP_LENGTH, HEADER_LENGTH);
}

export function textOf(entry: string): string {
  return entry.slice(entry.indexOf('\n', HEADER_LENGTH) + 1);
}

/** For two entries of one key. */
export function hasSameText(one: string, other: string): boolean {
  return one.length === other.length && one.endsWith(other.slice(HEADER_LENGTH));
}

/** What a partition knows of one source. */
export interface SourceRecord {
  readonly id: string;
  readonly name: string;
  /** With `nonce`, names a publisher. The higher one has replaced the lower. */
  readonly generation: number;
  readonly nonce: number;
  /** The last of that publisher's calls that changed anything. */
  readonly serial: number;
  /** The server's time at its last call. */
  readonly alive: number;
  /** The head of the log when it began to write all its keys. */
  readonly claimed: number;
  /** It has written them all, and deleted the others. */
  readonly isComplete: boolean;
  /** It has closed with no keys. */
  readonly isRetired: boolean;
}

const SOURCE = /^(.{8})(\d+) (\d+) (\d+) (\d+) (\d+) \d+ ([a-z]+) (".*")$/s;

/** From a source's id followed by its record. `undefined` if that is damaged. */
export function parseSource(text: string): SourceRecord | undefined {
  const [, id, generation, nonce, serial, alive, claimed, state, name] = SOURCE.exec(text) ?? [];
  try {
    return {
      id: id!,
      name: JSON.parse(name!) as string,
      generation: Number(generation),
      nonce: Number(nonce),
      serial: Number(serial),
      alive: Number(alive),
      claimed: Number(claimed),
      isComplete: state !== 'partial',
      isRetired: state === 'retired',
    };
  } catch {
    return undefined;
  }
}

/** A stretch of the log. */
export interface Page {
  readonly entries: readonly string[];
  /** The place in the log up to which it goes. */
  readonly cursor: number;
  /** Nothing came after it. */
  readonly isLast: boolean;
  /** The sum of the stamps of all entries in the partition, modulo 2 ** 32. */
  readonly checksum: number;
}

type ReadReply = [string, string, string, string, string[], string[]];

export function parseRead(reply: unknown): { page: Page; sources: SourceRecord[]; now: number } {
  const [now, isLast, cursor, checksum, records, entries] = reply as ReadReply;
  return {
    page: { entries, cursor: Number(cursor), isLast: isLast === '1', checksum: Number(checksum) },
    sources: records.flatMap((record) => parseSource(record) ?? []),
    now: Number(now),
  };
}

/** A message on the channel: a partition has changed. */
export interface Notice {
  readonly partition: number;
  /** The head of the log after a write, or `Infinity` for any other change. */
  readonly head: number;
  /** A small write itself, and the head before it. */
  readonly write?: { readonly page: Page; readonly from: number; readonly source: SourceRecord };
}

export function parseNotice(message: string): Notice {
  const [header, record, ...entries] = message.split('\0');
  const [partition = -1, head = Infinity, from = -1, checksum = 0] = header!.split(' ').map(Number);
  const source = record && parseSource(record);
  if (!source) return { partition, head };
  const page = { entries, cursor: head, isLast: true, checksum };
  return { partition, head, write: { page, from, source } };
}
