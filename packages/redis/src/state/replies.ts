import { parseSource, type SourceRecord } from './source-record.ts';

// All of this is part of state format 1, which docs/state-format.md describes.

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
