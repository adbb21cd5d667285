import { createHash } from 'node:crypto';

// All of this is part of state format 1, which docs/state-format.md describes.

const STAMP_LENGTH = 8;
const SOURCE_LENGTH = 8;
const HEADER_LENGTH = STAMP_LENGTH + SOURCE_LENGTH;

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

/** Needs no parsing. V8 copies a slice of up to 12 characters, and a longer one retains its source. */
const SHORT_PLAIN_ID = /^"[ !#-[\]-~]{0,12}"$/;

/** Of an entry or a tombstone, or `undefined` if it is damaged. The key does not retain the entry. */
export function keyOf(entry: string): string | undefined {
  const id = isTombstone(entry)
    ? entry
    : entry.slice(HEADER_LENGTH, Math.max(0, entry.indexOf('\n', HEADER_LENGTH)));
  if (SHORT_PLAIN_ID.test(id)) return id.slice(1, -1);
  try {
    return id[0] === '"' ? (JSON.parse(id) as string) : undefined;
  } catch {
    return undefined;
  }
}

/** Quicker than `parseInt` of a slice. Damaged digits give some other number. */
export function stampOf(entry: string): number {
  let stamp = 0;
  for (let at = 0; at < STAMP_LENGTH; at++) {
    const code = entry.charCodeAt(at);
    stamp = (stamp << 4) | ((code & 15) + (code > 64 ? 9 : 0));
  }
  return stamp >>> 0;
}

export function ownerOf(entry: string): string {
  return entry.slice(STAMP_LENGTH, HEADER_LENGTH);
}

export function textOf(entry: string): string {
  return entry.slice(entry.indexOf('\n', HEADER_LENGTH) + 1);
}

/** For two entries of one key. */
export function hasSameText(one: string, other: string): boolean {
  return one.length === other.length && one.slice(HEADER_LENGTH) === other.slice(HEADER_LENGTH);
}
