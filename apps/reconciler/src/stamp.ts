import { createHash } from 'node:crypto';
import { type BigIntStats, closeSync, openSync, readSync } from 'node:fs';
import type { Key } from './tree.ts';

/**
 * What a copy says of itself, in its gzip header's comment. Being inside the file, it is written in
 * the same atomic step, and no index can fall out of step with TARGET.
 */
export interface Stamp {
  /** A digest of the SOURCE folder's path. */
  readonly source: string;
  /** A digest of the original's size, times and inode. */
  readonly version: string;
}

const HEADER_LENGTH = 10;
const FLAGS = 3;
const HAS_COMMENT = 0x10;
const COMMENT = /^keyq-reconciler 1 (\w{32}) (\w{32}) (\w{32})\0/;

export const digest = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 32);

export const versionOf = (stats: BigIntStats): string =>
  digest(`${stats.size} ${stats.mtimeNs} ${stats.ctimeNs} ${stats.ino}`);

/** Adds the stamp to a gzip stream of zlib's, whose header has no optional field. */
export async function* stamped(
  gzip: AsyncIterable<Buffer>,
  key: Key,
  stamp: Stamp,
): AsyncIterable<Buffer> {
  let isFirst = true;
  for await (const chunk of gzip) {
    if (isFirst) {
      const comment = `keyq-reconciler 1 ${digest(key)} ${stamp.source} ${stamp.version}\0`;
      const header = Buffer.concat([chunk.subarray(0, HEADER_LENGTH), Buffer.from(comment)]);
      header[FLAGS] = HAS_COMMENT;
      yield header;
    }
    yield isFirst ? chunk.subarray(HEADER_LENGTH) : chunk;
    isFirst = false;
  }
}

/** Undefined for any other file, and for a copy that someone has moved here from another path. */
export function readStamp(path: Buffer, key: Key): Stamp | undefined {
  const start = Buffer.alloc(256);
  const file = openSync(path, 'r');
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  const found = COMMENT.exec(start.toString('latin1', HEADER_LENGTH));
  if (start[FLAGS] !== HAS_COMMENT || found?.[1] !== digest(key)) return undefined;
  return { source: found[2]!, version: found[3]! };
}
