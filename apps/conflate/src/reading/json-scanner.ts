import { CR, LF, type ReadBuffer } from './read-buffer.ts';
import type { Reading } from './reader.ts';

const TAB = 0x09;
const SPACE = 0x20;
const QUOTE = 0x22;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
export const COMMA = 0x2c;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
/** Begins each value of `application/json-seq`, as `jq --seq` writes it. */
export const RECORD_SEPARATOR = 0x1e;

export function isSpace(byte: number | undefined): boolean {
  return byte === SPACE || byte === LF || byte === CR || byte === TAB;
}

/** What the last byte was part of. A word is a number, `true`, `false` or `null`. */
type Place = 'before value' | 'after value' | 'word' | 'string' | 'escape';

/**
 * Finds where one JSON value ends, while its bytes arrive. `JSON.parse` judges it afterwards. This
 * only notices the signs of a value that was cut off, so that it does not swallow those after it.
 */
export class JsonScanner {
  /** The bytes scanned: all of a closed value, or up to the one that broke it. */
  length = 0;
  newlines = 0;
  spansLines = false;
  #depth = 0;
  #place: Place = 'before value';

  /** Goes on scanning the value at this offset. */
  scan(buffer: ReadBuffer, offset: number): 'open' | 'closed' | 'broken' {
    const { bytes } = buffer;
    const start = buffer.start + offset;
    let place = this.#place;
    let depth = this.#depth;
    let state: 'open' | 'closed' | 'broken' = 'open';
    let at = start + this.length;
    for (; state === 'open' && at < bytes.length; at++) {
      const byte = bytes[at]!;
      if (place === 'string' || place === 'escape') {
        if (byte === LF) state = 'broken';
        else if (place === 'escape') place = 'string';
        else if (byte === BACKSLASH) place = 'escape';
        else if (byte === QUOTE) place = 'after value';
      } else if (byte === QUOTE || byte === OPEN_BRACE || byte === OPEN_BRACKET) {
        if (place !== 'before value') state = 'broken';
        else if (byte === QUOTE) place = 'string';
        else depth++;
      } else if (
        byte === COMMA ||
        byte === COLON ||
        byte === CLOSE_BRACE ||
        byte === CLOSE_BRACKET
      ) {
        if (depth === 0) {
          state = place === 'word' ? 'closed' : 'broken';
          if (place === 'word') break;
        } else if (byte === COMMA || byte === COLON) {
          place = 'before value';
        } else {
          depth--;
          place = 'after value';
        }
      } else if (!isSpace(byte)) {
        if (place === 'after value') state = 'broken';
        else place = 'word';
      } else if (depth === 0) {
        state = 'closed';
        break;
      } else {
        if (place === 'word') place = 'after value';
        if (byte === LF) this.newlines++;
        if (byte === LF || byte === CR) this.spansLines = true;
      }
      if (depth === 0 && place === 'after value' && state === 'open') state = 'closed';
    }
    this.length = at - start;
    this.#place = place;
    this.#depth = depth;
    return state === 'open' && buffer.ended ? 'broken' : state;
  }
}

/** Copies JSON to `target` without the spaces outside its strings, and returns the new length. */
export function copyCompact(bytes: Buffer, start: number, end: number, target: Buffer): number {
  let length = 0;
  let inString = false;
  for (let at = start; at < end; at++) {
    const byte = bytes[at]!;
    if (!inString && isSpace(byte)) continue;
    target[length++] = byte;
    if (byte === QUOTE) inString = !inString;
    else if (inString && byte === BACKSLASH) target[length++] = bytes[++at]!;
  }
  return length;
}

const LOOKAHEAD = 256;
const ARRAY_START = /^\[[ \t]*([\r\n{["\]]|([\d.eE+-]+|true|false|null)\s*(,|\][ \t]*[\r\n[{]))/;

/** Does an array begin here, and not a log line such as `[INFO] ready` or `[1/5] building`? */
export function* opensArray(buffer: ReadBuffer, offset: number): Reading<boolean> {
  if (buffer.at(offset) !== OPEN_BRACKET) return false;
  for (; ; yield) {
    const head = buffer.latin1(offset, offset + LOOKAHEAD);
    if (ARRAY_START.test(buffer.ended ? `${head}\n` : head)) return true;
    if (buffer.ended || head.length === LOOKAHEAD || /\n\s*\S/.test(head)) return false;
    if (/^\[[^\n]*\][^\n]*\n/.test(head)) return false;
  }
}
